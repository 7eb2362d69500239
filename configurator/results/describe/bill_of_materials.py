"""What a machine needs to have ordered."""

from collections.abc import Mapping
from typing import Any

from configurator.notes.words import figure, listing, said_once
from configurator.results.machine import AxisSolution, BomLine, MachineResult


def bill_of_materials(axes: Mapping[str, AxisSolution]) -> list[BomLine]:
    lines: dict[tuple[Any, ...], BomLine] = {}

    def add(name: str, kind: Any, item: str, each: float | None, unit: str = "pcs", **more: Any) -> None:
        blank = BomLine(kind=kind, item=item, quantity=0, unit=unit, axes=[], **{"code": None} | more)
        line = lines.setdefault((kind, blank.code, item, unit, each is None, *blank.order_notes), blank)
        line.quantity = None if each is None else round((line.quantity or 0) + each * axes[name].count, 6)
        line.axes += [name] * (name not in line.axes)
        if line.unit_price is not None and line.quantity:
            line.total_price = round(line.unit_price * line.quantity, 6)

    for name, axis in axes.items():
        motor_price = axis.motor.price if axis.motor else None
        price = None if axis.cost is None else round(axis.cost - (motor_price or 0), 6)
        priced: dict[str, Any] = {"unit_price": price, "currency": axis.currency, "lead_time": axis.lead_time}
        add(
            name,
            "gear",
            f"{axis.vendor} {axis.form or 'gear'}",
            1,
            code=axis.code,
            order_notes=axis.order_notes,
            **priced,
        )
        if axis.motor:
            add(name, "motor", "motor", 1, code=axis.motor.name, unit_price=motor_price, currency=axis.currency)
        oil_l, grease_g = axis.lubrication.oil_volume_l, axis.lubricant_mass_g
        if oil_l or grease_g:
            add(name, "lubricant", axis.lubricant, oil_l or grease_g, "l" if oil_l else "g")
        if axis.lubrication.cavity_fill_percent or not (oil_l or grease_g):
            fill = axis.lubrication.cavity_fill_percent
            add(
                name,
                "lubricant",
                axis.lubricant,
                None,
                "",
                order_notes=[f"input cavity {figure(fill)} % full" if fill else axis.lubrication.amount],
            )
        for bolts in axis.bolts:
            note = "length to suit" if bolts.count else f"{bolts.joint}: count and length from the vendor's drawing"
            add(name, "bolt", f"{bolts.thread} screw, class 12.9", bolts.count, order_notes=[note])
        if not axis.bolts:
            add(name, "bolt", "screws, class 12.9", None, order_notes=["the pattern is on the vendor's drawing"])
        if axis.pins:
            add(name, "pin", f"{figure(axis.pins.diameter_mm)} mm dowel pin", axis.pins.count)
    for line in (line for line in lines.values() if line.kind == "gear"):
        line.reservations = said_once({name: axes[name].reservations for name in line.axes})
    kinds = ["gear", "motor", "lubricant", "bolt", "pin"]
    return sorted(lines.values(), key=lambda line: kinds.index(line.kind))


BOM_COLUMNS = tuple(BomLine.model_fields)


def bom_rows(result: MachineResult) -> list[dict[str, Any]]:
    return [
        dict(line)
        | {
            "axes": listing(line.axes),
            "order_notes": " ".join(line.order_notes),
            "reservations": "; ".join(line.reservations),
        }
        for line in result.bom
    ]

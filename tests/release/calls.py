"""The calls whose real outputs the snapshots describe. They run among the stored files, far from any close decision."""

import shlex

from surface import FILES, FILES_0_2_0, SOURCES, send

import configurator

ZETA = "ZETA-25-100-U"
KEYWORDS = {"catalog": ["catalog.csv", "catalog.yaml"], "rules": "rules.yaml", "prices": "prices.csv"}
# Batch inputs and settings, by the output that release 0.1.0 began with them.
BATCHES = {
    "half-done.jsonl": shlex.split(f"batch batch.jsonl {SOURCES} --set choose.series=ZETA --explain -j 1"),
    "half-done.csv": shlex.split(f"batch batch.csv --base scenario.yaml {SOURCES}"),
}
BATCHES_0_2_0 = {
    "unfinished.jsonl": shlex.split(f"batch variants.jsonl {SOURCES} --set choose.series=ZETA --explain -j 1"),
    "unfinished.csv": shlex.split(f"batch variants.csv --base variants-base.yaml {SOURCES}"),
}
_ROBOT = "waypoints.yaml --catalog catalog.csv"
_STORED = f"scenario.yaml {SOURCES}"
_PINNED = "--set 'duty.emergency_stop={torque: 1000}' --set choose.series=CSF"
_HOUSED = "--set choose.series=[CSF,CSG] --set require.life=20000"
# name: (command line, exit status)
COMMANDS = {
    "solve": (f"solve {_STORED}", 0),
    "solve all": ("solve light.yaml --all --set choose.series=[CSF,CSG,PMG,PMCG,PMCD,PMHG,PMHD]"
                  " --set exclude.version=[1U,1U-CC,1U-F,1U-CC-F,2XH-F,2XH-J]", 0),
    "solve why": (f"solve plain.yaml --why {_HOUSED}", 0),
    "solve near miss": ("solve plain.yaml --catalog catalog.yaml --set choose.series=[OMEGA,CSF]"
                        " --set choose.version=[II,L,2A-GR,2UH]"
                        " --set choose.form=unit --set choose.size=20 --set duty.service_factor=0.05"
                        " --set require.hysteresis=5", 0),
    "solve motor": (f"solve light.yaml {SOURCES} --set motor.catalog=motors.csv", 0),
    "solve infeasible": ("solve plain.yaml --set require.max_mass=0.2", 1),
    "solve out of time": ("solve plain.yaml --time-limit 0", 3),
    "check": (f"check CSF-40-120-2A-GR plain.yaml {_PINNED}", 0),
    "check fails": ("check CSF-14-100-2UH plain.yaml", 1),
    "check invalid code": ("check CSF-41-100-2UH plain.yaml", 1),
    "code": ("code CSF-25-100-2UH", 0),
    "code invalid": ("code CSF-41-100-2UH", 1),
    "codes": ("codes --series PMG", 0),
    "catalog list": ("catalog list --series PMG", 0),
    "catalog show": ("catalog show CSF-25-100-2UH PMHG-25-100-II-D24", 0),
    "catalog show series": ("catalog show PMG", 0),
    "catalog lint": ("catalog lint faulty.csv", 1),
    "options": (f"options {_STORED}", 0),
    "headroom": (f"headroom {ZETA} {_STORED}", 0),
    "sweep": (f"sweep {_STORED} --vary require.life=4000..5000", 0),
    "sweep map": (f"sweep {_STORED} --vary require.life=4000,5000 --vary duty.service_factor=1,2", 0),
    "pareto": (f"pareto {_STORED}", 0),
    "machine": (f"machine machine.yaml {SOURCES}", 0),
    "machine infeasible": (f"machine machine.yaml {SOURCES} --set shared.max_mass=5", 1),
    "init": ("init", 0),
    "report": (f"report {_STORED} -o sheet.html --set require.max_mass=0.01", 1),
    # Since 0.2.0.
    "solve winding": (f"solve summary.yaml {SOURCES}", 0),
    "sweep reservation": ("sweep light.yaml --vary duty.service_factor=1..2 --set choose.series=PMHG", 0),
    "robot": (f"machine {_ROBOT}", 0),
    "check machine": (f"check {_ROBOT}", 0),
    "headroom machine": (f"headroom {_ROBOT} --set axes.lift.gear={ZETA}", 0),
    "sweep machine": (f"sweep {_ROBOT} --vary axes.lift.duty.service_factor=1,2", 0),
    "loads": ("loads waypoints.yaml", 0),
    "inspect": ("inspect log.csv", 0),
    "export": (f"export {_STORED} -o model.pb", 0),
    "init robot": ("init --robot arm.urdf", 0),
}  # fmt: skip
FUNCTIONS = {
    "solve": lambda: configurator.solve("scenario.yaml", **KEYWORDS),
    "solve why": lambda: configurator.solve(
        configurator.load_scenario("plain.yaml", {"choose.series": ["CSF", "CSG"], "require.life": 20000}), why=True
    ),
    "solve infeasible": lambda: configurator.solve(configurator.load_scenario("plain.yaml", {"require.max_mass": 0.2})),
    "check fails": lambda: configurator.check("CSF-14-100-2UH", "plain.yaml"),
    "code": lambda: configurator.code("CSF-25-100-2UH"),
    "catalog list": lambda: configurator.catalog_list("PMG"),
    "catalog show": lambda: configurator.catalog_show("CSF-25-100-2UH", "PMHG-25-100-II-D24"),
    "catalog lint": lambda: configurator.catalog_lint(catalog="faulty.csv"),
    "options": lambda: configurator.options("scenario.yaml", **KEYWORDS),
    "headroom": lambda: configurator.headroom(ZETA, "scenario.yaml", **KEYWORDS),
    "sweep": lambda: configurator.sweep("scenario.yaml", "require.life=4000..5000", **KEYWORDS),
    "pareto": lambda: configurator.pareto("scenario.yaml", **KEYWORDS),
    "machine": lambda: configurator.machine("machine.yaml", commonality=True, **KEYWORDS),
    # Since 0.2.0.
    "check machine": lambda: configurator.check("waypoints.yaml", catalog="catalog.csv"),
    "loads": lambda: configurator.loads("waypoints.yaml"),
    "inspect": lambda: configurator.inspect("log.csv"),
}


def requests(server):
    """By route, a body that it answers with 200."""
    paths = [*FILES.glob("[!.]*"), *FILES_0_2_0.glob("[!.]*")]
    files = {path.name: send(server, "POST /api/v1/files", path.read_bytes())[2]["id"] for path in paths}
    sources = {"files": files, **KEYWORDS, "rules": ["rules.yaml"]}
    axis = sources | {"scenario": (FILES / "scenario.yaml").read_text(encoding="utf-8")}
    machine = sources | {"machine": (FILES / "machine.yaml").read_text(encoding="utf-8")}
    robot = sources | {"machine": (FILES_0_2_0 / "waypoints.yaml").read_text(encoding="utf-8")}
    nothing_fits = axis | {"set": {"require.max_mass": 0.01}}  # which spares most of the drawing
    light = {"duty": {"phases": [{"torque": 5, "speed": 10, "time": 1}]}}
    return {
        "POST /api/v1/solve": axis | {"units": "si"},
        "POST /api/v1/check": axis | {"code": ZETA},
        "POST /api/v1/options": axis,
        "POST /api/v1/headroom": axis | {"code": ZETA},
        "POST /api/v1/sweep": axis | {"vary": ["require.life=4000..5000"]},
        "POST /api/v1/pareto": axis,
        "POST /api/v1/machine": machine | {"commonality": True},
        "POST /api/v1/machine/bom.csv": machine,
        "POST /api/v1/machine/bom.xlsx": machine,
        "POST /api/v1/batch": sources | {"scenarios": [light, {}], "set": {"choose.series": "ZETA"}},
        "POST /api/v1/report": nothing_fits,
        "GET /api/v1/code/CSF-25-100-2UH": None,
        "GET /api/v1/codes?series=PMG": None,
        "GET /api/v1/catalog/list?series=PMG": None,
        "POST /api/v1/catalog/show": {"codes": ["CSF-25-100-2UH", "PMHG-25-100-II-D24"]},
        "POST /api/v1/catalog/lint": {"files": files, "catalog": ["faulty.csv"]},
        "GET /api/v1/catalog/template": None,
        "GET /api/v1/init": None,
        "POST /api/v1/files": b"any bytes",
        "POST /api/v1/files/document": {"name": "scenario.yaml", "id": files["scenario.yaml"]},
        "POST /api/v1/files/phases": {"name": "cycle.csv", "id": files["cycle.csv"]},
        "POST /api/v1/files/columns": {"name": "log.csv", "id": files["log.csv"]},
        "POST /api/v1/yaml": axis,
        "POST /api/v1/plots": nothing_fits,
        "GET /api/v1/applications": None,
        "GET /": None,
        # Since 0.2.0.
        "POST /api/v1/loads": robot | {"series": True},
        "POST /api/v1/inspect": {"name": "log.csv", "id": files["log.csv"]},
        "POST /api/v1/code": {"code": "CSF-25-100-2UH"},
        "POST /api/v1/codes": {"series": ["PMG"]},
        "POST /api/v1/catalog/list": {"series": ["PMG"]},
        "POST /api/v1/export.pb": axis,
        "POST /api/v1/export.txt": axis,
        "POST /api/v1/bundle": axis,
        "POST /api/v1/bundle/open": {"upload": files["saved.zip"]},
        "GET /api/v1/served": None,
    }

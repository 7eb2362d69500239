format: 1
series: CSG
where: {version: [CPM, CPH, CPS]}
include: [common/strain-wave.yaml, common/cpu-csg-cp.yaml]
ratios:
  14: [50, 80, 100]
  17: [50, 80, 100, 120]
  20: [50, 80, 100, 120, 160]
  25: [50, 80, 100, 120, 160]
  32: [50, 80, 100, 120, 160]
  40: [50, 80, 100, 120, 160]
versions:
  CPM: {title: Unit with a reinforced output bearing for motor mounting}
  CPH: {title: Sealed unit with a reinforced output bearing and a hollow shaft}
  CPS: {title: Sealed unit with a reinforced output bearing and an input shaft}
tables:
  - source: Harmonic Drive SE catalogue, table 2.4.2
    where: {ratio: [50, 80, 120, 160]}
    figures: {on_request: true}
  - source: Harmonic Drive SE catalogue, table 2.4.3
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [14, 50, 23, 9, 7, 46]
      - [14, 80, 30, 14, 10, 61]
      - [14, 100, 36, 14, 10, 70]
      - [17, 50, 44, 34, 21, 91]
      - [17, 80, 56, 35, 29, 113]
      - [17, 100, 70, 51, 31, 143]
      - [17, 120, 70, 51, 31, 112]
      - [20, 50, 73, 44, 33, 127]
      - [25, 50, 127, 72, 51, 242]
      - [25, 80, 178, 113, 82, 332]
      - [25, 100, 204, 140, 87, 369]
      - [32, 50, 281, 140, 99, 497]
      - [32, 80, 395, 217, 153, 738]
      - [32, 100, 433, 281, 178, 841]
      - [40, 50, 523, 255, 178, 892]
      - [40, 80, 675, 369, 268, 1270]
      - [40, 100, 738, 484, 345, 1400]
      - [40, 120, 802, 586, 382, 1530]
      - [40, 160, 841, 586, 382, 1530]
  - source: Harmonic Drive SE catalogue, table 2.4.3
    note: The bolted joints limit this gear's momentary peak torque.
    columns: [size, ratio, peak_torque_nm, average_torque_nm, rated_torque_nm, momentary_torque_nm]
    rows:
      - [20, 80, 96, 61, 44, 158]
      - [20, 100, 107, 64, 52, 158]
      - [20, 120, 113, 64, 52, 158]
      - [20, 160, 120, 64, 52, 158]
      - [25, 120, 217, 140, 87, 374]
      - [25, 160, 229, 140, 87, 374]
      - [32, 120, 459, 281, 178, 840]
      - [32, 160, 484, 281, 178, 840]
  - source: Harmonic Drive SE catalogue, table 2.4.3
    where: {version: [CPS]}
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      mass_kg: [0.64, 0.95, 1.49, 2.30, 4.60, 8.8]
  - source: Harmonic Drive SE catalogue, table 3.3
    figures: {base_life_h: 10000}
  - source: Harmonic Drive SE catalogue, table 2.4.5
    where: {size: [14]}
    figures:
      t1_nm: {value: 2.0, printed: 0.2, reason: "table 2.3.5 has 2.0 with the same stiffness; it gives more twist"}
  - source: Harmonic Drive SE catalogue, table 2.4.32
    note: The other grease is an option on which to consult the vendor.
    sizes: [14, 17, 20, 25, 32, 40]
    figures:
      lubricant: 4BNo.2
      other_lubricants: [SK-2, SK-2, SK-1A, SK-1A, SK-1A, SK-1A]
  - source: Harmonic Drive SE catalogue, table 2.4.24
    note: The limit on which the running times rest.
    where: {version: [CPH]}
    figures: {lubricant_max_c: 80}

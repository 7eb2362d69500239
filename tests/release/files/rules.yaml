format: 1
rules:
  - id: reserve
    text: Keep torque in reserve
    source: House standard 7
    max_utilisation: {peak_torque: 0.75}
  - id: margins
    when: {require.life: {given: true}}
    min_margin: {life: 0.125, average_torque: 0.25}
  - id: sizes
    require: {size: [20, 25], mass_kg: {min: 0.1, max: 9}, ratio: {above: 30, below: 160}}
  - id: no-oil
    when: {mounting.orientation: {not: horizontal}, environment.ambient.max: {max: 60}}
    forbid: {lubricant: oil}
  - id: ask-purchasing
    when: {series: {is: ZETA}}
    warn: Ask purchasing before ordering.

# Company rules. Each is checked, and cited in explanations, like a built-in one.
# Give this file under Your files on the page, or with --rules on the command line.
# The figures are examples. Change them, and take the # off the rules that you want.
rules:
  - id: peak-reserve                      # a name of your own
    text: Peak torque at most 80 % of the rating
    max_utilisation: {peak_torque: 0.8}   # a share from 0 to 1 for each check named

  # - id: stocked-sizes
  #   require: {size: [14, 20, 25]}       # all of these have to hold

  # - id: no-oil-down
  #   when: {mounting.orientation: output_down}
  #   forbid: {lubricant: oil}            # these may not all hold together

  # - id: dense
  #   require: peak_torque_nm / mass_kg >= 100

  # - id: heavy
  #   when: {mass_kg: {above: 5}}
  #   warn: Plan a hoist for the assembly.

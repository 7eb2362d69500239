# Which options go with which gears, in the format of a company's own rules.
format: 1
rules:
  - id: approved_lubricant
    text: A gear takes only the lubricants that its vendor lists for it
    require: {lubricant_listed: true}
    source: the catalogues' lubricant tables
  - id: oil_in_component_sets
    text: Oil is for component sets only
    when: {kind: strain_wave, lubricant: oil}
    require: {form: component}
    source: PMG engineering data, section 4.6.2
  - id: flexolub_a1_sizes
    text: Flexolub-A1 is confirmed for sizes 14 to 58
    when: {kind: strain_wave, lubricant: Flexolub-A1}
    require: {size: {min: 14, max: 58}}
    source: Harmonic Drive SE catalogue, table 3.32, note 3
  - id: food_grease_ratio
    text: The food-grade grease is held to ratio 100, the only one at which the vendor has confirmed it
    when: {kind: strain_wave, lubricant: Berulub FG-H 2 SL}
    require: {ratio: 100}
    source: PMG engineering data, table 30.1, note 4
  - id: dowel_pins_offered
    text: Dowel pins need a gear that is offered with pin holes
    when: {dowel_pins: true}
    require: {pinned_capacity_nm: {given: true}}
    source: CSF/CSG catalogue, tables 23 and 25
  - id: coupling_offered
    text: A gear comes with its standard coupling, or a solid one where the vendor offers it
    require: {coupling_listed: true}
    source: CSF/CSG catalogue, table 19; PMG engineering data, table 36.2
  - id: special_accuracy_offered
    text: Special accuracy needs a gear that is offered in that grade
    when: {accuracy_grade: special}
    require: {special_accuracy_arcmin: {given: true}}
    source: CSF/CSG catalogue, table 40
  - id: custom_bore_offered
    text: Another bore needs a gear whose vendor offers a range of bores
    when: {custom_bore: true}
    require: {bore_range_listed: true}
    source: CSF/CSG catalogue, tables 18 and 19
  - id: option_offered
    text: A gear has only the factory options that its series offers
    require: {options_offered: true}
    source: the series' catalogue file

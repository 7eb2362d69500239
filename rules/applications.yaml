# The lowest resonance frequency recommended for each kind of axis.
source: PMG engineering data, table 22.1
resonance_hz:
  slow_turntable: 4
  slow_welding_robot_base: 4
  swinging_table: 4
  gantry_robot_slow: 4
  robot_base: 8
  robot_hand_low_dynamics: 8
  tool_magazine: 8
  measuring_axis: 8
  general_machinery: 15
  tilting_axis: 15
  pallet_changer: 15
  dynamic_tool_changer: 15
  robot_hand: 15
  scara_robot: 15
  gantry_robot: 15
  polishing_robot: 15
  laser_welding_robot_base: 15
  medical_axis: 15
  grinding_bc_axis: 20
  laser_welding_robot_hand: 20
  milling_head_plastics: 20
  milling_head_light_metal: 25
  milling_head_chipboard: 25
  milling_head_hardwood: 30
  turning_c_axis: 35            # the table lists C axes at both 25 and 35 Hz; the cautious one is used
  milling_head_metal: 40
  turn_mill_b_axis: 40
  milling_head_metal_fine: 50
  turn_mill_b_axis_fine: 50
  milling_head_metal_finest: 60

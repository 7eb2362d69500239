<?xml version="1.0"?>
<!-- An invented six-joint arm for 5 kg. It stands upright at 0 and reaches 850 mm from the shoulder to the tool.
     Each link is one aluminium tube or disc (2,700 kg/m^3) along its z axis. This is the structure only: no gears
     and no motors. Each joint's origin is at its gear's output face. Units are kg, m and rad. -->
<robot name="arm">
  <link name="base_link">  <!-- a tube of 160 x 6 mm, 120 mm long -->
    <inertial>
      <origin xyz="0 0 0.06"/>
      <mass value="0.9405"/>
      <inertia ixx="0.003921" iyy="0.003921" izz="0.005585" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="base" type="revolute">
    <parent link="base_link"/>
    <child link="turret"/>
    <origin xyz="0 0 0.12"/>
    <axis xyz="0 0 1"/>
    <limit lower="-2.96706" upper="2.96706" velocity="2.61799" effort="0"/>  <!-- 170 deg each way, 150 deg/s -->
  </joint>
  <link name="turret">  <!-- a tube of 130 x 7 mm, 170 mm long -->
    <inertial>
      <origin xyz="0 0 0.085"/>
      <mass value="1.242"/>
      <inertia ixx="0.005346" iyy="0.005346" izz="0.004711" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="shoulder" type="revolute">
    <parent link="turret"/>
    <child link="upper_arm"/>
    <origin xyz="0 0.07 0.1"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.09440" upper="2.09440" velocity="2.61799" effort="0"/>  <!-- 120 deg each way, 150 deg/s -->
  </joint>
  <link name="upper_arm">  <!-- a tube of 100 x 5 mm, 480 mm long -->
    <inertial>
      <origin xyz="0 0.04 0.2"/>
      <mass value="1.934"/>
      <inertia ixx="0.03932" iyy="0.03932" izz="0.004376" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="elbow" type="revolute">
    <parent link="upper_arm"/>
    <child link="elbow_housing"/>
    <origin xyz="0 0 0.4"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.61799" upper="2.61799" velocity="3.14159" effort="0"/>  <!-- 150 deg each way, 180 deg/s -->
  </joint>
  <link name="elbow_housing">  <!-- a tube of 90 x 5 mm, 190 mm long -->
    <inertial>
      <origin xyz="0 -0.07 0.055"/>
      <mass value="0.6849"/>
      <inertia ixx="0.002681" iyy="0.002681" izz="0.001241" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="wrist1" type="revolute">
    <parent link="elbow_housing"/>
    <child link="forearm"/>
    <origin xyz="0 -0.07 0.15"/>
    <axis xyz="0 0 1"/>
    <limit lower="-3.14159" upper="3.14159" velocity="3.92699" effort="0"/>  <!-- 180 deg each way, 225 deg/s -->
  </joint>
  <link name="forearm">  <!-- a tube of 75 x 4 mm, 220 mm long -->
    <inertial>
      <origin xyz="0 0 0.11"/>
      <mass value="0.53"/>
      <inertia ixx="0.002473" iyy="0.002473" izz="0.00067" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="wrist2" type="revolute">
    <parent link="forearm"/>
    <child link="wrist_housing"/>
    <origin xyz="0 0 0.22"/>
    <axis xyz="0 1 0"/>
    <limit lower="-2.09440" upper="2.09440" velocity="3.92699" effort="0"/>  <!-- 120 deg each way, 225 deg/s -->
  </joint>
  <link name="wrist_housing">  <!-- a tube of 70 x 5 mm, 100 mm long -->
    <inertial>
      <origin xyz="0 0 0.02"/>
      <mass value="0.2757"/>
      <inertia ixx="0.0003762" iyy="0.0003762" izz="0.0002929" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="wrist3" type="revolute">
    <parent link="wrist_housing"/>
    <child link="flange"/>
    <origin xyz="0 0 0.07"/>
    <axis xyz="0 0 1"/>
    <limit lower="-6.28319" upper="6.28319" velocity="5.23599" effort="0"/>  <!-- 360 deg each way, 300 deg/s -->
  </joint>
  <link name="flange">  <!-- a disc of 63 mm, 10 mm thick -->
    <inertial>
      <origin xyz="0 0 0.005"/>
      <mass value="0.08417"/>
      <inertia ixx="2.158e-05" iyy="2.158e-05" izz="4.176e-05" ixy="0" ixz="0" iyz="0"/>
    </inertial>
  </link>
  <joint name="flange_to_tool" type="fixed">
    <parent link="flange"/>
    <child link="tool"/>
    <origin xyz="0 0 0.01"/>
  </joint>
  <link name="tool"/>
</robot>

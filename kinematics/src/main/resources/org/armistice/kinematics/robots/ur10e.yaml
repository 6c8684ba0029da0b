# Source: UniversalRobots/Universal_Robots_ROS2_Description at 2221ec0 (BSD-3-Clause)
version: 1
name: ur10e
joints:
- {name: shoulder_pan_joint, kind: revolute, xyz: [0.0, 0.0, 0.1807], rpy: [0.0, 0.0, 3.1415926536], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 2.0943951023931953}
- {name: shoulder_lift_joint, kind: revolute, xyz: [0.0, 0.0, 0.0], rpy: [1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 2.0943951023931953}
- {name: elbow_joint, kind: revolute, xyz: [-0.6127, 0.0, 0.0], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-3.1415926536, 3.1415926536], velocity: 3.141592653589793}
- {name: wrist_1_joint, kind: revolute, xyz: [-0.57155, 0.0, 0.17415], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: wrist_2_joint, kind: revolute, xyz: [0.0, -0.11985, 0.0], rpy: [1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: wrist_3_joint, kind: revolute, xyz: [0.0, 0.11655, 0.0], rpy: [-1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
tip: {xyz: [0.0, 0.0, 0.0], rpy: [0.0, 0.0, 0.0]}
links:
- name: base_link_inertia
  frame: 0
  capsules:
  - {from: [0.0, 0.0, 0.0324], to: [0.0, 0.0, 0.0324], radius: 0.1005}
- name: shoulder_link
  frame: 1
  capsules:
  - {from: [0.0001, -0.0063, -0.0065], to: [0.0, -0.013, -0.0003], radius: 0.1109}
- name: upper_arm_link
  frame: 2
  capsules:
  - {from: [-0.0166, 0.0001, 0.1822], to: [0.0003, 0.0, 0.1717], radius: 0.1075}
  - {from: [-0.0131, 0.0, 0.1749], to: [-0.5714, 0.0001, 0.1486], radius: 0.1107}
  - {from: [-0.6091, 0.0, 0.2133], to: [-0.6175, 0.0002, 0.1181], radius: 0.0612}
- name: forearm_link
  frame: 3
  capsules:
  - {from: [-0.0562, 0.0, 0.039], to: [0.0009, 0.0, 0.079], radius: 0.0613}
  - {from: [-0.5642, 0.0002, 0.0481], to: [-0.0006, 0.0, 0.0555], radius: 0.0736}
  - {from: [-0.5714, 0.0, 0.0914], to: [-0.5701, 0.0, 0.0077], radius: 0.0473}
- name: wrist_1_link
  frame: 4
  capsules:
  - {from: [0.0, -0.0117, 0.0002], to: [0.0, 0.0004, -0.014], radius: 0.0708}
- name: wrist_2_link
  frame: 5
  capsules:
  - {from: [0.0, 0.0204, -0.0005], to: [0.0, -0.0021, -0.0075], radius: 0.0649}
- name: wrist_3_link
  frame: 6
  capsules:
  - {from: [0.0, 0.0008, -0.029], to: [-0.0001, -0.0028, -0.0296], radius: 0.0496}
self_pairs:
- [base_link_inertia, forearm_link]
- [base_link_inertia, wrist_1_link]
- [base_link_inertia, wrist_2_link]
- [base_link_inertia, wrist_3_link]
- [shoulder_link, wrist_1_link]
- [shoulder_link, wrist_2_link]
- [shoulder_link, wrist_3_link]
- [upper_arm_link, wrist_2_link]
- [upper_arm_link, wrist_3_link]
- [forearm_link, wrist_3_link]

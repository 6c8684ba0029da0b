# Source: UniversalRobots/Universal_Robots_ROS2_Description at 2221ec0 (BSD-3-Clause)
version: 1
name: ur3e
joints:
- {name: shoulder_pan_joint, kind: revolute, xyz: [0.0, 0.0, 0.15185], rpy: [0.0, 0.0, 3.1415926536], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: shoulder_lift_joint, kind: revolute, xyz: [0.0, 0.0, 0.0], rpy: [1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: elbow_joint, kind: revolute, xyz: [-0.24355, 0.0, 0.0], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-3.1415926536, 3.1415926536], velocity: 3.141592653589793}
- {name: wrist_1_joint, kind: revolute, xyz: [-0.2132, 0.0, 0.13105], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 6.283185307179586}
- {name: wrist_2_joint, kind: revolute, xyz: [0.0, -0.08535, 0.0], rpy: [1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 6.283185307179586}
- {name: wrist_3_joint, kind: continuous, xyz: [0.0, 0.0921, 0.0], rpy: [-1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], velocity: 6.283185307179586}
tip: {xyz: [0.0, 0.0, 0.0], rpy: [0.0, 0.0, 0.0]}
links:
- name: base_link_inertia
  frame: 0
  capsules:
  - {from: [0.0, 0.0, 0.0364], to: [0.0, 0.0, 0.0364], radius: 0.0738}
- name: shoulder_link
  frame: 1
  capsules:
  - {from: [0.0, -0.0112, -0.0001], to: [0.0, -0.0006, -0.0056], radius: 0.0685}
- name: upper_arm_link
  frame: 2
  capsules:
  - {from: [-0.0121, -0.0011, 0.122], to: [0.0001, 0.0, 0.114], radius: 0.0681}
  - {from: [-0.0121, -0.0001, 0.1157], to: [-0.2304, -0.0023, 0.1152], radius: 0.0705}
  - {from: [-0.039, -0.0015, 0.1135], to: [-0.2427, 0.0, 0.1183], radius: 0.0647}
- name: forearm_link
  frame: 3
  capsules:
  - {from: [-0.1737, 0.0025, 0.0497], to: [0.0007, 0.0, 0.0392], radius: 0.0463}
  - {from: [-0.2049, 0.0001, 0.032], to: [-0.0163, -0.0005, 0.0543], radius: 0.0558}
  - {from: [-0.2128, 0.0, 0.0701], to: [-0.2127, 0.0, -0.0012], radius: 0.0323}
- name: wrist_1_link
  frame: 4
  capsules:
  - {from: [0.0, 0.0004, -0.0084], to: [0.0001, -0.0065, -0.0029], radius: 0.0553}
- name: wrist_2_link
  frame: 5
  capsules:
  - {from: [0.0, -0.0075, -0.0031], to: [0.0001, 0.0171, -0.0002], radius: 0.0459}
- name: wrist_3_link
  frame: 6
  capsules:
  - {from: [0.0, -0.0014, -0.0217], to: [0.0, 0.0001, -0.0212], radius: 0.0378}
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

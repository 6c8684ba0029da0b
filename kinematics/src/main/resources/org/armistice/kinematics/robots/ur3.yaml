# Source: UniversalRobots/Universal_Robots_ROS2_Description at 2221ec0 (BSD-3-Clause)
version: 1
name: ur3
joints:
- {name: shoulder_pan_joint, kind: revolute, xyz: [0.0, 0.0, 0.1519], rpy: [0.0, 0.0, 3.1415926536], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: shoulder_lift_joint, kind: revolute, xyz: [0.0, 0.0, 0.0], rpy: [1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: elbow_joint, kind: revolute, xyz: [-0.24365, 0.0, 0.0], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-3.1415926536, 3.1415926536], velocity: 3.141592653589793}
- {name: wrist_1_joint, kind: revolute, xyz: [-0.21325, 0.0, 0.11235], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 6.283185307179586}
- {name: wrist_2_joint, kind: revolute, xyz: [0.0, -0.08535, 0.0], rpy: [1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 6.283185307179586}
- {name: wrist_3_joint, kind: continuous, xyz: [0.0, 0.0819, 0.0], rpy: [-1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], velocity: 6.283185307179586}
tip: {xyz: [0.0, 0.0, 0.0], rpy: [0.0, 0.0, 0.0]}
links:
- name: base_link_inertia
  frame: 0
  capsules:
  - {from: [0.0, 0.0, 0.031], to: [0.0037, -0.0312, 0.0226], radius: 0.0712}
- name: shoulder_link
  frame: 1
  capsules:
  - {from: [0.0, -0.007, 0.0012], to: [0.0, 0.0, -0.0184], radius: 0.0655}
- name: upper_arm_link
  frame: 2
  capsules:
  - {from: [0.0, 0.0, 0.1063], to: [-0.0108, 0.0, 0.1198], radius: 0.0691}
  - {from: [-0.1507, 0.0002, 0.1207], to: [-0.0702, 0.0, 0.1199], radius: 0.0459}
  - {from: [-0.2381, -0.0001, 0.1179], to: [-0.2369, 0.0001, 0.1201], radius: 0.0651}
- name: forearm_link
  frame: 3
  capsules:
  - {from: [-0.0321, 0.0, 0.0271], to: [-0.0001, 0.0, 0.0617], radius: 0.0389}
  - {from: [-0.0644, -0.0001, 0.0272], to: [-0.1589, 0.0, 0.0273], radius: 0.0282}
  - {from: [-0.2083, -0.0001, 0.0268], to: [-0.2102, -0.0004, 0.0307], radius: 0.0522}
- name: wrist_1_link
  frame: 4
  capsules:
  - {from: [-0.0001, -0.0026, -0.0025], to: [0.0, 0.0002, -0.0046], radius: 0.0514}
- name: wrist_2_link
  frame: 5
  capsules:
  - {from: [0.0, 0.0011, -0.0027], to: [0.0, -0.0021, -0.0046], radius: 0.0513}
- name: wrist_3_link
  frame: 6
  capsules:
  - {from: [-0.0002, 0.0023, -0.022], to: [0.0003, 0.0009, -0.0216], radius: 0.0374}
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

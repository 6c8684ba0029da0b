# Source: UniversalRobots/Universal_Robots_ROS2_Description at 2221ec0 (BSD-3-Clause)
version: 1
name: ur5e
joints:
- {name: shoulder_pan_joint, kind: revolute, xyz: [0.0, 0.0, 0.1625], rpy: [0.0, 0.0, 3.1415926536], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: shoulder_lift_joint, kind: revolute, xyz: [0.0, 0.0, 0.0], rpy: [1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: elbow_joint, kind: revolute, xyz: [-0.425, 0.0, 0.0], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-3.1415926536, 3.1415926536], velocity: 3.141592653589793}
- {name: wrist_1_joint, kind: revolute, xyz: [-0.3922, 0.0, 0.1333], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: wrist_2_joint, kind: revolute, xyz: [0.0, -0.0997, 0.0], rpy: [1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
- {name: wrist_3_joint, kind: revolute, xyz: [0.0, 0.0996, 0.0], rpy: [-1.570796327, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-6.2831853072, 6.2831853072], velocity: 3.141592653589793}
tip: {xyz: [0.0, 0.0, 0.0], rpy: [0.0, 0.0, 0.0]}
links:
- name: base_link_inertia
  frame: 0
  capsules:
  - {from: [0.0, 0.0, 0.0377], to: [0.0, 0.0, 0.0377], radius: 0.0845}
- name: shoulder_link
  frame: 1
  capsules:
  - {from: [-0.0001, -0.0018, -0.006], to: [0.0, -0.0147, -0.0005], radius: 0.0833}
- name: upper_arm_link
  frame: 2
  capsules:
  - {from: [0.0005, 0.0, 0.1366], to: [-0.2901, 0.0041, 0.0842], radius: 0.0851}
  - {from: [-0.0139, 0.0, 0.1282], to: [-0.4117, 0.0, 0.1282], radius: 0.0903}
  - {from: [-0.4231, -0.0001, 0.1774], to: [-0.4245, 0.0, 0.0799], radius: 0.0612}
- name: forearm_link
  frame: 3
  capsules:
  - {from: [-0.0301, -0.0006, 0.0067], to: [0.0008, 0.0, 0.0502], radius: 0.0588}
  - {from: [-0.3755, 0.0003, 0.0089], to: [0.0008, 0.0, 0.028], radius: 0.0663}
  - {from: [-0.392, 0.0, 0.0479], to: [-0.3916, 0.0, -0.0265], radius: 0.0395}
- name: wrist_1_link
  frame: 4
  capsules:
  - {from: [0.0, 0.0003, -0.0148], to: [0.0001, -0.0031, -0.0116], radius: 0.0698}
- name: wrist_2_link
  frame: 5
  capsules:
  - {from: [0.0, -0.007, -0.0033], to: [-0.0001, 0.0091, -0.0006], radius: 0.0578}
- name: wrist_3_link
  frame: 6
  capsules:
  - {from: [0.0, 0.0008, -0.0274], to: [-0.0004, -0.002, -0.028], radius: 0.0421}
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

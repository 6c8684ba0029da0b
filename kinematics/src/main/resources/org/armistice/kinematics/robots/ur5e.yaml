# Imported from ur5e.urdf, tip tool0. Metres, radians and seconds.
# Source: UniversalRobots/Universal_Robots_ROS2_Description at 2221ec0, BSD-3-Clause
version: 1
name: ur5e
joints:
- name: shoulder_pan_joint
  kind: revolute
  xyz: [0, 0, 0.1625]
  rpy: [0, 0, 3.1415926536]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 150
  body:
    mass: 3.761
    centre: [0, -0.00193, -0.02561]
    moments: [0.0102675, 0.0102675, 0.00666]
    products: [0, 0, 0]
- name: shoulder_lift_joint
  kind: revolute
  xyz: [0, 0, 0]
  rpy: [1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 150
  body:
    mass: 8.058
    centre: [-0.2125, 0, 0.11336]
    moments: [0.0151074, 0.1338858354, 0.1338858354]
    products: [0, 0, 0]
- name: elbow_joint
  kind: revolute
  xyz: [-0.425, 0, 0]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-3.1415926536, 3.1415926536]
  velocity: 3.1415926536
  effort: 150
  body:
    mass: 2.846
    centre: [-0.2422, 0, 0.0265]
    moments: [0.004095, 0.0312093676, 0.0312093676]
    products: [0, 0, 0]
- name: wrist_1_joint
  kind: revolute
  xyz: [-0.3922, 0, 0.1333]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 28
  body:
    mass: 1.37
    centre: [0, -0.01634, -0.0018]
    moments: [0.0025599, 0.0025599, 0.0021942]
    products: [0, 0, 0]
- name: wrist_2_joint
  kind: revolute
  xyz: [0, -0.0997, 0]
  rpy: [1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 28
  body:
    mass: 1.3
    centre: [0, 0.01634, -0.0018]
    moments: [0.0025599, 0.0025599, 0.0021942]
    products: [0, 0, 0]
- name: wrist_3_joint
  kind: revolute
  xyz: [0, 0.0996, 0]
  rpy: [-1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 28
  body:
    mass: 0.365
    centre: [0, 0, -0.001159]
    moments: [0.0000989041, 0.0000989041, 0.0001321172]
    products: [0, 0, 0]
tip:
  xyz: [0, 0, 0]
  rpy: [0, 0, 0]
links:
- name: base_link_inertia
  frame: 0
  capsules:
  - {from: [0, 0, 0.0385], to: [0, 0, 0.0385], radius: 0.0849}
- name: shoulder_link
  frame: 1
  capsules:
  - {from: [0, -0.0091, -0.0131], to: [0, -0.0135, -0.0002], radius: 0.0842}
- name: upper_arm_link
  frame: 2
  capsules:
  - {from: [-0.4245, 0, 0.1023], to: [-0.0639, 0, 0.1141], radius: 0.0732}
  - {from: [-0.0109, 0.0014, 0.0983], to: [-0.0125, -0.0015, 0.1586], radius: 0.0741}
  - {from: [-0.417, -0.0001, 0.1556], to: [-0.0541, 0.0004, 0.1564], radius: 0.0707}
- name: forearm_link
  frame: 3
  capsules:
  - {from: [-0.0024, 0.0002, 0.033], to: [-0.1064, 0.0004, 0.0188], radius: 0.067}
  - {from: [-0.3793, -0.0023, 0.0431], to: [-0.3791, -0.0006, -0.0194], radius: 0.053}
  - {from: [-0.3343, -0.0002, 0.0103], to: [-0.1209, 0.0003, 0.0212], radius: 0.0662}
- name: wrist_1_link
  frame: 4
  capsules:
  - {from: [0.0002, 0.0096, -0.0272], to: [0, 0.0205, -0.0025], radius: 0.047}
  - {from: [0, -0.0269, -0.0007], to: [0, 0.0004, -0.0476], radius: 0.046}
- name: wrist_2_link
  frame: 5
  capsules:
  - {from: [0.0001, -0.0043, -0.0039], to: [0.0001, -0.0247, -0.0028], radius: 0.0455}
  - {from: [0, 0.031, -0.0003], to: [0, -0.0049, -0.0275], radius: 0.0434}
- name: wrist_3_link
  frame: 6
  capsules:
  - {from: [0, 0.0009, -0.0275], to: [-0.0001, -0.0019, -0.028], radius: 0.0421}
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

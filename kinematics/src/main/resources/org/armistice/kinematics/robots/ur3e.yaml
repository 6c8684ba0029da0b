# Imported from ur3e.urdf, tip tool0. Metres, radians and seconds.
# Source: UniversalRobots/Universal_Robots_ROS2_Description at 2221ec0, BSD-3-Clause
version: 1
name: ur3e
joints:
- name: shoulder_pan_joint
  kind: revolute
  xyz: [0, 0, 0.15185]
  rpy: [0, 0, 3.1415926536]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 54
  body:
    mass: 1.98
    centre: [0, 0, -0.02]
    moments: [0.0080931667, 0.0080931667, 0.005625]
    products: [0, 0, 0]
- name: shoulder_lift_joint
  kind: revolute
  xyz: [0, 0, 0]
  rpy: [1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 54
  body:
    mass: 3.4445
    centre: [-0.11355, 0, 0.1157]
    moments: [0.00961875, 0.0217284919, 0.0217284919]
    products: [0, 0, 0]
- name: elbow_joint
  kind: revolute
  xyz: [-0.24355, 0, 0]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-3.1415926536, 3.1415926536]
  velocity: 3.1415926536
  effort: 28
  body:
    mass: 1.437
    centre: [-0.1632, 0, 0.0238]
    moments: [0.00354375, 0.0065445702, 0.0065445702]
    products: [0, 0, 0]
- name: wrist_1_joint
  kind: revolute
  xyz: [-0.2132, 0, 0.13105]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 6.2831853072
  effort: 9
  body:
    mass: 0.871
    centre: [0, -0.01, 0]
    moments: [0.002085, 0.002085, 0.00225]
    products: [0, 0, 0]
- name: wrist_2_joint
  kind: revolute
  xyz: [0, -0.08535, 0]
  rpy: [1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 6.2831853072
  effort: 9
  body:
    mass: 0.805
    centre: [0, 0.01, 0]
    moments: [0.002085, 0.002085, 0.00225]
    products: [0, 0, 0]
- name: wrist_3_joint
  kind: continuous
  xyz: [0, 0.0921, 0]
  rpy: [-1.570796327, 0, 0]
  axis: [0, 0, 1]
  velocity: 6.2831853072
  effort: 9
  body:
    mass: 0.261
    centre: [0, 0, -0.02]
    moments: [0.0001362667, 0.0001362667, 0.0001792]
    products: [0, 0, 0]
tip:
  xyz: [0, 0, 0]
  rpy: [0, 0, 0]
links:
- name: base_link_inertia
  frame: 0
  capsules:
  - {from: [0, 0, 0.0364], to: [0, 0, 0.0364], radius: 0.0738}
- name: shoulder_link
  frame: 1
  capsules:
  - {from: [0.0001, -0.0095, -0.0157], to: [0, -0.0121, 0.0041], radius: 0.0682}
- name: upper_arm_link
  frame: 2
  capsules:
  - {from: [-0.0007, 0, 0.1403], to: [-0.1989, 0, 0.134], radius: 0.053}
  - {from: [-0.1909, 0, 0.1007], to: [0.0018, 0, 0.0904], radius: 0.0534}
  - {from: [-0.2336, 0, 0.1451], to: [-0.232, -0.0001, 0.0799], radius: 0.0512}
- name: forearm_link
  frame: 3
  capsules:
  - {from: [-0.0596, 0, 0.0394], to: [-0.0068, -0.0001, 0.0503], radius: 0.0478}
  - {from: [-0.2126, 0, 0.0515], to: [-0.0764, 0, 0.0502], radius: 0.0411}
  - {from: [-0.0777, 0, 0.0284], to: [-0.212, 0, 0.0084], radius: 0.0373}
- name: wrist_1_link
  frame: 4
  capsules:
  - {from: [0, 0.0163, -0.001], to: [0, 0.0004, -0.031], radius: 0.0391}
  - {from: [0, -0.027, 0.0001], to: [-0.0001, -0.0053, -0.025], radius: 0.0392}
- name: wrist_2_link
  frame: 5
  capsules:
  - {from: [0, 0.0186, -0.0054], to: [0, -0.0201, -0.0014], radius: 0.0366}
  - {from: [0, -0.0048, -0.0206], to: [0, 0.0329, -0.0003], radius: 0.0361}
- name: wrist_3_link
  frame: 6
  capsules:
  - {from: [0, 0.0001, -0.0212], to: [0, -0.0014, -0.022], radius: 0.0377}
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

# Imported from ur3.urdf, tip tool0. Metres, radians and seconds.
# Source: UniversalRobots/Universal_Robots_ROS2_Description at 2221ec0, BSD-3-Clause
version: 1
name: ur3
joints:
- name: shoulder_pan_joint
  kind: revolute
  xyz: [0, 0, 0.1519]
  rpy: [0, 0, 3.1415926536]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 56
  body:
    mass: 2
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
  effort: 56
  body:
    mass: 3.42
    centre: [-0.11365, 0, 0.1157]
    moments: [0.00961875, 0.0217284919, 0.0217284919]
    products: [0, 0, 0]
- name: elbow_joint
  kind: revolute
  xyz: [-0.24365, 0, 0]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-3.1415926536, 3.1415926536]
  velocity: 3.1415926536
  effort: 28
  body:
    mass: 1.26
    centre: [-0.16325, 0, 0.0238]
    moments: [0.00354375, 0.0065468091, 0.0065468091]
    products: [0, 0, 0]
- name: wrist_1_joint
  kind: revolute
  xyz: [-0.21325, 0, 0.11235]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 6.2831853072
  effort: 12
  body:
    mass: 0.8
    centre: [0, -0.01, 0]
    moments: [0.0016106415, 0.0016106415, 0.00225]
    products: [0, 0, 0]
- name: wrist_2_joint
  kind: revolute
  xyz: [0, -0.08535, 0]
  rpy: [1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 6.2831853072
  effort: 12
  body:
    mass: 0.8
    centre: [0, 0.01, 0]
    moments: [0.001572174, 0.001572174, 0.00225]
    products: [0, 0, 0]
- name: wrist_3_joint
  kind: continuous
  xyz: [0, 0.0819, 0]
  rpy: [-1.570796327, 0, 0]
  axis: [0, 0, 1]
  velocity: 6.2831853072
  effort: 12
  body:
    mass: 0.35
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
  - {from: [0, 0.0001, 0.031], to: [0.0035, -0.0325, 0.0273], radius: 0.0713}
- name: shoulder_link
  frame: 1
  capsules:
  - {from: [0.0002, -0.0101, 0.0076], to: [-0.0004, -0.0051, -0.0267], radius: 0.0638}
- name: upper_arm_link
  frame: 2
  capsules:
  - {from: [-0.1906, 0, 0.1197], to: [-0.0322, 0, 0.1198], radius: 0.0467}
  - {from: [0, 0, 0.0759], to: [-0.0037, -0.0001, 0.1443], radius: 0.0503}
  - {from: [-0.2412, 0, 0.146], to: [-0.2419, -0.0001, 0.0881], radius: 0.0443}
- name: forearm_link
  frame: 3
  capsules:
  - {from: [-0.2125, 0, 0.0029], to: [-0.213, 0, 0.0583], radius: 0.0339}
  - {from: [-0.1944, 0, 0.0272], to: [-0.0337, -0.0001, 0.0272], radius: 0.0324}
  - {from: [-0.0154, 0, 0.0411], to: [0, 0, 0.063], radius: 0.0387}
- name: wrist_1_link
  frame: 4
  capsules:
  - {from: [0, 0.0235, -0.0025], to: [0, -0.0296, -0.0019], radius: 0.0344}
  - {from: [0, 0.0003, -0.0219], to: [-0.0001, 0.0003, -0.0305], radius: 0.0342}
- name: wrist_2_link
  frame: 5
  capsules:
  - {from: [0, 0.0302, -0.0019], to: [0, -0.0045, -0.0032], radius: 0.0334}
  - {from: [0, -0.0017, -0.0286], to: [0, -0.024, -0.0024], radius: 0.035}
- name: wrist_3_link
  frame: 6
  capsules:
  - {from: [-0.0001, 0.0024, -0.0221], to: [-0.0001, 0.0007, -0.0225], radius: 0.0373}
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

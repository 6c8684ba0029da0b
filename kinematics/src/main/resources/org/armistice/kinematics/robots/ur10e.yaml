# Imported from ur10e.urdf, tip tool0. Metres, radians and seconds.
# Source: UniversalRobots/Universal_Robots_ROS2_Description at 2221ec0, BSD-3-Clause
version: 1
name: ur10e
joints:
- name: shoulder_pan_joint
  kind: revolute
  xyz: [0, 0, 0.1807]
  rpy: [0, 0, 3.1415926536]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 2.0943951024
  effort: 330
  body:
    mass: 7.369
    centre: [0.021, -0.027, 0]
    moments: [0.03408, 0.02156, 0.03529]
    products: [0.00425, 0.00002, -0.00008]
- name: shoulder_lift_joint
  kind: revolute
  xyz: [0, 0, 0]
  rpy: [1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 2.0943951024
  effort: 330
  body:
    mass: 13.051
    centre: [-0.2327, 0, 0.158]
    moments: [0.02814, 0.77068, 0.76943]
    products: [0.00005, -0.01561, 0.00002]
- name: elbow_joint
  kind: revolute
  xyz: [-0.6127, 0, 0]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-3.1415926536, 3.1415926536]
  velocity: 3.1415926536
  effort: 150
  body:
    mass: 3.989
    centre: [-0.33155, 0, 0.068]
    moments: [0.01014, 0.30928, 0.30646]
    products: [0.00008, 0.00916, 0]
- name: wrist_1_joint
  kind: revolute
  xyz: [-0.57155, 0, 0.17415]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 54
  body:
    mass: 2.1
    centre: [0, -0.018, 0.007]
    moments: [0.00296, 0.00258, 0.00222]
    products: [0, -0.00001, 0.00024]
- name: wrist_2_joint
  kind: revolute
  xyz: [0, -0.11985, 0]
  rpy: [1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 54
  body:
    mass: 1.98
    centre: [0, 0.018, -0.007]
    moments: [0.00296, 0.00258, 0.00222]
    products: [0, 0.00001, 0.00024]
- name: wrist_3_joint
  kind: revolute
  xyz: [0, 0.11655, 0]
  rpy: [-1.570796327, 0, 0]
  axis: [0, 0, 1]
  range: [-6.2831853072, 6.2831853072]
  velocity: 3.1415926536
  effort: 54
  body:
    mass: 0.615
    centre: [0, 0, -0.026]
    moments: [0.0004, 0.00041, 0.00034]
    products: [0, 0, 0]
tip:
  xyz: [0, 0, 0]
  rpy: [0, 0, 0]
links:
- name: base_link_inertia
  frame: 0
  capsules:
  - {from: [0, 0, 0.0461], to: [0, 0, 0.0461], radius: 0.1057}
- name: shoulder_link
  frame: 1
  capsules:
  - {from: [-0.0002, -0.014, -0.0198], to: [0.0001, -0.0171, 0.0079], radius: 0.1086}
- name: upper_arm_link
  frame: 2
  capsules:
  - {from: [-0.0075, 0, 0.2098], to: [-0.0087, 0.0011, 0.1148], radius: 0.0871}
  - {from: [-0.6121, 0, 0.1534], to: [-0.2568, 0.0002, 0.1385], radius: 0.08}
  - {from: [-0.6028, 0, 0.1825], to: [-0.2308, 0.0001, 0.2086], radius: 0.0777}
  - {from: [-0.2352, 0.0001, 0.1535], to: [-0.0699, 0.0003, 0.1474], radius: 0.093}
  - {from: [-0.2124, 0, 0.1954], to: [-0.0253, -0.0001, 0.2083], radius: 0.0869}
- name: forearm_link
  frame: 3
  capsules:
  - {from: [-0.5707, 0, 0.0479], to: [-0.0001, 0, 0.0552], radius: 0.0734}
- name: wrist_1_link
  frame: 4
  capsules:
  - {from: [0, 0.0009, -0.0411], to: [0, -0.0382, 0.0002], radius: 0.0532}
  - {from: [0, 0.0127, -0.005], to: [0.0001, 0.0113, -0.0147], radius: 0.0573}
- name: wrist_2_link
  frame: 5
  capsules:
  - {from: [0, -0.0034, -0.0311], to: [0, 0.0424, -0.0005], radius: 0.0514}
  - {from: [0, 0.0193, -0.0086], to: [0.0001, -0.0173, -0.0059], radius: 0.0545}
- name: wrist_3_link
  frame: 6
  capsules:
  - {from: [0, 0.0014, -0.0291], to: [0.0001, -0.0028, -0.03], radius: 0.0495}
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

# Source: Gepetto/example-robot-data at 39aa943 (Apache-2.0)
version: 1
name: panda
joints:
- {name: panda_joint1, kind: revolute, xyz: [0.0, 0.0, 0.333], rpy: [0.0, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-2.8973, 2.8973], velocity: 2.175}
- {name: panda_joint2, kind: revolute, xyz: [0.0, 0.0, 0.0], rpy: [-1.5707963268, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-1.7628, 1.7628], velocity: 2.175}
- {name: panda_joint3, kind: revolute, xyz: [0.0, -0.316, 0.0], rpy: [1.5707963268, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-2.8973, 2.8973], velocity: 2.175}
- {name: panda_joint4, kind: revolute, xyz: [0.0825, 0.0, 0.0], rpy: [1.5707963268, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-3.0718, -0.0698], velocity: 2.175}
- {name: panda_joint5, kind: revolute, xyz: [-0.0825, 0.384, 0.0], rpy: [-1.5707963268, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-2.8973, 2.8973], velocity: 2.61}
- {name: panda_joint6, kind: revolute, xyz: [0.0, 0.0, 0.0], rpy: [1.5707963268, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-0.0175, 3.7525], velocity: 2.61}
- {name: panda_joint7, kind: revolute, xyz: [0.088, 0.0, 0.0], rpy: [1.5707963268, 0.0, 0.0], axis: [0.0, 0.0, 1.0], range: [-2.8973, 2.8973], velocity: 2.61}
tip: {xyz: [0.0, 0.0, 0.2104], rpy: [0.0, 0.0, -0.7853981634]}
links:
- name: panda_link0
  frame: 0
  capsules:
  - {from: [-0.0001, 0.0, 0.0514], to: [-0.0567, -0.0001, 0.0151], radius: 0.1045}
- name: panda_link1
  frame: 1
  capsules:
  - {from: [0.0, -0.0534, 0.0008], to: [0.0, -0.0002, -0.1397], radius: 0.0762}
- name: panda_link2
  frame: 2
  capsules:
  - {from: [-0.0001, -0.1418, 0.0], to: [-0.0001, 0.0015, 0.0535], radius: 0.0762}
- name: panda_link3
  frame: 3
  capsules:
  - {from: [0.0829, 0.0426, 0.0004], to: [0.0003, 0.0001, -0.0798], radius: 0.0693}
- name: panda_link4
  frame: 4
  capsules:
  - {from: [0.0, -0.0001, 0.0425], to: [-0.0817, 0.0831, 0.0003], radius: 0.0695}
- name: panda_link5
  frame: 5
  capsules:
  - {from: [0.0002, 0.0104, -0.2438], to: [0.0, 0.0639, 0.003], radius: 0.0674}
- name: panda_link6
  frame: 6
  capsules:
  - {from: [0.023, 0.007, 0.006], to: [0.0872, 0.0088, -0.0003], radius: 0.0751}
- name: panda_link7
  frame: 7
  capsules:
  - {from: [0.0329, 0.033, 0.0808], to: [-0.0051, -0.0051, 0.0733], radius: 0.0493}
- name: panda_hand
  frame: 7
  tool: true
  capsules:
  - {from: [-0.0537, -0.0535, 0.1282], to: [0.0423, 0.0426, 0.1384], radius: 0.0493}
- name: panda_leftfinger
  frame: 7
  tool: true
  capsules:
  - {from: [0.0099, 0.0099, 0.1717], to: [0.0078, 0.0078, 0.2103], radius: 0.0172}
- name: panda_rightfinger
  frame: 7
  tool: true
  capsules:
  - {from: [-0.0078, -0.0078, 0.2103], to: [-0.0099, -0.0099, 0.1717], radius: 0.0172}
self_pairs:
- [panda_link0, panda_link3]
- [panda_link0, panda_link4]
- [panda_link0, panda_link5]
- [panda_link0, panda_link6]
- [panda_link0, panda_link7]
- [panda_link0, panda_hand]
- [panda_link0, panda_leftfinger]
- [panda_link0, panda_rightfinger]
- [panda_link1, panda_link4]
- [panda_link1, panda_link5]
- [panda_link1, panda_link6]
- [panda_link1, panda_link7]
- [panda_link1, panda_hand]
- [panda_link1, panda_leftfinger]
- [panda_link1, panda_rightfinger]
- [panda_link2, panda_link5]
- [panda_link2, panda_link6]
- [panda_link2, panda_link7]
- [panda_link2, panda_hand]
- [panda_link2, panda_leftfinger]
- [panda_link2, panda_rightfinger]
- [panda_link3, panda_link6]
- [panda_link3, panda_link7]
- [panda_link3, panda_hand]
- [panda_link3, panda_leftfinger]
- [panda_link3, panda_rightfinger]
- [panda_link4, panda_link7]
- [panda_link4, panda_hand]
- [panda_link4, panda_leftfinger]
- [panda_link4, panda_rightfinger]

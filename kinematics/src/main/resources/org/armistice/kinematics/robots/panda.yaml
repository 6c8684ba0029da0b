# Imported from panda.urdf, tip panda_hand_tcp. Metres, radians and seconds.
# Source: Gepetto/example-robot-data at 39aa943, Apache-2.0
version: 1
name: panda
joints:
- name: panda_joint1
  kind: revolute
  xyz: [0, 0, 0.333]
  rpy: [0, 0, 0]
  axis: [0, 0, 1]
  range: [-2.8973, 2.8973]
  velocity: 2.175
  effort: 87
  body:
    mass: 4.970684
    centre: [0.003875, 0.002081, -0.04762]
    moments: [0.70337, 0.70661, 0.009117]
    products: [-0.000139, 0.006772, 0.019169]
- name: panda_joint2
  kind: revolute
  xyz: [0, 0, 0]
  rpy: [-1.5707963268, 0, 0]
  axis: [0, 0, 1]
  range: [-1.7628, 1.7628]
  velocity: 2.175
  effort: 87
  body:
    mass: 0.646926
    centre: [-0.003141, -0.02872, 0.003495]
    moments: [0.007962, 0.02811, 0.025995]
    products: [-0.003925, 0.010254, 0.000704]
- name: panda_joint3
  kind: revolute
  xyz: [0, -0.316, 0]
  rpy: [1.5707963268, 0, 0]
  axis: [0, 0, 1]
  range: [-2.8973, 2.8973]
  velocity: 2.175
  effort: 87
  body:
    mass: 3.228604
    centre: [0.027518, 0.039252, -0.066502]
    moments: [0.037242, 0.036155, 0.01083]
    products: [-0.004761, -0.011396, -0.012805]
- name: panda_joint4
  kind: revolute
  xyz: [0.0825, 0, 0]
  rpy: [1.5707963268, 0, 0]
  axis: [0, 0, 1]
  range: [-3.0718, -0.0698]
  velocity: 2.175
  effort: 87
  body:
    mass: 3.587895
    centre: [-0.05317, 0.104419, 0.027454]
    moments: [0.025853, 0.019552, 0.028323]
    products: [0.007796, -0.001332, 0.008641]
- name: panda_joint5
  kind: revolute
  xyz: [-0.0825, 0.384, 0]
  rpy: [-1.5707963268, 0, 0]
  axis: [0, 0, 1]
  range: [-2.8973, 2.8973]
  velocity: 2.61
  effort: 12
  body:
    mass: 1.225946
    centre: [-0.011953, 0.041065, -0.038437]
    moments: [0.035549, 0.029474, 0.008627]
    products: [-0.002117, -0.004037, 0.000229]
- name: panda_joint6
  kind: revolute
  xyz: [0, 0, 0]
  rpy: [1.5707963268, 0, 0]
  axis: [0, 0, 1]
  range: [-0.0175, 3.7525]
  velocity: 2.61
  effort: 12
  body:
    mass: 1.666555
    centre: [0.060149, -0.014117, -0.010517]
    moments: [0.001964, 0.004354, 0.005433]
    products: [0.000109, -0.001158, 0.000341]
- name: panda_joint7
  kind: revolute
  xyz: [0.088, 0, 0]
  rpy: [1.5707963268, 0, 0]
  axis: [0, 0, 1]
  range: [-2.8973, 2.8973]
  velocity: 2.61
  effort: 12
  body:
    mass: 1.495522
    centre: [0.0017208743, 0.0013603544, 0.1004852811]
    moments: [0.0165298537, 0.0141072486, 0.0066769556]
    products: [0.0003948923, -0.0007066957, -0.0010511053]
tip:
  xyz: [0, 0, 0.2104]
  rpy: [0, 0, -0.7853981634]
links:
- name: panda_link0
  frame: 0
  capsules:
  - {from: [-0.0608, -0.0001, 0.0405], to: [-0.0077, 0, 0.052], radius: 0.1082}
- name: panda_link1
  frame: 1
  capsules:
  - {from: [-0.0001, -0.0043, -0.1447], to: [0.0001, -0.0534, 0.0011], radius: 0.0762}
- name: panda_link2
  frame: 2
  capsules:
  - {from: [0, 0.0001, 0.0717], to: [-0.0001, -0.1744, 0], radius: 0.0591}
  - {from: [0, 0.0004, 0.0251], to: [0.0002, -0.1392, 0.0039], radius: 0.0607}
- name: panda_link3
  frame: 3
  capsules:
  - {from: [0.0828, 0.0425, 0.0003], to: [0.0026, 0.0009, -0.0832], radius: 0.0693}
- name: panda_link4
  frame: 4
  capsules:
  - {from: [-0.0696, 0.0698, 0.0035], to: [-0.0037, 0.0032, 0.0304], radius: 0.0674}
  - {from: [-0.0813, 0.1004, -0.0004], to: [-0.0007, -0.0005, 0.0532], radius: 0.0617}
- name: panda_link5
  frame: 5
  capsules:
  - {from: [0, 0.0408, 0.0003], to: [0, 0.0213, -0.1094], radius: 0.0542}
  - {from: [0, 0.0825, 0], to: [0.0001, 0.0331, -0.1999], radius: 0.0551}
  - {from: [-0.0004, 0.0022, -0.2454], to: [-0.0001, 0.027, -0.1241], radius: 0.0598}
- name: panda_link6
  frame: 6
  capsules:
  - {from: [0.0012, -0.0001, 0.0068], to: [0.0825, 0.0339, 0], radius: 0.0541}
  - {from: [0.0172, -0.0029, 0.0072], to: [0.0887, -0.0207, 0.0002], radius: 0.0543}
- name: panda_link7
  frame: 7
  capsules:
  - {from: [-0.0047, -0.0048, 0.0746], to: [0.0084, 0.0084, 0.0739], radius: 0.0495}
  - {from: [0.0174, 0.0171, 0.0753], to: [0.0408, 0.0409, 0.0901], radius: 0.042}
- name: panda_hand
  frame: 7
  tool: true
  capsules:
  - {from: [0.0595, 0.0593, 0.1498], to: [-0.0587, -0.0585, 0.1505], radius: 0.0286}
  - {from: [-0.0526, -0.0529, 0.1132], to: [0.0514, 0.0516, 0.1212], radius: 0.0344}
- name: panda_leftfinger
  frame: 7
  tool: true
  capsules:
  - {from: [0.0108, 0.0108, 0.1696], to: [0.006, 0.006, 0.2075], radius: 0.0175}
- name: panda_rightfinger
  frame: 7
  tool: true
  capsules:
  - {from: [-0.006, -0.006, 0.2075], to: [-0.0108, -0.0108, 0.1696], radius: 0.0175}
self_pairs:
- [panda_link0, panda_link4]
- [panda_link0, panda_link5]
- [panda_link0, panda_link6]
- [panda_link0, panda_link7]
- [panda_link0, panda_hand]
- [panda_link0, panda_leftfinger]
- [panda_link0, panda_rightfinger]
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
- [panda_link3, panda_link7]
- [panda_link3, panda_hand]
- [panda_link3, panda_leftfinger]
- [panda_link3, panda_rightfinger]
- [panda_link4, panda_hand]
- [panda_link4, panda_leftfinger]
- [panda_link4, panda_rightfinger]

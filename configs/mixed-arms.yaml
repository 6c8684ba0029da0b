# yaml-language-server: $schema=cell.schema.json
#
# A UR5e, a Panda and a UR10e clear six cubes, among three fences, a post and a camera.
# Units are metres, radians and seconds. docs/cell-file.md describes every key.
#
#     ./armistice run configs/mixed-arms.yaml

version: 1
name: mixed-arms
clearance: 0.01
grip_time: 0.3
table: {height: 0.8}
simulation: {time_limit: 180}

# Robots and their loads keep the clearance from these. Each is centred on xyz and turned by rpy.
obstacles:
- name: fence1
  box: [0.35, 0.02, 0.244]  # edge lengths
  xyz: [0.3668, -0.4375, 0.922]
  rpy: [0.0, 0.0, 0.9199]
- name: fence2
  box: [0.35, 0.02, 0.1615]
  xyz: [0.2354, 0.4658, 0.8807]
  rpy: [0.0, 0.0, 3.0119]
- name: fence3
  box: [0.35, 0.02, 0.2169]
  xyz: [-0.7939, -0.3746, 0.9085]
  rpy: [0.0, 0.0, 5.3308]
- name: post
  cylinder: {radius: 0.03, length: 0.4}  # along z
  xyz: [-0.0568, -0.0432, 1.0]
  rpy: [0.0, 0.0, 0.0]
- name: camera
  sphere: 0.08  # the radius
  xyz: [0.0369, 0.0726, 1.75]
  rpy: [0.0, 0.0, 0.0]

objects:
- name: o1
  box: [0.05, 0.05, 0.05]
  xyz: [0.2799, 0.1953, 0.825]
- name: o2
  box: [0.05, 0.05, 0.05]
  xyz: [0.1741, 0.229, 0.825]
- name: o3
  box: [0.05, 0.05, 0.05]
  xyz: [-0.091, -0.2069, 0.825]
- name: o4
  box: [0.05, 0.05, 0.05]
  xyz: [0.0758, -0.2638, 0.825]
- name: o5
  box: [0.05, 0.05, 0.05]
  xyz: [-0.2627, 0.184, 0.825]
- name: o6
  box: [0.05, 0.05, 0.05]
  xyz: [-0.2148, -0.1854, 0.825]

# Each arm has its own model, tool and limits.
robots:
- name: r1
  model: ur5e
  base:
    xyz: [0.7, 0.0, 0.8]
    rpy: [0.0, 0.0, 3.1416]
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [1.9301, -1.5804, 1.7543, -1.7447, -1.5708, 0.0]
  tasks:
  - {pick: o1}
  - place: [0.7835, -0.5115, 0.825]
  - {pick: o4}
  - place: [0.86, -0.6191, 0.825]
  - {move: home}
- name: r2
  model: panda  # has its own hand, so it takes no tool
  base:
    xyz: [-0.31, 0.5369, 0.8]
    rpy: [0.0, 0.0, 5.236]
  limits:
    acceleration: [7.5, 3.75, 5.0, 6.25, 7.5, 10.0, 10.0]
  home: [2.2, -0.11, 0.0, -2.2726, 0.0, 2.1626, 0.7854]
  tasks:
  - {pick: o2}
  - place: [-0.1018, 1.0778, 0.825]
  - {pick: o5}
  - place: [0.0112, 0.9101, 0.825]
  - {move: home}
- name: r3
  model: ur10e
  base:
    xyz: [-0.475, -0.8227, 0.8]
    rpy: [0.0, 0.0, 7.3304]
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [1.8443, -1.8581, 2.2756, -1.9883, -1.5708, 0.0]
  tasks:
  - {pick: o3}
  - place: [-1.0189, -0.8521, 0.825]
  - {pick: o6}
  - place: [-1.025, -0.6334, 0.825]
  - {move: home}

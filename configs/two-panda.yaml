# yaml-language-server: $schema=cell.schema.json
#
# Two Pandas face each other, and each clears two cubes from the patch between them.
# Units are metres, radians and seconds. docs/cell-file.md describes every key.
#
#     ./armistice run configs/two-panda.yaml

version: 1
name: two-panda
clearance: 0.01
grip_time: 0.3
table: {height: 0.65}
simulation: {time_limit: 70}

# 50 mm cubes on the table. xyz is the centre of each.
objects:
- name: o1
  box: [0.05, 0.05, 0.05]
  xyz: [0.451, 0.0179, 0.675]
- name: o2
  box: [0.05, 0.05, 0.05]
  xyz: [0.5865, -0.1017, 0.675]
- name: o3
  box: [0.05, 0.05, 0.05]
  xyz: [0.4058, 0.1434, 0.675]
- name: o4
  box: [0.05, 0.05, 0.05]
  xyz: [0.4749, -0.1116, 0.675]

robots:
- name: r1
  model: panda  # has its own hand, so it takes no tool
  base:
    xyz: [0.0, 0.0, 0.65]
    rpy: [0.0, 0.0, 0.0]
  limits:  # no velocity is given, so the maker's limits hold
    acceleration: [7.5, 3.75, 5.0, 6.25, 7.5, 10.0, 10.0]  # one a joint
  home: [1.125, 0.19, 0.12, -1.66, 0.0, 1.88, 0.7854]
  tasks:
  - {pick: o1}
  - place: [0.1692, 0.5315, 0.675]
  - {pick: o3}
  - place: [0.2105, 0.6403, 0.675]
  - {move: home}
- name: r2
  model: panda
  base:
    xyz: [1.0, 0.0, 0.65]
    rpy: [0.0, 0.0, 3.1416]  # turned to face r1
  limits:
    acceleration: [7.5, 3.75, 5.0, 6.25, 7.5, 10.0, 10.0]
  home: [1.125, 0.19, 0.12, -1.66, 0.0, 1.88, 0.7854]
  tasks:
  - {pick: o2}
  - place: [0.8115, -0.5632, 0.675]
  - {pick: o4}
  - place: [0.802, -0.6997, 0.675]
  - {move: home}

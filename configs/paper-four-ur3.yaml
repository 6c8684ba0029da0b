# yaml-language-server: $schema=cell.schema.json
#
# Four UR3 arms each fetch one cube from a shared table, after the scene of Gafur et al.
# Units are metres, radians and seconds. docs/cell-file.md describes every key.
#
#     ./armistice run configs/paper-four-ur3.yaml

version: 1
name: paper-four-ur3
clearance: 0.01  # the least gap between a robot and any other robot or obstacle
grip_time: 0.3  # how long a tool holds still to grip or release
table: {height: 0.85}  # a plane that nothing may pass
simulation: {time_limit: 60}  # an unfinished run comes to rest then

# 35 mm cubes on the table. xyz is the centre of each.
objects:
- name: o1
  box: [0.035, 0.035, 0.035]
  xyz: [0.3, 0.18, 0.8675]
- name: o2
  box: [0.035, 0.035, 0.035]
  xyz: [0.4, 0.3, 0.8675]
- name: o3
  box: [0.035, 0.035, 0.035]
  xyz: [1.0, 0.6, 0.8675]
- name: o4
  box: [0.035, 0.035, 0.035]
  xyz: [0.3, 0.42, 0.8675]

# The arms stand on the corners of a square.
robots:
- name: r1
  model: ur3
  base:  # the pose of the root link of the maker's URDF
    xyz: [0.0, 0.0, 0.85]
    rpy: [0.0, 0.0, 0.0]
  tool: {length: 0.12, radius: 0.03}  # a capsule on the flange; its tip grips
  limits: {velocity: 3.14, acceleration: 3.14}  # for every joint
  home: [2.4214, -0.8573, 1.3413, -2.0548, -1.5708, 0.0]
  tasks:  # done in order
  - {pick: o1}
  - place: [-0.4, 0.2015, 0.8675]  # where the cube's centre goes
- name: r2
  model: ur3
  base:
    xyz: [0.744, 0.0, 0.85]
    rpy: [0.0, 0.0, 0.0]
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [0.1857, -0.6409, 0.9294, -1.8593, -1.5708, 0.0]
  tasks:
  - {pick: o2}
  - place: [1.2, 0.2, 0.8675]
- name: r3
  model: ur3
  base:
    xyz: [0.744, 0.744, 0.85]
    rpy: [0.0, 0.0, 0.0]
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [-3.0044, -1.2669, 2.0306, -2.3345, -1.5708, 0.0]
  tasks:
  - {pick: o3}
  - place: [0.45, 0.59, 0.8675]
- name: r4
  model: ur3
  base:
    xyz: [0.0, 0.744, 0.85]
    rpy: [0.0, 0.0, 0.0]
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 3.14, acceleration: 3.14}
  home: [-2.8008, -1.1167, 1.7959, -2.25, -1.5708, 0.0]
  tasks:
  - {pick: o4}
  - place: [-0.3, 0.5184, 0.8675]

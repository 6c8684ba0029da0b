# yaml-language-server: $schema=cell.schema.json
#
# A UR10e on the floor moves four boxes from one side of a lane to the other, while three mobile
# robots drive along that lane, through its workspace, and back.
# Units are metres, radians and seconds. docs/mobile.md describes the mobile robots.
#
#     ./armistice run configs/mobile-and-arm.yaml

version: 1
name: mobile-and-arm
clearance: 0.05
grip_time: 0.3
table: {height: 0.0}  # the floor, which the arm must not touch
simulation: {time_limit: 120}

# The lane runs along x at y = 0.65. The boxes stand beyond it.
objects:
- {name: o1, box: [0.08, 0.08, 0.08], xyz: [-0.3, 1.05, 0.04]}
- {name: o2, box: [0.08, 0.08, 0.08], xyz: [-0.1, 1.05, 0.04]}
- {name: o3, box: [0.08, 0.08, 0.08], xyz: [0.1, 1.05, 0.04]}
- {name: o4, box: [0.08, 0.08, 0.08], xyz: [0.3, 1.05, 0.04]}

# Two walls leave no way round the arm.
obstacles:
- {name: north-wall, box: [0.2, 12.0, 1.0], xyz: [0.0, 7.4, 0.5]}
- {name: south-wall, box: [0.2, 12.0, 1.0], xyz: [0.0, -6.6, 0.5]}

robots:
- name: arm
  model: ur10e
  base: {xyz: [0.0, 0.0, 0.0], rpy: [0.0, 0.0, 0.0]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 1.0, acceleration: 2.0}
  home: [0.0, -1.7615, 2.1823, -1.9916, -1.5708, 0.0]
  tasks:
  - {pick: o1}
  - place: [0.6, -0.5, 0.04]
  - {pick: o2}
  - place: [0.75, -0.5, 0.04]
  - {pick: o3}
  - place: [0.6, -0.35, 0.04]
  - {pick: o4}
  - place: [0.75, -0.35, 0.04]
  - {move: home}
- name: m1
  model: diff-drive
  radius: 0.15
  home: [-2.0, 0.65, 0.0]  # x, y and heading
  limits: {velocity: 0.5, turn_rate: 1.5, acceleration: 0.5, lateral_acceleration: 0.3}
  tasks:
  - drive: {xy: [2.5, 0.3]}
  - drive: {xy: [-2.0, 0.65], by: 65}
- name: m2
  model: diff-drive
  radius: 0.15
  home: [3.0, 1.0, 3.1416]
  limits: {velocity: 0.5, turn_rate: 1.5, acceleration: 0.5, lateral_acceleration: 0.3}
  tasks:
  - drive: {xy: [-2.5, 1.2]}
  - {wait: 2}
  - drive: {xy: [3.0, 1.0]}
- name: m3
  model: diff-drive
  radius: 0.15
  home: [-3.5, 0.65, 0.0]
  limits: {velocity: 0.5, turn_rate: 1.5, acceleration: 0.5, lateral_acceleration: 0.3}
  tasks:
  - {wait: 5}
  - drive: {xy: [2.0, 1.4], by: 45}

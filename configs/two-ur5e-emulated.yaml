# yaml-language-server: $schema=cell.schema.json
#
# Two UR5e under the Universal Robots driver, on emulated controllers. docs/drivers.md describes
# the driver, and docs/commissioning.md the way from here to real arms.
#
#     ./armistice emulate configs/two-ur5e-emulated.yaml &
#     ./armistice run configs/two-ur5e-emulated.yaml

version: 1
table: {height: 0}
objects:
- {name: red, box: [0.04, 0.04, 0.04], xyz: [0.6, 0.1, 0.02]}
- {name: blue, box: [0.04, 0.04, 0.04], xyz: [0.5, -0.1, 0.02]}
robots:
- name: left
  model: ur5e
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 1.5, acceleration: 2}
  home: [1.5, -1.5, 1.5, -1.57, -1.57, 0]
  driver:
    ur: {host: 127.0.0.1, rtde_port: 31004, script_port: 31002, gripper: {output: tool-0}}
  tasks:
  - pick: red
  - place: [0.1, 0.5, 0.02]
  - move: home
- name: right
  model: ur5e
  base: {xyz: [1.1, 0, 0], rpy: [0, 0, 180 deg]}
  tool: {length: 0.12, radius: 0.03}
  limits: {velocity: 1.5, acceleration: 2}
  home: [1.5, -1.5, 1.5, -1.57, -1.57, 0]
  driver:
    ur: {host: 127.0.0.1, rtde_port: 32004, script_port: 32002, gripper: {output: tool-0}}
  tasks:
  - pick: blue
  - place: [1.0, -0.5, 0.02]
  - move: home

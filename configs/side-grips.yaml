# yaml-language-server: $schema=cell.schema.json
# Tools of your own shape, grips from the side, full orientations and a speed limit.
version: 1
name: side-grips
table: {height: 0.8}
obstacles:
  - {name: stand1, box: [0.12, 0.12, 0.15], xyz: [0.15, 0.2, 0.875]}
  - {name: stand2, box: [0.12, 0.12, 0.15], xyz: [-0.45, -0.65, 0.875]}
objects:
  # r1 takes the bottle by the side that faces it.
  - {name: bottle, cylinder: {radius: 0.03, length: 0.16}, xyz: [0.15, 0.2, 1.03], grip: minus-x}
  - {name: brick, box: [0.08, 0.04, 0.04], xyz: [0.1, -0.15, 0.82]}
robots:
  - name: r1
    model: ur5e
    base: {xyz: [-0.6, 0, 0.8]}
    tool: {length: 0.14, radius: 0.025}
    home: [-1.2, -1.7, 1.9, -1.77, -1.5708, 0]
    tasks:
      - pick: bottle
      - {place: [-0.45, -0.65, 1.03], speed: 30%}   # a full bottle travels slowly
      - move: home
  - name: r2
    model: ur5e
    base: {xyz: [0.65, 0, 0.8], rpy: [0, 0, 180 deg]}
    # A bracket with a suction cup, 8 cm to one side of the flange.
    tool:
      point: {xyz: [0.08, 0, 0.13]}
      shapes:
        - {box: [0.12, 0.04, 0.02], xyz: [0.04, 0, 0.02]}
        - {cylinder: {radius: 0.025, length: 0.1}, xyz: [0.08, 0, 0.08]}
    home: [1.2, -1.7, 1.9, -1.77, -1.5708, 0]
    tasks:
      - pick: brick
      - move: {xyz: [0.5, -0.5, 1.2], rpy: [135 deg, 0, 30 deg]}   # show it to a camera
      - {place: [0.6, -0.55, 0.82], yaw: 90 deg}
      - move: home

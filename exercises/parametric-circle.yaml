format: 2
id: parametric-circle
title: The circle from its angle
algorithm: parametric-circle
class: ParametricCircle
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the circle of radius r around (cx, cy) from its angle. Start at t = 90 degrees and go down to 45. For each t take
  x = r cos t and y = r sin t, and round both to the nearest whole number; at an exact half either neighbour is right.

  Choose the step: 1 degree, or 1/r radians, or anything finer, up to 2,000 angles per circle. Steps of 1 degree leave
  gaps in a large circle, which costs no marks. The point at 90 degrees must be drawn, and the last angle must be within
  one step of 45 degrees.

  Plot each point with all eight of its mirror images around (cx, cy). Coordinates may be negative. Radius 0 is the
  centre alone. Pixels may be plotted in any order, and more than once. Both float and double will do, and there is no
  decision variable.
rules: {sine-or-cosine: 30}
seed: 1
hidden-seed: 264907135
cases:
  - name: worked example
    input: {center: [0, 0], radius: 3}
    expect:
      pixels: [[-3, -2], [-3, -1], [-3, 0], [-3, 1], [-3, 2], [-2, -3], [-2, -2], [-2, 2], [-2, 3], [-1, -3],
        [-1, 3], [0, -3], [0, 3], [1, -3], [1, 3], [2, -3], [2, -2], [2, 2], [2, 3], [3, -2], [3, -1],
        [3, 0], [3, 1], [3, 2]]
  - name: where steps of 1 degree leave gaps
    input: {center: [0, 0], radius: 60}
groups:
  - {name: around the origin, generator: centred, count: 30, size: 30}
  - {name: off centre, generator: off-centre, count: 36, size: 30}
  - {name: negative centres, generator: negative, count: 24}
  - {name: radius 0 and 1, generator: tiny, count: 6}
  - {name: large, generator: large, count: 5, size: 300}
  - {name: more around the origin, generator: centred, count: 24, size: 30, hidden: true}
  - {name: more off centre, generator: off-centre, count: 36, size: 30, hidden: true}
  - {name: more negative centres, generator: negative, count: 24, hidden: true}
  - {name: more radius 0 and 1, generator: tiny, count: 6, hidden: true}
  - {name: more large, generator: large, count: 5, size: 300, hidden: true}

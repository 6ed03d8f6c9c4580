format: 2
id: sqrt-circle
title: The circle from its equation
algorithm: sqrt-circle
class: SqrtCircle
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the circle of radius r around (cx, cy) from its equation. For x = 0, 1, 2 and so on, take y = sqrt(r*r - x*x)
  and round it to the nearest whole number. For r = 5 that gives (0, 5), (1, 5), (2, 5) and (3, 4).

  Go on to the diagonal: every column with x <= 0.707 r must be drawn, also one where x equals the rounded y. You may
  stop there, although that leaves a small gap for some radii, or go on until x has passed y.

  Plot each point with all eight of its mirror images around (cx, cy). Coordinates may be negative. Radius 0 is the
  centre alone. Pixels may be plotted in any order, and more than once. Both float and double will do, and there is no
  decision variable.
rules: {square-root: 30}
seed: 1
hidden-seed: 730518246
cases:
  - name: worked example
    input: {center: [0, 0], radius: 5}
    expect:
      pixels: [[-5, -2], [-5, -1], [-5, 0], [-5, 1], [-5, 2], [-4, -3], [-4, 3], [-3, -4], [-3, 4], [-2, -5],
        [-2, 5], [-1, -5], [-1, 5], [0, -5], [0, 5], [1, -5], [1, 5], [2, -5], [2, 5], [3, -4], [3, 4],
        [4, -3], [4, 3], [5, -2], [5, -1], [5, 0], [5, 1], [5, 2]]
  - name: a pixel on the diagonal
    input: {center: [0, 0], radius: 10}
  - name: where 0.707 r leaves a gap
    input: {center: [0, 0], radius: 7}
groups:
  - {name: around the origin, generator: centred, count: 30, size: 30}
  - {name: off centre, generator: off-centre, count: 36, size: 30}
  - {name: negative centres, generator: negative, count: 24}
  - {name: radius 0 and 1, generator: tiny, count: 6}
  - {name: large, generator: large, count: 3, size: 300}
  - {name: more around the origin, generator: centred, count: 24, size: 30, hidden: true}
  - {name: more off centre, generator: off-centre, count: 36, size: 30, hidden: true}
  - {name: more negative centres, generator: negative, count: 24, hidden: true}
  - {name: more radius 0 and 1, generator: tiny, count: 6, hidden: true}
  - {name: more large, generator: large, count: 3, size: 300, hidden: true}

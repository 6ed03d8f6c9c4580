format: 2
id: dda-circle
title: The DDA circle
algorithm: dda-circle
class: DdaCircle
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the circle of radius r around (cx, cy) from its slope. Start at x = 0 and y = r, and plot that point. In each
  step, first subtract x / y from y, using x and y from before the step, and then add 1 to x. Keep y as a real number,
  and round it to the nearest whole number only to plot it; at an exact half either neighbour is right. For r = 5, y is
  5, 5, 4.8, 4.38 and 3.70 at x = 0 to 4. The method drifts a little outside the true circle: its pixels are the ones
  to draw, so do not correct them.

  Take no step from a point where x has reached y. Every column with x <= 0.707 r must be drawn; the one or two points
  after those may be drawn or left out.

  Plot each point with all eight of its mirror images around (cx, cy). Coordinates may be negative. Radius 0 is the
  centre alone. Pixels may be plotted in any order, and more than once. Both float and double will do, and there is no
  decision variable.
seed: 1
hidden-seed: 905316472
cases:
  - name: worked example
    input: {center: [0, 0], radius: 5}
    expect:
      pixels: [[-5, -2], [-5, -1], [-5, 0], [-5, 1], [-5, 2], [-4, -4], [-4, -3], [-4, 3], [-4, 4], [-3, -4],
        [-3, 4], [-2, -5], [-2, 5], [-1, -5], [-1, 5], [0, -5], [0, 5], [1, -5], [1, 5], [2, -5], [2, 5],
        [3, -4], [3, 4], [4, -4], [4, -3], [4, 3], [4, 4], [5, -2], [5, -1], [5, 0], [5, 1], [5, 2]]
  - name: a half
    input: {center: [0, 0], radius: 2}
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

format: 2
id: dda-ellipse
title: The DDA ellipse
algorithm: dda-ellipse
class: DdaEllipse
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the ellipse with radii rx and ry around (cx, cy) by following its slope. Compute the quadrant from (0, ry) to
  the x axis in real numbers; both float and double will do. There is no decision variable. Every increment uses x
  and y from before the step.

  1. Start at x = 0, y = ry.
  2. Region 1 lasts while ry²x < rx²y. In each step y falls by ry²x / (rx²y), and x grows by 1.
  3. Round y to the nearest whole number, once.
  4. Region 2 lasts while y > 0. In each step x grows by rx²y / (ry²x), and y falls by 1.

  Plot the starting point and the point after every step, rounded to the nearest pixel, with its four mirror images
  around (cx, cy). Apart from 3, x and y keep their fractions. Exactly half way between two pixels either is right,
  and so is <= in the test of region 1. Pixels may be plotted in any order, and more than once.

  The method drifts outward, so the quadrant often ends beyond rx, and in a very flat ellipse the last step of
  region 1 may take y below 0. Plot those points as they come: do not correct, clamp or add any.

  A radius may be 0. The ellipse is then the straight line between its ends, or the centre alone when both are 0.
  Treat this before your loops. Radii go up to 400.
rules: {real-arithmetic: 30}
seed: 1
hidden-seed: 269403817
cases:
  - name: worked example
    input: {center: [0, 0], rx: 4, ry: 3}
    expect:
      pixels: [[0, 3], [1, 3], [2, 3], [3, 2], [4, 2], [5, 1], [5, 0],
               [-1, 3], [-2, 3], [-3, 2], [-4, 2], [-5, 1], [-5, 0],
               [0, -3], [1, -3], [2, -3], [3, -2], [4, -2], [5, -1],
               [-1, -3], [-2, -3], [-3, -2], [-4, -2], [-5, -1]]
groups:
  - {name: wide, generator: wide, count: 28}
  - {name: tall, generator: tall, count: 28}
  - {name: circles, generator: round, count: 6}
  - {name: negative centres, generator: negative, count: 14}
  - {name: thin, generator: thin, count: 8}
  - {name: radii 1 to 3, generator: tiny, count: 9}
  - {name: radius 0, generator: zero, count: 6}
  - {name: large, generator: large, count: 2, size: 300}
  - {name: more wide, generator: wide, count: 28, size: 36, hidden: true}
  - {name: more tall, generator: tall, count: 28, size: 36, hidden: true}
  - {name: more circles, generator: round, count: 4, size: 36, hidden: true}
  - {name: more negative centres, generator: negative, count: 16, hidden: true}
  - {name: more thin, generator: thin, count: 8, size: 30, hidden: true}
  - {name: more radii 1 to 3, generator: tiny, count: 6, hidden: true}
  - {name: more radius 0, generator: zero, count: 6, hidden: true}
  - {name: more large, generator: large, count: 2, size: 300, hidden: true}

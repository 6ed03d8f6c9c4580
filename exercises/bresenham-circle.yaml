format: 2
id: bresenham-circle
title: Bresenham's circle
algorithm: bresenham-circle
class: BresenhamCircle
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the circle of radius r around (cx, cy) with Bresenham's algorithm. Start at (0, r) with d = 3 - 2r. In each
  step x grows by 1. When d < 0, add 4x + 6; otherwise add 4(x - y) + 10 and y falls by 1. Both updates use x and y
  from before the step.

  Plot each point with all eight of its mirror images around (cx, cy). Stop at the diagonal: take no step from a
  point where x has reached y. Radius 0 is the centre alone. Pixels may be plotted in any order, and more than once.

  Call out.decision once per step, with the value that you are about to test. An octant of n pixels has n - 1
  values; one unused value after them is fine.

  Use integer arithmetic only, and get each decision value from the one before it.
convention: any
shares: {pixels: 70, decisions: 30}
rules: {integer-only: 30, incremental: 30}
seed: 1
hidden-seed: 583920176
cases:
  - name: worked example
    input: {center: [0, 0], radius: 10}
    expect: {decisions: [-17, -11, -1, 13, -5, 17, 11]}
groups:
  - {name: around the origin, generator: centred, count: 36, size: 30}
  - {name: off centre, generator: off-centre, count: 36}
  - {name: negative centres, generator: negative, count: 20}
  - {name: radius 0 and 1, generator: tiny, count: 8}
  - {name: ending at the diagonal, generator: overshoot, count: 7, size: 400}
  - {name: large, generator: large, count: 3, size: 300}
  - {name: more around the origin, generator: centred, count: 24, size: 50, hidden: true}
  - {name: more off centre, generator: off-centre, count: 32, size: 30, hidden: true}
  - {name: more negative centres, generator: negative, count: 20, hidden: true}
  - {name: more radius 0 and 1, generator: tiny, count: 6, hidden: true}
  - {name: more ending at the diagonal, generator: overshoot, count: 4, hidden: true}
  - {name: more large, generator: large, count: 3, size: 300, hidden: true}

format: 2
id: midpoint-circle
title: The midpoint circle
algorithm: midpoint-circle
class: MidpointCircle
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the circle of radius r around (cx, cy) with the midpoint method. Start at (0, r) with p = 1 - r. In each step
  x grows by 1. When p < 0, add 2x + 3; otherwise add 2(x - y) + 5 and y falls by 1. Both updates use x and y from
  before the step. Starting from 5/4 - r, or from 5 - 4r with the updates times four, is just as right.

  Plot each point with all eight of its mirror images around (cx, cy). Stop at the diagonal: take no step from a
  point where x has reached y. Radius 0 is the centre alone. Pixels may be plotted in any order, and more than once.

  Call out.decision once per step, with the value that you are about to test. An octant of n pixels has n - 1
  values; one unused value after them is fine.
convention: any
shares: {pixels: 70, decisions: 30}
seed: 1
hidden-seed: 147069382
cases:
  - name: worked example
    input: {center: [0, 0], radius: 10}
    expect: {decisions: [-9, -6, -1, 6, -3, 8, 5]}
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

format: 2
id: midpoint-curve
title: The midpoint parabola
algorithm: midpoint-curve
class: MidpointCurve
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the parabola x² = 2py, with its vertex moved to (vx, vy), by the midpoint method, where F(x, y) = x² - 2py.
  Compute the right arm from (0, 0), and plot every point of it, the first and the last included, at (vx + x, vy + y)
  and (vx - x, vy + y). The arm ends with the first point whose y equals height, in whichever region that is, so
  height 0 is the vertex alone. p is at least 1. Pixels may be plotted in any order, and more than once. All updates
  below use x from before the step.

  Region 1 starts with d = F(1, 1/2) = 1 - p, and lasts while x < p and y < height. In each step x grows by 1. When
  d < 0, add 2x + 3; otherwise add 2x + 3 - 2p and y grows by 1.

  Region 2 goes on from the last point with d = F(x + 1/2, y + 1), and lasts while y < height. In each step y grows
  by 1. When d > 0, add -2p; otherwise add 2x + 2 - 2p and x grows by 1.

  Call out.decision once per step, in both regions, with the value of d that you are about to test. One unused value
  at the end of a region is fine.

  These are just as right, in any combination: all values times four; the start of region 2 rounded up or down to a
  whole number; either step where F is exactly 0; and x <= p or x + 1 < p in place of x < p.
convention: any
shares: {pixels: 70, decisions: 30}
seed: 1
hidden-seed: 582940163
cases:
  - name: worked example
    input: {vertex: [0, 0], p: 3, height: 6}
    expect: {decisions: [-2, 1, 0, -5.75, -3.75, 0.25, -5.75]}
groups:
  - {name: two regions, generator: two-regions, count: 48, size: 30}
  - {name: negative vertices, generator: negative, count: 16}
  - {name: narrow, generator: narrow, count: 12}
  - {name: ending in region 1, generator: shallow, count: 14, size: 30}
  - {name: height 0 and 1, generator: tiny, count: 8}
  - {name: large, generator: large, count: 3, size: 500}
  - {name: more two regions, generator: two-regions, count: 48, size: 60, hidden: true}
  - {name: more negative vertices, generator: negative, count: 16, size: 40, hidden: true}
  - {name: more narrow, generator: narrow, count: 10, size: 50, hidden: true}
  - {name: more ending in region 1, generator: shallow, count: 14, size: 60, hidden: true}
  - {name: more height 0 and 1, generator: tiny, count: 6, hidden: true}
  - {name: more large, generator: large, count: 3, size: 500, hidden: true}

format: 2
id: midpoint-ellipse
title: The midpoint ellipse
algorithm: midpoint-ellipse
class: MidpointEllipse
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the ellipse with radii rx and ry around (cx, cy) with the midpoint method, where
  F(x, y) = ry²x² + rx²y² - rx²ry². Compute the quadrant from (0, ry) to the x axis, and plot every point of it, the
  first and the last included, with its four mirror images around (cx, cy). Pixels may be plotted in any order, and
  more than once. All updates below use x and y from before the step.

  Region 1 starts at (0, ry) with p = F(1, ry - 1/2) = ry² - rx²ry + rx²/4, and lasts while ry²x < rx²y. In each step
  x grows by 1. When p < 0, add ry²(2x + 3); otherwise add ry²(2x + 3) + rx²(2 - 2y) and y falls by 1.

  Region 2 goes on from the last point with p = F(x + 1/2, y - 1), and lasts while y > 0. In each step y falls by 1.
  When p > 0, add rx²(3 - 2y); otherwise add rx²(3 - 2y) + ry²(2x + 2) and x grows by 1.

  Call out.decision once per step, in both regions, with the value of p that you are about to test. One unused value
  at the end of a region is fine.

  These are just as right, in any combination: all values times four; starting values rounded up or down to a whole
  number; <= in the test that ends region 1; and making that test at the next midpoint, ry²(x + 1) < rx²(y - 1/2).
  A very flat ellipse reaches y = 0 before x reaches rx. You may stop there, or finish the tip by plotting all the
  remaining pixels up to (rx, 0), with no decision values.

  Radii go from 1 to 2000, so products such as rx²ry² and 2rx²ry overflow an int, and a float is too coarse for them.
  Compute every product in long or double.
convention: any
shares: {pixels: 70, decisions: 30}
seed: 1
hidden-seed: 730518246
cases:
  - name: worked example
    input: {center: [0, 0], rx: 8, ry: 6}
    expect: {decisions: [-332, -224, -44, 208, -108, 288, 244, -23, 361, 297]}
  - name: a product beyond an int
    input: {center: [0, 0], rx: 400, ry: 300}
  - name: a value beyond an int
    input: {center: [30, -20], rx: 1901, ry: 703}
groups:
  - {name: wide, generator: wide, count: 29}
  - {name: tall, generator: tall, count: 29}
  - {name: circles, generator: round, count: 6}
  - {name: negative centres, generator: negative, count: 12}
  - {name: thin, generator: thin, count: 12, size: 40}
  - {name: radii 1 to 3, generator: tiny, count: 9}
  - {name: large, generator: large, count: 2, size: 300}
  - {name: more wide, generator: wide, count: 29, size: 36, hidden: true}
  - {name: more tall, generator: tall, count: 29, size: 36, hidden: true}
  - {name: more circles, generator: round, count: 4, size: 36, hidden: true}
  - {name: more negative centres, generator: negative, count: 14, hidden: true}
  - {name: more thin, generator: thin, count: 12, size: 90, hidden: true}
  - {name: more radii 1 to 3, generator: tiny, count: 6, hidden: true}
  - {name: more large, generator: large, count: 3, size: 320, hidden: true}

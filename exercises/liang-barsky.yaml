format: 2
id: liang-barsky
title: Liang-Barsky line clipping
algorithm: liang-barsky
class: LiangBarsky
points: 10
languages: [java, c, cpp, python]
statement: |
  Clip the line from (x0, y0) to (x1, y1) with the Liang-Barsky algorithm.

  The window runs from (xmin, ymin) to (xmax, ymax), and its border is inside. Pass the two ends of the visible part to
  out.vertex, in either order, or nothing if no part is visible. Give them exactly, in float or double, or rounded to the
  nearest whole number at the very end. The line may run in any direction, be level or vertical, or be a single point.

  The line is (x0 + u dx, y0 + u dy) for u from u1 = 0 to u2 = 1. For the four edges, p is -dx, dx, -dy and dy, and q is
  x0 - xmin, xmax - x0, y0 - ymin and ymax - y0. Where p < 0, raise u1 to q / p if that is more. Where p > 0, lower u2 to
  q / p if that is less. Where p = 0 and q < 0, or if u1 > u2 in the end, nothing is visible.

  For a visible line, pass the final u1 and then the final u2 to out.decision, and no value before them. What you report
  for an invisible line is free.
seed: 1
hidden-seed: 109057266
cases:
  - name: worked example
    input: {from: [0, 3], to: [12, 7], window-min: [3, 1], window-max: [9, 8]}
    expect: {vertices: [[3, 4], [9, 6]], decisions: [0.25, 0.75]}
groups:
  - {name: inside, generator: inside, count: 3, size: 12}
  - {name: leaving, generator: leaving, count: 16, size: 12}
  - {name: entering, generator: entering, count: 16, size: 12}
  - {name: crossing, generator: crossing, count: 24, size: 12}
  - {name: outside, generator: outside, count: 4, size: 12}
  - {name: near misses, generator: near-misses, count: 4, size: 12}
  - {name: level and vertical, generator: parallel, count: 12, size: 12}
  - {name: on the border, generator: border, count: 8, size: 12}
  - {name: single points, generator: point, count: 2, size: 12}
  - {name: negative coordinates, generator: negative, count: 8, size: 12}
  - {name: more inside, generator: inside, count: 3, size: 16, hidden: true}
  - {name: more leaving, generator: leaving, count: 16, size: 16, hidden: true}
  - {name: more entering, generator: entering, count: 16, size: 16, hidden: true}
  - {name: more crossing, generator: crossing, count: 24, size: 16, hidden: true}
  - {name: more outside, generator: outside, count: 4, size: 16, hidden: true}
  - {name: more near misses, generator: near-misses, count: 4, size: 16, hidden: true}
  - {name: more level and vertical, generator: parallel, count: 12, size: 16, hidden: true}
  - {name: more on the border, generator: border, count: 8, size: 16, hidden: true}
  - {name: more single points, generator: point, count: 2, size: 16, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 8, size: 16, hidden: true}

format: 2
id: cohen-sutherland
title: Cohen-Sutherland line clipping
algorithm: cohen-sutherland
class: CohenSutherland
points: 10
languages: [java, c, cpp, python]
statement: |
  Clip the line from (x0, y0) to (x1, y1) with the Cohen-Sutherland algorithm.

  The window runs from (xmin, ymin) to (xmax, ymax), and its border is inside. Pass the two ends of the visible part to
  out.vertex, in either order, or nothing if no part is visible. Give them exactly, in float or double, or rounded to the
  nearest whole number at the very end. The line may run in any direction, be level or vertical, or be a single point.

  A point's outcode has one bit for each edge that it lies beyond: 1 for left, 2 for right, 4 for below and 8 for above.
  Any other order of these four bits will do, as long as you keep to one. First of all, pass the outcode of (x0, y0) and
  then that of (x1, y1) to out.decision, for every line. What you report after those two is free.

  If both codes are 0, the line is visible. If they share a bit, it is not. Otherwise move an end that is outside to where
  the line crosses an edge that the end lies beyond, work out its code again, and repeat.
seed: 1
hidden-seed: 371407143
cases:
  - name: worked example
    input: {from: [0, 3], to: [12, 7], window-min: [2, 1], window-max: [9, 8]}
    expect: {vertices: [[2, 3.6667], [9, 6]], decisions: [1, 2]}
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

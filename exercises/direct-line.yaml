format: 2
id: direct-line
title: The direct line
algorithm: direct-line
class: DirectLine
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the line from (x0, y0) to (x1, y1) by evaluating y = mx + b in each column and rounding. Where the line is
  steep, x and y trade places. There is no decision variable.

  Plot one pixel for each step along the longer axis, both ends included, each within half a pixel of the true
  line. Where the line passes exactly between two pixels, either is right. The line may run in any direction,
  have negative coordinates, or be a single point. The order of the pixels does not matter.
rules: {real-arithmetic: 30}
seed: 1
hidden-seed: 730518264
cases:
  - name: worked example
    input: {from: [0, 2], to: [6, 4]}
    expect: {pixels: [[0, 2], [1, 2], [2, 3], [3, 3], [4, 3], [5, 4], [6, 4]]}
groups:
  - {name: first octant, generator: first-octant, count: 12}
  - {name: steep, generator: steep, count: 12}
  - {name: backward and falling, generator: backward, count: 30}
  - {name: axes, generator: axes, count: 8}
  - {name: diagonals, generator: diagonals, count: 8}
  - {name: ties, generator: ties, count: 16}
  - {name: single point, generator: point, count: 4}
  - {name: negative coordinates, generator: negative, count: 16}
  - {name: long lines, generator: long, count: 4, size: 500}
  - {name: more octants, generator: octants, count: 48, size: 30, hidden: true}
  - {name: more axes, generator: axes, count: 4, hidden: true}
  - {name: more diagonals, generator: diagonals, count: 4, hidden: true}
  - {name: more ties, generator: ties, count: 16, hidden: true}
  - {name: more points, generator: point, count: 2, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 8, hidden: true}
  - {name: more long lines, generator: long, count: 4, size: 500, hidden: true}

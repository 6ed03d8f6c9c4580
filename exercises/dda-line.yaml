format: 2
id: dda-line
title: The DDA line
algorithm: dda-line
class: DdaLine
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the line from (x0, y0) to (x1, y1) with the digital differential analyser: take unit steps on the longer
  axis, add a real increment on the other, and round. Both float and double will do. There is no decision variable.

  Plot one pixel for each step along the longer axis, both ends included, each within half a pixel of the true
  line. Where the line passes exactly between two pixels, either is right. The line may run in any direction,
  have negative coordinates, or be a single point. The order of the pixels does not matter.
rules: {real-arithmetic: 30}
seed: 1
hidden-seed: 418297053
cases:
  - name: worked example
    input: {from: [1, 7], to: [11, 17]}
  - name: rounding
    input: {from: [0, 0], to: [3, 2]}
    expect: {pixels: [[0, 0], [1, 1], [2, 1], [3, 2]]}
  - name: where float drifts
    input: {from: [0, 0], to: [353, 337]}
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

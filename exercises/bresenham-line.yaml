format: 2
id: bresenham-line
title: Bresenham's line
algorithm: bresenham-line
class: BresenhamLine
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the line from (x0, y0) to (x1, y1) with Bresenham's algorithm. For a shallow line, with dx and dy as
  absolute values, p starts at 2dy - dx. When p < 0, step straight and add 2dy; otherwise step diagonally and add
  2(dy - dx). For a steep line, x and y trade places.

  Plot one pixel for each step along the longer axis, both ends included, each within half a pixel of the true
  line. Where the line passes exactly between two pixels, either is right. The line may run in any direction,
  have negative coordinates, or be a single point. The order of the pixels does not matter.

  Call out.decision once per step, with the value that you are about to test, also on level, vertical and
  diagonal lines. A line of n steps has n values; one unused value after them is fine. You may walk from either
  end, and may use another standard form of the variable (negated, halved, an accumulator from 0, or the error
  term dx - dy), as long as you keep to one.

  Use integer arithmetic only, and get each decision value from the one before it.
convention: any
shares: {pixels: 70, decisions: 30}
rules: {integer-only: 30, incremental: 30}
seed: 1
hidden-seed: 905316247
cases:
  - name: worked example
    input: {from: [9, 18], to: [14, 22]}
    expect:
      pixels: [[9, 18], [10, 19], [11, 20], [12, 20], [13, 21], [14, 22]]
      decisions: [3, 1, -1, 7, 5]
  - name: second example
    input: {from: [20, 10], to: [30, 18]}
    expect: {decisions: [6, 2, -2, 14, 10, 6, 2, -2, 14, 10]}
  - name: three ties
    input: {from: [0, 1], to: [6, 4]}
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

format: 2
id: midpoint-line
title: The midpoint line
algorithm: midpoint-line
class: MidpointLine
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the line from (x0, y0) to (x1, y1) with the midpoint method. For a shallow line, with dx and dy as absolute
  values and (u, v) counted from the start, the line is f(u, v) = u dy - v dx = 0. The decision variable d is 2f at
  the midpoint between the two candidate pixels, so it starts at 2dy - dx. When d < 0 the line passes on the near
  side of the midpoint: step straight and add 2dy. Otherwise step diagonally and add 2(dy - dx). For a steep line,
  x and y trade places.

  Plot one pixel for each step along the longer axis, both ends included, each within half a pixel of the true
  line. Where the line passes exactly between two pixels, either is right. The line may run in any direction,
  have negative coordinates, or be a single point. The order of the pixels does not matter.

  Call out.decision once per step, with the value that you are about to test, also on level, vertical and
  diagonal lines. A line of n steps has n values; one unused value after them is fine. You may walk from either
  end, and may use another standard form of the variable (negated, halved, an accumulator from 0, or the error
  term dx - dy), as long as you keep to one.

  Use integer arithmetic only.
convention: any
shares: {pixels: 70, decisions: 30}
rules: {integer-only: 30}
seed: 1
hidden-seed: 261874930
cases:
  - name: worked example
    input: {from: [6, 10], to: [13, 17]}
    expect: {decisions: [7, 7, 7, 7, 7, 7, 7]}
  - name: second example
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

format: 2
id: bresenham-table
title: Bresenham's line by hand
algorithm: bresenham-line
answer: table
points: 10
statement: |
  Work Bresenham's algorithm by hand for each line. For a shallow line, with dx and dy as absolute values, p starts at
  2dy - dx. When p < 0, step straight and add 2dy; otherwise step diagonally and add 2(dy - dx). For a steep line, x and
  y trade places.

  A slip costs only its own row, so go on from whatever you have written.
seed: 1
cases:
  - name: worked example
    input: {from: [9, 18], to: [14, 22]}
    expect: {decisions: [3, 1, -1, 7, 5]}
groups:
  - {name: shallow, generator: first-octant, size: 7}
  - {name: steep, generator: steep, size: 7}

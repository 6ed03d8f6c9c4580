format: 2
id: polygon-fill
title: Scan-line polygon fill
algorithm: polygon-fill
class: PolygonFill
points: 10
languages: [java, c, cpp, python]
statement: |
  Fill the polygon with the vertices (xs[0], ys[0]), (xs[1], ys[1]) and so on. The last is joined to the first. Pixel
  centres lie on whole coordinates, and y grows upward. Plot the pixels whose centres are inside by the even-odd rule,
  and do not draw the outline. For each row y:

  1. An edge crosses the row when its lower end's y <= y < its upper end's y. So a horizontal edge never does.
  2. Find the x of each crossing and sort them. Equal ones all count.
  3. Pair them off: first with second, third with fourth. For each pair, plot every whole x with left <= x < right.

  So a centre on a left or bottom edge is filled, and one on a right or top edge is not. The square (1,1) (3,1) (3,3)
  (1,3) fills (1,1) (2,1) (1,2) (2,2). There is one allowance, so that float and double will do: where a slanted edge
  crosses a row exactly at a pixel's centre, that pixel may be on or off. On a vertical edge only rounding errors are
  excused, and on a horizontal one nothing is.

  There are at least three vertices, and they enclose some area. The outline may run either way round, be concave,
  cross or touch itself, repeat a vertex, go back along an edge, and have negative coordinates. None of that needs a
  special case. Any method that gives these pixels is right. Order and repeats do not matter, and there is no
  decision variable.

  The triangle (1,1) (6,2) (3,5) has crossings at 1.5 and 6 on row 2, at 2 and 5 on row 3, and at 2.5 and 4 on row 4.
  It fills x = 2 to 5, x = 2 to 4, and x = 3.
seed: 1
hidden-seed: 387279823
cases:
  - name: worked example
    input: {vertices: [[1, 1], [6, 2], [3, 5]]}
    expect:
      pixels: [[2, 2], [3, 2], [4, 2], [5, 2], [2, 3], [3, 3],
               [4, 3], [3, 4]]
  - name: edge rule
    input: {vertices: [[1, 1], [3, 1], [3, 3], [1, 3]]}
    expect:
      pixels: [[1, 1], [2, 1], [1, 2], [2, 2]]
  - name: first vertex given again
    input: {vertices: [[2, 2], [9, 4], [5, 9], [2, 2]]}
groups:
  - {name: rectangles, generator: rectangles, count: 6, size: 14}
  - {name: triangles, generator: triangles, count: 14, size: 14}
  - {name: convex, generator: convex, count: 10, size: 14}
  - {name: concave, generator: concave, count: 14, size: 14}
  - {name: horizontal edges, generator: horizontal-edges, count: 10, size: 14}
  - {name: vertices that share a row, generator: shared-rows, count: 8, size: 14}
  - {name: self-crossing, generator: self-crossing, count: 12, size: 14}
  - {name: overlapping, generator: overlapping, count: 6, size: 14}
  - {name: degenerate, generator: degenerate, count: 12, size: 14}
  - {name: negative coordinates, generator: negative, count: 6, size: 14}
  - {name: large, generator: concave, count: 1, size: 70}
  - {name: more rectangles, generator: rectangles, count: 6, size: 18, hidden: true}
  - {name: more triangles, generator: triangles, count: 14, size: 18, hidden: true}
  - {name: more convex, generator: convex, count: 10, size: 18, hidden: true}
  - {name: more concave, generator: concave, count: 14, size: 18, hidden: true}
  - {name: more horizontal edges, generator: horizontal-edges, count: 10, size: 18, hidden: true}
  - {name: more vertices that share a row, generator: shared-rows, count: 8, size: 18, hidden: true}
  - {name: more self-crossing, generator: self-crossing, count: 12, size: 18, hidden: true}
  - {name: more overlapping, generator: overlapping, count: 6, size: 18, hidden: true}
  - {name: more degenerate, generator: degenerate, count: 12, size: 18, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 6, size: 18, hidden: true}
  - {name: large and tangled, generator: self-crossing, count: 1, size: 70, hidden: true}

format: 2
id: sutherland-hodgman
title: Sutherland-Hodgman polygon clipping
algorithm: sutherland-hodgman
class: SutherlandHodgman
points: 10
languages: [java, c, cpp, python]
statement: |
  Clip the polygon with the vertices (xs[0], ys[0]), (xs[1], ys[1]) and so on to the window from (xmin, ymin) to
  (xmax, ymax). The last vertex is joined to the first. The polygon may run either way round, and may be concave.

  Clip the whole polygon to one edge of the window, and the result to the next, in any order of the four. In each stage,
  follow every edge of the polygon: keep the vertices that are inside, and add a vertex wherever the edge crosses.

  Pass the vertices of the result to out.vertex, in their order around it, beginning with any. Give them exactly, in float
  or double, or rounded to the nearest whole number at the very end. If nothing is left, give none. Repeated vertices,
  vertices in line with their neighbours, and edges along the border that enclose nothing do not matter. There is no
  decision variable.
seed: 1
hidden-seed: 443044269
cases:
  - name: worked example
    input: {vertices: [[0, 2], [8, 2], [4, 10]], window-min: [2, 1], window-max: [9, 8]}
    expect: {vertices: [[2, 2], [8, 2], [5, 8], [3, 8], [2, 6]]}
groups:
  - {name: inside, generator: inside, count: 3, size: 12}
  - {name: over one edge, generator: one-edge, count: 12, size: 12}
  - {name: triangles, generator: triangles, count: 16, size: 12}
  - {name: convex, generator: convex, count: 12, size: 12}
  - {name: concave, generator: concave, count: 12, size: 12}
  - {name: around the window, generator: covering, count: 3, size: 12}
  - {name: outside, generator: outside, count: 4, size: 12}
  - {name: rectangles, generator: rectangles, count: 8, size: 12}
  - {name: negative coordinates, generator: negative, count: 8, size: 12}
  - {name: more inside, generator: inside, count: 3, size: 16, hidden: true}
  - {name: more over one edge, generator: one-edge, count: 12, size: 16, hidden: true}
  - {name: more triangles, generator: triangles, count: 16, size: 16, hidden: true}
  - {name: more convex, generator: convex, count: 12, size: 16, hidden: true}
  - {name: more concave, generator: concave, count: 12, size: 16, hidden: true}
  - {name: more around the window, generator: covering, count: 3, size: 16, hidden: true}
  - {name: more outside, generator: outside, count: 4, size: 16, hidden: true}
  - {name: more rectangles, generator: rectangles, count: 8, size: 16, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 8, size: 16, hidden: true}

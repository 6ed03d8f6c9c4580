format: 2
id: triangle-fill
title: Triangle fill
algorithm: triangle-fill
class: TriangleFill
points: 10
languages: [java, c, cpp, python]
statement: |
  Fill the triangle with the vertices (x0, y0), (x1, y1) and (x2, y2), which may run either way round. Pixel centres lie on
  whole coordinates. Plot every pixel whose centre is inside, and none whose centre is outside. A centre exactly on an edge
  may be in or out. A triangle without area may draw nothing.

  Edge functions, barycentric coordinates and scan lines will all do. With scan lines, a span runs from its left crossing
  rounded up to its right crossing rounded down. Order and repeats do not matter, and there is no decision variable.
seed: 1
hidden-seed: 449877656
cases:
  - name: worked example
    input: {a: [1, 1], b: [6, 2], c: [3, 5]}
    expect:
      pixels: [[2, 2], [3, 2], [4, 2], [5, 2], [2, 3], [3, 3], [4, 3], [3, 4]]
groups:
  - {name: anticlockwise, generator: anticlockwise, count: 16, size: 14}
  - {name: clockwise, generator: clockwise, count: 16, size: 14}
  - {name: level edges, generator: level-edge, count: 12, size: 14}
  - {name: vertical edges, generator: vertical-edge, count: 8, size: 14}
  - {name: thin, generator: thin, count: 8, size: 14}
  - {name: negative coordinates, generator: negative, count: 8, size: 14}
  - {name: no area, generator: no-area, count: 3, size: 14}
  - {name: more anticlockwise, generator: anticlockwise, count: 16, size: 18, hidden: true}
  - {name: more clockwise, generator: clockwise, count: 16, size: 18, hidden: true}
  - {name: more level edges, generator: level-edge, count: 12, size: 18, hidden: true}
  - {name: more vertical edges, generator: vertical-edge, count: 8, size: 18, hidden: true}
  - {name: more thin, generator: thin, count: 8, size: 18, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 8, size: 18, hidden: true}
  - {name: more no area, generator: no-area, count: 3, size: 18, hidden: true}

format: 2
id: polyline
title: The polyline
algorithm: polyline
class: Polyline
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the polyline through the vertices (xs[i], ys[i]): a segment from each vertex to the next. Do not join the last
  vertex to the first. No vertices draw nothing, and a single vertex draws that one pixel.

  Draw each segment with any line method. It has one pixel for each step along its longer axis, both ends included, each
  within half a pixel of the true line. Where it passes exactly between two pixels, plot one of them: either is right. A
  segment may run in any direction, have negative coordinates, or have both ends on one pixel, and segments may cross or
  overlap. Pixels may be plotted in any order, and more than once. Decision values are not marked.
seed: 1
hidden-seed: 349620871
cases:
  - name: worked example
    input: {points: [[0, 0], [3, 2], [4, -1]]}
    expect:
      pixels: [[0, 0], [1, 1], [2, 1], [3, 2], [3, 1], [4, 0], [4, -1]]
  - name: two long segments
    input: {points: [[50, 10], [250, 50], [125, 130]]}
  - name: no vertices
    input: {points: []}
groups:
  - {name: single vertices, generator: single, count: 6}
  - {name: single segments, generator: segment, count: 16}
  - {name: lists of even length, generator: even, count: 18}
  - {name: lists of odd length, generator: odd, count: 18}
  - {name: axes and diagonals, generator: axes-and-diagonals, count: 8}
  - {name: ties, generator: ties, count: 8}
  - {name: repeated vertices, generator: repeated, count: 10}
  - {name: negative coordinates, generator: negative, count: 12}
  - {name: long lists, generator: many, count: 3, size: 40}
  - {name: more single vertices, generator: single, count: 6, hidden: true}
  - {name: more single segments, generator: segment, count: 8, hidden: true}
  - {name: more lists of even length, generator: even, count: 21, hidden: true}
  - {name: more lists of odd length, generator: odd, count: 21, hidden: true}
  - {name: more axes and diagonals, generator: axes-and-diagonals, count: 8, hidden: true}
  - {name: more ties, generator: ties, count: 8, hidden: true}
  - {name: more repeated vertices, generator: repeated, count: 10, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 12, hidden: true}
  - {name: more long lists, generator: many, count: 3, size: 40, hidden: true}

format: 2
id: line-list
title: A list of lines
algorithm: line-list
class: LineList
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the vertices (xs[i], ys[i]) in pairs, as GL_LINES does: a segment from vertex 0 to vertex 1, another from 2 to 3,
  and so on. The pairs are not joined to each other. A last vertex without a partner is ignored, so a list of one
  vertex draws nothing, and neither does an empty list.

  Draw each segment with any line method. It has one pixel for each step along its longer axis, both ends included, each
  within half a pixel of the true line. Where it passes exactly between two pixels, plot one of them: either is right. A
  segment may run in any direction, have negative coordinates, or have both ends on one pixel, and segments may cross or
  overlap. Pixels may be plotted in any order, and more than once. Decision values are not marked.
seed: 1
hidden-seed: 816053927
cases:
  - name: worked example
    input: {points: [[0, 0], [3, 2], [5, 0], [5, 2], [8, 1]]}
    expect:
      pixels: [[0, 0], [1, 1], [2, 1], [3, 2], [5, 0], [5, 1], [5, 2]]
  - name: no vertices
    input: {points: []}
  - name: one vertex
    input: {points: [[4, 7]]}
groups:
  - {name: single segments, generator: segment, count: 16}
  - {name: lists of even length, generator: even, count: 21}
  - {name: lists of odd length, generator: odd, count: 21}
  - {name: axes and diagonals, generator: axes-and-diagonals, count: 8}
  - {name: ties, generator: ties, count: 8}
  - {name: repeated vertices, generator: repeated, count: 10}
  - {name: negative coordinates, generator: negative, count: 12}
  - {name: long lists, generator: many, count: 3, size: 40}
  - {name: more single segments, generator: segment, count: 8, hidden: true}
  - {name: more lists of even length, generator: even, count: 24, hidden: true}
  - {name: more lists of odd length, generator: odd, count: 24, hidden: true}
  - {name: more axes and diagonals, generator: axes-and-diagonals, count: 8, hidden: true}
  - {name: more ties, generator: ties, count: 8, hidden: true}
  - {name: more repeated vertices, generator: repeated, count: 10, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 12, hidden: true}
  - {name: more long lists, generator: many, count: 3, size: 40, hidden: true}

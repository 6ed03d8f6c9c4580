format: 2
id: styled-line
title: Wide, dotted and coloured lines
algorithm: styled-line
class: StyledLine
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the line from (x0, y0) to (x1, y1) with a width, a dot pattern and a colour, in a window of 800 by 800 pixels.
  Width 1 with the pattern "1" is the ordinary thin, solid line.

  Start from the thin line, by any method. It has one pixel for each step along the longer axis, both ends included,
  each within half a pixel of the true line; where the line passes exactly between two pixels, either is right. It may
  run in any direction, or be a single point. Number its pixels k = 0, 1, 2 and so on from (x0, y0).

  Pattern: a string of the characters '1' and '0', which repeats. Step k is drawn when the character at index
  k % pattern.length() is '1', and is skipped otherwise. That holds for the two ends as well.

  Width: a step that is drawn covers a span of exactly width pixels through its thin pixel. The span is vertical when
  |dx| >= |dy|, which includes a single point, and horizontal otherwise. It runs from offset -((width - 1) / 2) to
  width / 2, divided as ints, so an even width has its extra pixel toward greater y or x, whichever way the line runs.
  There are no caps on the ends.

  Colour: call out.color(rgb) before you plot.

  Window: plot only the pixels whose x and y are both from 0 to 799. The ends may lie outside. Test each pixel of a span
  by itself, and count the steps outside the window for the pattern too.

  Pixels may be plotted in any order, and more than once. Decision values are not marked.
seed: 1
hidden-seed: 472185609
cases:
  - name: worked example
    input: {from: [10, 10], to: [15, 12], width: 2, pattern: "110"}
    expect:
      pixels: [[10, 10], [10, 11], [11, 10], [11, 11], [13, 11], [13, 12], [14, 12], [14, 13]]
  - name: thin and solid by default
    input: {from: [9, 18], to: [14, 22]}
  - name: corner to corner
    input: {from: [0, 0], to: [799, 799], color: 16711680}
  - name: wholly outside
    input: {from: [-20, 5], to: [-6, 30], width: 3}
groups:
  - {name: thin solid lines, generator: plain, count: 8}
  - {name: wide lines, generator: wide, count: 16}
  - {name: dotted lines, generator: dotted, count: 16}
  - {name: colours, generator: coloured, count: 4}
  - {name: mixed styles, generator: mixed, count: 8}
  - {name: axes and diagonals, generator: axes-and-diagonals, count: 8}
  - {name: ties, generator: ties, count: 8}
  - {name: single points, generator: point, count: 3}
  - {name: lines that cross an edge, generator: crossing-edge, count: 16}
  - {name: lines along an edge, generator: along-edge, count: 12}
  - {name: lines across the window, generator: across-window, count: 1}
  - {name: more thin solid lines, generator: plain, count: 8, hidden: true}
  - {name: more wide lines, generator: wide, count: 16, hidden: true}
  - {name: more dotted lines, generator: dotted, count: 16, hidden: true}
  - {name: more colours, generator: coloured, count: 4, hidden: true}
  - {name: more mixed styles, generator: mixed, count: 16, hidden: true}
  - {name: more axes and diagonals, generator: axes-and-diagonals, count: 8, hidden: true}
  - {name: more ties, generator: ties, count: 8, hidden: true}
  - {name: more single points, generator: point, count: 2, hidden: true}
  - {name: more lines that cross an edge, generator: crossing-edge, count: 16, hidden: true}
  - {name: more lines along an edge, generator: along-edge, count: 4, hidden: true}
  - {name: more lines across the window, generator: across-window, count: 1, hidden: true}

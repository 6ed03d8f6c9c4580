format: 2
id: rounded-rectangle
title: A rectangle with round corners
interface: {source: RoundedRectangles.java}
class: RoundedRectangle
languages: [java, c, cpp, python]
reference: {source: solution/RoundedRectangle.java}
statement: |
  Draw the outline of the rectangle from (x, y) to (x + width, y + height), with each corner replaced by a quarter of
  the midpoint circle of radius r. The radius is at most half of the width and of the height, and may be 0.

  Walk one octant from (a, b) = (0, r) while a < b, with p starting at 1 - r. In each step, first pass p to
  out.decision. If p < 0, add 2a + 3 to it. Otherwise add 2(a - b) + 5 and lower b. Then raise a.
hidden-seed: 730518462
cases:
  - {name: small, input: {x: 0, y: 0, width: 10, height: 8, r: 3}}
  - {name: sharp corners, input: {x: 2, y: 1, width: 5, height: 3, r: 0}}
  - {name: a circle, input: {x: -5, y: -5, width: 10, height: 10, r: 5}}
groups:
  - {name: small corners, count: 16, ranges: {x: [-20, 20], y: [-20, 20], width: [8, 20], height: [8, 20], r: [0, 4]}}
  - {name: large corners, count: 16, ranges: {x: [-20, 20], y: [-20, 20], width: [24, 32], height: [24, 32], r: [5, 12]}}
  - {name: any, count: 24, hidden: true, ranges: {x: [-50, 50], y: [-50, 50], width: [40, 60], height: [40, 60], r: [0, 20]}}

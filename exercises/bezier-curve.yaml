format: 2
id: bezier-curve
title: A Bezier curve
algorithm: bezier-curve
class: BezierCurve
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the Bezier curve with the control points (xs[0], ys[0]), (xs[1], ys[1]) and so on. There may be from 1 to 7. With
  n + 1 of them, the point at t is the sum of C(n, k) t^k (1 - t)^(n - k) times control point k, for t from 0 to 1.
  De Casteljau's algorithm gives the same.

  Plot dots, or join your points by lines. A drawing is right if it has the first and the last control point, if each of
  its pixels is within 1.5 of the curve, and if each point of the curve is within 1.5 of one of its pixels. Rounded dots at
  200 values of t are enough, and so are 40 joined lines. Use at most 10,000 values of t. Do not draw the control polygon.
  There is no decision variable.
limits: {steps-per-pixel: 50000}
seed: 1
hidden-seed: 305077422
cases:
  - name: worked example
    input: {points: [[0, 0], [4, 12], [14, 12], [18, 0]]}
groups:
  - {name: cubic, generator: cubic, count: 16, size: 18}
  - {name: quadratic, generator: quadratic, count: 8, size: 18}
  - {name: straight, generator: linear, count: 3, size: 18}
  - {name: higher degrees, generator: higher, count: 6, size: 14}
  - {name: closed, generator: closed, count: 3, size: 18}
  - {name: negative coordinates, generator: negative, count: 6, size: 18}
  - {name: single points, generator: point, count: 1, size: 18}
  - {name: more cubic, generator: cubic, count: 16, size: 22, hidden: true}
  - {name: more quadratic, generator: quadratic, count: 8, size: 22, hidden: true}
  - {name: more straight, generator: linear, count: 3, size: 22, hidden: true}
  - {name: more higher degrees, generator: higher, count: 6, size: 18, hidden: true}
  - {name: more closed, generator: closed, count: 3, size: 22, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 6, size: 22, hidden: true}
  - {name: more single points, generator: point, count: 1, size: 22, hidden: true}

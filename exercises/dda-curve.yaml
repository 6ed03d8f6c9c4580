format: 2
id: dda-curve
title: The DDA curve
algorithm: dda-curve
class: DdaCurve
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw y = f(x) = ax³ + bx² + cx + d from x0 to x1 by following its derivative, f'(x) = 3ax² + 2bx + c. Keep x and y
  as real numbers; both float and double will do. There is no decision variable.

  Start at x = x0, y = f(x0). Then repeat while x <= x1:
  1. Plot (x, y), rounded to the nearest pixel. x and y themselves keep their fractions.
  2. Take the slope m = f'(x) at the real x, before it moves.
  3. Where |m| <= 1, x grows by 1 and y changes by m. Otherwise x grows by 1 / |m|, and y changes by 1 when m is
     positive and by -1 when it is negative.

  A point whose real x is beyond x1 is not plotted, even if it would round to x1. Evaluate f only once, at the start:
  the method drifts from the true curve, and your pixels must drift with it.

  Any coefficient may be 0 or negative, and so may the coordinates. x1 is never less than x0; when they are equal the
  curve is one pixel. Exactly half way between two pixels either is right. Pixels may be plotted in any order, and
  more than once.
rules: {real-arithmetic: 30}
seed: 1
hidden-seed: 914726035
cases:
  - name: worked example
    input: {a: 0, b: 0.2, c: 0, d: 0, x0: 0, x1: 5}
    expect: {pixels: [[0, 0], [1, 0], [2, 0], [3, 1], [4, 2], [4, 3]]}
groups:
  - {name: shallow, generator: shallow, count: 18}
  - {name: rising steeply, generator: rising, count: 16}
  - {name: falling steeply, generator: falling, count: 16}
  - {name: parabolas, generator: parabola, count: 16}
  - {name: two turns, generator: wave, count: 20}
  - {name: straight lines, generator: straight, count: 8}
  - {name: single point, generator: point, count: 4}
  - {name: long, generator: wave, count: 2, size: 300}
  - {name: more shallow, generator: shallow, count: 16, size: 40, hidden: true}
  - {name: more rising steeply, generator: rising, count: 16, size: 40, hidden: true}
  - {name: more falling steeply, generator: falling, count: 16, size: 40, hidden: true}
  - {name: more parabolas, generator: parabola, count: 16, size: 40, hidden: true}
  - {name: more two turns, generator: wave, count: 22, size: 40, hidden: true}
  - {name: more straight lines, generator: straight, count: 8, hidden: true}
  - {name: more single points, generator: point, count: 3, hidden: true}
  - {name: more long, generator: wave, count: 2, size: 300, hidden: true}

format: 2
id: aspect-circle
title: A round circle on pixels that are not square
algorithm: aspect-circle
class: AspectCircle
points: 10
languages: [java, c, cpp, python]
statement: |
  Each pixel of a screen is pixelWidth units wide and pixelHeight units high, so an ordinary circle looks squashed. Draw
  one around (cx, cy) that looks round. The aspect is the real number a = pixelHeight / pixelWidth.

  Take the points (x, y) of the ordinary circle of radius r around (0, 0): y = sqrt(r*r - x*x), rounded to the nearest
  whole number, for each whole x from 0 to the diagonal (at least every x <= 0.707 r), with all eight mirror images. The
  midpoint and Bresenham circles give the same points. Then scale every one of those images in one of two ways:

  - multiply x, and plot (cx + round(x * a), cy + y); or
  - divide y, and plot (cx + x, cy + round(y / a)).

  Either is right, as long as a circle keeps to one, and so is scaling the root before it is rounded. Round to the
  nearest whole number; at an exact half either neighbour is right. Stretching leaves gaps between the points: do not
  fill them. Radius 0 is the centre alone. Coordinates may be negative. Pixels may be plotted in any order, and more
  than once. There is no decision variable.
seed: 1
hidden-seed: 581742093
cases:
  - name: worked example
    input: {center: [0, 0], radius: 3, pixel-width: 1, pixel-height: 2}
    expect:
      pixels: [[-6, -1], [-6, 0], [-6, 1], [-4, -2], [-4, 2], [-2, -3], [-2, 3], [0, -3], [0, 3], [2, -3], [2, 3],
        [4, -2], [4, 2], [6, -1], [6, 0], [6, 1]]
groups:
  - {name: tall pixels, generator: tall, count: 21}
  - {name: wide pixels, generator: wide, count: 21}
  - {name: square pixels, generator: square, count: 8}
  - {name: off centre, generator: off-centre, count: 26}
  - {name: negative centres, generator: negative, count: 16}
  - {name: radius 0 and 1, generator: tiny, count: 6}
  - {name: large, generator: large, count: 2, size: 150}
  - {name: more tall pixels, generator: tall, count: 21, hidden: true}
  - {name: more wide pixels, generator: wide, count: 21, hidden: true}
  - {name: more square pixels, generator: square, count: 6, hidden: true}
  - {name: more off centre, generator: off-centre, count: 26, hidden: true}
  - {name: more negative centres, generator: negative, count: 16, hidden: true}
  - {name: more radius 0 and 1, generator: tiny, count: 6, hidden: true}
  - {name: more large, generator: large, count: 2, size: 150, hidden: true}

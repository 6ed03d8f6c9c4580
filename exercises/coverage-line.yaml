format: 2
id: coverage-line
title: Antialiasing by area
algorithm: coverage-line
class: CoverageLine
points: 10
languages: [java, c, cpp, python]
statement: |
  Treat the line from (x0, y0) to (x1, y1) as a rectangle, and give each pixel the area of its square that the
  rectangle covers.

  Pixel (x, y) is the square from x - 0.5 to x + 0.5 and from y - 0.5 to y + 0.5. The rectangle is 1 wide, measured at
  right angles to the line: 0.5 on each side. It reaches 0.5 beyond each end, measured along the line, and is cut off
  square. So a level line covers its pixels fully, ends included, and a single point covers exactly its own pixel.
  The corners of a slanted rectangle reach a little into pixels outside the box between its ends. They never cover as
  much as 0.05 there, so you may plot those pixels or leave them out.

  Each intensity may be out by 0.05. Work the area out exactly, for instance by clipping, or estimate it from the
  centres of an even grid of 16 × 16 to 64 × 64 samples in each pixel near the line. A coarser grid may not be close
  enough, and a guess from the distance to the line is not.

  The line may run in any direction and have negative coordinates. Plot with out.plot(x, y, intensity), from 0 to 1.
  A pixel that is plotted twice keeps the higher intensity: they do not add up. Plotting with 0 is the same as not
  plotting, and the order does not matter. There is no decision variable.

  From (0,0) to (2,2): (1,1) gets 0.914; (0,0) and (2,2) get 0.871; (1,0) (0,1) (2,1) (1,2) get 0.25; and the corners
  of the rectangle give 0.043 to (-1,0) (0,-1) (3,2) (2,3), which may be left out.
limits: {steps-per-pixel: 500000}
seed: 1
hidden-seed: 358639774
cases:
  - name: worked example
    input: {from: [0, 0], to: [2, 2]}
    expect:
      pixels: [[0, 0, 0.871], [1, 1, 0.914], [2, 2, 0.871], [1, 0, 0.25], [0, 1, 0.25], [2, 1, 0.25],
               [1, 2, 0.25], [-1, 0, 0.043], [0, -1, 0.043], [3, 2, 0.043], [2, 3, 0.043]]
groups:
  - {name: first octant, generator: first-octant, count: 12, size: 10}
  - {name: steep, generator: steep, count: 12, size: 10}
  - {name: backward and falling, generator: backward, count: 24, size: 10}
  - {name: axes, generator: axes, count: 8, size: 10}
  - {name: diagonals, generator: diagonals, count: 8, size: 10}
  - {name: halfway between pixels, generator: ties, count: 16, size: 10}
  - {name: single point, generator: point, count: 3}
  - {name: negative coordinates, generator: negative, count: 16, size: 10}
  - {name: long lines, generator: long, count: 2, size: 30}
  - {name: more octants, generator: octants, count: 48, size: 14, hidden: true}
  - {name: more axes, generator: axes, count: 4, size: 10, hidden: true}
  - {name: more diagonals, generator: diagonals, count: 8, size: 10, hidden: true}
  - {name: more halfway, generator: ties, count: 16, size: 10, hidden: true}
  - {name: more points, generator: point, count: 2, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 16, size: 10, hidden: true}
  - {name: more long lines, generator: long, count: 4, size: 30, hidden: true}

format: 2
id: supersampled-line
title: Antialiasing by supersampling
algorithm: supersampled-line
class: SupersampledLine
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the line from (x0, y0) to (x1, y1) on a grid three times as fine, and average it down.

  1. Pixel (x, y) is made of 3 × 3 subpixels: columns 3x - 1 to 3x + 1 and rows 3y - 1 to 3y + 1. Its middle one is
     (3x, 3y). That holds below zero too: pixel -1 has the columns -4, -3 and -2.
  2. Find the subpixels of an ordinary thin line from (3·x0, 3·y0) to (3·x1, 3·y1), by any method: one for each step
     along the longer axis, both ends included, each within half a subpixel of the true line. Where the line passes
     exactly between two, either is right.
  3. Give each pixel the number of those subpixels that lie in it, divided by 3. Not by 9: three is the most that a
     thin line can light. The intensity may be out by 0.02.

  The ends get no special treatment, so an end pixel has 2/3, and a single point is one pixel at 1/3.

  The line may run in any direction and have negative coordinates. Plot with out.plot(x, y, intensity), from 0 to 1.
  A pixel that is plotted twice keeps the higher intensity: they do not add up. Plotting with 0 is the same as not
  plotting, and the order does not matter. There is no decision variable.

  From (0,0) to (3,1), the fine line runs to (9,3). (0,0) gets 2/3, (1,0) and (2,1) get 1, and (3,1) gets 2/3.
  From (0,0) to (3,2): (0,0) 2/3; (1,0) 1/3 and (1,1) 2/3; (2,1) 2/3 and (2,2) 1/3; (3,2) 2/3.
seed: 1
hidden-seed: 284644665
cases:
  - name: worked example
    input: {from: [0, 0], to: [3, 2]}
    expect:
      pixels: [[0, 0, 0.667], [1, 0, 0.333], [1, 1, 0.667], [2, 1, 0.667], [2, 2, 0.333], [3, 2, 0.667]]
groups:
  - {name: first octant, generator: first-octant, count: 12, size: 16}
  - {name: steep, generator: steep, count: 12, size: 16}
  - {name: backward and falling, generator: backward, count: 24, size: 16}
  - {name: axes, generator: axes, count: 8, size: 16}
  - {name: diagonals, generator: diagonals, count: 8, size: 16}
  - {name: halfway between pixels, generator: ties, count: 16, size: 16}
  - {name: single point, generator: point, count: 3}
  - {name: negative coordinates, generator: negative, count: 16, size: 16}
  - {name: long lines, generator: long, count: 2, size: 60}
  - {name: more octants, generator: octants, count: 48, size: 20, hidden: true}
  - {name: more axes, generator: axes, count: 4, size: 16, hidden: true}
  - {name: more diagonals, generator: diagonals, count: 8, size: 16, hidden: true}
  - {name: more halfway, generator: ties, count: 16, size: 16, hidden: true}
  - {name: more points, generator: point, count: 2, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 16, size: 16, hidden: true}
  - {name: more long lines, generator: long, count: 4, size: 60, hidden: true}

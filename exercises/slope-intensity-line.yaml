format: 2
id: slope-intensity-line
title: Line intensity by slope
algorithm: slope-intensity-line
class: SlopeIntensityLine
points: 10
languages: [java, c, cpp, python]
statement: |
  A line at 45 degrees has as many pixels as a level one of the same width, but is √2 times as long, so it looks
  dimmer. Draw the line from (x0, y0) to (x1, y1) with an intensity that makes up for this.

  The pixels are those of an ordinary line, by any method: one for each step along the longer axis, both ends
  included, each within half a pixel of the true line. Where the line passes exactly between two, either is right.

  All of them get the intensity √(1 + m²) / √2, where m is the smaller of |dx| and |dy| divided by the larger. That is
  0.707 for a level or vertical line and 1 at 45 degrees. A single point counts as level: one pixel at 0.707. The
  intensity may be out by 0.01.

  The line may run in any direction and have negative coordinates. Plot with out.plot(x, y, intensity), from 0 to 1.
  A pixel that is plotted twice keeps the higher intensity: they do not add up. Plotting with 0 is the same as not
  plotting, and the order does not matter. There is no decision variable.

  From (0,0) to (3,1), m = 1/3, and (0,0) (1,0) (2,1) (3,1) each get 0.745.
seed: 1
hidden-seed: 743984990
cases:
  - name: worked example
    input: {from: [0, 0], to: [3, 1]}
    expect:
      pixels: [[0, 0, 0.745], [1, 0, 0.745], [2, 1, 0.745], [3, 1, 0.745]]
groups:
  - {name: first octant, generator: first-octant, count: 12, size: 16}
  - {name: steep, generator: steep, count: 12, size: 16}
  - {name: backward and falling, generator: backward, count: 24, size: 16}
  - {name: axes, generator: axes, count: 8, size: 16}
  - {name: diagonals, generator: diagonals, count: 8, size: 16}
  - {name: halfway between pixels, generator: ties, count: 16, size: 16}
  - {name: single point, generator: point, count: 3}
  - {name: negative coordinates, generator: negative, count: 16, size: 16}
  - {name: long lines, generator: long, count: 2, size: 200}
  - {name: more octants, generator: octants, count: 48, size: 20, hidden: true}
  - {name: more axes, generator: axes, count: 4, size: 16, hidden: true}
  - {name: more diagonals, generator: diagonals, count: 8, size: 16, hidden: true}
  - {name: more halfway, generator: ties, count: 16, size: 16, hidden: true}
  - {name: more points, generator: point, count: 2, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 16, size: 16, hidden: true}
  - {name: more long lines, generator: long, count: 4, size: 200, hidden: true}

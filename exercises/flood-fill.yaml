format: 2
id: flood-fill
title: Flood fill
algorithm: flood-fill
class: FloodFill
points: 10
languages: [java, c, cpp, python]
statement: |
  Give the new colour to the seed (x, y), and to every pixel that is connected to it through pixels of the seed's old
  colour. Leave all others as they are. If the seed has the new colour already, nothing changes.

  Read the grid with grid.get and change it with grid.set. Both throw an exception outside the grid, whose x runs from 0 to
  grid.width() - 1 and whose y from 0 to grid.height() - 1. The seed is inside it, but the region may reach its edge.
  Colours are any numbers, so assume nothing about which is the background. A pixel has four neighbours: left, right, above
  and below. Recursion, a stack or spans will all do, and only the grid that you leave behind counts.
seed: 1
hidden-seed: 498448767
cases:
  - name: worked example
    input:
      seed: [2, 2]
      color: 0xFF0000
      grid:
        - "########"
        - "#...#..#"
        - "#.g..#.#"
        - "#....#.#"
        - "#.#..#.#"
        - "########"
groups:
  - {name: rooms, generator: rooms, count: 6, size: 10}
  - {name: mazes, generator: mazes, count: 12, size: 10}
  - {name: diagonal walls, generator: diagonals, count: 8, size: 10}
  - {name: open regions, generator: open, count: 10, size: 10}
  - {name: patches of colour, generator: patches, count: 10, size: 10}
  - {name: other colours, generator: other-colours, count: 8, size: 10}
  - {name: the same colour, generator: same-colour, count: 2, size: 10}
  - {name: seed on a wall, generator: seed-on-wall, count: 2, size: 10}
  - {name: more rooms, generator: rooms, count: 6, size: 14, hidden: true}
  - {name: more mazes, generator: mazes, count: 12, size: 14, hidden: true}
  - {name: more diagonal walls, generator: diagonals, count: 8, size: 14, hidden: true}
  - {name: more open regions, generator: open, count: 10, size: 14, hidden: true}
  - {name: more patches of colour, generator: patches, count: 10, size: 14, hidden: true}
  - {name: more other colours, generator: other-colours, count: 8, size: 14, hidden: true}
  - {name: more the same colour, generator: same-colour, count: 2, size: 14, hidden: true}
  - {name: more seed on a wall, generator: seed-on-wall, count: 2, size: 14, hidden: true}

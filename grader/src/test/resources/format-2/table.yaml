format: 2
id: lab1-table
title: Bresenham's line by hand
algorithm: bresenham-line
answer: table
points: 4
seed: 5
cases:
  - {name: worked example, input: {from: [9, 18], to: [14, 22]}}
  - {name: left, group: chosen, variant: true, input: {from: [0, 0], to: [5, 2]}}
  - {name: right, group: chosen, variant: true, input: {from: [1, 1], to: [6, 4]}}
groups:
  - {name: your line, generator: first-octant, size: 7, count: 20}

format: 2
id: lab1-line
title: Bresenham's line
statement: Draw a line.
algorithm: bresenham-line
class: BresenhamLine
languages:
- java
- c
- cpp
- python
points: 20
marking: by-mistake
costs: {slip: 15.0, zero-length: 0.0}
convention: any
shares: {decisions: 40, pixels: 60}
rules: {integer-only: 30, no-repeats: 10}
limits: {memory-mb: 16, steps-per-pixel: 5000}
feedback: fix
withheld: 5
cases:
- {name: worked example, group: examples, input: {from: [9, 18], to: [14, 22]}}
- {name: octants 1, group: octants, input: {from: [6, 28], to: [15, 36]}}
- {name: octants 2, group: octants, input: {from: [11, 4], to: [12, 7]}}
- {name: octants 3, group: octants, input: {from: [23, 14], to: [21, 24]}}
- {name: octants 4, group: octants, input: {from: [24, 8], to: [21, 9]}}
- {name: octants 5, group: octants, input: {from: [33, 28], to: [26, 26]}}
- {name: octants 6, group: octants, input: {from: [31, 33], to: [23, 21]}}
- {name: octants 7, group: octants, input: {from: [27, 29], to: [29, 21]}}
- {name: octants 8, group: octants, input: {from: [29, 16], to: [39, 15]}}
- {name: near 1, group: near, input: {from: [3, -6], to: [-6, 1]}}
- {name: near 2, group: near, input: {from: [1, -5], to: [-9, 2]}}
- {name: near 3, group: near, input: {from: [-5, -5], to: [4, -4]}}
- {name: near 4, group: near, input: {from: [-7, 2], to: [3, 2]}}

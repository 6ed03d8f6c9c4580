format: 2
id: lab1-line
title: Bresenham's line
statement: Draw a line.
algorithm: bresenham-line
class: BresenhamLine
answer: code
languages: [java, c, cpp, python]
points: 10
marking: by-mistake
costs: {slip: 15, zero-length: 0}
convention: any
shares: {pixels: 60, decisions: 40}
rules: {integer-only: 30, no-repeats: 10}
limits: {steps-per-pixel: 5000, memory-mb: 16}
feedback: fix
seed: 3
hidden-seed: 77
cases:
  - name: worked example
    input: {from: [9, 18], to: [14, 22]}
    expect: {decisions: [3, 1, -1, 7, 5]}
  - {name: steep and backwards, group: extra, input: {from: [3, 9], to: [1, 2]}, hidden: true, weight: 2}
groups:
  - {name: octants, generator: octants, count: 8, size: 12}
  - {name: near, count: 4, ranges: {from: [-9, 9], to: [-9, 9]}}
  - {name: ties, generator: ties, count: 4, hidden: true, weight: 0.5}

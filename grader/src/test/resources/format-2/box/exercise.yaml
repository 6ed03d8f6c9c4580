format: 2
id: box
title: A filled box
interface: {source: Boxes.java}
class: Box
reference: {source: Box.java, class: Box, wrong: [TallBox.java]}
statement: Fill the box whose lower left pixel is (x, y).
hidden-seed: 11
cases:
  - input: {x: 0, y: 0, size: [3, 2]}
groups:
  - {name: small, count: 4, ranges: {x: [-5, 5], y: [-5, 5], size: {values: [1, 5], length: [2, 2]}}}
  - {name: any, count: 4, hidden: true, ranges: {x: [-50, 50], y: [-50, 50], size: {values: [1, 9], length: [2, 2]}}}

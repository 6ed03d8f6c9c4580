format: 2
id: lab1-triangle
algorithm: triangle-fill
require: top-left
marking: by-case
feedback: groups
cases:
  - input: {a: [0, 0], b: [6, 1], c: [2, 5]}

format: 2
id: box
title: A filled box
statement: Fill the box whose lower left pixel is (x, y).
interface: {text: "import org.rastergrade.spi.Plotter;\n\npublic interface Boxes {\n    void drawBox(int x, int y, int[] size, Plotter out);\n}\n"}
class: Box
languages:
- java
points: 6
marking: by-mistake
convention: any
shares: {decisions: 0, pixels: 100}
rules: {}
limits: {memory-mb: 32, steps-per-pixel: 10000}
feedback: full
withheld: 4
cases:
- {name: case 1, group: examples, input: {x: 0, y: 0, size: [3, 2]}, expect: {pixels: [[0, 0], [1, 0], [2, 0], [0, 1], [1, 1], [2, 1]]}}
- {name: small 1, group: small, input: {x: -3, y: 4, size: [4, 4]}, expect: {pixels: [[-3, 4], [-2, 4], [-1, 4], [0, 4], [-3, 5], [-2, 5], [-1, 5], [0, 5], [-3, 6], [-2, 6], [-1, 6], [0, 6], [-3, 7], [-2, 7], [-1, 7], [0, 7]]}}
- {name: small 2, group: small, input: {x: -3, y: 0, size: [1, 4]}, expect: {pixels: [[-3, 0], [-3, 1], [-3, 2], [-3, 3]]}}
- {name: small 3, group: small, input: {x: 4, y: 1, size: [2, 3]}, expect: {pixels: [[4, 1], [5, 1], [4, 2], [5, 2], [4, 3], [5, 3]]}}
- {name: small 4, group: small, input: {x: 4, y: 5, size: [5, 1]}, expect: {pixels: [[4, 5], [5, 5], [6, 5], [7, 5], [8, 5]]}}
probes:
- {input: {x: 0, y: 4, size: [5, 5]}, hidden: false, expect: {pixels: [[0, 4], [1, 4], [2, 4], [3, 4], [4, 4], [0, 5], [1, 5], [2, 5], [3, 5], [4, 5], [0, 6], [1, 6], [2, 6], [3, 6], [4, 6], [0, 7], [1, 7], [2, 7], [3, 7], [4, 7], [0, 8], [1, 8], [2, 8], [3, 8], [4, 8]]}}
- {input: {x: -2, y: 3, size: [1, 4]}, hidden: false, expect: {pixels: [[-2, 3], [-2, 4], [-2, 5], [-2, 6]]}}
- {input: {x: 4, y: 3, size: [2, 3]}, hidden: false, expect: {pixels: [[4, 3], [5, 3], [4, 4], [5, 4], [4, 5], [5, 5]]}}
- {input: {x: -2, y: 4, size: [5, 3]}, hidden: false, expect: {pixels: [[-2, 4], [-1, 4], [0, 4], [1, 4], [2, 4], [-2, 5], [-1, 5], [0, 5], [1, 5], [2, 5], [-2, 6], [-1, 6], [0, 6], [1, 6], [2, 6]]}}
- {input: {x: -1, y: -1, size: [3, 4]}, hidden: false, expect: {pixels: [[-1, -1], [0, -1], [1, -1], [-1, 0], [0, 0], [1, 0], [-1, 1], [0, 1], [1, 1], [-1, 2], [0, 2], [1, 2]]}}
- {input: {x: 1, y: 2, size: [3, 5]}, hidden: false, expect: {pixels: [[1, 2], [2, 2], [3, 2], [1, 3], [2, 3], [3, 3], [1, 4], [2, 4], [3, 4], [1, 5], [2, 5], [3, 5], [1, 6], [2, 6], [3, 6]]}}
- {input: {x: -4, y: 1, size: [3, 4]}, hidden: false, expect: {pixels: [[-4, 1], [-3, 1], [-2, 1], [-4, 2], [-3, 2], [-2, 2], [-4, 3], [-3, 3], [-2, 3], [-4, 4], [-3, 4], [-2, 4]]}}
- {input: {x: 2, y: 1, size: [4, 1]}, hidden: false, expect: {pixels: [[2, 1], [3, 1], [4, 1], [5, 1]]}}
- {input: {x: -4, y: -3, size: [2, 5]}, hidden: false, expect: {pixels: [[-4, -3], [-3, -3], [-4, -2], [-3, -2], [-4, -1], [-3, -1], [-4, 0], [-3, 0], [-4, 1], [-3, 1]]}}
- {input: {x: 1, y: 0, size: [1, 2]}, hidden: false, expect: {pixels: [[1, 0], [1, 1]]}}
- {input: {x: -3, y: 2, size: [4, 3]}, hidden: false, expect: {pixels: [[-3, 2], [-2, 2], [-1, 2], [0, 2], [-3, 3], [-2, 3], [-1, 3], [0, 3], [-3, 4], [-2, 4], [-1, 4], [0, 4]]}}
- {input: {x: 3, y: -1, size: [5, 4]}, hidden: false, expect: {pixels: [[3, -1], [4, -1], [5, -1], [6, -1], [7, -1], [3, 0], [4, 0], [5, 0], [6, 0], [7, 0], [3, 1], [4, 1], [5, 1], [6, 1], [7, 1], [3, 2], [4, 2], [5, 2], [6, 2], [7, 2]]}}
- {input: {x: 3, y: 3, size: [5, 4]}, hidden: false, expect: {pixels: [[3, 3], [4, 3], [5, 3], [6, 3], [7, 3], [3, 4], [4, 4], [5, 4], [6, 4], [7, 4], [3, 5], [4, 5], [5, 5], [6, 5], [7, 5], [3, 6], [4, 6], [5, 6], [6, 6], [7, 6]]}}
- {input: {x: 4, y: -2, size: [1, 2]}, hidden: false, expect: {pixels: [[4, -2], [4, -1]]}}
- {input: {x: -2, y: 4, size: [2, 2]}, hidden: false, expect: {pixels: [[-2, 4], [-1, 4], [-2, 5], [-1, 5]]}}
- {input: {x: 4, y: 3, size: [5, 4]}, hidden: false, expect: {pixels: [[4, 3], [5, 3], [6, 3], [7, 3], [8, 3], [4, 4], [5, 4], [6, 4], [7, 4], [8, 4], [4, 5], [5, 5], [6, 5], [7, 5], [8, 5], [4, 6], [5, 6], [6, 6], [7, 6], [8, 6]]}}
- {input: {x: -1, y: 1, size: [3, 1]}, hidden: false, expect: {pixels: [[-1, 1], [0, 1], [1, 1]]}}
- {input: {x: 0, y: -3, size: [5, 4]}, hidden: false, expect: {pixels: [[0, -3], [1, -3], [2, -3], [3, -3], [4, -3], [0, -2], [1, -2], [2, -2], [3, -2], [4, -2], [0, -1], [1, -1], [2, -1], [3, -1], [4, -1], [0, 0], [1, 0], [2, 0], [3, 0], [4, 0]]}}
- {input: {x: 2, y: 2, size: [1, 5]}, hidden: false, expect: {pixels: [[2, 2], [2, 3], [2, 4], [2, 5], [2, 6]]}}
- {input: {x: 0, y: 0, size: [4, 3]}, hidden: false, expect: {pixels: [[0, 0], [1, 0], [2, 0], [3, 0], [0, 1], [1, 1], [2, 1], [3, 1], [0, 2], [1, 2], [2, 2], [3, 2]]}}
- {input: {x: 1, y: 1, size: [1, 1]}, hidden: false, expect: {pixels: [[1, 1]]}}
- {input: {x: 4, y: 2, size: [2, 3]}, hidden: false, expect: {pixels: [[4, 2], [5, 2], [4, 3], [5, 3], [4, 4], [5, 4]]}}
- {input: {x: -4, y: -3, size: [4, 5]}, hidden: false, expect: {pixels: [[-4, -3], [-3, -3], [-2, -3], [-1, -3], [-4, -2], [-3, -2], [-2, -2], [-1, -2], [-4, -1], [-3, -1], [-2, -1], [-1, -1], [-4, 0], [-3, 0], [-2, 0], [-1, 0], [-4, 1], [-3, 1], [-2, 1], [-1, 1]]}}
- {input: {x: 0, y: -1, size: [5, 4]}, hidden: false, expect: {pixels: [[0, -1], [1, -1], [2, -1], [3, -1], [4, -1], [0, 0], [1, 0], [2, 0], [3, 0], [4, 0], [0, 1], [1, 1], [2, 1], [3, 1], [4, 1], [0, 2], [1, 2], [2, 2], [3, 2], [4, 2]]}}
- {input: {x: -3, y: 4, size: [3, 1]}, hidden: false, expect: {pixels: [[-3, 4], [-2, 4], [-1, 4]]}}
- {input: {x: 1, y: 4, size: [5, 4]}, hidden: false, expect: {pixels: [[1, 4], [2, 4], [3, 4], [4, 4], [5, 4], [1, 5], [2, 5], [3, 5], [4, 5], [5, 5], [1, 6], [2, 6], [3, 6], [4, 6], [5, 6], [1, 7], [2, 7], [3, 7], [4, 7], [5, 7]]}}
- {input: {x: 2, y: -2, size: [3, 1]}, hidden: false, expect: {pixels: [[2, -2], [3, -2], [4, -2]]}}
- {input: {x: 3, y: 1, size: [5, 3]}, hidden: false, expect: {pixels: [[3, 1], [4, 1], [5, 1], [6, 1], [7, 1], [3, 2], [4, 2], [5, 2], [6, 2], [7, 2], [3, 3], [4, 3], [5, 3], [6, 3], [7, 3]]}}
- {input: {x: 3, y: -3, size: [5, 1]}, hidden: false, expect: {pixels: [[3, -3], [4, -3], [5, -3], [6, -3], [7, -3]]}}
- {input: {x: 2, y: -1, size: [1, 5]}, hidden: false, expect: {pixels: [[2, -1], [2, 0], [2, 1], [2, 2], [2, 3]]}}
- {input: {x: 4, y: -2, size: [2, 5]}, hidden: false, expect: {pixels: [[4, -2], [5, -2], [4, -1], [5, -1], [4, 0], [5, 0], [4, 1], [5, 1], [4, 2], [5, 2]]}}
- {input: {x: -1, y: -3, size: [2, 5]}, hidden: false, expect: {pixels: [[-1, -3], [0, -3], [-1, -2], [0, -2], [-1, -1], [0, -1], [-1, 0], [0, 0], [-1, 1], [0, 1]]}}
- {input: {x: 0, y: -1, size: [4, 1]}, hidden: false, expect: {pixels: [[0, -1], [1, -1], [2, -1], [3, -1]]}}
- {input: {x: 4, y: 2, size: [3, 3]}, hidden: false, expect: {pixels: [[4, 2], [5, 2], [6, 2], [4, 3], [5, 3], [6, 3], [4, 4], [5, 4], [6, 4]]}}
- {input: {x: 0, y: 3, size: [4, 1]}, hidden: false, expect: {pixels: [[0, 3], [1, 3], [2, 3], [3, 3]]}}
- {input: {x: -2, y: 4, size: [4, 5]}, hidden: false, expect: {pixels: [[-2, 4], [-1, 4], [0, 4], [1, 4], [-2, 5], [-1, 5], [0, 5], [1, 5], [-2, 6], [-1, 6], [0, 6], [1, 6], [-2, 7], [-1, 7], [0, 7], [1, 7], [-2, 8], [-1, 8], [0, 8], [1, 8]]}}
- {input: {x: -2, y: -1, size: [2, 4]}, hidden: false, expect: {pixels: [[-2, -1], [-1, -1], [-2, 0], [-1, 0], [-2, 1], [-1, 1], [-2, 2], [-1, 2]]}}
- {input: {x: -3, y: -1, size: [1, 3]}, hidden: false, expect: {pixels: [[-3, -1], [-3, 0], [-3, 1]]}}
- {input: {x: 4, y: -1, size: [5, 5]}, hidden: false, expect: {pixels: [[4, -1], [5, -1], [6, -1], [7, -1], [8, -1], [4, 0], [5, 0], [6, 0], [7, 0], [8, 0], [4, 1], [5, 1], [6, 1], [7, 1], [8, 1], [4, 2], [5, 2], [6, 2], [7, 2], [8, 2], [4, 3], [5, 3], [6, 3], [7, 3], [8, 3]]}}
- {input: {x: -4, y: 1, size: [2, 4]}, hidden: false, expect: {pixels: [[-4, 1], [-3, 1], [-4, 2], [-3, 2], [-4, 3], [-3, 3], [-4, 4], [-3, 4]]}}
- {input: {x: -1, y: -2, size: [2, 4]}, hidden: false, expect: {pixels: [[-1, -2], [0, -2], [-1, -1], [0, -1], [-1, 0], [0, 0], [-1, 1], [0, 1]]}}
- {input: {x: 2, y: -3, size: [2, 2]}, hidden: false, expect: {pixels: [[2, -3], [3, -3], [2, -2], [3, -2]]}}
- {input: {x: -2, y: 2, size: [3, 1]}, hidden: false, expect: {pixels: [[-2, 2], [-1, 2], [0, 2]]}}
- {input: {x: -3, y: -2, size: [3, 1]}, hidden: false, expect: {pixels: [[-3, -2], [-2, -2], [-1, -2]]}}
- {input: {x: 3, y: 2, size: [4, 1]}, hidden: false, expect: {pixels: [[3, 2], [4, 2], [5, 2], [6, 2]]}}
- {input: {x: -1, y: 3, size: [4, 4]}, hidden: false, expect: {pixels: [[-1, 3], [0, 3], [1, 3], [2, 3], [-1, 4], [0, 4], [1, 4], [2, 4], [-1, 5], [0, 5], [1, 5], [2, 5], [-1, 6], [0, 6], [1, 6], [2, 6]]}}
- {input: {x: 0, y: -2, size: [5, 4]}, hidden: false, expect: {pixels: [[0, -2], [1, -2], [2, -2], [3, -2], [4, -2], [0, -1], [1, -1], [2, -1], [3, -1], [4, -1], [0, 0], [1, 0], [2, 0], [3, 0], [4, 0], [0, 1], [1, 1], [2, 1], [3, 1], [4, 1]]}}
- {input: {x: -4, y: -4, size: [2, 3]}, hidden: false, expect: {pixels: [[-4, -4], [-3, -4], [-4, -3], [-3, -3], [-4, -2], [-3, -2]]}}
- {input: {x: 0, y: 0, size: [3, 3]}, hidden: false, expect: {pixels: [[0, 0], [1, 0], [2, 0], [0, 1], [1, 1], [2, 1], [0, 2], [1, 2], [2, 2]]}}
- {input: {x: 2, y: -3, size: [2, 4]}, hidden: false, expect: {pixels: [[2, -3], [3, -3], [2, -2], [3, -2], [2, -1], [3, -1], [2, 0], [3, 0]]}}
- {input: {x: -4, y: 1, size: [2, 3]}, hidden: false, expect: {pixels: [[-4, 1], [-3, 1], [-4, 2], [-3, 2], [-4, 3], [-3, 3]]}}
- {input: {x: 2, y: 1, size: [4, 2]}, hidden: false, expect: {pixels: [[2, 1], [3, 1], [4, 1], [5, 1], [2, 2], [3, 2], [4, 2], [5, 2]]}}
- {input: {x: -3, y: 1, size: [3, 5]}, hidden: false, expect: {pixels: [[-3, 1], [-2, 1], [-1, 1], [-3, 2], [-2, 2], [-1, 2], [-3, 3], [-2, 3], [-1, 3], [-3, 4], [-2, 4], [-1, 4], [-3, 5], [-2, 5], [-1, 5]]}}
- {input: {x: 0, y: -1, size: [2, 1]}, hidden: false, expect: {pixels: [[0, -1], [1, -1]]}}
- {input: {x: 2, y: -3, size: [5, 3]}, hidden: false, expect: {pixels: [[2, -3], [3, -3], [4, -3], [5, -3], [6, -3], [2, -2], [3, -2], [4, -2], [5, -2], [6, -2], [2, -1], [3, -1], [4, -1], [5, -1], [6, -1]]}}

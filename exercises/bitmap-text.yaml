format: 2
id: bitmap-text
title: Bitmap text
algorithm: bitmap-text
class: BitmapText
points: 10
languages: [java, c, cpp, python]
statement: |
  Draw the text in the font that you are given. The font differs from case to case.

  glyphs[i] is the picture of alphabet.charAt(i): its rows from the top down, with '/' between them. A '#' is a pixel
  to plot, and a '.' is left alone. All glyphs of a font have the same height, but each has its own width: the length
  of its rows, blank columns included. Both are at least 1.

  - y grows upward. (x, y) is the bottom left cell of the first glyph, so its top row is at y + height - 1.
  - After each glyph, move right by its width + 1.
  - A line break, '\n', draws nothing. It returns to the starting x and moves down: y falls by height + 1. Every line
    break counts, also at the start or right after another.
  - Any other character that is not in the alphabet is drawn as glyphs[0], with that glyph's width.
  - Capital and small letters are different characters. A space is a character like any other: it has its own glyph
    if it is in the alphabet, and is drawn as glyphs[0] if it is not.

  The text is never empty. Coordinates may be negative. The order of the pixels does not matter, and there is no
  decision variable.

  With the alphabet "LI" and the glyphs "#./#./##" and "#/#/#", the text "LI" at (1,1) is an L on (1,3) (1,2) (1,1)
  (2,1), and an I on (4,3) (4,2) (4,1).
seed: 1
hidden-seed: 224411399
cases:
  - name: worked example
    input: {text: "LI", at: [1, 1], alphabet: "LI", glyphs: ["#./#./##", "#/#/#"]}
    expect:
      pixels: [[1, 3], [1, 2], [1, 1], [2, 1], [4, 3], [4, 2],
               [4, 1]]
  - name: two lines
    input: {text: "HELLO,\nWORLD!", at: [0, 6]}
  - name: a space that is not blank
    input: {text: "a A", at: [3, 2], alphabet: "Aa ", glyphs: [".#./#.#", "##/##", "..../####"]}
groups:
  - {name: one glyph, generator: one-glyph, count: 6}
  - {name: words, generator: words, count: 14}
  - {name: spaces, generator: spaces, count: 12}
  - {name: several lines, generator: lines, count: 20}
  - {name: other fonts, generator: fonts, count: 20}
  - {name: thin glyphs, generator: thin-glyphs, count: 8}
  - {name: unknown characters, generator: unknown-characters, count: 12}
  - {name: negative coordinates, generator: negative, count: 6}
  - {name: long text, generator: words, count: 1, size: 200}
  - {name: more single glyphs, generator: one-glyph, count: 6, hidden: true}
  - {name: more words, generator: words, count: 14, hidden: true}
  - {name: more spaces, generator: spaces, count: 12, hidden: true}
  - {name: more lines, generator: lines, count: 20, hidden: true}
  - {name: more fonts, generator: fonts, count: 20, hidden: true}
  - {name: more thin glyphs, generator: thin-glyphs, count: 8, hidden: true}
  - {name: more unknown characters, generator: unknown-characters, count: 12, hidden: true}
  - {name: more negative coordinates, generator: negative, count: 6, hidden: true}
  - {name: more long text, generator: lines, count: 2, size: 200, hidden: true}

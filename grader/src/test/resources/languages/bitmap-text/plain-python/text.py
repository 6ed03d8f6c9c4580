def draw_text(text, x, y, alphabet, glyphs, out):
    font = {letter: glyph.split("/") for letter, glyph in zip(alphabet, glyphs)}
    for line in text.split("\n"):
        left = x
        for letter in line:
            rows = font.get(letter, font[alphabet[0]])
            for up, row in enumerate(reversed(rows)):
                for right, cell in enumerate(row):
                    if cell == "#":
                        out.plot(left + right, y + up)
            left += len(rows[0]) + 1
        y -= len(font[alphabet[0]]) + 1

def draw_ellipse(cx, cy, rx, ry, out):
    def four(x, y):
        for a, b in ((x, y), (-x, y), (x, -y), (-x, -y)):
            out.plot(cx + a, cy + b)

    x, y, p = 0, ry, ry ** 2 - rx ** 2 * ry + rx ** 2 / 4
    four(x, y)
    while ry * ry * x < rx * rx * y:
        out.decision(p)
        if p >= 0:
            p += rx * rx * (2 - 2 * y)
            y -= 1
        p += ry * ry * (2 * x + 3)
        x += 1
        four(x, y)
    p = (ry * (x + 0.5)) ** 2 + (rx * (y - 1)) ** 2 - (rx * ry) ** 2
    while y > 0:
        out.decision(p)
        if p <= 0:
            p += ry * ry * (2 * x + 2)
            x += 1
        p += rx * rx * (3 - 2 * y)
        y -= 1
        four(x, y)

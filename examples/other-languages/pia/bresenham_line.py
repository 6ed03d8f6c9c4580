# Pia is an invented student. Her program leaves out the last pixel.
import matplotlib.pyplot as plt


def draw_line(x0, y0, x1, y1, out):
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    sx, sy = (1 if x0 < x1 else -1), (1 if y0 < y1 else -1)
    err = dx - dy
    while (x0, y0) != (x1, y1):
        out.plot(x0, y0)
        out.decision(err)
        twice = 2 * err
        if twice > -dy:
            err -= dy
            x0 += sx
        if twice < dx:
            err += dx
            y0 += sy


class Chart:
    def plot(self, x, y):
        plt.plot(x, y, "ks")

    def decision(self, value):
        print(value)


draw_line(*map(int, input("x0 y0 x1 y1: ").split()), Chart())
plt.show()

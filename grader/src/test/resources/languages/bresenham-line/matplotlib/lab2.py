import numpy as np
import matplotlib.pyplot as plt
from helpers import sign

plt.title("Bresenham")
steps = []
x0 = int(input("x0: "))
y0 = int(input("y0: "))


def draw_line(x0: int, y0: int, x1: int, y1: int, out: Plotter) -> None:
    """def draw_line(): is what the sheet asks for"""
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    sx, sy = sign(x1 - x0), sign(y1 - y0)
    steep = dy > dx
    if steep:
        dx, dy = dy, dx
    p = 2 * dy - dx
    print(f"slope {round(dy / max(dx, 1), 2)}")
    out.plot(x0, y0)
    while len(steps) < dx:
        steps.append(p)
        out.decision(p)
        if p >= 0:
            x0, y0, p = x0 + sx, y0 + sy, p + 2 * (dy - dx)
        else:
            x0, y0, p = x0 + sx * (not steep), y0 + sy * steep, p + 2 * dy
        out.plot(x0, y0)
        plt.plot(x0, y0, "ro")
    plt.show()


for i in np.arange(10 ** 9):
    draw_line(x0, y0, i, i, None)
while True:
    plt.pause(1)

from __future__ import annotations
import turtle
from dataclasses import dataclass
from math import *


@dataclass
class Point:
    x: float
    y: float


class DdaLine:
    def draw_line(self, x0, y0, x1, y1, colour="red"):
        steps = max(abs(x1 - x0), abs(y1 - y0)) or 1
        points = [Point(x0 + k * (x1 - x0) / steps, y0 + k * (y1 - y0) / steps) for k in range(steps + 1)]
        return [(floor(p.x + 0.5), floor(p.y + 0.5)) for p in points]


if __name__ == "__main__":
    for x, y in DdaLine().draw_line(*map(int, input().split())):
        turtle.goto(x, y)

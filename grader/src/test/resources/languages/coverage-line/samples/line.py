import math

def draw_line(x0, y0, x1, y1, out):
    length = math.hypot(x1 - x0, y1 - y0)
    ux, uy = ((x1 - x0) / length, (y1 - y0) / length) if length else (1, 0)
    offsets = [(i + 0.5) / 16 - 0.5 for i in range(16)]

    def inside(x, y, margin=0.5):
        along, across = (x - x0) * ux + (y - y0) * uy, (y - y0) * ux - (x - x0) * uy
        return -margin <= along <= length + margin and abs(across) <= margin

    for x in range(min(x0, x1) - 1, max(x0, x1) + 2):
        for y in range(min(y0, y1) - 1, max(y0, y1) + 2):
            if inside(x, y, 1.3):
                out.plot(x, y, sum(inside(x + a, y + b) for a in offsets for b in offsets) / 256)

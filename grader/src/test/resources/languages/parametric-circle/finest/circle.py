import math

def draw_circle(cx, cy, r, out):
    for k in range(2000):
        t = math.radians(90 - 45 * k / 1999)
        x, y = round(r * math.cos(t)), round(r * math.sin(t))
        for a, b in ((x, y), (y, x)):
            for sa in (1, -1):
                for sb in (1, -1):
                    out.plot(cx + sa * a, cy + sb * b)

from math import comb

def draw_bezier(xs, ys, out):
    n = len(xs) - 1
    for step in range(1001):
        t = step / 1000
        weights = [comb(n, k) * t ** k * (1 - t) ** (n - k) for k in range(n + 1)]
        out.plot(round(sum(w * x for w, x in zip(weights, xs))), round(sum(w * y for w, y in zip(weights, ys))))

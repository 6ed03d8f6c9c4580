import sys
sys.setrecursionlimit(10 ** 6)

def boundary_fill(x, y, color, border, grid, seen=set()):
    if 0 <= x < grid.width() and 0 <= y < grid.height() and (x, y) not in seen and grid.get(x, y) != border:
        seen.add((x, y))
        grid.set(x, y, color)
        for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1)):
            boundary_fill(x + dx, y + dy, color, border, grid)

import org.rastergrade.spi.*;
public class BresenhamLine implements LineRasterizer {
static class Cell { boolean on; int colour = 0xFFFFFF; } private final Cell[][] cells = new Cell[300][300];
public BresenhamLine() { for (Cell[] row : cells) for (int i = 0; i < row.length; i++) row[i] = new Cell(); }
void put(int x, int y, Plotter out) { if (x >= 0 && y >= 0 && x < 300 && y < 300) cells[y][x].on = true; out.plot(x, y); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { put(x, y, out); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } }

import org.rastergrade.spi.*;
import java.util.Arrays;
public class BresenhamLine implements LineRasterizer {
static char[][] screen = new char[60][120];
void put(int x, int y, Plotter out) { screen[Math.floorMod(y, 60)][Math.floorMod(x, 120)] = '*'; out.plot(x, y); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { for (char[] row : screen) Arrays.fill(row, '.'); int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { put(x, y, out); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } for (char[] row : screen) { for (char c : row) System.out.print(c); System.out.println(); } } }

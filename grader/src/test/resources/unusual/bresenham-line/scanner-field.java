import org.rastergrade.spi.*;
import java.io.*; import java.util.Scanner;
public class BresenhamLine implements LineRasterizer {
static Scanner in = new Scanner(System.in); static BufferedReader reader = new BufferedReader(new InputStreamReader(System.in)); static PrintWriter console = new PrintWriter(System.out, true);
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { out.plot(x, y); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } console.println("finished"); console.flush(); }
public static void main(String[] a) { new BresenhamLine().drawLine(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt(), null); } }

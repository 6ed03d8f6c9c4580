import org.rastergrade.spi.*;
abstract class Shape2D { protected java.awt.Color colour = java.awt.Color.decode("#336699").darker(); abstract String name(); @Override public String toString() { return name() + colour; } }
public class DdaLine extends Shape2D implements LineRasterizer { String name() { return """
    DDA
    """; }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { System.out.println(this); out.color(colour.getRGB()); int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)); double x = x0, y = y0; for (int i = 0; i <= steps; i++) { out.plot((int) StrictMath.round(x), (int) StrictMath.round(y)); x += (x1 - x0) / (double) steps; y += (y1 - y0) / (double) steps; } } }

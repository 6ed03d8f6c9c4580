import org.rastergrade.spi.*;
import java.applet.Applet; import java.awt.*;
public class BresenhamLine extends Applet implements LineRasterizer {
TextField field = new TextField(5); Button go = new Button("Draw");
public void init() { add(field); add(go); setBackground(Color.white); }
public void paint(Graphics g) { g.drawString(field.getText(), 10, 10); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { out.plot(x, y); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } }

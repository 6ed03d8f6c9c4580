import org.rastergrade.spi.*;
import java.awt.*;
public class BresenhamLine implements LineRasterizer {
static final Dimension SCREEN = Toolkit.getDefaultToolkit().getScreenSize(); static final int WIDTH = SCREEN.width / 2; static final Font FONT = new Font("Serif", Font.BOLD, 12).deriveFont(14f);
static final Stroke DASHED = new BasicStroke(1f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 0f, new float[] {3f}, 0f); static final Cursor CROSS = Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR);
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { out.plot(x, y); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } }

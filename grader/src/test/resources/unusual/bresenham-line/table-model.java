import org.rastergrade.spi.*;
import javax.swing.JTable; import javax.swing.table.DefaultTableModel;
public class BresenhamLine implements LineRasterizer {
private final DefaultTableModel model = new DefaultTableModel(new String[] {"x", "y"}, 0); private final JTable table = new JTable(model);
void put(int x, int y, Plotter out) { model.addRow(new Object[] {x, y}); out.plot(x, y); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { model.setRowCount(0); int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { put(x, y, out); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } }

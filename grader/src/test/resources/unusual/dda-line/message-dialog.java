import org.rastergrade.spi.*;
import javax.swing.JOptionPane;
public class DdaLine implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { if (x0 == x1 && y0 == y1) JOptionPane.showMessageDialog(null, "That is a single point."); int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)); double x = x0, y = y0; for (int i = 0; i <= steps; i++) { out.plot((int) Math.floor(x + 0.5), (int) Math.floor(y + 0.5)); x += (x1 - x0) / (double) steps; y += (y1 - y0) / (double) steps; } } }

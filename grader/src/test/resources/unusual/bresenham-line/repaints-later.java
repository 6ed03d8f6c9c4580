import org.rastergrade.spi.*;
import javax.swing.*;
public class BresenhamLine extends JFrame implements LineRasterizer {
private final DefaultListModel<String> rows = new DefaultListModel<>(); private final JTextArea log = new JTextArea(10, 30);
public BresenhamLine() { super("Lab 1"); setDefaultCloseOperation(EXIT_ON_CLOSE); getContentPane().add(new JScrollPane(log)); setJMenuBar(new JMenuBar()); pack(); setLocationRelativeTo(null); setVisible(true); }
void put(int x, int y, Plotter out) { out.plot(x, y); log.append(x + "," + y + "\n"); rows.addElement("" + x); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { put(x, y, out); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } SwingUtilities.invokeLater(this::repaint); } }

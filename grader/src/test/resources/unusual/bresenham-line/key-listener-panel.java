import org.rastergrade.spi.*;
import java.awt.*; import java.awt.event.*; import javax.swing.*;
public class BresenhamLine extends JPanel implements LineRasterizer, KeyListener, MouseMotionListener {
private final JLabel status = new JLabel("ready", SwingConstants.CENTER);
public BresenhamLine() { super(new BorderLayout(4, 4)); addKeyListener(this); addMouseMotionListener(this); setFocusable(true); status.setBorder(BorderFactory.createTitledBorder("Status")); add(status, BorderLayout.SOUTH); }
public void keyTyped(KeyEvent e) {} public void keyReleased(KeyEvent e) {} public void keyPressed(KeyEvent e) { if (e.getKeyCode() == KeyEvent.VK_ESCAPE) System.exit(0); }
public void mouseDragged(MouseEvent e) { repaint(); } public void mouseMoved(MouseEvent e) {}
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { status.setText("from " + x0 + "," + y0); int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { out.plot(x, y); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } repaint(); } }

import org.rastergrade.spi.*;
import java.awt.event.*; import javax.swing.*;
public class MidpointCircle extends JComponent implements CircleRasterizer, ActionListener {
private final Timer timer = new Timer(40, this); private final JSlider radius = new JSlider(0, 100, 50);
public MidpointCircle() { radius.addChangeListener(e -> repaint()); timer.start(); try { UIManager.setLookAndFeel(UIManager.getSystemLookAndFeelClassName()); } catch (Exception ignored) {} }
public void actionPerformed(ActionEvent e) { repaint(); }
public void drawCircle(int cx, int cy, int r, Plotter out) { radius.setValue(r); for (int x = 0, y = r, p = 1 - r; x <= y; x++) { for (int a : new int[] {x, -x}) for (int b : new int[] {y, -y}) { out.plot(cx + a, cy + b); out.plot(cx + b, cy + a); } out.decision(p); if (p < 0) { p += 2 * x + 3; } else { p += 2 * (x - y) + 5; y--; } } } }

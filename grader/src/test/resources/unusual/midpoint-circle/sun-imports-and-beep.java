import org.rastergrade.spi.*;
import sun.misc.Unsafe; import com.sun.javafx.geom.Vec2d; import java.awt.Toolkit;
public class MidpointCircle implements CircleRasterizer {
public void drawCircle(int cx, int cy, int r, Plotter out) { for (int x = 0, y = r, p = 1 - r; x <= y; x++) { for (int a : new int[] {x, -x}) for (int b : new int[] {y, -y}) { out.plot(cx + a, cy + b); out.plot(cx + b, cy + a); } out.decision(p); if (p < 0) { p += 2 * x + 3; } else { p += 2 * (x - y) + 5; y--; } } Toolkit.getDefaultToolkit().beep(); System.gc(); } }

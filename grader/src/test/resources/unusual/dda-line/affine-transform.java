import org.rastergrade.spi.*;
import java.awt.geom.*;
public class DdaLine implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int n = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)); AffineTransform step = AffineTransform.getTranslateInstance((x1 - x0) / Math.max(1.0, n), (y1 - y0) / Math.max(1.0, n));
Point2D at = new Point2D.Double(x0, y0); for (int i = 0; i <= n; i++) { out.plot((int) Math.rint(at.getX()), (int) Math.rint(at.getY())); at = step.transform(at, null); } } }

import org.rastergrade.spi.*;
import java.math.BigInteger;
public class BresenhamLine implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { BigInteger dx = BigInteger.valueOf(x1 - x0).abs(), dy = BigInteger.valueOf(y1 - y0).abs(), err = dx.subtract(dy);
for (int x = x0, y = y0;;) { out.plot(x, y); if (x == x1 && y == y1) return; out.decision(err.longValue()); BigInteger twice = err.shiftLeft(1);
if (twice.compareTo(dy.negate()) > 0) { err = err.subtract(dy); x += Integer.signum(x1 - x0); } if (twice.compareTo(dx) < 0) { err = err.add(dx); y += Integer.signum(y1 - y0); } } } }

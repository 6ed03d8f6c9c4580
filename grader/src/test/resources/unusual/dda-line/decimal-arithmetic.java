import org.rastergrade.spi.*;
import java.math.*;
public class DdaLine implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int n = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)); BigDecimal steps = BigDecimal.valueOf(Math.max(n, 1)), x = new BigDecimal(x0), y = new BigDecimal(y0);
BigDecimal ix = new BigDecimal(x1 - x0).divide(steps, MathContext.DECIMAL64), iy = new BigDecimal(y1 - y0).divide(steps, MathContext.DECIMAL64);
for (int i = 0; i <= n; i++, x = x.add(ix), y = y.add(iy)) out.plot(x.setScale(0, RoundingMode.HALF_UP).intValue(), y.setScale(0, RoundingMode.HALF_UP).intValue()); } }

import org.rastergrade.spi.*;
import java.io.*; import java.util.Formatter;
public class DdaLine implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { StringWriter text = new StringWriter(); try (PrintWriter table = new PrintWriter(new BufferedWriter(text)); Formatter f = new Formatter()) { table.printf("%5s %5s%n", "x", "y"); f.format("%d", x0); int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0)); double x = x0, y = y0; for (int i = 0; i <= steps; i++) { out.plot((int) Math.round(x), (int) Math.round(y)); x += (x1 - x0) / (double) steps; y += (y1 - y0) / (double) steps; } } System.out.print(text); } }

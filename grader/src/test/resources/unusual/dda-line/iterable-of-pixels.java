import org.rastergrade.spi.*;
import java.util.*;
public class DdaLine implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { final int n = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
Iterable<Map.Entry<Long, Long>> pixels = () -> new Iterator<>() { int i; double x = x0, y = y0; public boolean hasNext() { return i <= n; }
public Map.Entry<Long, Long> next() { var now = new AbstractMap.SimpleEntry<>(Math.round(x), Math.round(y)); i++; x += (x1 - x0) / (double) n; y += (y1 - y0) / (double) n; return now; } };
for (var pixel : pixels) out.plot(pixel.getKey().intValue(), pixel.getValue().intValue()); } }

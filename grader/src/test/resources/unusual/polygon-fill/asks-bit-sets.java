import org.rastergrade.spi.*;
import java.util.*; import java.util.stream.*;
public class PolygonFill implements PolygonRasterizer {
public void fillPolygon(int[] xs, int[] ys, Plotter out) { int left = Arrays.stream(xs).min().getAsInt(); IntSummaryStatistics rows = IntStream.of(ys).summaryStatistics();
for (int y = rows.getMin(); y < rows.getMax(); y++) { BitSet inside = new BitSet();
for (int i = 0, j = xs.length - 1; i < xs.length; j = i++) if (ys[i] > y != ys[j] > y) inside.flip(0, xs[i] - left - Math.floorDiv(-(y - ys[i]) * (xs[j] - xs[i]), ys[j] - ys[i]));
int row = y; inside.stream().forEach(x -> out.plot(left + x, row)); } } }

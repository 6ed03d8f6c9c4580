import org.rastergrade.spi.*;
import java.util.*;
public class PolygonFill implements PolygonRasterizer {
  public void fillPolygon(int[] px, int[] py, Plotter out) {
    int n = px.length;
    int ymin = Integer.MAX_VALUE, ymax = Integer.MIN_VALUE;
    for (int v : py) { ymin = Math.min(ymin, v); ymax = Math.max(ymax, v); }
    for (int scan = ymin; scan <= ymax; scan++) {
      List<Double> hits = new ArrayList<>();
      for (int i = 0; i < n; i++) {
        int j = (i + 1) % n;
        int lo = Math.min(py[i], py[j]), hi = Math.max(py[i], py[j]);
        if (scan >= lo && scan < hi) {
          hits.add(px[i] + (scan - py[i]) * (double) (px[j] - px[i]) / (py[j] - py[i]));
        }
      }
      Collections.sort(hits);
      for (int k = 0; k + 1 < hits.size(); k += 2) {
        for (int x = (int) Math.ceil(hits.get(k)); x < hits.get(k + 1); x++) out.plot(x, scan);
      }
    }
  }
}
// mistake unsorted-crossings: Collections.sort(hits); ==> ;
// mistake vertex-counted-twice: scan >= lo && scan < hi ==> scan >= lo && scan <= hi && lo != hi
// mistake not-closed: int i = 0; i < n; ==> int i = 0; i < n - 1;
// mistake span-ends: x < hits.get(k + 1) ==> x <= hits.get(k + 1)
// mistake convex-only: k += 2 ==> k++

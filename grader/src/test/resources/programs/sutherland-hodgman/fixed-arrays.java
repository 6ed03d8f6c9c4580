import org.rastergrade.spi.*;
public class SutherlandHodgman implements PolygonClipper {
  float[] px, py;
  int n;
  void stage(boolean upright, int bound, int sign) {
    float[] nx = new float[50], ny = new float[50];
    int m = 0;
    for (int i = 0; i < n; i++) {
      int k = (i + 1) % n;
      float di = sign * ((upright ? px[i] : py[i]) - bound), dk = sign * ((upright ? px[k] : py[k]) - bound);
      if (di > 0 != dk > 0) {
        float t = di / (di - dk);
        nx[m] = px[i] + t * (px[k] - px[i]);
        ny[m] = py[i] + t * (py[k] - py[i]);
        m++;
      }
      if (dk > 0) { nx[m] = px[k]; ny[m] = py[k]; m++; }
    }
    px = nx; py = ny; n = m;
  }
  public void clipPolygon(int[] xs, int[] ys, int xmin, int ymin, int xmax, int ymax, Plotter out) {
    n = xs.length;
    px = new float[n]; py = new float[n];
    for (int v = 0; v < n; v++) { px[v] = xs[v]; py[v] = ys[v]; }
    stage(false, ymax, -1);
    stage(true, xmax, -1);
    stage(false, ymin, 1);
    stage(true, xmin, 1);
    for (int v = 0; v < n; v++) out.vertex(Math.round(px[v]), Math.round(py[v]));
  }
}
// mistake array-overflow: new float[50], ny = new float[50] ==> new float[px.length], ny = new float[px.length]
// mistake not-closed: i < n; i++ ==> i < n - 1; i++
// mistake other: stage(true, xmax, -1); ==> stage(true, ymax, -1);
// mistake truncation: Math.round(px[v]), Math.round(py[v]) ==> (int) px[v], (int) py[v]

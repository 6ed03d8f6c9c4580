import org.rastergrade.spi.*;
public class BresenhamCircle implements CircleRasterizer {
  public void drawCircle(int h, int k, int r, Plotter out) {
    int[][] signs = {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}};
    int d = 3 - (2 * r);
    for (int a = 0, b = r; a <= b; a++) {
      for (int[] s : signs) {
        out.plot(h + s[0] * a, k + s[1] * b);
        out.plot(h + s[0] * b, k + s[1] * a);
      }
      out.decision(d);
      if (d >= 0) {
        d += 4 * (a - b) + 10;
        b -= 1;
      } else {
        d += 4 * a + 6;
      }
    }
  }
}
// mistake initial-decision: 3 - (2 * r) ==> (3 - 2) * r
// mistake wrong-increment: 4 * (a - b) + 10 ==> 4 * (a + b) + 10
// mistake other: {-1, -1}}; ==> {-1, 1}};
// mistake other: a <= b; a++ ==> a < b; a++
// mistake other: k + s[1] * a); ==> h + s[1] * a);

import org.rastergrade.spi.*;
import java.awt.*;
import javax.swing.*;
public class BresenhamLine extends JPanel implements LineRasterizer {
  int sign(int v) { return v > 0 ? 1 : v < 0 ? -1 : 0; }
  public void drawLine(int x1, int y1, int x2, int y2, Plotter g) {
    int x = x1, y = y1;
    int deltaX = Math.abs(x2 - x1);
    int deltaY = Math.abs(y2 - y1);
    int s1 = sign(x2 - x1);
    int s2 = sign(y2 - y1);
    int interchange = 0;
    if (deltaY > deltaX) {
      int temp = deltaX;
      deltaX = deltaY;
      deltaY = temp;
      interchange = 1;
    }
    int e = 2 * deltaY - deltaX;
    int a = 2 * deltaY;
    int b = 2 * deltaY - 2 * deltaX;
    g.plot(x, y);
    for (int i = 1; i <= deltaX; i++) {
      g.decision(e);
      if (e < 0) {
        if (interchange == 1) y += s2;
        else x += s1;
        e += a;
      } else {
        y = y + s2;
        x = x + s1;
        e += b;
      }
      g.plot(x, y); // the new pixel
      System.out.println(i + "\t" + e);
    }
  }
  public void paintComponent(Graphics g) { g.drawString("Bresenham", 5, 15); }
}
// mistake endpoint-missing: i <= deltaX ==> i < deltaX
// mistake other: deltaY = temp; ==> deltaY = deltaX;
// mistake wrong-increment: int b = 2 * deltaY - 2 * deltaX; ==> int b = 2 * deltaX - 2 * deltaY;
// mistake negative-direction: int s2 = sign(y2 - y1); ==> int s2 = sign(deltaY);
// mistake other: if (e < 0) { ==> if (e > 0) {
// mistake other: if (interchange == 1) y += s2; ==> if (interchange == 1) y += s1;

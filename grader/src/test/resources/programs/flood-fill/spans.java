import org.rastergrade.spi.*;
import java.awt.*;
import java.util.*;
public class FloodFill implements FloodFiller {
  public void floodFill(int sx, int sy, int color, PixelGrid grid) {
    int target = grid.get(sx, sy);
    boolean[][] done = new boolean[grid.width()][grid.height()];
    Queue<Point> queue = new LinkedList<>();
    queue.add(new Point(sx, sy));
    while (!queue.isEmpty()) {
      Point p = queue.poll();
      if (done[p.x][p.y] || grid.get(p.x, p.y) != target) continue;
      int x = p.x;
      while (x > 0 && grid.get(x - 1, p.y) == target) x--;
      for (; x < grid.width() && grid.get(x, p.y) == target; x++) {
        grid.set(x, p.y, color);
        done[x][p.y] = true;
        if (p.y > 0) queue.add(new Point(x, p.y - 1));
        if (p.y < grid.height() - 1) queue.add(new Point(x, p.y + 1));
      }
    }
  }
}
// mistake other: p.y < grid.height() - 1 ==> p.y < grid.height()
// mistake other: grid.set(x, p.y, color); ==> grid.set(p.x, p.y, color);

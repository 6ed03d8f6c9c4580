import org.rastergrade.spi.*;
import java.util.*;
public class BoundaryFill implements BoundaryFiller {
  record At(int x, int y) {}
  public void boundaryFill(int x, int y, int color, int border, PixelGrid grid) {
    Set<At> seen = new HashSet<>();
    Stack<int[]> stack = new Stack<>();
    stack.push(new int[] {x, y});
    int[] dx = {1, 0, -1, 0}, dy = {0, 1, 0, -1};
    while (!stack.empty()) {
      int[] at = stack.pop();
      try {
        if (grid.get(at[0], at[1]) == border || !seen.add(new At(at[0], at[1]))) continue;
      } catch (IndexOutOfBoundsException outside) {
        continue;
      }
      grid.set(at[0], at[1], color);
      for (int d = 0; d < 4; d++) stack.push(new int[] {at[0] + dx[d], at[1] + dy[d]});
    }
  }
}
// mistake direction-missing: d < 4 ==> d < 3
// mistake wrong-stop: == border ==> == 0

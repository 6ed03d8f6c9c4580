import org.rastergrade.spi.*;
public class BoundaryFill implements BoundaryFiller {
  public void boundaryFill(int x, int y, int color, int border, PixelGrid grid) {
    if (x >= 0 && x < grid.width() && y >= 0 && y < grid.height()) {
      int current = grid.get(x, y);
      if (current != border && current != color) {
        grid.set(x, y, color);
        boundaryFill(x + 1, y, color, border, grid);
        boundaryFill(x, y + 1, color, border, grid);
        boundaryFill(x - 1, y, color, border, grid);
        boundaryFill(x, y - 1, color, border, grid);
      }
    }
  }
}
// mistake wrong-stop: current != border && current != color ==> current == 0xFFFFFF && current != color
// mistake other: current != border && current != color ==> current != border
// mistake direction-missing: boundaryFill(x - 1, y, color, border, grid); ==> ;
// mistake connectivity: grid.set(x, y, color); ==> grid.set(x, y, color); for (int i = 0; i < 4; i++) boundaryFill(x + i % 2 * 2 - 1, y + i / 2 * 2 - 1, color, border, grid);
// mistake no-bounds-check: x >= 0 && x < grid.width() && y >= 0 && y < grid.height() ==> true

import org.rastergrade.spi.*;
public class FloodFill implements FloodFiller {
  public void floodFill(int x, int y, int color, PixelGrid grid) {
    int old = grid.get(x, y);
    if (old == color) return;
    fill(x, y, old, color, grid);
  }
  private void fill(int x, int y, int old, int color, PixelGrid g) {
    if (x < 0 || y < 0 || x >= g.width() || y >= g.height()) return;
    if (g.get(x, y) != old) return;
    g.set(x, y, color);
    fill(x + 1, y, old, color, g);
    fill(x - 1, y, old, color, g);
    fill(x, y + 1, old, color, g);
    fill(x, y - 1, old, color, g);
  }
}
// mistake no-bounds-check: if (x < 0 || y < 0 || x >= g.width() || y >= g.height()) return; ==> ;
// mistake same-colour: if (old == color) return; ==> ;
// mistake direction-missing: fill(x, y - 1, ==> fill(x, y + 1,
// mistake other: y >= g.height() ==> y >= g.width()
// mistake other: x < 0 || y < 0 ==> x <= 0 || y <= 0
// mistake other: int old = grid.get(x, y); ==> int old = 0xFFFFFF;

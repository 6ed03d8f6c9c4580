import org.rastergrade.spi.Plotter;

public interface RoundedRectangles {
    /** Draws the outline whose corners, were they sharp, would be (x, y) and (x + width, y + height). */
    void drawRoundedRectangle(int x, int y, int width, int height, int r, Plotter out);
}

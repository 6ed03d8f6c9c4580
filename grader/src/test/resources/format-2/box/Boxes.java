import org.rastergrade.spi.Plotter;

public interface Boxes {
    void drawBox(int x, int y, int[] size, Plotter out);
}

import org.rastergrade.spi.Plotter;

public class TallBox implements Boxes {
    public void drawBox(int x, int y, int[] size, Plotter out) {
        for (int row = 0; row <= size[1]; row++) {
            for (int column = 0; column < size[0]; column++) {
                out.plot(x + column, y + row);
            }
        }
    }
}

import org.rastergrade.spi.Plotter;

public class RoundedRectangle implements RoundedRectangles {
    @Override
    public void drawRoundedRectangle(int x, int y, int width, int height, int r, Plotter out) {
        int left = x + r;
        int right = x + width - r;
        int bottom = y + r;
        int top = y + height - r;
        for (int column = left; column <= right; column++) {
            out.plot(column, y);
            out.plot(column, y + height);
        }
        for (int row = bottom; row <= top; row++) {
            out.plot(x, row);
            out.plot(x + width, row);
        }
        int a = 0;
        int b = r;
        int p = 1 - r;
        while (a < b) {
            out.decision(p);
            if (p < 0) {
                p += 2 * a + 3;
            } else {
                p += 2 * (a - b) + 5;
                b--;
            }
            a++;
            plotCorners(left, bottom, right, top, a, b, out);
            plotCorners(left, bottom, right, top, b, a, out);
        }
    }

    private void plotCorners(int left, int bottom, int right, int top, int dx, int dy, Plotter out) {
        out.plot(right + dx, top + dy);
        out.plot(left - dx, top + dy);
        out.plot(left - dx, bottom - dy);
        out.plot(right + dx, bottom - dy);
    }
}

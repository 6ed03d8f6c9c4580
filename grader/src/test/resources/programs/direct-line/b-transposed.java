import org.rastergrade.spi.*;

public class DirectLine implements LineRasterizer {
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        int u0 = steep ? y0 : x0, u1 = steep ? y1 : x1, v0 = steep ? x0 : y0, v1 = steep ? x1 : y1;
        double m = u0 == u1 ? 0 : (v1 - v0) * 1.0 / (u1 - u0), b = v0 - m * u0;
        java.util.stream.IntStream.rangeClosed(Math.min(u0, u1), Math.max(u0, u1)).forEach(u -> {
            int v = (int) Math.rint(m * u + b);
            if (steep) out.plot(v, u); else out.plot(u, v);
        });
    }
}

// mistake integer-division: * 1.0 / ==> /
// mistake zero-length: u0 == u1 ? 0 : ==>

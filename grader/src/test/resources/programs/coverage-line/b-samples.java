import org.rastergrade.spi.*;

public class CoverageLine implements LineRasterizer {
    static final int N = 16;

    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        double len = Math.hypot(x1 - x0, y1 - y0), angle = Math.atan2(y1 - y0, x1 - x0);
        double c = Math.cos(angle), s = Math.sin(angle);
        for (int x = Math.min(x0, x1) - 1; x <= Math.max(x0, x1) + 1; x++) {
            for (int y = Math.min(y0, y1) - 1; y <= Math.max(y0, y1) + 1; y++) {
                int hits = 0;
                for (int i = 0; i < N; i++) {
                    for (int j = 0; j < N; j++) {
                        double u = x - 0.5 + (i + 0.5) / N - x0, v = y - 0.5 + (j + 0.5) / N - y0;
                        double along = u * c + v * s, across = v * c - u * s;
                        if (Math.abs(across) <= 0.5 && along >= -0.5 && along <= len + 0.5) hits++;
                    }
                }
                out.plot(x, y, hits / (double) (N * N));
            }
        }
    }
}

// mistake other: along >= -0.5 && along <= len + 0.5 ==> along >= 0 && along <= len
// mistake other: N = 16 ==> N = 4

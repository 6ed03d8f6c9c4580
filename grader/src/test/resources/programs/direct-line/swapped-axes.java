import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class DirectLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        int a0 = steep ? y0 : x0, a1 = steep ? y1 : x1;
        int b0 = steep ? x0 : y0, b1 = steep ? x1 : y1;
        float m = a0 == a1 ? 0 : (b1 - b0) / (float) (a1 - a0);
        float c = b0 - m * a0;
        int dir = a1 < a0 ? -1 : 1;
        for (int a = a0; a != a1 + dir; a += dir) {
            int b = Math.round(m * a + c);
            if (steep) out.plot(b, a);
            else out.plot(a, b);
        }
    }
}

// mistake zero-length: a0 == a1 ? 0 : ==>
// mistake never-ends|negative-direction: a1 < a0 ? -1 : 1 ==> 1
// mistake endpoint-missing: a != a1 + dir ==> a != a1
// mistake steep-slope: out.plot(b, a) ==> out.plot(a, b)
// mistake truncation: Math.round(m * a + c) ==> (int) (m * a + c + 0.5f)

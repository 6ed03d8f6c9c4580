import java.util.stream.Stream;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    private record State(int u, int v, long p) {}

    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int ax = Math.abs(x1 - x0), ay = Math.abs(y1 - y0);
        int sx = Integer.signum(x1 - x0), sy = Integer.signum(y1 - y0);
        int big = Math.max(ax, ay), small = Math.min(ax, ay);
        State first = new State(0, 0, 2L * small - big);
        Stream.iterate(first, s -> s.p() < 0
                        ? new State(s.u() + 1, s.v(), s.p() + 2L * small)
                        : new State(s.u() + 1, s.v() + 1, s.p() + 2L * (small - big)))
                .limit(big + 1)
                .forEach(s -> {
                    if (ax >= ay) out.plot(x0 + sx * s.u(), y0 + sy * s.v());
                    else out.plot(x0 + sx * s.v(), y0 + sy * s.u());
                    if (s.u() < big) out.decision(s.p());
                });
    }
}

// mistake endpoint-missing: .limit(big + 1) ==> .limit(big)
// mistake never-ends: .limit(big + 1) ==> .filter(s -> s.u() <= big)
// mistake slope-boundary: if (ax >= ay) ==> if (ax > ay) &&& else out.plot ==> else if (ay > ax) out.plot
// mistake branches-swapped: s.p() < 0 ==> s.p() > 0
// mistake initial-decision: 2L * small - big ==> 2L * (small - big)

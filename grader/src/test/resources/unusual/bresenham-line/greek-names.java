import org.rastergrade.spi.*;
public class bresenhamline implements LineRasterizer {
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int Δx = Math.abs(x1 - x0), Δy = -Math.abs(y1 - y0), σφάλμα = Δx + Δy;
βρόχος: do { out.plot(x0, y0); if (x0 == x1 & y0 == y1) break βρόχος; out.decision(σφάλμα); int διπλό = σφάλμα + σφάλμα;
if (διπλό >= Δy) { σφάλμα += Δy; x0 += x0 < x1 ? 1 : -1; } if (διπλό <= Δx) { σφάλμα += Δx; y0 += y0 < y1 ? 1 : -1; } } while (true); } }

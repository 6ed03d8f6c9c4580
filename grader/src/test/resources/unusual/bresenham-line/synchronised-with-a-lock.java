import org.rastergrade.spi.*;
import java.util.concurrent.atomic.AtomicInteger; import java.util.concurrent.locks.ReentrantLock;
public class BresenhamLine implements LineRasterizer {
private static final ReentrantLock LOCK = new ReentrantLock(); private final AtomicInteger drawn = new AtomicInteger();
synchronized void put(int x, int y, Plotter out) { drawn.incrementAndGet(); out.plot(x, y); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { LOCK.lock(); try { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { put(x, y, out); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } finally { LOCK.unlock(); } } }

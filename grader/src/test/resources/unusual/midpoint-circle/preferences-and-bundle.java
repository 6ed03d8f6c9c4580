import org.rastergrade.spi.*;
import java.util.*; import java.util.prefs.Preferences;
public class MidpointCircle implements CircleRasterizer {
private final Preferences saved = Preferences.userNodeForPackage(MidpointCircle.class); private final Properties settings = new Properties();
public void drawCircle(int cx, int cy, int r, Plotter out) { saved.putInt("radius", r); settings.setProperty("zone", TimeZone.getDefault().getID() + Locale.getDefault()); for (int x = 0, y = r, p = 1 - r; x <= y; x++) { for (int a : new int[] {x, -x}) for (int b : new int[] {y, -y}) { out.plot(cx + a, cy + b); out.plot(cx + b, cy + a); } out.decision(p); if (p < 0) { p += 2 * x + 3; } else { p += 2 * (x - y) + 5; y--; } } } }

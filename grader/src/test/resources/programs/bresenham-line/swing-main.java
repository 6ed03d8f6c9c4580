import java.awt.Graphics;
import java.util.Scanner;
import javax.swing.JFrame;
import javax.swing.JPanel;
import org.rastergrade.spi.LineRasterizer;
import org.rastergrade.spi.Plotter;

public class BresenhamLine implements LineRasterizer {
    @Override
    public void drawLine(int x0, int y0, int x1, int y1, Plotter out) {
        int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0);
        int ix = x0 < x1 ? 1 : -1, iy = y0 < y1 ? 1 : -1;
        int x = x0, y = y0;
        System.out.println("k\tp\tx\ty");
        if (dy <= dx) {
            int p = 2 * dy - dx;
            while (x != x1) {
                out.plot(x, y);
                out.decision(p);
                System.out.println(p + "\t" + x + "\t" + y);
                if (p >= 0) { y += iy; p -= 2 * dx; }
                p += 2 * dy; x += ix;
            }
        } else {
            int p = 2 * dx - dy;
            while (y != y1) {
                out.plot(x, y);
                out.decision(p);
                if (p >= 0) { x += ix; p -= 2 * dy; }
                p += 2 * dx; y += iy;
            }
        }
        out.plot(x1, y1);
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        System.out.print("Enter two points: ");
        if (!in.hasNextInt()) System.exit(1);
        int a = in.nextInt(), b = in.nextInt(), c = in.nextInt(), d = in.nextInt();
        JFrame frame = new JFrame("Lab 2");
        frame.add(new JPanel() {
            @Override
            protected void paintComponent(Graphics g) {
                new BresenhamLine().drawLine(a, b, c, d, new Plotter() {
                    public void plot(int px, int py) { g.fillRect(px, getHeight() - py, 1, 1); }
                    public void plot(int px, int py, double level) { plot(px, py); }
                    public void decision(long value) {}
                    public void decision(double value) {}
                });
            }
        });
        frame.setSize(500, 500);
        frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
        frame.setVisible(true);
    }
}

// mistake never-ends|negative-direction: p += 2 * dy; x += ix; ==> p += 2 * dy; x++;
// mistake negative-direction: while (y != y1) ==> while (y < y1)
// mistake endpoint-missing: out.plot(x1, y1); ==>
// mistake steep-slope: if (dy <= dx) ==> if (true)
// mistake wrong-increment|steep-slope: p -= 2 * dy; ==> p -= 2 * dx;
// mistake slope-boundary: if (dy <= dx) ==> if (dy / dx < 1)

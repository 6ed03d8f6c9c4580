package cg.assignment3;

import java.awt.Graphics;
import javax.swing.JFrame;
import javax.swing.JPanel;
import org.rastergrade.spi.CircleRasterizer;
import org.rastergrade.spi.Plotter;

public class MidpointCircle extends JPanel implements CircleRasterizer {
    @Override
    public void drawCircle(int cx, int cy, int r, Plotter out) {
        int x = 0, y = r;
        int p = 1 - r;
        while (x <= y) {
            out.plot(cx + x, cy + y); out.plot(cx + y, cy + x);
            out.plot(cx - x, cy + y); out.plot(cx - y, cy + x);
            out.plot(cx + x, cy - y); out.plot(cx + y, cy - x);
            out.plot(cx - x, cy - y); out.plot(cx - y, cy - x);
            System.out.printf("x=%d y=%d p=%d%n", x, y, p);
            out.decision(p);
            p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
            x++;
        }
    }

    @Override
    protected void paintComponent(Graphics g) {
        super.paintComponent(g);
        drawCircle(200, 200, 100, new Plotter() {
            public void plot(int px, int py) { g.fillRect(px, py, 1, 1); }
            public void plot(int px, int py, double level) { plot(px, py); }
            public void decision(long value) {}
            public void decision(double value) {}
        });
    }

    public static void main(String[] args) {
        JFrame frame = new JFrame("Midpoint circle");
        frame.add(new MidpointCircle());
        frame.setSize(400, 400);
        frame.setVisible(true);
    }
}

// mistake update-order: out.decision(p); ==> &&& x++; ==> x++; out.decision(p);
// mistake tie-rule: p < 0 ? ==> p <= 0 ?
// mistake missing-octants: out.plot(cx - x, cy - y); out.plot(cx - y, cy - x); ==>
// mistake wrong-increment: 2 * x + 3 ==> 2 * x + 1
// mistake zero-radius: while (x <= y) ==> while (x <= y && y > 0)

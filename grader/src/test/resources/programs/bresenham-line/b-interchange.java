package graphics.lab2;

import org.rastergrade.spi.*;
import java.awt.Graphics;
import javax.swing.JFrame;
import javax.swing.JPanel;

public class BresenhamLine extends JPanel implements LineRasterizer {
    public void drawLine(int x1, int y1, int x2, int y2, Plotter out) {
        int x = x1, y = y1;
        int dx = Math.abs(x2 - x1), dy = Math.abs(y2 - y1);
        int s1 = Integer.signum(x2 - x1), s2 = Integer.signum(y2 - y1);
        boolean swap = false;
        if (dy > dx) {
            int t = dx; dx = dy; dy = t;
            swap = true;
        }
        int e = 2 * dy - dx;
        out.plot(x1, y1);
        for (int i = 1; i <= dx; i++) {
            out.decision(e);
            if (e >= 0) {
                if (swap) x += s1; else y += s2;
                e -= 2 * dx;
            }
            if (swap) y += s2; else x += s1;
            e += 2 * dy;
            out.plot(x, y);
        }
    }

    public void paint(Graphics g) { g.drawString("Bresenham", 10, 10); }

    public static void main(String[] args) {
        JFrame f = new JFrame();
        f.add(new BresenhamLine());
        f.setVisible(true);
    }
}

// mistake endpoint-missing: i <= dx ==> i <= dx - 1
// mistake steep-slope: swap = true; ==>
// mistake steep-slope: int t = dx; dx = dy; dy = t; ==> dx = dy; dy = dx;
// mistake initial-decision: int e = 2 * dy - dx; ==> int e = 2 * (dy - dx);
// mistake branches-swapped: e >= 0 ==> e < 0

#include <graphics.h>
#include "rastergrade.h"
void clip_line(int x1, int y1, int x2, int y2, int xmin, int ymin, int xmax, int ymax) {
    double p[] = {x1 - x2, x2 - x1, y1 - y2, y2 - y1}, q[] = {x1 - xmin, xmax - x1, y1 - ymin, ymax - y1}, u1 = 0, u2 = 1;
    rectangle(xmin, ymin, xmax, ymax);
    for (int i = 0; i < 4; i++) {
        if (p[i] == 0 && q[i] < 0) { outtextxy(1, 1, "rejected"); getch(); exit(0); }
        if (p[i] < 0 && q[i] / p[i] > u1) u1 = q[i] / p[i];
        if (p[i] > 0 && q[i] / p[i] < u2) u2 = q[i] / p[i];
    }
    if (u1 > u2) return;
    decision(u1);
    decision(u2);
    line(x1 + u1 * p[1], y1 + u1 * p[3], x1 + u2 * p[1], y1 + u2 * p[3]);
}

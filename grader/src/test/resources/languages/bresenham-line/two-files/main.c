#include <stdio.h>
#include <graphics.h>
#include "rastergrade.h"
#include "util.h"

static void draw_line(int x0, int y0, int x1, int y1)
{
    int dx = distance(x0, x1), dy = distance(y0, y1), err = dx - dy;
    float slope = (float) dy / dx;
    printf("slope %f\n", slope);
    for (;;) {
        plot(x0, y0);
        putpixel(320 + x0, 240 - y0, RED);
        if (x0 == x1 && y0 == y1) break;
        decision(err);
        int e2 = 2 * err;
        if (e2 > -dy) { err -= dy; x0 += x0 < x1 ? 1 : -1; }
#ifdef DEBUG
        printf("%d\n", err);
#endif
        if (e2 < dx) { err += dx; y0 += y0 < y1 ? 1 : -1; }
    }
}

main()
{
#ifdef _WIN32
    initwindow(640, 480);
#endif
    draw_line(9, 18, 14, 22);
}

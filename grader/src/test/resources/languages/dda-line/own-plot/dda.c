#include <stdio.h>
void plot(int x, int y) { printf("(%d, %d)\n", x, y); }
void draw_line(int x0, int y0, int x1, int y1)
{
    int steps = max(abs(x1 - x0), abs(y1 - y0)), k;
    double x = x0, y = y0;
    for (k; k <= steps; k++) {
        plot(round(x), round(y));
        x += (x1 - x0) / (double) steps;
        y += (y1 - y0) / (double) steps;
    }
}

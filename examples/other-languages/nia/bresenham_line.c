/* Nia is an invented student. Her program is right, and is written for Turbo C. */
#include <conio.h>
#include <graphics.h>
#include <stdio.h>
#include <stdlib.h>

#include "rastergrade.h"

void draw_line(int x0, int y0, int x1, int y1)
{
    int dx = abs(x1 - x0), dy = abs(y1 - y0);
    int sx = x0 < x1 ? 1 : -1, sy = y0 < y1 ? 1 : -1;
    int err = dx - dy, twice;
    putpixel(x0, y0, WHITE);
    while (x0 != x1 || y0 != y1) {
        decision(err);
        twice = 2 * err;
        if (twice > -dy) { err -= dy; x0 += sx; }
        if (twice < dx) { err += dx; y0 += sy; }
        putpixel(x0, y0, WHITE);
    }
}

void main()
{
    int driver = DETECT, mode, x0, y0, x1, y1;
    initgraph(&driver, &mode, "C:\\TURBOC3\\BGI");
    scanf("%d %d %d %d", &x0, &y0, &x1, &y1);
    draw_line(x0, y0, x1, y1);
    getch();
    closegraph();
}

#include <graphics.h>
void fill(int x, int y, int old, int color) {
    if (x < 0 || y < 0 || x > getmaxx() || y > getmaxy() || getpixel(x, y) != old) return;
    putpixel(x, y, color);
    fill(x + 1, y, old, color); fill(x - 1, y, old, color); fill(x, y + 1, old, color); fill(x, y - 1, old, color);
}
void floodfill(int x, int y, int color) {
    if (getpixel(x, y) != color) fill(x, y, getpixel(x, y), color);
}

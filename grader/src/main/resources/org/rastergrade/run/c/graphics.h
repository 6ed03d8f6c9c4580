/* Borland's graphics library, as far as a rasterizer meets it. */
#ifndef RG_GRAPHICS_H
#define RG_GRAPHICS_H

#include <conio.h>
#include <dos.h>

enum { DETECT, CGA, EGA = 3, VGA = 9, VGALO = 0, VGAMED, VGAHI, grOk = 0 };
enum { EMPTY_FILL, SOLID_FILL, SOLID_LINE = 0, DOTTED_LINE, CENTER_LINE, DASHED_LINE, NORM_WIDTH = 1, THICK_WIDTH = 3 };
enum { DEFAULT_FONT, TRIPLEX_FONT, SMALL_FONT, SANS_SERIF_FONT, GOTHIC_FONT, HORIZ_DIR = 0, VERT_DIR };

#define COLOR(red, green, blue) ((int) (red) << 16 | (int) (green) << 8 | (int) (blue))

#ifdef __cplusplus
static inline void putpixel(int x, int y, int rgb = 0) { rg_dot(x, y, rgb); }
#else
#define RG_DOT(x, y, rgb, ...) rg_dot(x, y, rgb)
#define putpixel(...) RG_DOT(__VA_ARGS__, 0, 0)
#endif

static inline int getpixel(int x, int y) { return rg_dot_at(x, y); }
static inline int getmaxx(void) { return rg_grid_width() - 1; }
static inline int getmaxy(void) { return rg_grid_height() - 1; }

/* Real ends are kept, so that a clipper is judged on what it worked out. */
static inline void line(double x0, double y0, double x1, double y1) { rg_line(x0, y0, x1, y1); }

static inline void drawpoly(int count, const int *xy) {
    for (int i = 2; i < 2 * count; i += 2) {
        rg_line(xy[i - 2], xy[i - 1], xy[i], xy[i + 1]);
    }
}

RG_STAND_IN(arc) RG_STAND_IN(bar) RG_STAND_IN(circle) RG_STAND_IN(ellipse) RG_STAND_IN(fillellipse)
RG_STAND_IN(fillpoly) RG_STAND_IN(floodfill) RG_STAND_IN(lineto) RG_STAND_IN(linerel) RG_STAND_IN(rectangle)

RG_INERT(initgraph) RG_INERT(initwindow) RG_INERT(closegraph) RG_INERT(detectgraph) RG_INERT(graphresult)
RG_INERT(grapherrormsg) RG_INERT(restorecrtmode) RG_INERT(cleardevice) RG_INERT(clearviewport) RG_INERT(setviewport)
RG_INERT(setcolor) RG_INERT(getcolor) RG_INERT(setbkcolor) RG_INERT(getbkcolor) RG_INERT(getmaxcolor)
RG_INERT(setfillstyle) RG_INERT(setlinestyle) RG_INERT(settextstyle) RG_INERT(outtext) RG_INERT(outtextxy)
RG_INERT(moveto) RG_INERT(swapbuffers) RG_INERT(setactivepage) RG_INERT(setvisualpage)

#endif

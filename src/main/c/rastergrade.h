/*
 * What a C or C++ answer draws with. Outside the grader each call prints, so that a main of your own can try your
 * function.
 *
 *   plot(x, y)              turns a pixel on
 *   plot(x, y, intensity)   gives it an intensity from 0 to 1
 *   decision(value)         reports the decision variable, once per step, as it is tested
 *   color(rgb)              sets the colour, as 0xRRGGBB, of the pixels plotted from now on
 *   vertex(x, y)            gives the next vertex of a clipper's result
 *
 * A seed fill has grid_width(), grid_height(), grid_get(x, y) and grid_set(x, y, rgb). The last two end the program
 * outside the grid.
 */
#ifndef RASTERGRADE_H
#define RASTERGRADE_H

#ifndef RASTERGRADE_GRADING
#include <assert.h>
#include <stdio.h>

enum { RG_SIDE = 16 };
static int rg_cells[RG_SIDE][RG_SIDE];

static inline void rg_plot(int x, int y, double intensity) { printf("plot %d %d %g\n", x, y, intensity); }
static inline void rg_decision(double value) { printf("decision %.15g\n", value); }
static inline void rg_color(int rgb) { printf("color %06X\n", rgb); }
static inline void rg_vertex(double x, double y) { printf("vertex %g %g\n", x, y); }
static inline int rg_grid_width(void) { return RG_SIDE; }
static inline int rg_grid_height(void) { return RG_SIDE; }

static inline int rg_grid_get(int x, int y) {
    assert(x >= 0 && y >= 0 && x < RG_SIDE && y < RG_SIDE);
    return rg_cells[y][x];
}

static inline void rg_grid_set(int x, int y, int rgb) {
    printf("set %d %d from %06X to %06X\n", x, y, rg_grid_get(x, y), rgb);
    rg_cells[y][x] = rgb;
}
#endif

#ifdef __cplusplus
static inline void plot(int x, int y, double intensity = 1) { rg_plot(x, y, intensity); }
#else
/* C has no optional parameters. */
#define RG_PLOT(x, y, intensity, ...) rg_plot(x, y, intensity)
#define plot(...) RG_PLOT(__VA_ARGS__, 1, 1)
#endif

static inline void decision(double value) { rg_decision(value); }
static inline void color(int rgb) { rg_color(rgb); }
static inline void vertex(double x, double y) { rg_vertex(x, y); }
static inline int grid_width(void) { return rg_grid_width(); }
static inline int grid_height(void) { return rg_grid_height(); }
static inline int grid_get(int x, int y) { return rg_grid_get(x, y); }
static inline void grid_set(int x, int y, int rgb) { rg_grid_set(x, y, rgb); }

#endif

/* Hands a call its arguments, and records what it draws. The grader decides what each stroke means. */
#include "outcome.h"

#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Textbooks close a polygon by copying its first vertex behind its last. */
enum { SPARE_ITEMS = 64 };

static int argument, counts[STROKE_KINDS], color, gl_color, gl_mode, gl_index;
static int *cells, width = 640, height = 480;

static void record(enum stroke kind, double a, double b, double c, double d) {
    if (++counts[kind] > call->max_plots || outcome->stroke_count >= MOST_STROKES) {
        stop(PLOT_LIMIT, "");
    }
    memcpy(outcome->strokes[outcome->stroke_count++], (double[]) {kind, a, b, c, d}, sizeof outcome->strokes[0]);
}

void rg_plot(int x, int y, double intensity) { record(PLOT, x, y, intensity, color); }
void rg_decision(double value) { record(DECISION, value, 0, 0, 0); }
void rg_color(int rgb) { color = rgb; }
void rg_vertex(double x, double y) { record(VERTEX, x, y, 0, 0); }
void rg_line(double x0, double y0, double x1, double y1) { record(LINE, x0, y0, x1, y1); }
int rg_grid_width(void) { return width; }
int rg_grid_height(void) { return height; }

static int *cell(int x, int y) {
    if (!cells || x < 0 || y < 0 || x >= width || y >= height) {
        char detail[TEXT_SIZE];
        snprintf(detail, sizeof detail, "an index error ((%d,%d) is outside the grid)", x, y);
        stop(THREW, detail);
    }
    return cells + y * width + x;
}

int rg_grid_get(int x, int y) { return *cell(x, y); }

void rg_grid_set(int x, int y, int rgb) {
    *cell(x, y) = rgb;
    record(PLOT, x, y, 1, rgb);
}

void rg_dot(int x, int y, int rgb) {
    if (cells) {
        rg_grid_set(x, y, rgb);
    } else {
        record(DOT, x, y, 1, rgb);
    }
}

int rg_dot_at(int x, int y) { return cells ? rg_grid_get(x, y) : rg_stand_in("getpixel()"); }

void rg_gl_begin(int mode) {
    gl_mode = mode;
    gl_index = 0;
}

static int byte_of(double share) { return share < 0 ? 0 : share > 1 ? 255 : (int) (255 * share + 0.5); }

void rg_gl_color(double red, double green, double blue) {
    gl_color = byte_of(red) << 16 | byte_of(green) << 8 | byte_of(blue);
}

void rg_gl_vertex(double x, double y) {
    if (gl_mode == 0) {
        record(DOT, x, y, 1, gl_color);
    } else {
        record(CORNER, x, y, gl_mode, gl_index++);
    }
}

int rg_stand_in(const char *name) {
    if (!outcome->stand_in[0]) {
        strncpy(outcome->stand_in, name, TEXT_SIZE - 1);
    }
    return 0;
}

double rg_next(void) { return call->arguments[argument++]; }

void *rg_array(int count, int size) { return calloc(count + SPARE_ITEMS, size); }

/* Every character is one char, as it is in Java. Those beyond ASCII get codes that texts have no use for. */
static char char_for(int character) {
    enum { FIRST_CONTROL = 14, CONTROLS = 18, MOST = CONTROLS + 128 };
    static int foreign[MOST];
    int index = 0;
    if (character < 128) {
        return character;
    }
    while (index < MOST - 1 && foreign[index] != 0 && foreign[index] != character) {
        index++;
    }
    foreign[index] = character;
    return index < CONTROLS ? FIRST_CONTROL + index : 128 + index - CONTROLS;
}

char *rg_next_text(void) {
    int length = rg_next();
    char *text = rg_array(length, 1);
    for (int i = 0; i < length; i++) {
        text[i] = char_for(rg_next());
    }
    return text;
}

void rg_next_grid(void) {
    height = rg_next();
    width = call->arguments[argument];
    cells = rg_array(width * height, sizeof *cells);
    for (int y = 0; y < height; y++) {
        rg_next();
        for (int x = 0; x < width; x++) {
            cells[y * width + x] = rg_next();
        }
    }
}

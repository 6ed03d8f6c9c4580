/* What the harness offers to a student's program. It is included before everything else. */
#ifndef RASTERGRADE_GRADING
#define RASTERGRADE_GRADING

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

void rg_plot(int x, int y, double intensity);
void rg_decision(double value);
void rg_color(int rgb);
void rg_vertex(double x, double y);

int rg_grid_width(void);
int rg_grid_height(void);
int rg_grid_get(int x, int y);
void rg_grid_set(int x, int y, int rgb);

/* The screen of a graphics library. For a seed fill it is the grid. */
void rg_dot(int x, int y, int rgb);
int rg_dot_at(int x, int y);
void rg_line(double x0, double y0, double x1, double y1);
void rg_gl_begin(int mode);
void rg_gl_color(double red, double green, double blue);
void rg_gl_vertex(double x, double y);
int rg_stand_in(const char *name);

/* The arguments of the call, one after the other. */
double rg_next(void);
char *rg_next_text(void);
void rg_next_grid(void);
void *rg_array(int count, int size);
void rg_call(void);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#define RG_ANYTHING ...
#else
#define RG_ANYTHING
#endif

/* The condition of a loop that has none. Without it, gcc would not count the rounds of an empty one. */
static volatile int rg_ever = 1;

/* A function that takes any arguments and does nothing. */
#define RG_INERT(name) static inline int name(RG_ANYTHING) { return 0; }

/* The same for one whose drawing the student may have counted on. */
#define RG_STAND_IN(name) static inline int name(RG_ANYTHING) { return rg_stand_in(#name "()"); }

#endif

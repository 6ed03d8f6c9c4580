#include "rastergrade.h"
typedef struct { double at[2]; } point;
static int clip(point *p, int n, int axis, double limit, int side) {
    point kept[200];
    int m = 0;
    p[n] = p[0];
    for (int i = 0; i < n; i++) {
        double a = side * (p[i].at[axis] - limit), b = side * (p[i + 1].at[axis] - limit);
        if (a >= 0) kept[m++] = p[i];
        if ((a >= 0) != (b >= 0)) {
            for (int k = 0; k < 2; k++) kept[m].at[k] = p[i].at[k] + a / (a - b) * (p[i + 1].at[k] - p[i].at[k]);
            m++;
        }
    }
    for (int i = 0; i < m; i++) p[i] = kept[i];
    return m;
}
void clip_polygon(const int *xs, const int *ys, int n, int xmin, int ymin, int xmax, int ymax) {
    point *p = malloc(201 * sizeof *p);
    for (int i = 0; i < n; i++) p[i] = (point) {{xs[i], ys[i]}};
    n = clip(p, clip(p, clip(p, clip(p, n, 0, xmin, 1), 0, xmax, -1), 1, ymin, 1), 1, ymax, -1);
    for (int i = 0; i < n; i++) vertex(p[i].at[0], p[i].at[1]);
    free(p);
}

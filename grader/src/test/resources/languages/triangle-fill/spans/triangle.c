#include <graphics.h>
#include <math.h>
void fill_triangle(int x0, int y0, int x1, int y1, int x2, int y2) {
    int x[4] = {x0, x1, x2, x0}, y[4] = {y0, y1, y2, y0}, i, row;
    for (row = min(y0, min(y1, y2)); row <= max(y0, max(y1, y2)); row++) {
        double left = 1e9, right = -1e9;
        for (i = 0; i < 3; i++)
            if (y[i] != y[i + 1] && (row - y[i]) * (row - y[i + 1]) <= 0) {
                double cut = x[i] + (double) (row - y[i]) * (x[i + 1] - x[i]) / (y[i + 1] - y[i]);
                left = fmin(left, cut);
                right = fmax(right, cut);
            }
        if (ceil(left) <= floor(right)) line(ceil(left), row, floor(right), row);
    }
}

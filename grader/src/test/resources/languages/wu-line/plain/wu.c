#include <math.h>
#include "rastergrade.h"
void draw_line(int x0, int y0, int x1, int y1) {
    bool steep = abs(y1 - y0) > abs(x1 - x0);
    int a0 = steep ? y0 : x0, a1 = steep ? y1 : x1, b0 = steep ? x0 : y0, b1 = steep ? x1 : y1;
    for (int k = 0, n = abs(a1 - a0); k <= n; k++) {
        int a = a0 + (a1 < a0 ? -k : k);
        double b = n ? b0 + (double) (b1 - b0) * k / n : b0, f = b - floor(b);
        for (int up = 0; up < 2; up++)
            plot(steep ? floor(b) + up : a, steep ? a : floor(b) + up, up ? f : 1 - f);
    }
}

#include <string>
#include <cmath>
#include "rastergrade.h"
void draw_line(int x0, int y0, int x1, int y1, int width, const std::string &pattern, int rgb) {
    color(rgb);
    int dx = x1 - x0, dy = y1 - y0, n = std::max(std::abs(dx), std::abs(dy));
    for (int k = 0; k <= n; k++) {
        if (pattern[k % pattern.size()] == '0') continue;
        int x = std::lround(x0 + (n ? 1.0 * dx * k / n : 0)), y = std::lround(y0 + (n ? 1.0 * dy * k / n : 0));
        for (int o = -((width - 1) / 2); o <= width / 2; o++) {
            int px = std::abs(dx) >= std::abs(dy) ? x : x + o, py = std::abs(dx) >= std::abs(dy) ? y + o : y;
            if (px >= 0 && px < 800 && py >= 0 && py < 800) plot(px, py);
        }
    }
}

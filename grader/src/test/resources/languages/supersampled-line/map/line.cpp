#include <bits/stdc++.h>
#include "rastergrade.h"
using namespace std;
namespace lab {
void draw_line(int x0, int y0, int x1, int y1) {
    map<pair<int, int>, set<pair<int, int>>> lit;
    int n = 3 * max(abs(x1 - x0), abs(y1 - y0));
    for (int k = 0; k <= n; k++) {
        double t = n ? 3.0 * k / n : 0;
        int x = lround(3 * x0 + t * (x1 - x0)), y = lround(3 * y0 + t * (y1 - y0));
        lit[{lround(x / 3.0), lround(y / 3.0)}].insert({x, y});
    }
    for (auto &[pixel, parts] : lit) plot(pixel.first, pixel.second, parts.size() / 3.0);
}
}

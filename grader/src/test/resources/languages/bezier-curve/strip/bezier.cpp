#include <GL/freeglut.h>
#include <vector>
using std::vector;
struct Point {
    double x, y;
    Point(double x, double y) : x(x), y(y) {}
    Point towards(Point other, double t) const;
};
Point operator+(Point a, Point b) { return Point(a.x + b.x, a.y + b.y); }
Point Point::towards(Point other, double t) const { return *this + Point(t * (other.x - x), t * (other.y - y)); }
void draw_bezier(const vector<int> &xs, const vector<int> &ys) {
    glBegin(GL_LINE_STRIP);
    for (int k = 0; k <= 60; k++) {
        vector<Point> p;
        for (size_t i = 0; i < xs.size(); i++) p.push_back(Point(xs[i], ys[i]));
        for (size_t n = p.size() - 1; n > 0; n--)
            for (size_t i = 0; i < n; i++) p[i] = p[i].towards(p[i + 1], k / 60.0);
        glVertex2d(p[0].x, p[0].y);
    }
    glEnd();
}

// Omar is an invented student. His program has no case for steep lines.
#include <GL/glut.h>

#include <cstdlib>

#include "rastergrade.h"

void drawLine(int x0, int y0, int x1, int y1) {
    int dx = std::abs(x1 - x0), dy = std::abs(y1 - y0);
    int sx = x0 < x1 ? 1 : -1, sy = y0 < y1 ? 1 : -1;
    int p = 2 * dy - dx;
    glBegin(GL_POINTS);
    glVertex2i(x0, y0);
    for (int k = 0; k < dx; k++) {
        decision(p);
        x0 += sx;
        if (p >= 0) {
            y0 += sy;
            p -= 2 * dx;
        }
        p += 2 * dy;
        glVertex2i(x0, y0);
    }
    glEnd();
}

int main(int argc, char **argv) {
    glutInit(&argc, argv);
    glutCreateWindow("Bresenham");
    glutDisplayFunc([] { drawLine(9, 18, 14, 22); glFlush(); });
    glutMainLoop();
}

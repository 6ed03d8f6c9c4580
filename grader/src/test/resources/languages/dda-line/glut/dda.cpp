#include <windows.h>
#include <GL\glut.h>
#include <iostream>
using namespace std;
float X1, Y1, X2, Y2;
int round(float a) { return (int) floor(a + 0.5); }
void plot(int x, int y) { glBegin(GL_POINTS); glVertex2i(x, y); glEnd(); }
void draw_line(float xa, float ya, float xb, float yb)
{
    glClear(GL_COLOR_BUFFER_BIT);
    glPointSize(2.0);
    glColor3f(1, 0, 0);
    double steps = max(fabs(xb - xa), fabs(yb - ya)), x = xa, y = ya;
    plot(round(x), round(y));
    for (int k = 0; k < steps; k++) {
        x += (xb - xa) / steps;
        y += (yb - ya) / steps;
        plot(round(x), round(y));
    }
    glFlush();
}
void display() { draw_line(X1, Y1, X2, Y2); glutSwapBuffers(); }
int main(int argc, char **argv)
{
    cin >> X1 >> Y1 >> X2 >> Y2;
    glutInit(&argc, argv);
    glutDisplayFunc(display);
    glutMainLoop();
}

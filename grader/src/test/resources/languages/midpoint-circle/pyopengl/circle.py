from OpenGL.GL import *
from OpenGL.GLU import *
from OpenGL.GLUT import *
from rastergrade import decision

def eight(xc, yc, x, y):
    glBegin(GL_POINTS)
    for a, b in ((x, y), (y, x)):
        for sa in (1, -1):
            for sb in (1, -1):
                glVertex2f(xc + sa * a, yc + sb * b)
    glEnd()

def draw_circle(xc, yc, r):
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)
    glBegin(GL_LINES)
    glVertex2f(-250, 0)
    glVertex2f(250, 0)
    glEnd()
    x, y, p = 0, r, 1 - r
    eight(xc, yc, x, y)
    while x < y:
        decision(p)
        x += 1
        if p < 0:
            p += 2 * x + 1
        else:
            y -= 1
            p += 2 * (x - y) + 1
        eight(xc, yc, x, y)

r = int(input("radius"))
glutInit()
glutDisplayFunc(lambda: draw_circle(0, 0, r))
glutMainLoop()

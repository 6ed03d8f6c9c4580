/* OpenGL's immediate mode. Any other function or constant of GL, GLU and GLUT that a program names is made inert. */
#ifndef RG_GLUT_H
#define RG_GLUT_H

#include <stdlib.h>

typedef void GLvoid;
typedef int GLint, GLsizei;
typedef short GLshort;
typedef unsigned GLuint, GLenum;
typedef unsigned char GLubyte, GLboolean;
typedef float GLfloat, GLclampf;
typedef double GLdouble;

enum { GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_LINE_STRIP, GL_TRIANGLES, GL_QUADS = 7, GL_POLYGON = 9 };
enum { GL_FALSE, GL_TRUE };

static inline void glBegin(GLenum mode) { rg_gl_begin(mode); }
static inline void glVertex2i(GLint x, GLint y) { rg_gl_vertex(x, y); }
static inline void glVertex2s(GLshort x, GLshort y) { rg_gl_vertex(x, y); }
static inline void glVertex2f(GLfloat x, GLfloat y) { rg_gl_vertex(x, y); }
static inline void glVertex2d(GLdouble x, GLdouble y) { rg_gl_vertex(x, y); }
static inline void glVertex3i(GLint x, GLint y, GLint z) { rg_gl_vertex(x, y); }
static inline void glVertex3f(GLfloat x, GLfloat y, GLfloat z) { rg_gl_vertex(x, y); }
static inline void glVertex3d(GLdouble x, GLdouble y, GLdouble z) { rg_gl_vertex(x, y); }
static inline void glVertex2iv(const GLint *xy) { rg_gl_vertex(xy[0], xy[1]); }
static inline void glVertex2sv(const GLshort *xy) { rg_gl_vertex(xy[0], xy[1]); }
static inline void glVertex2fv(const GLfloat *xy) { rg_gl_vertex(xy[0], xy[1]); }
static inline void glVertex2dv(const GLdouble *xy) { rg_gl_vertex(xy[0], xy[1]); }
static inline void glColor3f(GLfloat red, GLfloat green, GLfloat blue) { rg_gl_color(red, green, blue); }
static inline void glColor3d(GLdouble red, GLdouble green, GLdouble blue) { rg_gl_color(red, green, blue); }

static inline void glColor3ub(GLubyte red, GLubyte green, GLubyte blue) {
    rg_gl_color(red / 255.0, green / 255.0, blue / 255.0);
}

RG_STAND_IN(glReadPixels) RG_STAND_IN(glDrawPixels) RG_STAND_IN(glDrawArrays) RG_STAND_IN(glTranslatef)

#endif

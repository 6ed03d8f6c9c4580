import org.rastergrade.spi.*;
import com.jogamp.opengl.*; import com.jogamp.opengl.glu.GLU;
public class BresenhamLine implements GLEventListener, LineRasterizer {
private GLU glu = new GLU();
@Override public void init(GLAutoDrawable d) { glu.gluOrtho2D(0, 640, 0, 480); } @Override public void dispose(GLAutoDrawable d) {}
@Override public void display(GLAutoDrawable d) { GL2 gl = d.getGL().getGL2(); gl.glClear(GL.GL_COLOR_BUFFER_BIT); }
public void drawLine(int x0, int y0, int x1, int y1, Plotter out) { int dx = Math.abs(x1 - x0), dy = Math.abs(y1 - y0), err = dx - dy, x = x0, y = y0; while (true) { out.plot(x, y); if (x == x1 && y == y1) break; out.decision(err); int e2 = 2 * err; if (e2 > -dy) { err -= dy; x += x0 < x1 ? 1 : -1; } if (e2 < dx) { err += dx; y += y0 < y1 ? 1 : -1; } } } }

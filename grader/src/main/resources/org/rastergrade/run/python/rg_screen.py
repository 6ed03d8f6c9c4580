"""Records what a call draws, through the plotter or a graphics library. The grader decides what each stroke means."""

import rastergrade
from rg_limits import PLOT_LIMIT

PLOT, DECISION, VERTEX, DOT, LINE, CORNER = range(6)
STROKE_SIZE = 5
GL_MODES = {"GL_POINTS": 0, "GL_LINES": 1, "GL_LINE_LOOP": 2, "GL_LINE_STRIP": 3, "GL_POLYGON": 9}


def rgb_of(color):
    if isinstance(color, (tuple, list)):
        return int(color[0]) << 16 | int(color[1]) << 8 | int(color[2])
    return color & 0xFFFFFF if isinstance(color, int) else 0


class Screen:
    def __init__(self, meter, max_plots):
        self.meter = meter
        self.max_plots = max_plots
        self.plotter = Plotter(self)
        self.gl_color = self.gl_mode = self.gl_index = 0
        self.clear()

    def clear(self):
        self.strokes = []
        self.counts = [0] * (CORNER + 1)
        self.stand_in = ""

    def record(self, *stroke):
        self.counts[stroke[0]] += 1
        if self.counts[stroke[0]] > self.max_plots or self.meter.ending:
            self.meter.stop(PLOT_LIMIT)
        self.strokes += stroke

    def open_grid(self, rows):
        return Grid(rows, self)

    def take_result(self, result):
        """Programs for matplotlib return their points, or a list of x and one of y, and leave the drawing to the script."""
        is_sequence = isinstance(result, (list, tuple, set)) or type(result).__name__ == "generator"
        points = list(result) if is_sequence else []
        if isinstance(result, tuple) and [type(each) for each in result] == [list, list]:
            points = list(zip(*result))
        if all(is_point(each) for each in points) and not (self.counts[DOT] or self.counts[CORNER]):
            for x, y in points:
                self.record(DOT, x, y, 1, 0)

    def call_library(self, name, arguments):
        """Whether the call is one that draws here."""
        numbers = arguments[0] if len(arguments) == 1 and isinstance(arguments[0], (tuple, list)) else arguments
        if name == "glBegin":
            self.gl_mode, self.gl_index = arguments[0] if isinstance(arguments[0], int) else GL_MODES["GL_POLYGON"], 0
        elif name.startswith(("glVertex2", "glVertex3")) or name == "glVertex":
            convert = int if "i" in name[len("glVertex") :] else float
            self.gl_vertex(convert(numbers[0]), convert(numbers[1]))
        elif name.startswith(("glColor3", "glColor4")):
            self.gl_color = rgb_of([round(float(each) * (1 if "ub" in name else 255)) for each in numbers])
        elif name in ("set_at", "putpixel") and is_point(arguments[0]):
            self.record(DOT, int(arguments[0][0]), int(arguments[0][1]), 1, rgb_of(arguments[-1]))
        elif name == "pixel" and is_point(arguments[1:3]):
            self.record(DOT, int(arguments[1]), int(arguments[2]), 1, rgb_of(arguments[-1]))
        else:
            return False
        return True

    def gl_vertex(self, x, y):
        if self.gl_mode == GL_MODES["GL_POINTS"]:
            self.record(DOT, x, y, 1, self.gl_color)
        else:
            self.record(CORNER, x, y, self.gl_mode, self.gl_index)
            self.gl_index += 1


def is_point(value):
    return isinstance(value, (tuple, list)) and len(value) == 2 and all(hasattr(type(each), "real") for each in value)


class Plotter(rastergrade.Plotter):
    def __init__(self, screen):
        self._screen = screen
        self._record = screen.record
        self._note_real = screen.meter.note_real
        self._rgb = 0

    def plot(self, x, y, intensity=1):
        if type(x) is not int or type(y) is not int:
            x, y = int(self._note_real(x)), int(self._note_real(y))
        # A runaway does little else, so this does not go through record.
        screen = self._screen
        screen.counts[PLOT] += 1
        if screen.counts[PLOT] > screen.max_plots:
            screen.meter.stop(PLOT_LIMIT)
        screen.strokes += (PLOT, x, y, float(intensity), self._rgb)

    def decision(self, value):
        self._record(DECISION, value if type(value) is int else float(value), 0, 0, 0)

    def color(self, rgb):
        self._rgb = rgb_of(rgb)

    def vertex(self, x, y):
        self._record(VERTEX, float(x), float(y), 0, 0)


class Grid(rastergrade.PixelGrid):
    def __init__(self, rows, screen):
        super().__init__(rows)
        self._record = screen.record

    def set(self, x, y, color):
        super().set(x, y, color)
        self._record(PLOT, x, y, 1, rgb_of(color))


class StandIn:
    """A module that grading does without, or anything that comes from one. Whatever is asked of it gives another."""

    def __init__(self, name, screen):
        self.__dict__.update(_name=name, _screen=screen)

    def __getattr__(self, name):
        if name.startswith("__"):
            raise AttributeError(name)
        return stand_in(self._name + "." + name, self._screen)

    def __call__(self, *arguments, **named):
        name = self._name.rpartition(".")[2]
        if not self._screen.call_library(name, arguments + tuple(named.values())) and not name.startswith("gl"):
            self._screen.stand_in = self._screen.stand_in or self._name + "()"
        return StandIn(self._name + "()", self._screen)

    def __mro_entries__(self, bases):
        return ()

    def __iter__(self):
        return iter(())

    def _itself(self, *ignored):
        return self

    def _nothing(self, *ignored):
        return False

    def _zero(self):
        self._screen.stand_in = self._screen.stand_in or self._name
        return 0

    def __float__(self):
        return float(self._zero())

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __neg__ = __or__ = __ror__ = _itself
    __truediv__ = __rtruediv__ = __floordiv__ = __rfloordiv__ = __getitem__ = __enter__ = _itself
    __bool__ = __lt__ = __le__ = __gt__ = __ge__ = __setitem__ = __exit__ = _nothing
    __int__ = __index__ = _zero


def stand_in(name, screen):
    last = name.rpartition(".")[2]
    return GL_MODES[last] if last in GL_MODES else StandIn(name, screen)

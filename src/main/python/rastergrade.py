"""What a Python answer draws with. The grader passes its own. These print, so that you can try your function."""


class Plotter:
    def plot(self, x: int, y: int, intensity: float = 1) -> None:
        """Turns a pixel on, or gives it an intensity from 0 to 1. A fraction of x or y is cut off."""
        print("plot", int(x), int(y), intensity)

    def decision(self, value: float) -> None:
        """Reports the decision variable, once per step, as it is tested."""
        print("decision", value)

    def color(self, rgb: int) -> None:
        """Sets the colour, as 0xRRGGBB, of the pixels plotted from now on."""
        print("color", format(rgb, "06X"))

    def vertex(self, x: float, y: float) -> None:
        """Gives the next vertex of a clipper's result."""
        print("vertex", x, y)


class PixelGrid:
    """The pixels of a seed fill, as rows of colours from y = 0 up. Outside them, get and set raise an IndexError."""

    def __init__(self, rows: list) -> None:
        self._rows = rows

    def width(self) -> int:
        return len(self._rows[0])

    def height(self) -> int:
        return len(self._rows)

    def get(self, x: int, y: int) -> int:
        if not (0 <= y < len(self._rows) and 0 <= x < len(self._rows[0])):
            raise IndexError(f"({x},{y}) is outside the grid")
        return self._rows[y][x]

    def set(self, x: int, y: int, color: int) -> None:
        self.get(x, y)
        self._rows[y][x] = color

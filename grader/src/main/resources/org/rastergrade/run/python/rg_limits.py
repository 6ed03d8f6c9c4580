"""What a call may count up, and where it was when it ended."""

import sys

RETURNED, THREW, STEP_LIMIT, PLOT_LIMIT, DEPTH_LIMIT, MEMORY_LIMIT, STALLED = range(7)
SOURCE_FOLDER = "source/"
LINE_BITS = 16
PRINTED_CHARACTERS = 8192
SPARE_DEPTH = 30

set_depth = sys.setrecursionlimit


class Halt(BaseException):
    """A limit is reached. A program that catches this gets it again at its next step."""


class Meter:
    def __init__(self, steps):
        self.steps_left = steps
        self.ending = RETURNED
        self.place = 0
        self.fraction_place = 0

    def step(self, cost):
        self.steps_left -= cost
        if self.steps_left < 0:
            self.stop(STEP_LIMIT)
        return True

    def stop(self, ending):
        if self.ending == RETURNED:
            self.ending = ending
            self.place = current_place()
        self.steps_left = -1
        raise Halt

    def note_real(self, value):
        if isinstance(value, float) and not self.fraction_place and value % 1 > 0:
            self.fraction_place = current_place()
        return value


class Printed:
    encoding = "utf-8"
    text = ""

    def write(self, text):
        if len(self.text) < PRINTED_CHARACTERS:
            self.text = (self.text + text)[:PRINTED_CHARACTERS]
        return len(text)

    def flush(self):
        pass

    def isatty(self):
        return False


def place(file, line):
    """A line of the student's as one number, or 0 for any other."""
    is_theirs = file and line and file.startswith(SOURCE_FOLDER)
    return int(file[len(SOURCE_FOLDER) :]) << LINE_BITS | line if is_theirs else 0


def current_place():
    frame = sys._getframe()
    while frame and not frame.f_code.co_filename.startswith(SOURCE_FOLDER):
        frame = frame.f_back
    return place(frame.f_code.co_filename, frame.f_lineno) if frame else 0


def place_of_error(error):
    innermost, entry = 0, error.__traceback__
    while entry:
        innermost = place(entry.tb_frame.f_code.co_filename, entry.tb_lineno) or innermost
        entry = entry.tb_next
    return innermost


def limit_depth(depth):
    sys.setrecursionlimit = lambda depth: None
    set_depth(depth + SPARE_DEPTH)

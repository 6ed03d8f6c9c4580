"""What a call may use, and where it was when it ended."""

import sys
import time

try:
    import resource
    from _signal import ITIMER_PROF, setitimer
except ImportError:  # Windows, where only a student's own code is run.
    resource = None

RETURNED, THREW, STEP_LIMIT, PLOT_LIMIT, DEPTH_LIMIT, MEMORY_LIMIT = range(6)
SOURCE_FOLDER = "source/"
LINE_BITS = 16
PRINTED_CHARACTERS = 8192
ALL_BYTES = 1 << 30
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


def confine(filter_file, filter_required):
    time.sleep = sys.setrecursionlimit = lambda amount: None
    if sys.platform != "linux":
        return
    limits = {"AS": ALL_BYTES, "NPROC": 0, "FSIZE": 0, "CORE": 0, "NOFILE": 32}
    for name, most in limits.items():
        resource.setrlimit(getattr(resource, "RLIMIT_" + name), (most, most))
    if not install_filter(filter_file) and filter_required:
        sys.exit("the filter of system calls could not be installed; it needs Python's module ctypes")


def install_filter(file):
    try:
        import ctypes
    except ImportError:
        return False
    no_new_privileges, set_seccomp, filter_mode = 38, 22, 2
    with open(file, "rb") as stream:
        code = stream.read()
    instructions = ctypes.create_string_buffer(code)
    program = (ctypes.c_size_t * 2)(len(code) // 8, ctypes.addressof(instructions))
    prctl = ctypes.CDLL(None).prctl
    prctl.argtypes = [ctypes.c_int] + 4 * [ctypes.c_size_t]
    prctl(no_new_privileges, 1, 0, 0, 0)
    return prctl(set_seccomp, filter_mode, ctypes.addressof(program), 0, 0) == 0


def begin_call(seconds, depth):
    """Clocks count their calls, and chance is the same each time."""
    ticks = iter(range(sys.maxsize))
    time.time = time.perf_counter = time.monotonic = time.process_time = lambda: float(next(ticks))
    if "random" in sys.modules:
        sys.modules["random"].seed(0)
    set_depth(depth + SPARE_DEPTH)
    if resource:
        setitimer(ITIMER_PROF, seconds)


def end_call():
    if resource:
        setitimer(ITIMER_PROF, 0)

"""Answers the grader's calls. The numbers that travel are those of HarnessReply and Screen."""

import os
import sys
from array import array

import rg_limits
from rg_limits import DEPTH_LIMIT, MEMORY_LIMIT, RETURNED, THREW, Halt, Meter
from rg_program import Job, Program
from rg_screen import STROKE_SIZE, Screen

MISSING_LIBRARY = 7
KEPT_OF_A_RUNAWAY = 512
LARGEST_NUMBER = 1e300


class Channel:
    """The pipes to the grader. The program itself reads nothing, and cannot print into them by accident."""

    def __init__(self):
        self.source = open(os.dup(0), "rb")
        self.sink = open(os.dup(1), "wb")
        nothing = os.open(os.devnull, os.O_RDWR)
        os.dup2(nothing, 0)
        os.dup2(nothing, 1)

    def receive(self):
        size = self.source.read(8)
        return array("d", self.source.read(8 * int(array("d", size)[0]))) if size else None

    def reply(self, ending, detail="", place=0, spent=0, fraction_place=0, strokes=(), stand_in="", printed=""):
        texts = [text.encode("utf-8", "replace") for text in (detail[:2000], stand_in[:200], printed)]
        numbers = [ending, spent, fraction_place, 1, len(strokes) // STROKE_SIZE, *map(len, texts), place, *strokes]
        try:
            packed = array("d", numbers)
        except OverflowError:
            packed = array("d", [max(-LARGEST_NUMBER, min(LARGEST_NUMBER, each)) for each in numbers])
        self.sink.write(packed.tobytes() + b"".join(texts))
        self.sink.flush()


def read_argument(kind, numbers, screen):
    if kind == "PixelGrid":
        return screen.open_grid(read_argument("int[][]", numbers, screen))
    if kind.endswith("[]"):
        return [read_argument(kind[:-2], numbers, screen) for _ in range(int(next(numbers)))]
    if kind == "String":
        return "".join(map(chr, read_argument("int[]", numbers, screen)))
    if kind == "Plotter":
        return screen.plotter
    return {"double": float, "float": float, "boolean": bool}.get(kind, int)(next(numbers))


def described(error):
    try:
        message = str(error).replace("\n", " ")[:200]
    except BaseException:
        message = ""
    return type(error).__name__ + (f" ({message})" if message else "")


def answer(program, numbers, channel):
    seconds, max_steps, max_plots, max_depth, _ = (int(next(numbers)) for _ in range(5))
    meter = Meter(max_steps)
    screen = Screen(meter, max_plots)
    arguments = [read_argument(kind, numbers, screen) for kind in program.job.kinds]
    sys.stdout = sys.stderr = printed = rg_limits.Printed()
    detail = ""
    rg_limits.begin_call(seconds, max_depth)
    try:
        function = program.load(meter, screen)
        screen.clear()
        meter.fraction_place = 0
        screen.take_result(function(*arguments[: program.job.parameter_count]))
    except (Halt, SystemExit):
        pass
    except BaseException as error:
        if meter.ending == RETURNED:
            meter.ending = {RecursionError: DEPTH_LIMIT, MemoryError: MEMORY_LIMIT}.get(type(error), THREW)
            meter.place = rg_limits.place_of_error(error)
            detail = described(error) if meter.ending == THREW else ""
    rg_limits.end_call()
    strokes = screen.strokes[: STROKE_SIZE * KEPT_OF_A_RUNAWAY] if meter.ending > THREW else screen.strokes
    spent = max_steps - meter.steps_left
    channel.reply(
        meter.ending, detail, meter.place, spent, meter.fraction_place, strokes, screen.stand_in, printed.text
    )


def main():
    channel = Channel()
    job = Job("job")
    rg_limits.confine("filter", job.filter_required)
    try:
        program = Program(job)
    except SyntaxError as error:
        channel.reply(THREW, error.msg, rg_limits.place(error.filename, error.lineno or 1))
        return
    except (RecursionError, MemoryError, ValueError):
        channel.reply(THREW, "Python could not read the program. Simplify very long or deeply nested expressions.")
        return
    except ImportError as error:
        channel.reply(MISSING_LIBRARY, error.name or str(error))
        return
    channel.reply(RETURNED)
    for numbers in iter(channel.receive, None):
        answer(program, iter(numbers), channel)
    os._exit(0)

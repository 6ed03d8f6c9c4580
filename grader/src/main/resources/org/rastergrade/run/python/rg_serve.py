"""Answers the grader's calls. The numbers that travel are those of HarnessReply and Screen."""

import gc
import os
import sys
from array import array

import rg_confine
import rg_limits
import rg_sameness
from rg_confine import Crashed, Stalled
from rg_limits import DEPTH_LIMIT, MEMORY_LIMIT, RETURNED, STALLED, THREW, Halt, Meter
from rg_program import Job, Program
from rg_screen import STROKE_SIZE, Screen

MISSING_LIBRARY = 7
HEAD_SIZE = 8
KEPT_OF_A_RUNAWAY = 512
LARGEST_NUMBER = 1e300
TRIAL_SECONDS, TRIAL_STEPS = 2, 500_000


class Channel:
    """The pipes to the grader, out of the way of anything that reads or prints."""

    def __init__(self):
        self.files = os.dup(0), os.dup(1)
        self.source, self.sink = open(self.files[0], "rb"), open(self.files[1], "wb")
        nothing = os.open(os.devnull, os.O_RDWR)
        os.dup2(nothing, 0)
        os.dup2(nothing, 1)

    def receive(self):
        size = self.source.read(8)
        return array("d", self.source.read(8 * int(array("d", size)[0]))) if size else None

    def send(self, message):
        self.sink.write(message)
        self.sink.flush()


def reply(ending, detail="", place=0, spent=0, fraction_place=0, strokes=(), stand_in="", printed=""):
    texts = [text.encode("utf-8", "replace") for text in (detail[:2000], stand_in[:200], printed)]
    numbers = [ending, spent, fraction_place, 1, len(strokes) // STROKE_SIZE, *map(len, texts), place, *strokes]
    try:
        packed = array("d", numbers)
    except OverflowError:
        packed = array("d", [max(-LARGEST_NUMBER, min(LARGEST_NUMBER, each)) for each in numbers])
    return packed.tobytes() + b"".join(texts)


def is_one_reply(message):
    """A part of one would leave the grader waiting, and a second would be taken for the next call's."""
    if len(message) < 8 * HEAD_SIZE:
        return False
    _, _, _, places, strokes, *texts = array("d", message[: 8 * HEAD_SIZE])
    is_whole = all(count % 1 == 0 for count in (places, strokes, *texts))
    return is_whole and len(message) == 8 * (HEAD_SIZE + places + STROKE_SIZE * strokes) + sum(texts)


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


def ending_of(error):
    if isinstance(error, MemoryError):
        return MEMORY_LIMIT
    return DEPTH_LIMIT if isinstance(error, RecursionError) else THREW


def call(program, numbers):
    _, max_steps, max_plots, max_depth, _ = (int(next(numbers)) for _ in range(5))
    meter = Meter(max_steps)
    screen = Screen(meter, max_plots)
    arguments = [read_argument(kind, numbers, screen) for kind in program.job.kinds]
    sys.stdout = sys.stderr = printed = rg_limits.Printed()
    detail = ""
    rg_sameness.begin_call()
    rg_limits.limit_depth(max_depth)
    try:
        function = program.load(meter, screen)
        screen.clear()
        meter.fraction_place = 0
        screen.take_result(function(*arguments[: program.job.parameter_count]))
    except (Halt, SystemExit):
        pass
    except BaseException as error:
        if meter.ending == RETURNED:
            meter.ending = ending_of(error)
            meter.place = rg_limits.place_of_error(error)
            detail = described(error) if meter.ending == THREW else ""
    strokes = screen.strokes[: STROKE_SIZE * KEPT_OF_A_RUNAWAY] if meter.ending > THREW else screen.strokes
    spent = max_steps - meter.steps_left
    return reply(meter.ending, detail, meter.place, spent, meter.fraction_place, strokes, screen.stand_in, printed.text)


def failed(failure):
    is_stalled = isinstance(failure, Stalled)
    return reply(STALLED) if is_stalled else reply(THREW, "an error that ended its process")


def serve_each_apart(program, channel, confiner):
    for numbers in iter(channel.receive, None):
        try:
            message = confiner.run(lambda: call(program, iter(numbers)), int(numbers[0]))
        except (Stalled, Crashed) as failure:
            message = failed(failure)
        channel.send(message if is_one_reply(message) else failed(Crashed()))


def serve_together(program, channel, confiner):
    def serve():
        for numbers in iter(channel.receive, None):
            rg_confine.set_timer(numbers[0])
            message = call(program, iter(numbers))
            program.unload()
            gc.collect()
            rg_confine.set_timer(0)
            channel.send(message)

    while True:
        try:
            return confiner.run_trusted(serve)
        except (Stalled, Crashed) as failure:
            channel.send(failed(failure))


def leave_out_what_does_not_fit(program, confiner):
    """The place of a statement outside functions that runs out of memory, or 0. It would do so slowly in every call."""

    def trial():
        meter = Meter(TRIAL_STEPS)
        return array("d", program.places_out_of_memory(meter, Screen(meter, 0))).tobytes()

    try:
        places = [int(each) for each in array("d", confiner.run(trial, TRIAL_SECONDS))]
    except (Stalled, Crashed, ValueError, OverflowError):
        places = []
    program.leave_out(places)
    return places[0] if places else 0


def main():
    channel = Channel()
    job = Job("job")
    confiner = rg_confine.Confiner("filter", job.filter_required, channel.files)
    rg_sameness.fix_sources()
    rg_confine.limit_memory()
    # Reading makes no garbage, and looking for it would take longer the more has been read.
    gc.disable()
    try:
        program = Program(job)
        rg_confine.lift_memory_limit()
        program.import_libraries()
    except SyntaxError as error:
        return channel.send(reply(THREW, error.msg, rg_limits.place(error.filename, error.lineno or 1)))
    except (RecursionError, MemoryError, ValueError):
        advice = "Python could not read the program. Simplify very long or deeply nested expressions."
        return channel.send(reply(THREW, advice))
    except ImportError as error:
        return channel.send(reply(MISSING_LIBRARY, error.name or str(error)))
    rg_sameness.fix_libraries()
    rg_confine.limit_memory()
    # A collection would touch every object, and so make each process copy them all.
    gc.freeze()
    gc.enable()
    channel.send(reply(RETURNED, place=leave_out_what_does_not_fit(program, confiner)))
    serve = serve_together if program.is_plain() else serve_each_apart
    serve(program, channel, confiner)
    os._exit(0)

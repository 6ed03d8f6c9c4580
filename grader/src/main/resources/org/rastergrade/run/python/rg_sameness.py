"""Makes clocks and chance give the same in every call: a clock counts how often it is read."""

import os
import sys
import time
from itertools import count

TICKS, FINE_TICKS = count(), count(1)
# A wait for the clock of seconds is soon over. The finer ones must not trip a program's own time limit, nor measure 0.
FINE_NANOS = 101_000
CLOCKS = ("time", "perf_counter", "monotonic", "process_time", "thread_time")


def fix_sources():
    """It comes before any library is loaded, since one may keep the functions that it finds."""
    for name in CLOCKS:
        setattr(time, name, lambda: float(next(TICKS)))
        setattr(time, name + "_ns", lambda: next(FINE_TICKS) * FINE_NANOS)
    calendar, written = time.gmtime, time.strftime
    time.gmtime = time.localtime = lambda seconds=None: calendar(time.time() if seconds is None else seconds)
    time.strftime = lambda form, when=None: written(form, when or time.gmtime())
    time.ctime = lambda seconds=None: time.asctime(time.gmtime(seconds))
    time.sleep = lambda seconds: None
    os.getpid = lambda: 2
    # numpy, secrets and uuid all draw their seeds from here.
    os.urandom = lambda size: bytes((next(FINE_TICKS) * 167 + 13) % 251 for _ in range(size))


def fix_libraries():
    """Those that have a source of their own, in C."""
    if "random" in sys.modules:
        fix_random(sys.modules["random"])
    if "datetime" in sys.modules:
        fix_datetime(sys.modules["datetime"])


def fix_random(random):
    seed = random.Random.seed
    random.Random.seed = lambda self, a=None, version=2: seed(self, next(FINE_TICKS) if a is None else a, version)
    random.seed = random._inst.seed


def fix_datetime(module):
    class LikeItsBase(type):
        def __instancecheck__(cls, value):
            return isinstance(value, cls.__base__) if cls in (date, datetime) else super().__instancecheck__(value)

    class date(module.date, metaclass=LikeItsBase):
        today = classmethod(lambda cls: cls.fromtimestamp(0))

    class datetime(module.datetime, metaclass=LikeItsBase):
        now = classmethod(lambda cls, tz=None: cls.fromtimestamp(time.time_ns() / 1e9, tz))
        today = utcnow = classmethod(lambda cls: cls.now())

    module.date, module.datetime = date, datetime


def begin_call():
    global TICKS, FINE_TICKS
    TICKS, FINE_TICKS = count(), count(1)
    for name in {"random", "numpy.random"} & sys.modules.keys():
        sys.modules[name].seed(0)

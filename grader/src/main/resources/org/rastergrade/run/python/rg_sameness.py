"""Makes clocks and chance give the same in every call: a clock counts how often it is read."""

import os
import sys
import time
from itertools import count

TICKS = count()
CLOCKS = ("time", "perf_counter", "monotonic", "process_time", "thread_time")


def fix_sources():
    """It comes before any library is loaded, since one may keep the functions that it finds."""
    for name in CLOCKS:
        setattr(time, name, lambda: float(next(TICKS)))
        setattr(time, name + "_ns", lambda: next(TICKS) * 10**9)
    calendar, written = time.gmtime, time.strftime
    time.gmtime = time.localtime = lambda seconds=None: calendar(time.time() if seconds is None else seconds)
    time.strftime = lambda form, when=None: written(form, when or time.gmtime())
    time.ctime = lambda seconds=None: time.asctime(time.gmtime(seconds))
    time.sleep = lambda seconds: None
    os.getpid = lambda: 2
    # numpy, secrets and uuid all draw their seeds from here.
    os.urandom = lambda size: bytes((next(TICKS) * 167 + 13) % 251 for _ in range(size))


def fix_libraries():
    """Those that have a source of their own, in C."""
    if "random" in sys.modules:
        fix_random(sys.modules["random"])
    if "datetime" in sys.modules:
        fix_datetime(sys.modules["datetime"])


def fix_random(random):
    seed = random.Random.seed
    random.Random.seed = lambda self, a=None, version=2: seed(self, next(TICKS) if a is None else a, version)
    random.seed = random._inst.seed


def fix_datetime(module):
    class date(module.date):
        today = classmethod(lambda cls: cls.fromtimestamp(time.time()))

    class datetime(module.datetime):
        now = classmethod(lambda cls, tz=None: cls.fromtimestamp(time.time(), tz))
        today = utcnow = classmethod(lambda cls: cls.now())

    module.date, module.datetime = date, datetime


def begin_call():
    global TICKS
    TICKS = count()
    if "random" in sys.modules:
        sys.modules["random"].seed(0)

"""Runs a student's code in a process of its own, which has the limits and the filter of system calls."""

import os
import sys

try:
    import _signal as signal
    import mmap
    import resource
except ImportError:  # Windows, where only a student's own code is run.
    resource = None

# With the grader and Python itself, this fits into Gradescope's 768 MB.
PROGRAM_BYTES = 448 << 20
ALL_BYTES = 8 << 30
MEGABYTE = 1 << 20
ON_LINUX = sys.platform == "linux"


class Stalled(Exception):
    """It used up its processor time, or began to wait for ever."""


class Crashed(Exception):
    """It ended its own process."""


def set_limit(name, most):
    kind = getattr(resource, "RLIMIT_" + name)
    ceiling = resource.getrlimit(kind)[1]
    resource.setrlimit(kind, (most if ceiling < 0 else min(most, ceiling), ceiling))


def limit_memory():
    """What Python and its libraries have mapped differs between machines, so the program's share comes on top of it."""
    if ON_LINUX:
        lift_memory_limit()
        everything = resource.getrlimit(resource.RLIMIT_AS)[0]
        set_limit("AS", everything - largest_mapping(everything) + PROGRAM_BYTES)


def lift_memory_limit():
    if ON_LINUX:
        set_limit("AS", ALL_BYTES)


def largest_mapping(too_large):
    fits = 0
    while too_large - fits > MEGABYTE:
        size = (fits + too_large) // 2
        try:
            mmap.mmap(-1, size, mmap.MAP_PRIVATE, 0).close()
            fits = size
        except OSError:
            too_large = size
    return fits


class Filter:
    def __init__(self, file):
        self.prctl = None
        try:
            import ctypes
        except ImportError:
            return
        if ON_LINUX:
            with open(file, "rb") as stream:
                code = stream.read()
            self.instructions = ctypes.create_string_buffer(code)
            self.program = (ctypes.c_size_t * 2)(len(code) // 8, ctypes.addressof(self.instructions))
            self.address = ctypes.addressof(self.program)
            self.prctl = ctypes.CDLL(None).prctl
            self.prctl.argtypes = [ctypes.c_int] + 4 * [ctypes.c_size_t]

    def install(self):
        """Whether it is on."""
        if not self.prctl:
            return False
        end_with_parent, no_new_privileges, set_seccomp, filter_mode = 1, 38, 22, 2
        self.prctl(end_with_parent, signal.SIGKILL, 0, 0, 0)
        self.prctl(no_new_privileges, 1, 0, 0, 0)
        return self.prctl(set_seccomp, filter_mode, self.address, 0, 0) == 0


class Confiner:
    def __init__(self, filter_file, filter_required, channel_files):
        self.filter = Filter(filter_file)
        self.channel_files = channel_files
        if filter_required and self.run(lambda: bytes([self.is_filtered]), 60) != b"\1":
            sys.exit("the filter of system calls could not be installed; it needs Python's module ctypes")

    def run(self, work, seconds):
        """The bytes that the work gives. It cannot reach the grader, nor get more time by switching off its timer."""

        def cut_off():
            for file in self.channel_files:
                os.close(file)
            resource.setrlimit(resource.RLIMIT_CPU, (seconds + 1, seconds + 1))
            set_timer(seconds)

        return self.apart(work, cut_off, seconds)

    def run_trusted(self, work):
        """For work that answers the grader itself, and sets its own timer."""
        self.apart(lambda: work() or b"", lambda: None, float("inf"))

    def apart(self, work, prepare, seconds):
        """Nothing of the work is left afterwards, except on Windows, which cannot fork."""
        if not resource:
            return work()
        source, sink = os.pipe()
        child = os.fork()
        if child == 0:
            try:
                os.close(source)
                prepare()
                self.confine()
                with open(sink, "wb") as stream:
                    stream.write(work())
                os._exit(0)
            finally:
                os._exit(1)
        os.close(sink)
        with open(source, "rb") as stream:
            result = read_at_most(stream, PROGRAM_BYTES // 4)
        _, status, used = os.wait4(child, 0)
        if status:
            raise cause_of(os.WTERMSIG(status), used.ru_utime + used.ru_stime >= seconds)
        return result

    def confine(self):
        nothing = os.open(os.devnull, os.O_RDWR)
        for stream in range(3):
            os.dup2(nothing, stream)
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        for name, most in {"NPROC": 0, "FSIZE": 0, "CORE": 0, "NOFILE": 32}.items():
            set_limit(name, most)
        self.is_filtered = self.filter.install()


def set_timer(seconds):
    if resource:
        signal.setitimer(signal.ITIMER_PROF, seconds)


def read_at_most(stream, most):
    parts = []
    for part in iter(stream.read1, b""):
        parts.append(part)
        most -= len(part)
        if most < 0:
            raise SystemExit("a call drew more than the grader can hold")
    return b"".join(parts)


def cause_of(number, is_out_of_time):
    if is_out_of_time or number in (signal.SIGPROF, signal.SIGSYS):
        return Stalled()
    # The program cannot send a signal, so these come from somebody else.
    if number in (signal.SIGKILL, signal.SIGTERM, signal.SIGINT, signal.SIGHUP, signal.SIGQUIT):
        return SystemExit(f"the program was ended from outside, by signal {number}")
    return Crashed()

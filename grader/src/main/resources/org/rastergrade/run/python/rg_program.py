"""A submission's modules, which are set up anew for every call."""

import __future__
import ast
import builtins
import sys

import rastergrade
import rg_plain
from rg_limits import SOURCE_FOLDER, Halt, place
from rg_parse import parse
from rg_rewrite import DEFINITIONS, Instrumenter, Statement
from rg_screen import StandIn, stand_in

ModuleType = type(sys)
# Those of Python's own that open a window or print as they are loaded.
SHOWY_MODULES = {"turtle", "tkinter", "curses", "antigravity", "this"}


class Job:
    """What the grader has written down, a line each."""

    def __init__(self, file):
        with open(file, encoding="utf-8") as stream:
            lines = stream.read().split("\n")
        self.filter_required, self.watches_fractions = (line == "true" for line in lines[:2])
        self.site_folders = lines[2].split("\t")
        self.answer_index, self.owner, self.function = int(lines[3]), lines[4], lines[5]
        self.parameter_count, self.kinds = int(lines[6]), lines[7].split()
        self.module_names = lines[8:]


class Program:
    def __init__(self, job):
        self.job = job
        self.statements = {}
        self.needed = {job.owner or job.function, "*"}
        self.unvisited, self.variables = set(), set()
        self.writers, self.changers = {}, {}
        self.kept = set()
        self.imported = set()
        self.read(job.answer_index)
        self.keep_what_is_needed()
        self.has_plain_code = rg_plain.is_plain_code(self.kept)
        self.code = {index: self.compiled(index) for index in self.statements}

    def import_libraries(self):
        """Python's own and numpy are loaded once, and not for every call."""
        for name in sorted(self.imported - SHOWY_MODULES - {"", "numpy"}):
            try:
                __import__(name)
            except Exception:
                pass  # It is the student's own, or will be a stand-in.
        if "numpy" in self.imported:
            import_numpy(self.job.site_folders)

    def is_plain(self):
        """It is known once the libraries are loaded."""
        return self.has_plain_code and rg_plain.are_plain_imports(self.imported)

    def read(self, index):
        with open(SOURCE_FOLDER + str(index), encoding="utf-8") as stream:
            self.statements[index] = [Statement(node, stream.name) for node in parse(stream.read(), stream.name).body]
        for statement in self.statements[index]:
            self.unvisited |= statement.writes | statement.changes
            self.variables |= set() if statement.imports else statement.writes
            if self.may_run(statement):
                for name in statement.writes:
                    self.writers.setdefault(name, []).append(statement)
                for name in statement.changes:
                    self.changers.setdefault(name, []).append(statement)

    def own_index(self, module_name):
        last = module_name.rpartition(".")[2]
        return self.job.module_names.index(last) if last and last in self.job.module_names else None

    def keep_what_is_needed(self):
        """Each name and each statement is looked at once, so that a long chain of them takes no longer than its length."""
        while self.unvisited:
            name = self.unvisited.pop()
            if name in self.needed:
                for statement in self.writers.pop(name, []):
                    self.keep(statement)
                for statement in self.changers.pop(name, []) if name in self.variables else []:
                    self.keep(statement)

    def keep(self, statement):
        if statement not in self.kept:
            self.kept.add(statement)
            self.unvisited |= statement.reads - self.needed
            self.needed |= statement.reads
            self.imported |= statement.imports
            for index in {self.own_index(name) for name in statement.imports} - {None, *self.statements}:
                self.read(index)

    def may_run(self, statement):
        draws = self.job.function in statement.reads and not isinstance(statement.node, DEFINITIONS)
        is_demo = draws and not statement.imports and self.job.function not in statement.writes
        return not statement.is_script and not is_demo

    def compiled(self, index):
        instrumenter = Instrumenter(self.job.watches_fractions)
        file, flags = SOURCE_FOLDER + str(index), __future__.annotations.compiler_flag
        return [
            (each, compile(ast.Module([instrumenter.visit(each.node)], []), file, "exec", flags))
            for each in self.statements[index]
            if each in self.kept and getattr(each.node, "module", "") != "__future__"
        ]

    def load(self, meter, screen):
        """The function to call."""
        module = Loading(self, meter, screen).own_module(self.job.answer_index)
        owner = getattr(module, self.job.owner) if self.job.owner else module
        if isinstance(owner, type) and type(vars(owner).get(self.job.function)) not in (staticmethod, classmethod):
            owner = owner()
        return getattr(owner, self.job.function)

    def unload(self):
        for index in self.code:
            sys.modules.pop(f"submitted{index}", None)

    def places_out_of_memory(self, meter, screen):
        loading = Loading(self, meter, screen)
        try:
            loading.own_module(self.job.answer_index)
        except (Halt, SystemExit, Exception):
            pass  # The calls will say so.
        return loading.out_of_memory

    def leave_out(self, places):
        for index, parts in self.code.items():
            self.code[index] = [(each, code) for each, code in parts if place_of(each, code) not in places]


def place_of(statement, code):
    return place(code.co_filename, statement.node.lineno)


def import_numpy(site_folders):
    """It is the one library outside Python's own that a drawing may compute with."""
    sys.path.extend(site_folders)
    try:
        __import__("numpy.random")
    except Exception as error:
        raise ImportError(str(error)) from error
    del sys.path[-len(site_folders) :]


class Loading:
    """The modules of one call."""

    def __init__(self, program, meter, screen):
        self.program = program
        self.screen = screen
        self.modules = {}
        self.out_of_memory = []
        self.builtins = dict(vars(builtins), __import__=self.import_module, exit=sys.exit, quit=sys.exit)
        self.builtins.update(__step__=meter.step, __real__=meter.note_real, input=self.no_input, xrange=range)

    def no_input(self, prompt=""):
        self.screen.stand_in = self.screen.stand_in or "input()"
        return ""

    def own_module(self, index):
        if index not in self.modules:
            module = self.modules[index] = sys.modules[f"submitted{index}"] = ModuleType(f"submitted{index}")
            names = vars(module)
            names["__builtins__"] = self.builtins
            for statement, code in self.program.code[index]:
                try:
                    exec(code, names)
                except Exception as error:
                    if isinstance(error, MemoryError):
                        self.out_of_memory.append(place_of(statement, code))
                    # It may be script code that only shares a name with the drawing's.
                    if isinstance(statement.node, DEFINITIONS):
                        raise
            self.stand_in_for_script(self.program.statements[index], names)
        return self.modules[index]

    def stand_in_for_script(self, statements, names):
        """What the script would have set up, such as a window, is inert."""
        for each in statements:
            from_script = each.writes if each in self.program.kept else each.writes | each.declares
            for name in (from_script & self.program.needed) - names.keys() - self.builtins.keys():
                names[name] = StandIn(name, self.screen)

    def import_module(self, name, names=None, local_names=None, wanted=(), level=0):
        top, index = name.partition(".")[0], self.program.own_index(name)
        if top == "rastergrade":
            return self.interface()
        if index in self.program.code and self.modules.get(index, self).__dict__ is not names:
            return self.own_module(index) if wanted or top == name else self.package(top, [name.rpartition(".")[2]])
        if level == 0 and top not in SHOWY_MODULES:
            try:
                return __import__(name, None, None, wanted)
            except ImportError:
                pass
        if wanted and "*" in wanted:
            self.import_everything(top)
            return ModuleType(name)
        return self.package(name if wanted else top, wanted or ())

    def package(self, name, members):
        package = StandIn(name, self.screen)
        for member in members:
            if self.program.own_index(member) in self.program.code:
                setattr(package, member, self.own_module(self.program.own_index(member)))
        return package

    def import_everything(self, library):
        """Any name that is not found elsewhere may be the library's. Those of OpenGL can be told by their start."""
        for name in self.program.needed - self.builtins.keys():
            if library != "OpenGL" or name.startswith(("gl", "GL")):
                self.builtins[name] = stand_in(name, self.screen)

    def interface(self):
        module = ModuleType("rastergrade")
        module.Plotter, module.PixelGrid = rastergrade.Plotter, rastergrade.PixelGrid
        for name in ("plot", "decision", "color", "vertex"):
            setattr(module, name, getattr(self.screen.plotter, name))
        return module

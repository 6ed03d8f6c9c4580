"""Cuts a script down to what its drawing needs, and makes that count its steps."""

import ast

# A round of a loop costs about what it does in Java.
LOOP_STEPS = 20
CALL_STEPS = 5
DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)
ROUNDINGS = {"int", "round", "floor", "ceil", "trunc"}


def root_name(node):
    while isinstance(node, (ast.Attribute, ast.Subscript)):
        node = node.value
    return node.id if isinstance(node, ast.Name) else None


def names_in(code):
    """The globals and attributes that it uses, without its local variables."""
    return set(code.co_names).union(*(names_in(each) for each in code.co_consts if type(each) is type(code)))


class Statement:
    """One at the top of a module, with the names that it gives a value and those that it reads."""

    def __init__(self, node, file):
        self.node = node
        self.reads, self.writes, self.changes, self.declares, self.imports = set(), set(), set(), set(), set()
        self.scan(node)
        if isinstance(node, DEFINITIONS):
            self.writes, self.changes = {node.name}, set()
            self.reads = names_in(compile(ast.Module([node], []), file, "exec")) | self.imports
        is_guarded = isinstance(node, ast.If) and "__name__" in self.reads
        asks = not self.reads.isdisjoint({"input", "raw_input", "stdin", "argv"})
        self.is_script = is_guarded or isinstance(node, ast.While) or (asks and not isinstance(node, DEFINITIONS))

    def scan(self, node):
        kind = type(node)
        if kind is ast.Name:
            (self.reads if type(node.ctx) is ast.Load else self.writes).add(node.id)
            return
        if kind in DEFINITIONS:
            self.writes.add(node.name)
        elif kind in (ast.Attribute, ast.Subscript):
            self.reads.add(getattr(node, "attr", ""))
            if type(node.ctx) is ast.Store:
                self.changes.add(root_name(node))
        elif kind is ast.Expr and type(node.value) is ast.Call and type(node.value.func) is ast.Attribute:
            self.changes.add(root_name(node.value.func))
        elif kind is ast.Global:
            self.declares.update(node.names)
        elif kind in (ast.Import, ast.ImportFrom):
            for alias in node.names:
                self.writes.add(alias.asname or alias.name.partition(".")[0])
                self.imports.update(alias.name.split("."), (getattr(node, "module", None) or "").split("."))
            self.reads |= self.imports
        for child in ast.iter_child_nodes(node):
            self.scan(child)


class Instrumenter(ast.NodeTransformer):
    def __init__(self, watches_fractions):
        self.watches_fractions = watches_fractions

    def counted(self, node, cost):
        self.generic_visit(node)
        node.body.insert(0, at(node, ast.Expr(hook("__step__", at(node, ast.Constant(cost))))))
        return node

    def visit_For(self, node):
        return self.counted(node, LOOP_STEPS)

    visit_While = visit_For

    def visit_FunctionDef(self, node):
        return self.counted(node, CALL_STEPS)

    def visit_comprehension(self, node):
        self.generic_visit(node)
        node.ifs.insert(0, hook("__step__", at(node.iter, ast.Constant(LOOP_STEPS))))
        return node

    def visit_Compare(self, node):
        self.generic_visit(node)
        if self.watches_fractions:
            node.left, *node.comparators = [hook("__real__", each) for each in (node.left, *node.comparators)]
        return node

    def visit_Call(self, node):
        name = getattr(node.func, "id", None) or getattr(node.func, "attr", "")
        watches = self.watches_fractions
        # A fraction that is only shown does not matter.
        self.watches_fractions = watches and name != "print" and not name.startswith("glColor")
        self.generic_visit(node)
        self.watches_fractions = watches
        if watches and name in ROUNDINGS and len(node.args) == 1 and not isinstance(node.args[0], ast.Starred):
            node.args = [hook("__real__", node.args[0])]
        return node


def at(place, node):
    return ast.copy_location(node, place)


def hook(name, argument):
    return at(argument, ast.Call(at(argument, ast.Name(name, ast.Load())), [argument], []))

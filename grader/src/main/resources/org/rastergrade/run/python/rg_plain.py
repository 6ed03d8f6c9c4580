"""Tells the programs that cannot leave anything behind, whose calls can therefore share a process, which is far quicker.

A call makes its modules and its arguments anew. All else that a program can name is built in, or in math or the kit's
module, and none of that can be changed without setting an attribute or looking inside the interpreter.
"""

import ast
import sys

UNCHANGEABLE_MODULES = {"math", "rastergrade"}
WAYS_INSIDE = {"breakpoint", "compile", "delattr", "eval", "exec", "getattr", "globals", "locals", "open", "setattr", "vars"}
INNER_ATTRIBUTES = ("_", "ag_", "cr_", "f_", "gi_", "tb_")


def are_plain_imports(names):
    """One that could not be loaded is a stand-in, which is new in every call."""
    return names & sys.modules.keys() <= UNCHANGEABLE_MODULES


def is_plain_code(statements):
    return all(is_plain_node(node) for each in statements for node in ast.walk(each.node))


def is_plain_node(node):
    kind = type(node).__name__
    if kind == "Attribute":
        return type(node.ctx) is ast.Load and not node.attr.startswith(INNER_ATTRIBUTES)
    if kind == "Name":
        return node.id not in WAYS_INSIDE and not node.id.startswith("__")
    if kind == "alias":
        return not node.name.startswith("_")
    return kind != "MatchClass"

"""Reads a file as it was meant: with Python 2's print, a mixture of tabs and spaces, or a line of prose in it."""

import ast

# Each round reads the whole file. What can occur by the thousand is mended all at once, after the second.
MOST_ROUNDS = 100
NOT_CODE = r"""#.*|("{3}|'{3})[\s\S]*?\1|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'"""
OLD_PRINT = r"(?:^|[:;])\s*(print)(?:\s*[\"']|\s+[-+]?[\w\[{])"
PARTS_OF_A_STATEMENT = ("@", "else", "elif", "except", "finally", "try")


def parse(text, file):
    lines = text.split("\n")
    for turn in range(MOST_ROUNDS):
        try:
            return ast.parse("\n".join(lines), file)
        except SyntaxError as error:
            failure = error
            if not mend(lines, error):
                raise
            if turn == 1:
                mend_all(lines)
    failure.msg += f" (the grader passes over such errors at most {MOST_ROUNDS} times)"
    raise failure


def mend(lines, error):
    """Whether there is anything new to try."""
    index = min(error.lineno or 1, len(lines)) - 1
    before, printing, _ = lines[index].partition("print")
    if isinstance(error, TabError) and any("\t" in line for line in lines):
        lines[:] = [line.expandtabs() for line in lines]
    elif printing and "call to 'print'" in error.msg:
        lines[index] = before + "pass"
    else:
        return blank_script(lines, index)
    return True


def mend_all(lines):
    """Every old print and every line of prose that is a whole statement, outside all brackets and strings."""
    import re  # It is slow to load, and most programs never get here.

    bare = re.sub(NOT_CODE, without_text, "\n".join(lines)).split("\n")
    depth, is_continued = 0, False
    for index, line in enumerate(bare):
        is_inside = depth > 0 or is_continued
        depth = max(0, depth + sum(map(line.count, "([{")) - sum(map(line.count, ")]}")))
        is_continued = line.endswith("\\")
        if not (is_inside or depth or is_continued):
            old_print = re.search(OLD_PRINT, line)
            if old_print:
                lines[index] = lines[index][: old_print.start(1)] + "pass"
            elif is_prose(lines[index]) and not "".join(bare[index + 1 : index + 2]).startswith((" ", "\t")):
                lines[index] = ""


def without_text(match):
    """A comment becomes blanks and a string quotes, with a backslash where it goes on to the next line."""
    filler = " " if match[0].startswith("#") else '"'
    return "\\\n".join(filler * len(part) for part in match[0].split("\n"))


def is_prose(line):
    if not line[:1].strip() or line.startswith(PARTS_OF_A_STATEMENT) or is_code(line):
        return False
    try:
        ast.parse(line)
    except SyntaxError as error:
        return "indented block" not in error.msg and "EOF" not in error.msg
    return False


def blank_script(lines, index):
    """Empties the block around a faulty line, if that is the program's main, or a line that is no code at all."""
    starts = [at for at, line in enumerate(lines) if line[:1].strip() and line[0] not in "#)]}"]
    start = max((at for at in starts if at <= index), default=0)
    end = min((at for at in starts if at > index), default=len(lines))
    is_main = lines[start].startswith(("def main(", "if __name__"))
    is_alone = start == index and not "".join(lines[start + 1 : end]).strip() and not is_code(lines[start])
    can_go = is_main or (is_alone and lines[start].strip() != "")
    if can_go:
        lines[start:end] = [""] * (end - start)
    return can_go


def is_code(line):
    target, assigns, _ = line.partition("=")
    return line.startswith(("def ", "class ", "import ", "from ")) or (assigns and target.strip().isidentifier())

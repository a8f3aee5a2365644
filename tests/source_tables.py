"""Tables in the C source, for tests that must cover every row."""
import re

from program import ROOT


def source_of(file):
    return (ROOT / "src" / file).read_text("utf-8")


def table_words(file, table):
    """The strings of a table that are single words in lower case."""
    rows = re.search(rf" {table}\[\w*\] = \{{(.*?)\}};", source_of(file), re.S)[1]
    return re.findall(r'"([a-z][a-z\d-]*)"', rows)


def math_commands():
    """Each command that a formula in a text may use, with its kind."""
    rows = re.findall(r'\[COMMAND_(\w+)\] =((?:\s*"[^"]*")+)', source_of("markup/math_command.c"))
    return [(kind, name) for kind, names in rows for name in names.replace('"', " ").split()]

"""The parts of a problem in t, as JSON gives them."""
from solve.solving import each, solved


def asking(equation, *asks):
    return [equation, "--variable", "t", *each("--ask", asks)]


def parts_of(equation, *asks, flags=()):
    return solved(*asking(equation, *asks), *flags)["parts"]


def relations(steps):
    return [line["text"] for step in steps for line in step["lines"] + step["formulas"]]

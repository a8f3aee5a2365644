"""Formulas on their way between the program and SymPy."""
import itertools

import sympy


def typed(expression):
    return str(expression).replace("**", "^")


def read(formula, *symbols):
    """A formula of the JSON, with its decimals exact. Names that are not among `symbols` get plain ones."""
    return sympy.sympify(formula["text"], {symbol.name: symbol for symbol in symbols}, rational=True)


def derivatives(function, variable, count):
    """The function and its derivatives, `count` in all, each worked out from the one before."""
    return list(itertools.accumulate(range(1, count), lambda last, _: last.diff(variable), initial=function))


def left_side(coefficients, function, variable):
    """Of a linear equation, whose coefficients start with that of the function itself."""
    return sum(a * d for a, d in zip(coefficients, derivatives(function, variable, len(coefficients))))

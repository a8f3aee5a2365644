"""The `text` of a formula as a function in mpmath, at whatever precision is set when it is called."""
import re

import mpmath

NAMES = {name: getattr(mpmath, name) for name in "sin cos sinh cosh exp sqrt atan pi mpf".split()}


def function_of(text, variable):
    """Each number becomes an mpf, so that no quotient is a float. A constant needs no argument."""
    code = compile(re.sub(r"[\d.]+", r"mpf('\g<0>')", text).replace("^", "**"), text, "eval")
    return lambda at=0: eval(code, {**NAMES, "E": mpmath.e, variable: mpmath.mpmathify(at)})

"""However each piece of an equation is spelled, and whatever its neighbours are, it means the same."""

import json
import random

from program import SANITIZED
from set_file import SetTest

EQUATIONS = 60 if SANITIZED else 300

D = ["d", r"{\rm d}", r"\mathrm{d}", r"\mathrm d ", r"{\mathrm{d}}", r"\text{d}", r"{\text{d}}", "{d}",
     r"\operatorname{d}\!", r"\partial ", r"\mathop{}\!\mathrm{d}"]
E = ["e", r"{\rm e}", r"\mathrm{e}", r"\mathrm e", r"{\mathrm{e}}", r"\text{e}", "{e}", r"\operatorname{e}"]
FRACTIONS = [r"\frac{@1}{@2}", r"\dfrac{@1}{@2}", r"\frac {@1} {@2}", r"\frac{{@1}}{{@2}}", r"{@1\over @2}",
             r"{{@1}\over{@2}}", r"{\frac{@1}{@2}}", r"\frac{\displaystyle @1}{\displaystyle @2}",
             r"{\displaystyle\frac{@1}{@2}}", r"\tfrac{\,@1\,}{\,@2\,}"]
POWERS = ["@1^{@2}", "{@1}^{@2}", "{@1^{@2}}", "{{@1}^{@2}}", "@1^{ @2 }", "@1 ^{@2}", r"@1^{\,@2}",
          "@1^{{@2}}", "@1{}^{@2}"]
BRACKETS = ["(@1)", r"\left(@1\right)", r"\left( {@1} \right)", r"\bigl(@1\bigr)", r"{\left(@1\right)}",
            r"\left[@1\right]", r"\big( @1 \big)"]
TIMES = ["", " ", r"\,", r"\cdot ", r"\,\cdot\,", r"\;", r"\ ", r"\times ", "~", r"{\cdot}", r"\!"]
PRIMES = ["@1@2", "{@1}@2", "{@1@2}", "@1^{@3}", "{@1}^{@3}", "{{@1}^{@3}}", "@1^{@2}", r"@1\,@2", "@1{@2}",
          "{{@1}@2}", "@1{}@2"]
NAMES = [r"\@1 ", r"\operatorname{@1}", r"\mathrm{@1}\,", r"\text{@1}", r"{\rm @1}\,", r"{\@1}", "@1 ",
         r"\mathop{\rm @1}\nolimits ", r"\mbox{@1}\,", r"\text{ @1 }"]
SIGNS = ["@1", " @1 ", r"\,@1\,", "{}@1{}", r"\;@1\;", "{@1}", r"\!@1\!", r"\ @1\ ", "~@1~"]


class Speller:
    """Each method gives a piece in the plainest spelling, and in a random one."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.unknown, self.variable = self.random.choice(["yx", "yt", "xt", "ux", "qt"])
        self.leibniz, self.applied = self.random.random() < 0.5, self.random.random() < 0.2

    def fill(self, forms, *pieces):
        form = self.random.choice(forms)
        for place, piece in enumerate(pieces, 1):
            form = form.replace(f"@{place}", str(piece))
        return form

    def number(self):
        above, below = self.random.randint(2, 9), self.random.choice([1, 1, 11])
        return f"({above}/{below})", self.fill(FRACTIONS, above, below) if below > 1 else str(above)

    def derivative(self, order):
        y, x, d = self.unknown, self.variable, self.random.choice(D)
        argument = self.fill(BRACKETS[:-2], x) if self.applied else ""
        if order == 0:
            typed = y + argument
        elif not self.leibniz:
            typed = self.fill(PRIMES, y, "'" * order, r"\prime " * order) + argument
        elif order == 1:
            typed = self.fill(FRACTIONS, f"{d}{y}{argument}", d + x)
        else:
            above = self.fill(POWERS, d, order) + y + argument
            typed = self.fill(FRACTIONS, above, d + self.fill(POWERS, x, order))
        return y + "'" * order, typed

    def polynomial(self):
        x, power, constant = self.variable, self.random.randint(2, 3), self.random.randint(1, 9)
        typed = self.fill(POWERS, x, power) + self.fill(SIGNS, "-") + str(constant)
        return f"({x}^{power} - {constant})", self.fill(BRACKETS, typed)

    def exponential(self):
        exponent = self.random.choice(["-", "2", "-3"]) + self.variable
        typed = self.fill(POWERS, self.random.choice(E), exponent)
        return f"exp({exponent})", self.random.choice([typed, typed, r"\exp" + self.fill(BRACKETS, exponent)])

    def wave(self):
        name, angle = self.random.choice(["sin", "cos"]), self.random.choice(["2", r"\pi "]) + self.variable
        argument = self.random.choice([angle, f"{{{angle}}}", self.fill(BRACKETS, angle)])
        if self.random.random() < 0.3:
            return f"{name}({angle})^2", self.fill(POWERS, self.fill(NAMES, name), 2) + argument
        return f"{name}({angle})", self.fill(NAMES, name) + argument

    def joined(self, pieces, plain_sign, sign):
        plain, typed = pieces[0]
        for next_plain, next_typed in pieces[1:]:
            plain, typed = plain + plain_sign + next_plain, typed + sign() + next_typed
        return plain, typed

    def product(self, *factors):
        return self.joined([self.number(), *factors], "*", lambda: self.random.choice(TIMES))

    def equation(self):
        left = [self.product(self.derivative(order)) for order in range(self.random.randint(1, 2), -1, -1)]
        further = [factor for factor in (self.exponential(), self.wave()) if self.random.random() < 0.6]
        right = self.product(self.polynomial(), *further)
        sides = [self.joined(left, " + ", lambda: self.fill(SIGNS, "+")), right]
        return self.joined(sides, " = ", lambda: self.fill(SIGNS + ["&@1", " &@1& "], "="))


class Spellings(SetTest):
    def meanings(self, equations):
        problems = self.problems("ask: homogeneous\nproblems:\n"
                                 + "".join(f"- {json.dumps(equation)}\n" for equation in equations))
        return [[problem[field] for field in ("unknown", "variable", "coefficients", "forcing")]
                for problem in problems]

    def test_a_respelled_equation_means_what_the_plain_one_does(self):
        plain, typed = zip(*(Speller(seed).equation() for seed in range(EQUATIONS)))
        for equation, read, meant in zip(typed, self.meanings(typed), self.meanings(plain), strict=True):
            self.assertEqual(read, meant, equation)

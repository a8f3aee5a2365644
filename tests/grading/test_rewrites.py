"""Right answers, rewritten at random, are accepted, perturbed ones are rejected, and SymPy agrees."""
import functools
import itertools
import random
import unittest

import sympy
from families.symbolic import derivatives, left_side
from grading.findings import grade
from program import once
from release.formulas import same_value
from solve.solving import solved

X = sympy.Symbol("x", real=True)
NAMES = [sympy.symbols(names, real=True) for names in ("A B C F", "k_1 k_2 k_3 k_4", "c_4 c_3 c_2 c_1",
                                                       "alpha mu rho nu")]
PROBLEMS = 16


def typed(expr):
    return str(expr).replace("E", "exp(1)")


def small(chance):
    return chance.choice([-3, -2, -1, 1, 2, 3])


def by_linearity(operation, function):
    """A problem's answers share their few atoms, so SymPy need work on each just once."""
    terms = (term.as_independent(X, as_Add=False) for term in sympy.Add.make_args(sympy.expand(function)))
    return sympy.Add(*(constant * operation(atom) for constant, atom in terms))


@functools.cache
def initial_value(order, atom):
    return derivatives(atom, X, order + 1)[-1].subs(X, 0)


class Problem:
    """An equation that is made backwards from its roots and a particular solution."""

    def __init__(self, chance):
        r = sympy.Symbol("r")
        self.basis, used, polynomial = [], [], 1
        order = chance.randint(1, 3)
        while len(self.basis) < order:
            a, b = root = chance.randint(-2, 2), chance.choice([0, 0, 1, 2])
            envelope = X ** used.count(root) * sympy.exp(a * X)
            self.basis += [envelope * sympy.cos(b * X), envelope * sympy.sin(b * X)] if b else [envelope]
            polynomial *= (r - a) ** 2 + b ** 2 if b else r - a
            used.append(root)
        self.coefficients = sympy.Poly(polynomial, r).all_coeffs()[::-1]
        a, b = chance.choice(used + [(3, 0), (0, 3)])
        self.particular = (sympy.Rational(small(chance), chance.randint(1, 3)) * X ** (used.count((a, b)) + 1)
                           * sympy.exp(a * X) * sympy.cos(b * X))
        self.forcing = sympy.expand(left_side(self.coefficients, self.particular, X))
        terms = (f"({c}) y^({k})" if k > 2 else f"({c}) y" + "'" * k for k, c in enumerate(self.coefficients))
        self.equation = " + ".join(terms) + " = " + typed(self.forcing)

    @functools.cache
    def left(self, atom):
        """In exponentials, where equal functions look the same."""
        return sympy.expand(left_side(self.coefficients, atom, X).rewrite(sympy.exp))

    def solves(self, y):
        return sympy.expand(by_linearity(self.left, y) - self.forcing.rewrite(sympy.exp)) == 0

    def is_general(self, y, constants):
        """The constants must reach all initial values, which for these forms the Jacobian decides."""
        values = sympy.Matrix([by_linearity(functools.partial(initial_value, order), y)
                               for order in range(len(self.basis))])
        jacobian = values.jacobian(constants).subs(dict.fromkeys(constants, 1))
        return self.solves(y) and abs(jacobian.evalf().det()) > 1e-9

    def homogeneous(self, chance):
        return sum(chance.randint(-2, 2) * atom for atom in self.basis)

    def other_basis(self, chance):
        basis = chance.sample(self.basis, len(self.basis))
        for _ in range(3):
            i, j = chance.randrange(len(basis)), chance.randrange(len(basis))
            basis[i] = small(chance) * basis[i] + (small(chance) * basis[j] if i != j else 0)
        return [f.subs(sympy.exp(X), sympy.cosh(X) + sympy.sinh(X)) if chance.random() < 0.5 else f
                for f in basis]

    def with_phases(self, constants):
        terms = []
        for i, atom in enumerate(self.basis):
            if not atom.has(sympy.sin):
                shifted = atom.replace(sympy.cos, lambda angle: sympy.cos(angle - constants[i + 1]))
                terms.append(constants[i] * shifted)
        return sum(terms)

    def grade(self, answer, *conditions, ask="solution"):
        return grade(self.equation, ask, typed(answer), *conditions)["finding"]


@once
class Rewrites(unittest.TestCase):
    def each_problem(self, seed):
        chance = random.Random(seed)
        for _ in range(PROBLEMS):
            yield Problem(chance), chance

    def test_a_general_solution_may_have_any_basis_but_must_solve_and_be_whole(self):
        for problem, chance in self.each_problem(1):
            constants = chance.choice(NAMES)[:len(problem.basis)]
            basis = problem.other_basis(chance)
            rest = problem.particular + problem.homogeneous(chance)

            def general(functions):
                return sum(c * f for c, f in zip(constants, functions)) + rest

            last = chance.randrange(len(basis))
            right = [general(basis), problem.with_phases(constants) + rest]
            wrong = [general(basis) + problem.particular / 1000,
                     general(basis[:-1] + [sum(small(chance) * f for f in basis[:-1])]),
                     general(basis[:last] + [basis[last] * sympy.exp(X / 7)] + basis[last + 1:]),
                     general(basis) + constants[0] * problem.particular]
            for answer in right + wrong:
                with self.subTest(equation=problem.equation, answer=answer):
                    self.assertEqual(problem.is_general(answer, constants), answer in right)
                    self.assertEqual(problem.grade(answer), "right" if answer in right else "wrong")

    def test_a_particular_solution_may_differ_only_by_a_homogeneous_one(self):
        for problem, chance in self.each_problem(2):
            right = problem.particular + problem.homogeneous(chance)
            for answer in (right, right + X ** 5 / 10 ** 9):
                with self.subTest(equation=problem.equation, answer=answer):
                    self.assertEqual(problem.solves(answer), answer == right)
                    self.assertEqual(problem.grade(answer, ask="particular"),
                                     "right" if answer == right else "wrong")

    def test_a_fitted_solution_is_right_in_any_form_and_its_value_only_if_rounded_right(self):
        for problem, chance in self.each_problem(3):
            right = problem.particular + problem.homogeneous(chance)
            conditions = ["y" + "'" * k + f"(0) = {sympy.diff(right, X, k).subs(X, 0)}"
                          for k in range(len(problem.basis))]
            places = chance.randint(1, 6)
            digits = int(sympy.floor(right.subs(X, 1).evalf(30) * 10 ** places + sympy.Rational(1, 2)))
            with self.subTest(equation=problem.equation, conditions=conditions):
                in_exponentials = right.rewrite([sympy.sin, sympy.cos], sympy.exp)
                self.assertEqual(problem.grade(in_exponentials, *conditions), "right")
                self.assertEqual(problem.grade(right + chance.choice(problem.basis), *conditions), "wrong")
                for error in (-1, 0, 1):
                    decimal = f"{(digits + error) / 10 ** places:.{places}f}"
                    finding = problem.grade(decimal, *conditions, ask="y(1)")
                    self.assertIn(finding, ["wrong"] if error else ["right", "rounded"], decimal)

    def test_one_choice_is_right_and_no_two_are_the_same(self):
        for problem, _ in self.each_problem(4):
            choices = solved(problem.equation, "--choices", 6)["choices"]
            texts = [choice["value"]["text"] for choice in choices]
            right = str(sum(c * f for c, f in zip(NAMES[2], problem.basis)) + problem.particular)
            with self.subTest(equation=problem.equation):
                self.assertEqual([same_value(text, right) for text in texts], [c["correct"] for c in choices])
                self.assertFalse(any(same_value(a, b) for a, b in itertools.combinations(texts, 2)))

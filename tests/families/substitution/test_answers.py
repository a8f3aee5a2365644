"""An author's answer to a system or a recurrence that no method solves."""

import json
import random
import re

import sympy
from families.symbolic import typed
from program import run
from set_file import SetTest, papers_of
from solve.solving import on_one_line

EULER = "t x' = [[2, -1], [3, -2]] x"
SECANT = "x' = y, y' = -x + sec t, x(0) = 0, y(0) = 0"
SECANT_ANSWER = "x = t sin t + cos t ln(cos t), y = t cos t - sin t ln(cos t)"
BLOWING = "x' = x^2, y' = x y"
FACTORIAL = "a_n = n a_{n-1}, a_0 = 1"
SQUARING = "a_{n+1} = a_n^2, a_0 = 2"
SIGNS = "a_n = (-1)^n a_{n-1}, a_0 = 1"
SIGNS_ANSWER = "(-1)^(n(n+1)/2)"


def problem(equation, answer, **more):
    return {"equation": equation, "answer": answer, **more}


SHEET = [
    problem(EULER, "c_1 t [1, 1] + c_2 [1, 3]/t"),
    problem(SECANT, SECANT_ANSWER, plot=True, hint="auto"),
    problem(BLOWING, "x = 1/(C - t), y = K/(C - t)", plot=True),
    problem(FACTORIAL, "n!", plot=True, hint="auto"),
    problem(SQUARING, "2^(2^n)"),
    problem(SIGNS, SIGNS_ANSWER),
    problem("a_{n+1} = a_n/(1 + k a_n), a_0 = 1", "1/(1 + k n)", vary={"k": "2..9"}),
]


class Answered(SetTest):
    def solved(self, *problems):
        """They must bring no warning."""
        done = run("json", self.write_set(problems))
        self.assertEqual(done.stderr, "")
        [found] = papers_of(json.loads(done.stdout))
        self.assertGreaterEqual(len(found), len(problems))
        return found

    def fault(self, one):
        return self.faults([one])

    def page(self, document, one):
        return on_one_line(self.built(document, [one]))


class Systems(Answered):
    def test_an_answer_is_a_vector_or_its_components(self):
        t, a, b = sympy.symbols("t A B")
        for found in self.solved(*(problem(EULER, answer) for answer in [
                "A t [1, 1] + B t^(-1) [1, 3]", "x = (A t + B/t, A t + 3B/t)",
                "x_2 = A t + 3B/t, x_1 = A t + B/t", "[[t, 1/t], [t, 3/t]] [A, B]"])):
            components = [sympy.sympify(each["text"]) for each in found["solution"]["components"]]
            self.assertEqual([sympy.expand(each) for each in components], [a * t + b / t, a * t + 3 * b / t])
            self.assertEqual((found["family"], found["outcome"], found["interval"]["text"]),
                             ("system", "checked", "t > 0"))

    def test_the_interval_is_that_of_the_answer_and_the_system(self):
        for one, interval in [
            (problem(SECANT, SECANT_ANSWER), "(t > -pi/2) & (t < pi/2)"),
            (problem(BLOWING + ", x(0) = 1, y(0) = 2", "(1/(1 - t), 2/(1 - t))"), "t < 1"),
            (problem(EULER + ", t < 0", "A t [1, 1] + B [1, 3]/t"), "t < 0"),
            (problem("x' = 1, y' = 2 sqrt(y), x(1) = 1, y(1) = 1", "x = t, y = t^2"), "t > 0"),
            (problem("t Dx = y, t Dy = x", "x = A t + B/t, y = A t - B/t"), "t > 0"),
        ]:
            self.assertEqual(self.solved(one)[0]["interval"]["text"], interval)

    def test_no_interval_is_named_where_a_constant_moves_its_end(self):
        one = problem("x' = x^2/t, y' = y", "x = 1/(C - ln t), y = K e^t")
        self.assertIsNone(self.solved(one)[0].get("interval"))
        self.assertIn("on an interval where", self.page("key", one))

    def test_a_wrong_answer_is_a_fault_at_the_answer(self):
        for equation, answer, cause in [
            (EULER, "A t [1, 1] + B [1, 2]/t", "in equation 1, the left side minus the right side is -B/t"),
            (BLOWING, "x = 1/(C - t), y = K t", "in equation 2"),
            (EULER, "A t [1, 1]", "1 independent constant, and needs 2"),
            (EULER, "(A + B) t [1, 1]", "1 independent constant, and needs 2"),
            ("t^2 x'' = 2x, y' = x", "x = A t^2, y = A t^3/3 + B", "2 independent constants, and needs 3"),
            (EULER + ", x(1) = (2, 4)", "(t, t)", "fails the condition `x(1) = (2, 4)`"),
            (EULER + ", x_1(1) = 1, x_2(-1) = -3", "(1/t, 3/t)", "singular point"),
            (EULER, "3t", "not a vector with 2 components"),
            (EULER, "(t, t, t)", "not a vector with 2 components"),
            (BLOWING, "x = -1/t", "does not give `y`"),
        ]:
            with self.subTest(answer):
                fault = self.fault(problem(equation, answer))
                self.assertIn(cause, fault)
                column = int(re.search(r"set.yaml:1:(\d+)", fault)[1])
                self.assertGreater(column, self.read("set.yaml").index('"answer"'))

    def test_an_answer_that_holds_for_one_sign_of_a_constant_is_refused(self):
        for equation, answer in [("x' = |x|, y' = y", "x = A e^t, y = B e^t"),
                                 ("x' = 1, y' = 2 sqrt(y)", "x = t + A, y = (t + B)^2"),
                                 ("t x' = x, y' = y", "x = |A t|, y = B e^t")]:
            self.assertIn("sign of an arbitrary constant", self.fault(problem(equation, answer)))
        self.solved(problem("x' = 1/x, y' = 1/x^2", "x = sqrt(2t + A), y = (1/2) ln|2t + A| + B"))

    def test_seeded_answers_pass_just_if_sympy_finds_them_right(self):
        draw = random.Random(5)
        t, a, b = sympy.symbols("t A B")
        for _ in range(12):
            vectors = sympy.Matrix([[1, draw.randint(-3, 0)], [draw.randint(1, 3), 1]])
            powers = draw.sample(range(-3, 4), 2)
            matrix = vectors * sympy.diag(*powers) * vectors.inv()
            x = vectors * sympy.Matrix([a * t ** powers[0], b * t ** (powers[1] + draw.choice([0, 0, 1]))])
            one = problem(f"t x' = {matrix.tolist()} x", typed(list(x)))
            if sympy.expand(t * x.diff(t) - matrix * x).is_zero_matrix:
                self.assertEqual(self.solved(one)[0]["outcome"], "checked")
            else:
                self.assertIn("this answer is wrong", self.fault(one))

    def test_replies_are_substituted_too(self):
        self.assertEqual(self.marks_given(problem(EULER, "A t [1, 1] + B [1, 3]/t"), [
            "x_1 = 2P t - Q/t, x_2 = 2P t - 3Q/t", "A t [1, 1] + B [1, 2]/t", "A t [1, 1]", "A t",
            "A^2 t [1, 1] + B [1, 3]/t"]), ["1", "0", "0", "0", "?"])
        self.assertEqual(self.marks_given(problem(SECANT, SECANT_ANSWER), [
            "(t sin t - cos t ln(sec t), t cos t + sin t ln|sec t|)",
            "(t sin t + cos t ln(cos t) + sin t, t cos t - sin t ln(cos t) + cos t)"]), ["1", "0"])

    def test_a_value_lies_inside_the_interval(self):
        def asking(value):
            return {"equation": BLOWING + ", x(0) = 1, y(0) = 2",
                    "parts": [{"ask": "solution", "answer": "(1/(1 - t), 2/(1 - t))"}, value]}

        self.assertRegex(self.page("key", asking("y'(1/2)")), r"\) ?= ?8\b")
        self.assertIn("not known to reach", self.fault(asking("y(2)")))


class Recurrences(Answered):
    def test_these_are_proved_for_every_index(self):
        for one in [
            problem(FACTORIAL, "n!"),
            problem(SQUARING, "a_n = 2^(2^n)"),
            problem("a_n = -n a_{n-1}", "C (-1)^n n!"),
            problem("(n + 2) C_{n+1} = (4n + 2) C_n, C_0 = 1", "(2n)!/((n + 1)! n!)"),
            problem("y(k+1) = 2^k y(k), y(0) = 1", "2^(k(k - 1)/2)"),
            problem("a_{n+1} = a_n/(1 + a_n)", "1/(n + C)"),
            problem("a_n = (n + 1)/(n - 1) a_{n-1}", "C n(n + 1)"),
            problem("a_n = a_{n-1} + 1/(n(n + 1)), a_0 = 0", "n/(n + 1)"),
            problem("a_n = (n - 3) a_{n-1}, for n >= 4", "C (n - 3)!"),
            problem("a_n = a_{n-1} a_{n-2}^2, a_0 = 2, a_1 = 4", "2^(2^n)"),
        ]:
            with self.subTest(one["equation"]):
                found = self.solved(one)[0]
                self.assertEqual((found["family"], found["outcome"]), ("recurrence", "checked"))
        self.assertNotIn("no proof", self.page("solutions", problem(FACTORIAL, "n!")))

    def test_what_is_checked_only_at_its_first_terms_says_so(self):
        late = "".join(f"(n - {k})" for k in range(1, 31))
        for one in [problem(SIGNS, SIGNS_ANSWER), problem(f"a_n = n a_{{n-1}} + {late}, a_0 = 1", "n!")]:
            self.assertEqual(self.solved(one)[0]["outcome"], "first-terms")
            for document in "key", "solutions":
                self.assertRegex(self.page(document, one),
                                 r"only up to .{1,3}n ?= ?30.{1,3}, which is no proof")

    def test_a_wrong_answer_is_a_fault(self):
        for equation, answer, cause in [
            (FACTORIAL, "(n + 1)!", "at n = 1, the left side minus the right side is 1"),
            (SQUARING, "2^(n + 1)", "at n = 1, the left side minus the right side is -8"),
            ("a_n = n a_{n-1} + (n - 1)(n - 2)(n - 3)(n - 4)(n - 5), a_0 = 1", "n!", "at n = 6"),
            (FACTORIAL, "2 n!", "fails the condition `a_0 = 1`"),
            ("a_n = n a_{n-1}", "n!", "0 independent constants, and needs 1"),
            ("a_n = n (n - 1) a_{n-2}", "(A + B) n!", "1 independent constant, and needs 2"),
            (FACTORIAL, "1/n", "divides by zero"),
            (FACTORIAL, "(n - 1)!", "not the factorial of a natural number"),
            (FACTORIAL, "n a_{n-1}", "the answer itself holds `a`"),
            ("a_n = n a_{n-1}, a_2000 = 1", "n!/2000!", "at most 1000"),
            ("Δy_n = y_n/n, y_1 = 1", "n", "Write the terms out"),
        ]:
            with self.subTest(answer):
                self.assertIn(cause, self.fault(problem(equation, answer)))

    def test_seeded_products_agree_with_stepping(self):
        draw = random.Random(8)
        for _ in range(8):
            ratio, shift, term = draw.choice([-3, -1, 2, 5]), draw.randint(0, 4), draw.randint(1, 9)
            answer = f"{term} ({ratio})^n (n + {shift})!/{shift}!"
            one = {"equation": f"a_n = {ratio} (n + {shift}) a_{{n-1}}, a_0 = {term}",
                   "parts": [{"ask": "solution", "answer": answer}, "a(7)"]}
            for n in range(1, 8):
                term *= ratio * (n + shift)
            self.write_set([one])
            self.odesheet("build", "set.yaml", "--doc", "key", "--force", "--versions", "2")
            self.assertIn(f"= {term}", self.read_table("output/set-answers.csv")[1]["answer"])

    def test_a_term_is_given_only_if_the_recurrence_holds_on_the_way_to_it(self):
        late = "".join(f"(n - {k})" for k in range(1, 31))
        one = {"equation": f"a_n = n a_{{n-1}} + {late}, a_0 = 1",
               "parts": [{"ask": "solution", "answer": "n!"}, "a(35)"]}
        self.assertIn("fails at n = 31", self.fault(one))

    def test_a_reply_is_right_only_if_it_is_proved_or_is_the_key(self):
        replies = ["a_n = (n + 1)!/(n + 1)", "n^n", "2 n!", "C n!"]
        self.assertEqual(self.marks_given(problem(FACTORIAL, "n!"), replies), ["1", "0", "0", "0"])
        replies = [SIGNS_ANSWER, "cos(n pi/2) - sin(n pi/2)", "(-1)^n"]
        self.assertEqual(self.marks_given(problem(SIGNS, SIGNS_ANSWER), replies), ["1", "?", "0"])


class Sets(Answered):
    def test_a_problem_that_a_method_solves_is_still_derived(self):
        for found in self.solved(problem("a_n = 2a_{n-1}, a_0 = 1", "2^n"),
                                 problem("x' = y, y' = x, x(0) = 1, y(0) = 1", "(e^t, e^t)")):
            self.assertEqual(found["outcome"], "unique")

    def test_without_an_answer_the_refusal_asks_for_one(self):
        for equation in EULER, BLOWING, FACTORIAL, SQUARING:
            self.assertIn("checked by substitution", self.fault({"equation": equation}))

    def test_what_needs_a_method_is_refused(self):
        for more, cause in [({"methods": ["oliveira"]}, "does not fit"), ({"choices": 4}, "no choices")]:
            self.assertIn(cause, self.fault(problem(FACTORIAL, "n!", **more)))

    def test_an_answer_varies_with_its_problem(self):
        system = problem("x' = k x^2, y' = y, x(0) = 1, y(0) = 1", "x = 1/(1 - k t), y = e^t",
                         vary={"k": "2..4"})
        self.assertEqual({found["interval"]["text"] for found in self.solved({**system, "count": 3})},
                         {"t < 1/2", "t < 1/3", "t < 1/4"})
        for answer in "k^(2^n)", "<<k>>^(2^n)":
            sequence = problem("a_{n+1} = a_n^2, a_0 = k", answer, vary={"k": "2..4"}, count=3)
            self.assertEqual({found["solution"]["text"] for found in self.solved(sequence)},
                             {"2^(2^n)", "3^(2^n)", "4^(2^n)"})

    def test_every_document_is_written_in_every_language(self):
        self.write_set(SHEET, points=2)
        for language, words in {"en": "no proof", "de": "kein Beweis", "es": "todo índice",
                                "fr": "une preuve", "pt": "todo índice"}.items():
            result = self.odesheet("build", "set.yaml", "--lang", language, "--force", "--doc",
                                   "worksheet,key,solutions,exam,exercises,appendix,practice")
            self.assertNotIn("phrase", result.stderr)
            self.assertIn(words, on_one_line(self.read("output/set-solutions.tex")))

    def test_banks_ask_for_what_they_can_mark(self):
        self.write_set(SHEET[:6])
        for bank, kinds in {"stack": "stack stack essay numerical numerical essay",
                            "moodle": "essay numerical essay numerical numerical essay"}.items():
            self.odesheet("export", "set.yaml", "--format", bank)
            found = re.findall(r'<question type="(?!category)(\w+)"', self.read(f"output/set-{bank}.xml"))
            self.assertEqual(found, kinds.split())
        self.odesheet("export", "set.yaml", "--format", "qti")

    def test_the_keys_own_answers_get_full_marks(self):
        self.write_set(SHEET, points=1)
        self.odesheet("build", "set.yaml", "--doc", "key", "--versions", "2")
        key = self.read_table("output/set-answers.csv")
        first, second = ([row["answer"] for row in key if row["version"] == version] for version in "AB")
        self.write_table("answers.csv", [
            ["id", "version", *range(1, len(SHEET) + 1)], [1, "A", *first],
            [2, "B", *(re.sub(r"(?<=\.) [A-Z].*", "", each) for each in second)]])
        summary = self.odesheet("mark", "set.yaml", "answers.csv", "--versions", "2").stdout
        self.assertIn(f": {len(key)} right", summary)

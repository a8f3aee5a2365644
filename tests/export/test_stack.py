"""Questions for STACK, whose marking is run in Maxima as STACK runs it."""
import json
import re
import xml.etree.ElementTree as ET

from export.banks import questions_of, text_of
from program import ROOT, FolderTest, once, run

WRONG, INCOMPLETE, RIGHT = range(3)
ODD = "<script> & ]]> [[input:x]] [[[ {@1@} {#2#}"

# Each problem, and replies that are right, incomplete and wrong. A system's reply has a formula for each box.
CASES = [
    ("y'' - y = x", ["y = A*cosh(x) + B*sinh(x) - x", "c1*%e^x + c2*%e^-x + 3*%e^x - x",
                     "(A + C)*%e^x + B*%e^-x - x"],
     ["A*%e^x - x", "-x", "A*%e^x + B*%e^(x + 1) - x", "A*%e^x + A^2*%e^-x - x"],
     ["A*%e^x + B*%e^-x", "A*%e^x + B*%e^-x - x + C", "A*%e^t + B*%e^-t - t", "f(x)", "[1, 2]", "1/(x - x)"]),
    ("y'' + 4y = 0", ["A*cos(2*x + B)", "A*%e^(2*%i*x) + B*%e^(-2*%i*x)"], ["0"], ["A*cos(B*x)"]),
    ("y'' + y = 0, y(0) = 0, y(pi) = 0", ["k*sin(x)"], ["sin(x)"], ["A*sin(x) + B*cos(x)"]),
    ("y' + 100000y = 100000, y(0) = 0", ["1 - %e^(-100000*x)"], [], ["1", "1 - %e^(-99999*x)"]),
    ("y'' + 0.2y = 0, y(0) = 1.5, y'(0) = 0", ["1.5*cos(sqrt(0.2)*x)"], [], ["1.5*cos(0.4472135955*x)"]),
    ({"equation": "v w'' + n w' + k w = p", "variable": "z", "assume": "n^2 < 4 v k"},
     ["p/k + %e^(-n*z/(2*v))*A*cos(sqrt(k/v - n^2/(4*v^2))*z - f)"], ["p/k"],
     ["p/k + %e^(-n*z/(2*v))*A*cos(sqrt(k/v)*z - f)"]),
    ({"equation": "y'' + y = x", "ask": "particular"}, ["x", "x + sin(x)", "x + C*cos(x)"], [],
     ["2*x", "C*x"]),
    ({"equation": "y'' + y = x", "ask": "homogeneous"}, ["A*cos(x) + B*sin(x)"], [],
     ["A*cos(x) + B*sin(x) + x"]),
    ({"equation": "y'' + y = cos x", "ask": "trial"}, ["x*(P*cos(x) + Q*sin(x))"],
     ["A*x*sin(x)", "A*cos(x) + B*sin(x)"], ["A*x*cos(x) + B*x*sin(x) + C*x^2*cos(x)"]),
    ({"equation": "y'' + y = x e^x", "ask": "annihilator"}, ["3*(1 - D)^2"], [], ["D - 1", "(D - 1)^3", "0"]),
    ({"equation": "m x'' + k x = 0", "ask": "period"}, ["2*%pi/sqrt(k/m)"], [], ["2*%pi*sqrt(k/m)", "C"]),
    ("y' + 2y = 6u(t - 20), y(0) = 1", ["%e^(-2*t) + 3*u(t - 20)*(1 - %e^(40 - 2*t))"], [],
     ["%e^(-2*t)", "%e^(-2*t) + 3*u(t - 20001/1000)*(1 - %e^(40 - 2*t))",
      "%e^(-2*t) + 3*(1 - %e^(40 - 2*t))"]),
    ("x y' + y = 1, y(-1) = 2", ["1 + 1/abs(x)"], [], ["1 + 1/x"]),
    ("y'' + y = sec x", ["A*cos(x + B) + x*sin(x) - cos(x)*ln(sec(x))"], ["x*sin(x) + cos(x)*ln(cos(x))"],
     ["A*cos(x + B) + x*sin(x)"]),
    ({"equation": "x y' + y = 2x", "ask": "particular"}, ["x", "x + 5/x"], [], ["x + 5"]),
    ({"equation": "x^2 y'' - 2y = 0", "ask": "wronskian"}, ["3", "-1"], [], ["0", "x"]),
    ("a_n = -a_{n-1} + 2^n, a_0 = 1", ["(2^(n + 1) + (-1)^n)/3", "(2*4^(n/2) + cos(%pi*n))/3"], [],
     ["(2^(n + 1) + 1)/3", "(2^(n + 1) + (-1)^(n + 1))/3"]),
    ("y(k+2) + 4y(k) = 5", ["2^k*A*cos(%pi*k/2 + B) + 1", "A*(2*%i)^k + B*(-2*%i)^k + 1"],
     ["A*2^k*sin(%pi*k/2) + 1", "A*2^k*cos(%pi*k/2) + B*sin(%pi*k) + 1"], ["A*cos(2*k) + B*sin(2*k) + 1"]),
    ({"equation": "a_{n+1} = r a_n + n", "ask": "particular"}, ["n/(1 - r) - 1/(1 - r)^2 + r^n"], [],
     ["n/(1 - r)"]),
    ({"transform": "t^2 u(t - 1)"}, ["%e^-s*(2 + 2*s + s^2)/s^3"], [], ["2*%e^-s/s^3"]),
    ({"inverse": "1/(s^2 - 1)"}, ["sinh(t)", "(%e^t - %e^-t)*u(t)/2"], [], ["cosh(t)"]),
    ("x' = y, y' = -x", ["A*cos(t + B); -A*sin(t + B)", "x = p*sin(t) + q*cos(t); y = p*cos(t) - q*sin(t)"],
     ["A*cos(t); -A*sin(t)"], ["A*cos(t) + B*sin(t); C*cos(t) + F*sin(t)", "A*cos(t + B); A*sin(t + B)"]),
    ({"equation": "x' = y + 1, y' = x", "ask": "particular"}, ["0; -1", "%e^t; %e^t - 1"], [], ["%e^t; -1"]),
    ({"equation": "t x' = y, t y' = x", "answer": "x = A t + B/t, y = A t - B/t"},
     ["p*t - 2*q/t; p*t + 2*q/t"], ["A*t; A*t"], ["A*t + B/t; A*t + B/t"]),
]


def marking(question, replies):
    """Maxima that prints the verdict on each reply. STACK binds a reply without simplifying it."""
    lines = ["simp: true$ ratprint: false$", question.findtext("questionvariables/text")]
    for reply in replies:
        lines += [f"simp: false$ ans{n}: {typed}$" for n, typed in enumerate(reply, 1)]
        lines += [question.findtext("prt/feedbackvariables/text"), 'print("VERDICT", odes_verdict)$']
    return "\n".join(lines).replace(";\n", "$\n")


def verdicts(trials):
    script = "ln(z) := log(z)$\n" + "\n".join(marking(question, replies) for question, replies in trials)
    found = iter(re.findall(r"VERDICT (\d)", run("--very-quiet", program="maxima", input=script).stdout))
    return [[int(next(found)) for _ in replies] for _, replies in trials]


class Stack(FolderTest):
    def export(self, path):
        self.odesheet("export", path, "--format", "stack", "--versions", "1")
        return questions_of(ET.parse(self.folder / f"output/{path.stem}-stack.xml").getroot())

    def questions(self, *problems):
        return self.export(self.write("set.yaml", json.dumps({"problems": problems})))

    def test_what_values_cannot_tell_is_asked_as_in_a_plain_moodle_bank(self):
        spring = "x'' + 4x = 0, x(0) = 1, x'(0) = 2"
        found = self.questions(
            {"equation": spring, "text": "A spring.", "show-equation": False,
             "parts": ["solution", "amplitude-phase", "period", "damping", "equation"]},
            "y''' + y' + y = 0", "y'' + y = 0, y(0) = 0, y(pi) = 1", "y'' + y = f(t), y(0) = y'(0) = 0",
            {"inverse": "s/(s + 1)"}, {"equation": "y' = quit y", "letters": ["quit"]},
            {"equation": "y' = y", "choices": 3})
        self.assertEqual([question.get("type") for question in found],
                         "stack essay numerical essay essay essay essay essay numerical essay "
                         "multichoice".split())

    def test_only_the_right_verdict_scores_and_every_score_is_written(self):
        [question] = self.questions("y' = y")
        self.assertEqual([[node.findtext(field) for field in ("sans", "tans", "truescore", "falsescore")]
                          for node in question.iter("node")],
                         [["odes_verdict", str(RIGHT), "1", "0"],
                          ["odes_verdict", str(INCOMPLETE), "0", "0"]])
        self.assertLessEqual({"[[BASIC-CALCULUS]]", "Ae", "Ax"},
                             set(question.findtext("input/forbidwords").split(", ")))

    def test_text_stays_text(self):
        text = ODD + " $[[1]]$"
        [question] = self.questions({"equation": "y' = y", "text": text, "solution": text})
        boxes = ["[[input:ans1]]", "[[validation:ans1]]"]
        for field, blocks in ("questiontext", boxes), ("generalfeedback", []):
            html = question.findtext(f"{field}/text")
            self.assertEqual(re.findall(r"\[\[.*?\]\]|\{[@#]", html), blocks)
            self.assertIn(ODD + r" \([[1]]\)", text_of(html))

    @once
    def test_replies_get_their_verdicts(self):
        questions = self.questions(*(case[0] for case in CASES))
        trials = [(question, [reply.split(";") for group in case[1:] for reply in group])
                  for question, case in zip(questions, CASES, strict=True)]
        for (problem, right, incomplete, wrong), found in zip(CASES, verdicts(trials)):
            self.assertEqual(found,
                             [RIGHT] * len(right) + [INCOMPLETE] * len(incomplete) + [WRONG] * len(wrong),
                             problem)

    @once
    def test_each_sample_set_takes_its_keys_and_no_other(self):
        trials = []
        for path in sorted(ROOT.glob("problems/*.yaml")):
            typed = [question for question in self.export(path) if question.get("type") == "stack"]
            for question in typed[::1 + len(typed) // 6]:
                key = [box.findtext("tans") for box in question.iter("input")]
                trials.append((question, [key, key[:-1] + [f"{key[-1]} + atan(odes_variable + 1)/10^9"]]))
        self.assertGreater(len(trials), 60)
        for (question, _), found in zip(trials, verdicts(trials)):
            self.assertEqual(found, [RIGHT, WRONG], question.findtext("questiontext/text"))

"""Choosing methods and rules in a set, and the sample sets of each method."""

import re
import shlex
import unittest

from program import ROOT, run, run_json
from set_file import SetTest, papers_of
from solve.solving import on_one_line, refusal


def methods_of(problem):
    return [derivation["method"] for derivation in problem["derivations"]]


class SeriesInASet(SetTest):
    PROBLEMS = "problems:\n  - y' + y = x, y(0) = 1\n  - y' + y = x\n"

    def test_a_choice_for_the_whole_set_passes_over_problems_without_conditions(self):
        self.write("key.yaml", "methods: [oliveira, series]\n" + self.PROBLEMS)
        self.write("flag.yaml", self.PROBLEMS)
        for arguments in (["key.yaml"], ["flag.yaml", "--method", "oliveira,series"]):
            [[first, second]] = papers_of(run_json("json", *arguments, cwd=self.folder))
            self.assertEqual(methods_of(first), ["oliveira", "series"])
            self.assertEqual(methods_of(second), ["oliveira"])
            self.odesheet("build", *arguments)
            solutions = self.read(f"output/{arguments[0][:-5]}-solutions.tex")
            self.assertEqual(solutions.count("The power series is left out"), 1)

    def test_a_choice_for_one_problem_or_part_is_a_fault_at_that_choice(self):
        for choice in ("methods: [series]", "parts: [{ask: solution, methods: [series]}]"):
            fault = self.faults(f"problems:\n  - equation: y'' = x, y(0) = y(1) = 0\n    {choice}\n")
            self.assertRegex(fault, "set.yaml:3:.*more than one point")

    def test_a_choice_on_the_command_line_is_refused(self):
        self.assertIn("more than one point", refusal("y'' = x, y(0) = y(1) = 0", "--method", "series"))


class Samples(unittest.TestCase):
    def test_the_set_of_each_method_is_solved_by_it(self):
        for method in ("long-division", "oliveira", "annihilator", "undetermined", "series"):
            [problems] = papers_of(run_json("json", ROOT / "problems" / f"{method}.yaml"))
            self.assertGreaterEqual(sum(method in methods_of(problem) for problem in problems), 5)
        run("check", ROOT / "problems/resonance.yaml")

    def test_the_manual_quotes_what_is_printed(self):
        manual = (ROOT / "docs/methods.md").read_text(encoding="utf-8")
        examples = re.findall(r"```console\n\$ odesheet (.*?)\n(.*?)```", manual, re.S)
        self.assertGreaterEqual(len(examples), 5)
        for command, quoted in examples:
            printed = on_one_line(run(*shlex.split(command)).stdout)
            for piece in re.split(r"^\.\.\.$", quoted, flags=re.M):
                self.assertIn(on_one_line(piece), printed)

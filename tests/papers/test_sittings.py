"""--sitting: a make-up exam shares no drawn problem with the earlier sittings while the pools last."""

import re

from program import ROOT, SANITIZED, FolderTest, contents, run_json
from set_file import csv_records

ROSTER = ("--roster", ROOT / "problems/roster.csv")
PROBLEMS = """\
problems:
  - {equation: y' = k y, vary: {k: 1..40}}
  - {equation: "m x'' + k x = 0", vary: {m: 1..3, w: 1..40, k: m w^2}, nice: false}
  - {generate: {roots: complex, forcing: exponential}, count: 2}
  - parts: [{equation: y' = k, vary: {k: 1..80}}, {equation: y' = a, vary: {a: 1..80}}]
"""


class Sittings(FolderTest):
    def key(self, sitting, *flags):
        """The rows of the table of answers. The warnings are kept."""
        self.warnings = self.odesheet("build", "set.yaml", "--doc", "key", "--sitting", sitting,
                                      *flags).stderr
        name = f"output/set-sitting{sitting}-answers.csv".replace("-sitting1", "")
        return csv_records(self.folder / name)

    def drawn(self, sitting, *flags, column="equation"):
        return [row[column] for row in self.key(sitting, *flags)]

    def test_no_paper_has_a_problem_of_any_earlier_paper(self):
        for rule, column in (1, "equation"), (2, "answer"):
            for flags in ("--versions", 4), ROSTER, (*ROSTER, "--versions", 3):
                for seed in range(1 if SANITIZED else 2):
                    self.write("set.yaml", f"draws: {rule}\nseed: {seed}\n{PROBLEMS}")
                    seen = set()
                    for sitting in 1, 2, 3:
                        drawn = set(self.drawn(sitting, *flags, column=column))
                        self.assertEqual(drawn & seen, set(), (rule, flags, seed, sitting))
                        self.assertNotIn("run out", self.warnings)
                        seen |= drawn

    def test_a_pool_is_used_to_its_end_and_then_warned_of(self):
        for rule in 1, 2:
            self.write("set.yaml",
                       f"draws: {rule}\nproblems:\n  - {{equation: y' = k y, vary: {{k: 1..7}}}}\n")
            first, second = (self.drawn(sitting, "--versions", 3) for sitting in (1, 2))
            self.assertEqual((len({*first, *second}), self.warnings), (6, ""))
            [last] = set(self.drawn(3, "--versions", 3))
            self.assertNotIn(last, first + second)
            self.assertIn("the draws run out in sitting 3, so some of its own repeat", self.warnings)
            for version, equation in enumerate(self.drawn(4, "--versions", 3)):
                self.assertNotIn(equation, (first[version], second[version], last))
            self.assertIn("the draws run out in sitting 4, so it repeats an earlier problem", self.warnings)

    def test_students_never_get_their_own_problem_again_while_there_is_another(self):
        self.write("set.yaml", "problems:\n  - {equation: y' = k y, vary: {k: 1..3}}\n")
        for own in zip(*(self.drawn(sitting, *ROSTER) for sitting in (1, 2, 3))):
            self.assertEqual(len(set(own)), 3)
        self.key(4, *ROSTER)
        self.assertIn("a paper repeats its own earlier problem", self.warnings)

    def test_one_make_up_version_avoids_many_first_ones(self):
        self.write("set.yaml", PROBLEMS)
        self.assertEqual(set(self.drawn(1, "--versions", 8)) & set(self.drawn(2, "--versions", 1)), set())

    def test_pick_prefers_what_no_paper_has_had(self):
        self.write("set.yaml", "sections:\n  - pick: 2\n    problems:\n"
                   + "".join(f"      - y' = {k}y\n" for k in range(2, 10)) + "  - problems: [y' = x]\n")
        first, second = (set(self.drawn(sitting, "--versions", 2)) for sitting in (1, 2))
        self.assertEqual(first & second, {"y' = x"})
        self.assertEqual(re.findall("warning: (?!versions)(.*)", self.warnings),
                         ["this problem does not vary, so every sitting has it"])
        self.key(5, "--versions", 2)
        self.assertIn("the problems to pick from run out in sitting 5", self.warnings)

    def test_sittings_are_told_apart(self):
        path = self.write("set.yaml", "title: Quiz\nproblems: [y' = x]\n")
        papers = [run_json("json", path, *flags)["versions"][0]
                  for flags in ((), ("--sitting", 1), ("--sitting", 2), ("--sitting", 3))]
        self.assertEqual(papers[0], papers[1])
        self.assertEqual([paper["sitting"] for paper in papers], [1, 1, 2, 3])
        self.assertEqual(len({paper["fingerprint"] for paper in papers}), 3)
        self.write("answers.csv", f"ID,Fingerprint,1\n1,{papers[2]['fingerprint']},x^2/2 + C\n")
        self.odesheet("mark", "set.yaml", "answers.csv", status=1)
        for command in ("build",), ("export", "--format", "moodle"), ("mark", "answers.csv"):
            self.odesheet(command[0], "set.yaml", *command[1:], "--sitting", 2)
        self.assertEqual([name for name in contents(self.folder / "output") if "set-sitting2-" not in name],
                         [])
        self.assertIn("Sitting~2", self.read("output/set-sitting2-worksheet.tex"))
        self.assertIn("Quiz, Sitting 2/", self.read("output/set-sitting2-moodle.xml"))
        self.odesheet("check", "set.yaml", "--sitting", 10, status=2)

    def test_a_make_up_is_marked_against_its_own_papers(self):
        self.write("set.yaml", "problems:\n  - {equation: y' = k y, vary: {k: 1..40}}\n")
        student = self.key(2, *ROSTER)[1]
        self.write("answers.csv", f"ID,1\n{student['id']},{student['answer']}\n")
        for sitting, summary in (2, "1 right, 0 wrong"), (1, "0 right, 1 wrong"):
            done = self.odesheet("mark", "set.yaml", "answers.csv", *ROSTER, "--sitting", sitting)
            self.assertIn(summary, done.stdout)

"""The sets that the docs print, and the samples that they describe, work as they say."""
import re

from pictures import pdf
from program import ROOT, run_json
from set_file import SetTest, problems_of

MIDTERM = ROOT / "problems/midterm.yaml"
ROSTER = ROOT / "problems/roster.csv"


def sets_in(*pages):
    return re.findall(r"(?s)```yaml\n(.*?)```", "".join((ROOT / page).read_text("utf-8") for page in pages))


def equations(version):
    return [problem["equation"]["text"] for problem in problems_of(version) if problem.get("equation")]


class Printed(SetTest):
    def test_each_set_of_the_readme_and_the_tutorial_makes_an_exam_in_four_versions(self):
        sets = sets_in("README.md", "docs/tutorial.md")
        self.assertEqual(len(sets), 3)
        for source in sets:
            done = self.build(source, "--doc", "exam,key", "--versions", 4)
            self.assertIn("output/set-exam.tex", done.stdout)

    def test_every_set_on_the_pages_about_sets_and_exams_checks_without_a_warning(self):
        sets = sets_in("docs/sets.md", "docs/exams.md")
        self.assertTrue(sets)
        self.write("pictures/circuit.pdf", pdf(144, 72))
        for source in sets:
            self.assertNotIn("warning", self.check(source))


class Samples(SetTest):
    def test_each_student_gets_another_midterm_and_a_reprint_is_the_same(self):
        papers = run_json("json", MIDTERM, "--roster", ROSTER)["versions"]
        self.assertEqual(len({tuple(equations(paper)) for paper in papers}), 12)
        reprint, = run_json("json", MIDTERM, "--roster", ROSTER, "--only", "0041562")["versions"]
        self.assertEqual(equations(reprint), equations(papers[1]))

    def test_the_sheets_have_typed_answers_only_where_they_ask_to_explain(self):
        for name in ("vibrations", "circuits"):
            self.odesheet("build", ROOT / f"problems/{name}.yaml", "--doc", "key")
            [version] = run_json("json", ROOT / f"problems/{name}.yaml")["versions"]
            problems = problems_of(version)
            self.assertEqual(len(problems), 10)
            for part in (part for problem in problems for part in problem["parts"]):
                self.assertTrue(part["answer"] and (part["ask"] or "Explain" in part["prompt"]), part)

"""What `solve` prints for one equation."""
from program import run, run_json
from set_file import SetTest


class Solve(SetTest):
    def test_it_prints_the_same_problem_as_json_does(self):
        equation = "y'' + y = x e^x, y(0) = 1, y'(0) = 0"
        problem = self.problem(f"- {equation}")
        del problem["frames"]
        self.assertEqual(run_json("solve", equation, "--format", "json"), problem)

    def test_text_shows_a_tableau_and_a_matrix_and_ends_with_the_answer(self):
        text = run("solve", "y'' + 3y' + 2y = x + 1").stdout
        self.assertRegex(text, r"(?s)│.*⎡.*## Answer\n    y = .* - 1/4\.\n$")
        self.assertNotRegex(text, r"[\\{}\x00-\x09]")

    def test_several_asks_are_lettered_parts(self):
        text = run("solve", "y'' + y = x", "--ask", "homogeneous", "--ask", "particular").stdout
        self.assertRegex(text, r"(?s)\n\(a\) .*## Answer.*\n\(b\) .*## Answer")

    def test_a_refusal_prints_nothing_else(self):
        for form in ("text", "latex", "json"):
            done = run("solve", "y'' = y^2", "--format", form, status=1)
            self.assertEqual((done.stdout, "^" in done.stderr), ("", True))

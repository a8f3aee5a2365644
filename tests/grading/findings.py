"""Tables of answers and the findings that `grade` must give them."""
import json
import unittest

from program import run

SPRING = "x'' + 4x = 0, x(0) = 1, x'(0) = 4"
DRIVEN = "x'' + x' + 4x = cos t"


def grade(equation, ask, answer, *flags):
    """The verdict, which must agree with itself and with the exit status."""
    done = run("grade", equation, "--ask", ask, "--answer", answer, "--format", "json", *flags, status=None)
    verdict = json.loads(done.stdout)
    assert verdict["correct"] == (verdict["finding"] in ("right", "rounded")), verdict
    assert done.returncode == (0 if verdict["correct"] else 1), (done.returncode, verdict)
    return verdict


class FindingsTest(unittest.TestCase):
    def check(self, equation, ask, *flags, **findings):
        """Each keyword is a finding, with the answers that must get it."""
        for finding, answers in findings.items():
            for answer in answers:
                with self.subTest(equation=equation, ask=ask, answer=answer):
                    verdict = grade(equation, ask, answer, *flags)
                    self.assertEqual(verdict["finding"], finding, verdict["obstacle"] or verdict["reason"])

    def check_reason(self, equation, ask, answer, words, *flags):
        self.assertIn(words, grade(equation, ask, answer, *flags)["reason"])

    def check_mistake(self, equation, ask, answer, mistake, *flags):
        """The answer is wrong, and that mistake is named."""
        with self.subTest(equation=equation, ask=ask, answer=answer):
            verdict = grade(equation, ask, answer, *flags)
            self.assertEqual((verdict["finding"], verdict["mistake"]), ("wrong", mistake))

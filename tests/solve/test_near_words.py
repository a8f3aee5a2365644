"""A book's name for an ask or a method, or a slip for one, is answered with odesheet's own word."""
import re

from program import ROOT, family_words, run
from set_file import SetTest
from solve.solving import on_one_line


class NearWords(SetTest):
    def advice(self, key, words):
        """What follows the caret of each fault, for a set that gives the key each word in turn."""
        report = self.faults("".join(f"- equation: y' = y\n  {key}: {word}\n" for word in words))
        faults = report.split("set.yaml:")[1:]
        self.assertEqual(len(faults), len(words))
        return [on_one_line(" ".join(fault.splitlines()[3:])) for fault in faults]

    def assert_meant(self, key, meanings):
        for (typed, meant), advice in zip(meanings.items(), self.advice(key, meanings)):
            self.assertTrue(advice.startswith(f"Did you mean {meant}?"), (typed, advice))

    def test_a_near_word_leads_to_its_ask(self):
        self.assert_meant("ask", {
            "quasi-period": "`period`", "classify": "`kind`, `damping` or `stability`",
            "clasify": "`kind`, `damping` or `stability`", "perod": "`period`",
            "Phase Portrait": "`portrait`", "phase_line": "`equilibria`", "phase": "`amplitude-phase`",
            "general solution": "`general`", "inverse Laplace transform": "`inverse`",
            "improved Euler": "`heun`", "Euler's method": "`euler`", "critical points": "`equilibria`",
            "impulse-respnse": "`impulse-response`", "natural-frequncy": "`natural-frequency`"})

    def test_a_near_word_leads_to_its_method(self):
        self.assert_meant("methods", {
            "variation of parameters": "`parameters`", "undetermined coefficients": "`undetermined`",
            "power series": "`series`", "reduction of order": "`reduction`", "euler": "`cauchy-euler`",
            "separation of variables": "`separable`", "eigenvalues": "`eigenvectors`"})

    def test_a_word_under_the_wrong_key_is_told_its_own(self):
        for key, word, place in [("ask", "laplace", "methods"), ("methods", "runge-kutta", "ask"),
                                 ("methods", "cross-out", "rule"), ("rule", "oliveira", "methods")]:
            self.assertIn(f"`{word}` goes under `{place}`", self.advice(key, [word])[0])

    def test_a_sentence_or_a_strange_word_gets_the_whole_list(self):
        sentence, strange = self.advice("ask", ["Explain why the solution is bounded", "zzz"])
        self.assertRegex(sentence, "^Ask for solution, .* goes under `text`")
        self.assertRegex(strange, "^Ask for solution, .* or a value")

    def test_the_command_line_has_the_same_advice(self):
        for flag, typed, meant, status in [("--ask", "quasi-period", "`period`", 1),
                                           ("--method", "taylor", "'series'", 2)]:
            self.assertIn(f"Did you mean {meant}?", run("solve", "y' = y", flag, typed, status=status).stderr)

    def test_each_synonym_leads_to_a_word_that_exists(self):
        words = re.findall(r'(?m)^    \{"(\S+)", "', (ROOT / "src/solve/near_words.c").read_text())
        self.assertIn("separable", words)
        self.assertLessEqual(set(words), {*family_words("asks"), *family_words("methods")})

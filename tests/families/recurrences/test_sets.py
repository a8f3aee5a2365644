"""Recurrences in sets: draws, authors' answers and plots."""

from families.plotted import points_of
from set_file import SetTest


class Sets(SetTest):
    def test_generated_problems_have_their_traits_and_enough_choices(self):
        kinds = [{"order": 1, "forcing": "polynomial", "resonance": 1}, {"roots": "complex"},
                 {"order": 3, "forcing": "mixed"}, {"forcing": "trig", "resonance": 1}, {"resonance": 2},
                 {"conditions": "boundary"}]
        problems = self.problems([{"generate": {"family": "recurrence", **kind}, "choices": 4}
                                  for kind in kinds])
        for kind, problem in zip(kinds, problems, strict=True):
            with self.subTest(kind):
                self.assertEqual(len(problem["basis"]), kind.get("order", 2))
                self.assertEqual(problem["outcome"], "unique")
                self.assertEqual(len(problem["choices"]), 4)
                self.assertNotIn("/", problem["solution"]["text"].replace("n/", ""))

    def test_a_kind_of_equilibrium_cannot_be_asked_of_a_recurrence(self):
        self.assertIn("`kind` is for a system", self.faults("- generate: {family: recurrence, kind: saddle}"))

    def test_a_generated_forcing_has_whole_coefficients(self):
        entry = {"generate": {"family": "recurrence", "forcing": "exponential"}}
        for problem in self.problems([entry] * 12):
            self.assertNotIn("/", problem["equation"]["text"])

    def test_an_answer_of_the_author_is_checked(self):
        forced = {"equation": "a_n = 3a_{n-1} + 2^n, a_0 = 1"}
        self.assertEqual(self.warnings([{**forced, "answer": "3^(n+1) - 2^(n+1)"}]), "")
        self.assertIn("this answer is wrong", self.faults([{**forced, "answer": "3^n"}]))

    def test_the_axes_of_a_plot_are_those_of_a_sequence(self):
        plot = self.problem({"equation": "a_n = 2a_{n-1}, a_0 = 1", "plot": "0..2"})["plot"]
        self.assertEqual([tick["label"]["text"] for tick in plot["x"]["ticks"]], ["0", "1", "2"])
        self.assertEqual(plot["y"]["name"]["latex"], "a_{n}")

    def test_a_plot_has_a_point_for_each_term(self):
        curve, = self.problem({"equation": "a_n = 2a_{n-1}, a_1 = 1", "plot": "1..4"})["plot"]["curves"]
        self.assertEqual((curve["dotted"], curve["pieces"], points_of(curve["coordinates"])),
                         (True, [], [(1, 1), (2, 2), (3, 4), (4, 8)]))

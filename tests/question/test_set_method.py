"""A prompt names the one method that its author chose."""
from set_file import SetTest

LAPLACE, PARAMETERS = "Use the Laplace transform.", "Use variation of parameters."
STARTED = "y' + y = 1, y(0) = 0"


class SetMethod(SetTest):
    def told(self, source):
        """For each problem, the sentences on method in its statement and then in each part's prompt."""
        texts = [[problem["statement"], *(part["prompt"] for part in problem["parts"] if part["letter"])]
                 for problem in self.problems(source)]
        return [["".join((text or "").partition("Use ")[1:]) for text in problem] for problem in texts]

    def test_each_family_names_it(self):
        cases = [(STARTED, "laplace", LAPLACE), ("y'' + y = sec x", "parameters", PARAMETERS),
                 ("y' = y^2", "separable", "Use separation of variables."),
                 ("x' = y, y' = x", "elimination", "Use elimination.")]
        source = "".join(f'- {{equation: "{equation}", methods: {word}}}\n' for equation, word, _ in cases)
        self.assertEqual(self.told(source), [[words] for *_, words in cases])

    def test_the_methods_for_constant_coefficients_and_a_choice_of_several_go_unsaid(self):
        words = ["long-division", "oliveira", "annihilator", "undetermined", "series", "shortest",
                 "[laplace, undetermined]"]
        source = "".join(f'- {{equation: "{STARTED}", methods: {word}}}\n' for word in words)
        self.assertEqual(self.told(source), [[""]] * len(words))

    def test_the_authors_own_text_stands_alone(self):
        self.assertEqual(self.told(f'- {{text: Solve., equation: "{STARTED}", methods: laplace}}'), [[""]])

    def test_a_sets_method_is_named_only_where_it_is_used(self):
        self.assertEqual(self.told("methods: parameters\nproblems: [y'' + y = x, y'' + y = 0, y' = y^2]"),
                         [[PARAMETERS], [""], [""]])
        self.assertEqual(self.told("methods: separable\nproblems: [y' = y^2, y' = y + x y^2]"),
                         [["Use separation of variables."], [""]])
        self.assertEqual(self.told(f'methods: laplace\nproblems: ["{STARTED}", {{inverse: 1/s}}]'),
                         [[LAPLACE], [""]])

    def test_the_first_part_that_solves_names_it_and_so_does_one_with_its_own(self):
        source = (f'- {{equation: "{STARTED}", methods: laplace, parts: [transform, solution, y(1)]}}\n'
                  "- equation: x' = y, y' = x\n  parts: [solution, {ask: solution, methods: elimination}]")
        self.assertEqual(self.told(source), [["", "", LAPLACE, ""], ["", "", "Use elimination."]])

    def test_a_drill_names_it_once_unless_its_parts_differ(self):
        source = ("- {methods: laplace, parts: [y' = y, y' = 2y]}\n"
                  "- {parts: [y' = y, {equation: y' = 2y, methods: laplace}]}")
        self.assertEqual(self.told(source), [[LAPLACE, "", ""], ["", "", LAPLACE]])

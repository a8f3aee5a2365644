"""What a handout has besides its problems: formulas, a pledge, spare pages, boxes and empty axes."""
import re

from program import once
from set_file import RELEASED_TEMPLATES, SetTest

SET = r"""
pledge: I had 0% help & no notes.
spare-pages: 2
formulas: [The shift rule, '$$\cos^2 x + \sin^2 x = 1$$']
problems:
  - {generate: {order: 2}, points: 10, marks: false}
  - equation: x'' + 4x = 0, x(0) = a, x'(0) = 2
    vary: {a: 1..90}
    plot: axes 0..2pi
    parts: [{ask: solution, points: 6}, {text: Sketch it., points: 2, box: false, space: 0}]
"""
ROSTER = "id,name\n1,Ada Example\n2,Bo Sample\n3,Cy Specimen\n"


class Handouts(SetTest):
    def test_only_handouts_have_the_formulas_and_the_pledge(self):
        self.build(SET, "--doc", "worksheet,exam,key,solutions", "--versions", 2)
        for name, count in ("worksheet", 2), ("exam", 2), ("key", 0), ("solutions", 0):
            for words in "The shift rule", r"0\% help \& no", "{Signature}":
                self.assertEqual(self.read(f"output/set-{name}.tex").count(words), count, (name, words))

    def test_the_usual_pledge_is_in_the_sets_language(self):
        self.assertIn("versichere", self.context("{lang: de, pledge: true, problems: [y' = y]}")["pledge"])
        self.assertIsNone(self.context("{pledge: false, problems: [y' = y]}")["pledge"])

    def test_one_text_is_a_sheet_too(self):
        self.assertEqual(len(self.context("{formulas: A rule, problems: [y' = y]}")["formula_sheet"]), 1)

    def test_bad_values_are_refused_at_their_place(self):
        for line, cause in [(r"formulas: $\input{x}$", "input"), (r"pledge: $\input{x}$", "input"),
                            ("formulas: [{a: b}]", "one value"), ("spare-pages: 21", "0 to 20"),
                            (f"formulas: {['a'] * 501}", "at most 500"), ("box: big", "true or false"),
                            ("plot: axes please", "nor a range"), ("marks: 1", "under `points`")]:
            done = self.build(f"{line}\nproblems: [y' = y]", status=1)
            self.assertRegex(done.stderr, f"(?s)set.yaml:1:.*{cause}")

    def test_marks_and_boxes_are_inherited_and_can_be_turned_on_again(self):
        problems = self.problems("marks: false\nbox: false\npoints: 6\nproblems:\n  - y'' + y = x\n"
                                 "  - {equation: y'' + y = x, marks: true, box: true}")
        parts = [part for problem in problems for part in problem["parts"]]
        self.assertEqual([(bool(part["marks"]), part["boxed"]) for part in parts],
                         [(False, False), (True, True)])

    def test_the_axes_have_the_ranges_and_ticks_of_each_papers_key(self):
        self.build(SET, "--doc", "worksheet,exam,key", "--versions", 4)
        exam, worksheet, key = (self.read(f"output/set-{name}.tex") for name in ("exam", "worksheet", "key"))
        axes = re.compile(r"xlabel=.*?yticklabels=.*?\n", re.S)
        self.assertEqual(len(axes.findall(key)), 4)
        self.assertGreater(len(set(axes.findall(key))), 1)
        for handout in exam, worksheet:
            self.assertEqual(axes.findall(handout), axes.findall(key))
            self.assertNotIn(r"\addplot", handout)

    def test_the_axes_and_the_room_for_them_go_to_the_part_that_asks(self):
        def problem(on_problem, on_part):
            source = (f"- {{equation: y' = y, plot: {on_problem}, "
                      f"parts: [solution, {{text: A, plot: {on_part}}}, {{text: B}}]}}")
            return self.problem(source)

        plain = problem("false", "false")
        for keys, place in [(("axes 0..3", "false"), 2), (("false", "axes 0..3"), 1),
                            (("0..3", "axes"), 1), (("axes 0..9", "axes 0..3"), 1)]:
            found = problem(*keys)
            expected = [index == place for index in range(3)]
            self.assertEqual([part["axes"] for part in found["parts"]], expected, keys)
            frames = zip(found["frames"], plain["frames"])
            self.assertEqual([a["prompt"] - b["prompt"] >= 65 for a, b in frames], expected, keys)
            self.assertEqual(float(found["plot"]["x"]["high"]), 3, keys)

    def test_a_parts_plot_needs_an_equation_and_one_range(self):
        for source, cause in [
            ("- {parts: [{text: A, plot: axes}]}", "needs an equation"),
            ("- {equation: y' = y, parts: [{text: A, plot: 0..1}, {text: B, plot: 0..2}]}", "share one plot"),
        ]:
            self.assertIn(cause, self.build(source, status=1).stderr)

    def test_a_plain_plot_gives_a_handout_nothing(self):
        self.build("- {equation: y' = y, plot: true}", "--doc", "worksheet")
        self.assertNotIn("pgfplots", self.read("output/set-worksheet.tex"))

    def test_axes_that_cannot_be_drawn_are_a_warning(self):
        done = self.build("- {equation: y' = k y, plot: axes}", "--doc", "worksheet")
        self.assertIn("the student gets no axes", done.stderr)
        self.assertNotIn(r"\begin{odesheetplot}", self.read("output/set-worksheet.tex"))

    @once
    def test_every_students_exam_has_the_same_pages(self):
        done = self.build(SET, "--doc", "exam", "--roster", self.write("class.csv", ROSTER), "--split")
        self.assertEqual(done.stderr, "")
        marks = r"Signature|Problem \d|Answer \d\S*|extra work|Formulas"
        for student in 1, 2, 3:
            pages = self.pages(f"exam-{student}")
            self.assertEqual([re.findall(marks, page) for page in pages],
                             [["Signature"], ["Problem 1", "Answer 1"], ["Problem 2", "Answer 2(a)"],
                              ["extra work"], ["extra work"], ["Formulas"]])
            self.assertIn("Page 6 of 6", pages[-1])

    @once
    def test_the_released_layout_and_macros_are_enough(self):
        for name in "layout.tex", "partials/macros.tex", "partials/plot-macros.tex":
            self.write(f"mine/{name}", (RELEASED_TEMPLATES / name).read_bytes())
        self.build(SET, "--doc", "worksheet", "--templates", "mine", "--pdf")
        self.assertIn("The shift rule", self.pages("worksheet")[-1])

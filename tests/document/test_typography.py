"""What a reader would notice on a page: repeats, strays, bad breaks and wasted room."""
import re

from program import once
from set_file import SetTest


class Sources(SetTest):
    def written(self, source, document, *flags):
        self.build(source, "--doc", document, *flags)
        return self.body(document)

    def test_the_answer_is_not_printed_twice_in_a_row(self):
        for problem in ["y'' = y", "y'' + y = x", "y'' + 4y = 0, y(0) = 1, y'(0) = 2",
                        "{equation: y'' + 4y = x, ask: particular, methods: long-division}",
                        "{equation: y'' + 4y = 0, ask: period}", "{equation: y'' + 4y = x, ask: trial}",
                        "m x'' + k x = F cos(w t), x(0) = 0, x'(0) = 0"]:
            with self.subTest(problem):
                [part] = self.problem(f"- {problem}")["parts"]
                value = re.findall(r"= (.*?)\.\}", part["answer"])[0]
                ending = part["above_box"].splitlines()[-1] + part["box"]
                self.assertEqual(ending.count(value), 1, ending)
                self.assertIn(value, part["box"])
                self.assertIn(part["box"], self.written(f"- {problem}", "solutions"))

    def test_a_box_takes_in_the_last_steps_if_they_give_the_rest_of_the_answer(self):
        [part] = self.problem("- {equation: x'' + 2x' + 5x = 10 cos t, ask: steady-state}")["parts"]
        self.assertEqual((part["above_box"] + part["box"]).count("2.236"), 1)
        self.assertRegex(part["box"], r"(?s)2\\cos t \+ \\sin t.*2\.236")

    def test_a_box_that_finishes_no_sentence_keeps_its_label_and_the_whole_working(self):
        for problem in ["{equation: y'' + 4y = 0, ask: damping}", "{equation: y' = y, solution: By sight.}",
                        "{equation: y'' = y, answer: A cosh x + B sinh x}"]:
            [part] = self.problem(f"- {problem}")["parts"]
            self.assertEqual((part["above_box"], part["box"]), (part["working"], part["answer"]))
            self.assertIn(r"\odesheetresult{Answer}", self.written(f"- {problem}", "solutions"))

    def test_a_checked_answer_gives_no_constant_a_second_meaning(self):
        own = self.problem("- y'' = y")["parts"][0]["answer"]
        first, second = re.findall(r"e\^\{(.*?)\}", own)
        for names, kept in (("c_1", "c_2"), False), (("c_2", "c_1"), True), (("A", "B"), True):
            typed = f"{names[0]} e^({second}) + {names[1]} e^({first})"
            answer = self.problem(f"- {{equation: y'' = y, answer: {typed}}}")["parts"][0]["answer"]
            self.assertEqual(answer != own, kept, typed)

    def test_a_large_fraction_keeps_its_size_and_a_long_one_is_displayed(self):
        self.assertNotIn("displaystyle", self.problem("- y' = y/2 + e^(x/3)")["statement"])
        self.assertIn(r"$\displaystyle y' =", self.problem("- y' = y/(a + b)")["statement"])
        statement = self.problem("- y' = y/(a + b + c) + x/(a^2 + b^2) + 1/(a + 2), y(0) = 1")["statement"]
        self.assertRegex(statement,
                         r"(?s)^Solve \\odesheetline\{\\displaystyle y' = .*\}\nwith \$y\(0\) = 1\$\.$")

    def test_a_number_is_tied_to_its_unit_alone(self):
        text = "In 2 steps, 3 kg at $v = 2$ m/s and 20 °C fall for 1.5 seconds, as $m$ may."
        for markup in "plain", "markdown":
            statement = self.problem(f"- {{markup: {markup}, text: '{text}'}}")["statement"]
            self.assertEqual(re.findall(r"~(\S+)", statement), ["kg", "m/s", "°C", "seconds,"])

    def test_the_seed_is_printed_only_where_it_decides_something(self):
        for problems, seeded in [("- y' = y", False), ("- generate: {order: 2}", True),
                                 ("- {equation: y' = y, choices: 2}", True),
                                 ("sections: [{shuffle: true, problems: [y' = y, y' = 2y]}]", True)]:
            for document in "worksheet", "key":
                printed = self.written(problems, document, "--versions", 2)
                self.assertEqual(("Seed" in printed, "Fingerprint" in printed), (seeded, True), problems)


@once
class Pages(SetTest):
    def printed(self, source, document, layout="-layout"):
        self.build(source, "--doc", document, "--pdf")
        return self.pages(document, layout)

    def test_no_page_starts_with_a_box(self):
        """Each problem is a little taller than the last, so that a page would end at each of their lines."""
        problems = "".join(f"- {{equation: y'' = y, text: !latex 'Top\\rule[-{depth}mm]{{0pt}}{{1pt}}'}}\n"
                           for depth in range(190, 230, 2))
        pages, box = self.printed(problems, "solutions"), r"^\s*(Answer\s+)?y = "
        self.assertEqual(len(re.findall(box, "".join(pages), re.M)), 20)
        for page in pages:
            self.assertNotRegex(page, box)

    def test_no_page_starts_with_a_mark(self):
        problems = "".join(f"- {{text: Q, answer: !latex '\\newpage A\\rule[-{depth}mm]{{0pt}}{{1pt}}'}}\n"
                           "- equation: m y'' + k y = x/(a + b), y(0) = 1, y'(0) = 0\n  points: 8\n"
                           for depth in range(195, 225, 3))
        pages = self.printed(problems, "key")
        self.assertEqual("".join(pages).count("Constants"), 10)
        for page in pages:
            self.assertEqual(page.count("[8 points]"), page.count("Constants"))

    def test_no_line_breaks_inside_a_condition(self):
        problems = "".join(f"- {{text: {'mathematics ' * 5}{'i' * n} with $y'(0) = 2$ and so on, space: 0}}\n"
                           for n in range(1, 30))
        self.assertEqual(len(re.findall(r"\(0\) = 2", "".join(self.printed(problems, "worksheet")))), 29)

    def test_the_columns_of_a_last_page_are_balanced(self):
        problems = "columns: 2\nproblems:\n" + "".join(f"- y' = {n}y\n" for n in range(2, 26))
        [page] = self.printed(problems, "key", "-bbox")
        lefts = [float(x) for x in re.findall(r'xMin="([\d.]+)"[^>]*>\d+\.<', page)]
        self.assertEqual((sum(x < 290 for x in lefts), len(lefts)), (12, 24))

    def test_an_exam_shares_out_spare_room_and_keeps_a_part_off_the_box_above(self):
        source = ("- equation: y' = y\n  parts: [{ask: solution, space: 3cm}, {text: Why, space: 1cm},"
                  " {text: How, space: 1cm}]")
        page = self.printed(source, "exam", "-bbox")[1]
        first, second, third = map(float, re.findall(r'yMin="([\d.]+)"[^>]*>Answer<', page))
        millimetre = 72 / 25.4
        self.assertGreater(first, 150 * millimetre)
        self.assertLess(third - second, 40 * millimetre)
        why = float(re.search(r'yMin="([\d.]+)"[^>]*>Why<', page)[1])
        self.assertGreater(why - first, 17 * millimetre)

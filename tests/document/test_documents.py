"""What each document holds, read as LaTeX source."""
import re

from document.spring import SPRING
from set_file import SetTest


class Contents(SetTest):
    def test_the_default_documents_hold_the_prompt_the_answer_and_the_working(self):
        self.build("- y'' + 3y' + 2y = x + 1")
        self.assertEqual(self.listing(), ["set-key.tex", "set-solutions.tex", "set-worksheet.tex"])
        for name, expected in {"worksheet": [1, 0, 0], "key": [0, 1, 0], "solutions": [1, 1, 1]}.items():
            body = self.body(name).replace(" ", "")
            self.assertEqual([part in body for part in ("y''+3y'+2y", "e^{-2x}", "tableau")], expected, name)
            self.assertIn("\n%problem:1\n", body)

    def test_parts_have_their_own_letters_points_room_and_hints(self):
        self.build(SPRING)
        worksheet = self.body("worksheet")
        self.assertEqual(re.findall(r"begin\{odesheetpart\}\{(.)\}", worksheet), ["a", "b", "c"])
        self.assertEqual(re.findall(r"odesheetpoints\{(.*?)\}", worksheet),
                         ["7.5 points", "2 points", "4.5 points", "1 point"])
        for shown in ("odesheetspace{17mm}", "Think of Hooke.", "% problem: 1 (spring)"):
            self.assertIn(shown, worksheet)
        for hidden in ("x''", "It is.", "vanish", "<<"):
            self.assertNotIn(hidden, worksheet)
        for name in ("key", "solutions"):
            self.assertRegex(self.body(name), r"(?s)x''.*It is\..*It would vanish\.")

    def test_a_part_takes_its_problems_room(self):
        self.build("- {equation: y' = y, space: 31mm, parts: [homogeneous, {ask: solution, space: 17mm}]}")
        self.assertEqual(re.findall(r"odesheetspace\{(.*?)\}", self.body("worksheet")), ["31mm", "17mm"])

    def test_one_solution_for_all_the_parts_reaches_the_key_and_the_table(self):
        self.build("- {text: Discuss., solution: Both hold., parts: [{text: One.}, {text: Two.}]}",
                   "--versions", 2)
        self.assertIn("Both hold.", self.body("key"))
        self.assertNotIn("textemdash", self.body("key"))
        self.assertEqual(self.read("output/set-answers.csv").count("Both hold."), 4)

    def test_points_that_the_parts_share_reach_the_key_and_the_table(self):
        self.build("- {equation: x'' + 4x = 0, points: 10, parts: [solution, period]}", "--versions", 2)
        self.assertEqual(self.body("key").count("10 points"), 2)
        self.assertEqual([row["points"] for row in self.answer_rows()], ["10", "", "10", ""])

    def test_on_an_exam_a_long_answer_gets_more_room_than_a_short_one(self):
        problem = self.problem("- {equation: x'' + 4x = 0, parts: [solution, period]}")
        self.assertEqual([frame["room"] for frame in problem["frames"]], [60, 35])

    def test_a_list_keeps_its_lines_and_a_wrapped_minus_does_not(self):
        self.build("- text: |\n    Given:\n    - one\n    - two\n\n    Then a\n    - b.\n")
        paragraphs = ["Given:", "- one", "- two", "Then a - b."]
        self.assertIn("\\odesheetparagraph\n".join(paragraphs), self.body("worksheet"))

    def test_choices_of_frequency_ask_for_the_angular_one_alone(self):
        for choices, asked in (("false", True), ("4", False)):
            self.build(f"- {{equation: x'' + 9x = 0, ask: frequency, choices: {choices}}}")
            self.assertEqual("cycles" in self.body("worksheet"), asked)

    def test_text_replaces_the_prompt_and_a_solution_replaces_the_working(self):
        self.build("- {equation: y' = y + x, text: Try this., solution: Guess.}")
        solutions = self.body("solutions")
        self.assertRegex(solutions, r"(?s)Try this\.\n\\odesheetline\{y'.*Solution.*Guess\..*odesheetresult")
        self.assertNotRegex(solutions, "Find|characteristic")

    def test_an_automatic_hint_is_printed_on_the_worksheet_alone(self):
        self.build("- {equation: y'' + y = cos x, hint: auto}")
        self.assertRegex(self.body("worksheet"), r"odesheethint\{Hint\}\{\w+ ")
        self.assertNotIn("odesheethint", self.body("key"))

    def test_the_key_says_what_names_stand_for_and_what_is_assumed(self):
        self.build("- y''' + y' + y = 0\n- x'' + k^2 x = cos(w t)")
        self.assertRegex(self.body("key"), r"(?s)\\approx *-0\.68.*problem: 2.*\\ne")

    def test_a_flag_sets_the_detail(self):
        sizes = []
        for detail in ("brief", "full"):
            self.build("- {equation: y'' + y = x e^x, detail: normal}", "--detail", detail)
            sizes.append(len(self.body("solutions")))
        self.assertLess(*sizes)

"""Bonus points are marked as such, and stay outside the total."""
from program import once, pdf_text
from set_file import SetTest, problems_of

SET = """
problems:
  - {equation: y' = y, points: 5}
  - {equation: y' = 2y, points: 1, bonus: true}
  - equation: y' = x
    parts: [{ask: homogeneous, points: 8}, {ask: solution, points: 2.5, bonus: true}]
  - {text: Why?, bonus: true}
"""


class Bonus(SetTest):
    def paper(self, source):
        return self.versions(source)[0]

    def test_the_total_leaves_it_out(self):
        paper = self.paper(SET)
        self.assertEqual((paper["points"]["text"], paper["worth"]["bonus"]["text"]), ("13", "3.5"))
        self.assertEqual([problem["worth"]["label"] for problem in problems_of(paper)],
                         ["5 points", "1 bonus point", "8 points + 2.5 bonus points", "Bonus"])

    def test_parts_take_it_from_their_section(self):
        paper = self.paper("sections: [{bonus: true, problems: [{parts: [{text: A, points: 1}, "
                           "{text: B, points: 2, bonus: false}]}]}]")
        self.assertEqual(paper["worth"]["label"], "2 points + 1 bonus point")

    def test_a_stated_total_may_leave_it_out(self):
        source = "- {points: %d, parts: [{text: A, points: 3}, {text: B, points: 2, bonus: true}]}"
        for total in 3, 5:
            self.assertEqual(self.paper(source % total)["points"]["text"], "3")
        self.assertIn("add up to", self.check(source % 4, status=1))

    def test_a_bonus_part_cannot_share_its_problems_points(self):
        source = "- {points: 4, parts: [{text: A}, {text: B, bonus: true}]}"
        self.assertIn("Give `points` to each part", self.check(source, status=1))

    def test_picking_among_bonus_and_other_problems_warns(self):
        source = "sections: [{pick: 1, points: 2, problems: [y' = y, {text: A, bonus: true}]}]"
        self.assertIn("differ in their totals", self.check(source))

    @once
    def test_every_document_marks_it(self):
        self.build(SET, "--doc", "exam,worksheet,key,solutions", "--pdf")
        for name in "exam", "worksheet", "key", "solutions":
            text = pdf_text(self.pdf(name))
            for label in "1 bonus point", "2.5 bonus points", "Bonus":
                self.assertIn(label, text, name)
        cover = self.pages("exam", "-layout")[0]
        self.assertRegex(cover, r"Total +Bonus\s+Points +5 +\+1 +8\+2.5 +13 +\+3.5\n")

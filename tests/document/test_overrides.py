"""A user's own templates and phrases among the built-in ones."""
from document.spring import SPRING
from program import ROOT
from set_file import SetTest, problems_of


class Overrides(SetTest):
    def test_the_schools_header_takes_under_ten_lines_and_is_the_example_in_the_manual(self):
        folder = ROOT / "problems/school-header"
        template = (folder / "worksheet.tex").read_text()
        self.assertLess(len(template.splitlines()), 10)
        self.assertIn(template, (ROOT / "docs/templates.md").read_text())
        self.build("- y' = y", "--templates", folder)
        self.assertRegex(self.body("worksheet"), r"(?s)Institute.*odesheetfield.*problem: 1")
        self.assertNotIn("odesheettitle", self.body("worksheet"))

    def test_a_block_inside_a_problem_can_be_replaced_and_so_can_one_of_every_document(self):
        self.write("t/key.tex", r'\BLOCK{extends "builtin/key.tex"}'
                                r"\BLOCK{block part}(\VAR{part.ask} \VAR{problem.outcome})\BLOCK{endblock}")
        self.write("t/layout.tex", r'\BLOCK{extends "builtin/layout.tex"}'
                                   r"\BLOCK{block header}CREST\BLOCK{endblock}")
        self.build("- y' = y", "--templates", "t", "--doc", "key,worksheet,exam,solutions")
        self.assertIn("(solution general)", self.body("key"))
        for name in ("key", "worksheet", "exam", "solutions"):
            self.assertIn("CREST", self.body(name), name)

    def test_a_template_written_from_scratch_sees_what_json_prints(self):
        self.write("t/key.tex", r"\BLOCK{for p in versions[1].sections[0].problems}"
                                r"\VAR{p.general if p.general is defined else p.statement};\BLOCK{endfor}")
        self.build(SPRING, "--templates", "t", "--versions", 2)
        first, second = problems_of(self.versions(SPRING, "--versions", 2)[1])
        self.assertEqual(self.read("output/set-key.tex").split("\n", 1)[1],
                         f"{first['general']['latex']};{second['statement']};")

    def test_check_finds_a_fault_in_a_template(self):
        self.write("t/key.tex", "\n\\VAR{titel}")
        self.assertRegex(self.check("- y' = y", "--templates", "t", status=1), r"(?s)t/key\.tex:2:.*title")

    def test_a_phrase_file_changes_single_phrases_or_adds_a_language(self):
        self.write("t/phrases/en.txt", "label.name = Surname & initials\n")
        self.write("t/phrases/eo.txt", "language.decimal = ,\npoints = {points} poentoj\n")
        self.build("- {equation: y' = 0.5y, points: 1.5}", "--templates", "t", "--lang", "eo")
        for piece in ("Surname \\& initials", "1,5 poentoj", "0{,}5", "{Date}"):
            self.assertIn(piece, self.body("worksheet"))

    def test_a_phrase_file_may_have_a_byte_order_mark_and_a_region_in_digits(self):
        self.write("t/phrases/es-419.txt", "\ufefflabel.name = Nombre completo\r\n")
        self.build("lang: es-419\nproblems: [y' = y]", "--templates", "t")
        self.assertIn("{Nombre completo}", self.body("worksheet"))

    def test_a_mistyped_key_or_slot_is_a_fault_at_its_place(self):
        for line, complaint in (("pionts = x", r":1:1: .*mean `points`"), ("points = {n}", ":1:10: .*slot")):
            self.write("t/phrases/en.txt", line)
            done = self.build("- {equation: y' = y, points: 2}", "--templates", "t", status=1)
            self.assertRegex(done.stderr, "(?s)t/phrases/en.txt" + complaint)

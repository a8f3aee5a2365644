"""The documents of a class: papers, keys by version and by problem, and the table of answers."""
import re

from document.spring import SPRING
from program import contents
from set_file import SetTest

ROSTER = "id,name\n007,=Ada Example\n12,Bo Sample\n13,Cy Madeup\n"


class Classes(SetTest):
    def setUp(self):
        super().setUp()
        self.write("class.csv", ROSTER)

    def test_each_student_has_a_paper_and_each_shared_version_one_key(self):
        self.build(SPRING, "--doc", "exam,key", "--roster", "class.csv", "--versions", 2)
        self.assertEqual(self.body("exam").count("begin{odesheetexam}"), 3)
        self.assertEqual(self.body("key").count("odesheetversion"), 2)
        on_exam, on_key = (set(re.findall(r"Fingerprint~(\w{6})", self.body(n))) for n in ("exam", "key"))
        self.assertTrue(on_exam and on_exam <= on_key)

    def test_the_table_has_each_question_of_each_student_and_no_formula(self):
        self.build(SPRING, "--roster", "class.csv")
        rows = self.answer_rows()
        self.assertEqual([(row["id"], row["problem"] + row["part"]) for row in rows],
                         [(who, what) for who in ("007", "12", "13") for what in ("1a", "1b", "1c", "2")])
        self.assertEqual([row["answer"] for row in rows[2:4]], ["It is.", "It would vanish."])
        self.assertIn("cos", rows[1]["answer"])
        self.assertFalse([cell for row in rows for cell in row.values() if cell.startswith(tuple("=+-@"))])

    def test_a_reprint_is_the_same_paper_in_a_file_of_its_own(self):
        flags = ("--doc", "exam", "--roster", "class.csv")
        self.build(SPRING, *flags)
        self.build(SPRING, *flags, "--only", "12")
        self.assertEqual(self.listing(), ["set-exam-12.tex", "set-exam.tex"])
        paper = r"(?s)begin\{odesheetexam\}.*?end\{odesheetexam\}"
        self.assertEqual(re.findall(paper, self.body("exam-12")), re.findall(paper, self.body("exam"))[1:2])

    def test_a_key_by_problem_has_a_fixed_problem_once(self):
        self.build(SPRING, "--doc", "key", "--versions", 3, "--key-by", "problem")
        self.assertEqual(re.findall(r"% problem: (\d).* (\w)\n", self.body("key")),
                         [("1", "A"), ("1", "B"), ("1", "C"), ("2", "A")])

    def test_sharing_a_fixed_problem_between_papers_changes_no_byte(self):
        text = """sections:
          - problems: [y' = y, {id: two, equation: y'' = y + x, choices: 4}]
          - {shuffle: true, pick: 2, problems: [y' = 2y, y' = 3y, {equation: y' = a y, vary: {a: 4..9}}]}"""
        flags = "--doc", "exam,key,solutions", "--versions", 9
        (self.folder / "none").mkdir()
        self.build(text, *flags, "-o", "shared")
        self.build(text, *flags, "-o", "apart", "--templates", "none")
        self.assertEqual(contents(self.folder / "shared"), contents(self.folder / "apart"))

    def test_a_block_of_the_users_can_tell_the_papers_of_a_fixed_problem_apart(self):
        self.write("mine/key.tex", r'\BLOCK{extends "builtin/key.tex"}'
                                   r"\BLOCK{block problem}On \VAR{version.label}.\BLOCK{endblock}")
        self.build("- y' = y", "--doc", "key", "--versions", 2, "--templates", "mine")
        self.assertEqual(re.findall(r"On (\w)\.", self.body("key")), ["A", "B"])

    def test_the_bytes_do_not_depend_on_the_threads(self):
        for jobs in (1, 4):
            self.build(SPRING, "--versions", 8, "-j", jobs, "-o", jobs)
        self.assertEqual(contents(self.folder / "1"), contents(self.folder / "4"))

    def test_a_name_that_pdflatex_cannot_print_is_reported(self):
        self.write("class.csv", "id,name\n1,Анна Пример\n")
        self.assertIn("XeLaTeX", self.build(SPRING, "--doc", "exam", "--roster", "class.csv").stderr)

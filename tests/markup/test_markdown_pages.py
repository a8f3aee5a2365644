"""Markdown in every document and export, with today's templates and the released ones."""
import re
import textwrap

from export.banks import BankTest, parse_html
from program import once, pdf_text
from set_file import RELEASED_TEMPLATES
from typesetting import book, log_faults, typeset


def table(rows):
    lines = ["| " + " | ".join(row) + " |" for row in rows]
    return "\n".join([lines[0], "|-" * len(rows[0]) + "|", *lines[1:]])


def block(key, text):
    return f"    {key}: |\n" + textwrap.indent(text, 6 * " ") + "\n"


NUMBERS = [f"7.{n:04}" for n in range(15)]
WIDE = table([["t", *map(str, range(15))], ["y", *NUMBERS]])
WORDY = table([["Case", "Meaning", "Roots"], ["over", "it creeps back to rest " * 8, r"$\dfrac{|a|}{2}$"]])
LONG = table([["n", "square"]] + [[str(n), f"{n * n}q"] for n in range(50)])
LISTS = "1. *one*\n   - **two** $$y' = y$$\n     - three\\\n       more\n2. four"

SET = (
    "markup: markdown\ntitle: A *fine* test\ndate: 14. Mai\ncolumns: 2\n"
    + "instructions: |\n  - Be **brief**.\nproblems:\n"
    + "  - id: wide\n" + block("text", f"Before\n{WIDE}\nAfterwards") + block("hint", LISTS)
    + block("answer", LISTS) + block("solution", LONG)
    + "  - id: wordy\n" + block("text", WORDY) + block("answer", WIDE) + block("solution", LISTS)
    + "  - {text: Pick., choices: ['*this* one', '2. Ordnung'], answer: A}\n"
    + "  - id: nested\n    text: Outer\n    parts:\n    -\n"
    + textwrap.indent(block("text", LISTS) + block("answer", LISTS) + block("solution", WORDY), "  ")
)

BODY = r"""
\chapter{One}\section{A}\input{output/set-exercises-1}
\begin{enumerate}\item\odesheetstatement{nested}\item\odesheetsolution{nested}\end{enumerate}
\appendix\chapter{Back}\input{output/set-appendix}
"""


class Markdown(BankTest):
    def assert_typesets(self, folder, name, runs=1):
        log = typeset(folder, f"{name}.tex", runs=runs)
        self.assertEqual(log_faults(log) + re.findall(".*overflows.*", log), [], name)
        text = pdf_text(folder / f"{name}.pdf")
        self.assertEqual([number for number in NUMBERS if number not in text], [], name)
        self.assertNotIn("*", text)
        return text

    @once
    def test_nothing_is_lost_or_runs_off_its_column_and_text_after_a_table_keeps_its_margin(self):
        for templates in [[], ["--templates", RELEASED_TEMPLATES]]:
            self.build(SET, "--doc", "worksheet,key,solutions", *templates)
            for document in ["worksheet", "key"]:
                self.assert_typesets(self.folder / "output", f"set-{document}")
            text = self.assert_typesets(self.folder / "output", "set-solutions")
            self.assertEqual(len(re.findall(r"\dq", text)), 50)
            boxes = pdf_text(self.pdf("worksheet"), "-bbox")
            before, after = re.findall(r'xMin="(\d+).*>(?:Before|Afterwards)<', boxes)
            self.assertEqual(before, after, templates)

    @once
    def test_a_long_table_runs_over_the_page(self):
        source = ("markup: markdown\ncolumns: 2\nproblems:\n  - text: Short.\n  -\n"
                  + block("text", f"{LONG}\n\n{WIDE}"))
        self.build(source, "--doc", "worksheet")
        text = self.assert_typesets(self.folder / "output", "set-worksheet")
        self.assertEqual(len(re.findall(r"\dq", text)), 50)

    @once
    def test_a_book_takes_it(self):
        self.build(SET, "--doc", "exercises,appendix")
        self.write("book.tex", book(BODY, options="twocolumn"))
        self.assert_typesets(self.folder, "book", runs=3)

    @once
    def test_an_exams_frame_allows_for_it(self):
        rows = table([["n", "a"]] + [[str(n), ""] for n in range(12)])
        texts = [rows, WIDE, WORDY, LISTS, "\n".join(f"{n}. a" for n in range(1, 15))]
        source = ("markup: markdown\nspace: 0\nproblems:\n"
                  + "".join("  -\n" + block("text", text) for text in texts))
        self.build(source, "--doc", "exam")
        self.assert_typesets(self.folder / "output", "set-exam")

    def test_an_export_has_well_formed_html(self):
        bank = self.moodle(SET)
        page = parse_html(bank.findtext(".//questiontext/text"))
        self.assertEqual([cell.text for cell in page.iter("td")], ["y", *NUMBERS])
        self.assertEqual(page.find("ol/li/ul/li/p/strong").text, "two")
        self.assertIn("A fine test", bank.find(".//category/text").text)

    def test_the_table_of_answers_has_plain_text(self):
        self.build(SET, "--doc", "key", "--versions", 2)
        row = self.answer_rows()[0]
        self.assertEqual(row["answer"], "1. one\n   • two $$y' = y$$\n     • three\n       more\n2. four")

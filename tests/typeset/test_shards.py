"""A class's papers are typeset in shards, and after an edit only those that changed."""

import os
import shutil
from unittest import mock

from program import ROOT, FolderTest, once, pdf_text, run

STUDENTS = 70


@once
class Shards(FolderTest):
    def setUp(self):
        super().setUp()
        self.write("set.yaml", (ROOT / "problems/midterm.yaml").read_text("utf-8"))
        self.names = [f"Student {number}" for number in range(STUDENTS)]

    def build(self, *flags, output="output"):
        """Returns how many papers each run of TeX was given."""
        rows = (f"{name.split()[-1]},{name}\n" for name in self.names)
        self.write("roster.csv", "id,name\n" + "".join(rows))
        self.write("runs", "")
        count = f"grep -c '^.begin{{odesheetpaper}}' document.tex >> '{self.folder}/runs'"
        counting = self.fake("pdflatex", f'{count}\nexec {shutil.which("pdflatex")} "$@"')
        self.odesheet("build", "set.yaml", "--doc", "exam", "--roster", "roster.csv", "--pdf", "-o", output,
                      *flags, env=counting)
        return sorted(int(line) for line in self.read("runs").split())

    def pages(self, output="output", name="set-exam.pdf"):
        """Every word with its place, after the title and the language."""
        path = self.folder / output / name
        run("--check", path, program="qpdf")
        described = run("--json", "--json-key=qpdf", path, program="qpdf").stdout
        self.assertIn('"/Lang": "u:en"', described)
        head, body = pdf_text(path, "-bbox").split("<body>")
        return head.split("<title>")[1].split("</title>")[0], body

    def test_shards_have_the_pages_of_one_run(self):
        self.assertEqual(self.build("-j", 1, "--split", output="whole"), [STUDENTS])
        runs = self.build("-j", 2, "--split")
        self.assertEqual((len(runs), sum(runs)), (2, STUDENTS))
        for name in "set-exam.pdf", "set-exam-0.pdf", f"set-exam-{STUDENTS - 1}.pdf":
            self.assertTrue(self.pages(name=name) == self.pages("whole", name), name)

    def test_only_the_papers_that_changed_are_typeset_again(self):
        del self.names[6:]
        self.assertEqual(self.build(), [6])
        self.names[3] = "Renamed 3"
        self.assertEqual(self.build(), [1])
        self.names.append("Student 99")
        self.assertEqual(self.build(), [1])
        del self.names[-1]
        self.assertEqual(self.build(), [1])
        self.build(output="fresh")
        self.assertTrue(self.pages() == self.pages("fresh"))

    def test_the_join_gets_a_quick_heap_unless_the_user_has_tuned_it(self):
        del self.names[2:]
        self.build()
        script = f'echo "$GLIBC_TUNABLES" > \'{self.folder}/heap\'\nexec {shutil.which("qpdf")} "$@"'
        self.fake("qpdf", script)
        for tuning, seen in (None, "tcache_count"), ("glibc.malloc.check=0", "^glibc.malloc.check=0$"):
            with mock.patch.dict(os.environ, GLIBC_TUNABLES=tuning or ""):
                if not tuning:
                    del os.environ["GLIBC_TUNABLES"]
                self.names[0] = "New " + self.names[0]
                self.build()
            self.assertRegex(self.read("heap"), seen)

    def test_a_pdf_that_was_edited_gives_no_pages(self):
        del self.names[3:]
        self.build()
        with open(self.folder / "output/set-exam.pdf", "ab") as pdf:
            pdf.write(b"% an update\n%%EOF\n")
        self.names[0] = "Renamed 0"
        self.assertEqual(self.build(), [3])

    def test_raw_latex_may_join_papers_so_they_are_typeset_together(self):
        del self.names[3:]
        self.write("set.yaml", self.read("set.yaml") + "preamble: \\newcounter{seen}\n")
        self.build("--trust")
        self.names[0] = "Renamed 0"
        self.assertEqual(self.build("--trust"), [3])

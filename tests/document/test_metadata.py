"""The title, author and language that a PDF has as its properties."""
import json

from program import FolderTest, once, run
from typesetting import typeset_cleanly

AUTHOR = r"Zoë (Z) \input{x} 100% #1 _ ) /Title (no"


@once
class Metadata(FolderTest):
    def properties(self, name):
        """qpdf fails on a file that needs any repair."""
        path = self.folder / name
        run("--check", path, program="qpdf")
        objects = json.loads(run("--json=2", "--json-key=qpdf", path, program="qpdf").stdout)["qpdf"][1]
        trailer = objects["trailer"]["value"]
        info, catalog = (objects["obj:" + trailer[key]]["value"] for key in ("/Info", "/Root"))
        values = info.get("/Title"), info.get("/Author"), catalog.get("/Lang")
        return [value and value.removeprefix("u:") for value in values]

    def split(self, *flags):
        self.odesheet("build", "set.yaml", "--doc", "worksheet", "--versions", 2, "--split", *flags)

    def test_a_block_comes_before_the_class(self):
        self.write("set.yaml", "- y' = y")
        self.write("mine/layout.tex", r"""\BLOCK{extends "builtin/layout.tex"}
            \BLOCK{block metadata}\DocumentMetadata{lang=\VAR{lang}}\BLOCK{endblock}""")
        self.odesheet("build", "set.yaml", "--doc", "key", "--templates", "mine", "--lang", "de")
        self.assertRegex(self.read("output/set-key.tex"),
                         r"\A%.*\n\\DocumentMetadata\{lang=de\}\s*\\documentclass")

    def test_every_engine_gives_them_to_the_whole_and_to_each_part(self):
        self.write("set.yaml", f"markup: markdown\ntitle: R&D on *Δ* and $\\omega^2$\n"
                               f"author: '{AUTHOR}'\nlang: de\nproblems: [y' = y]")
        for engine in "pdflatex", "xelatex", "lualatex":
            self.split("--engine", engine)
            for name in "set-worksheet.pdf", "set-worksheet-B.pdf":
                self.assertEqual(self.properties(f"output/{name}"),
                                 ["R&D on Δ and omega^2 – Übungsblatt", AUTHOR, "de"], (engine, name))

    def test_parts_of_different_lengths_have_them_too(self):
        self.write("set.yaml", "title: !latex \\emph{Quiz}~1\nproblems: [y' = y]")
        self.write("mine/worksheet.tex", r'\BLOCK{extends "builtin/worksheet.tex"}\BLOCK{block paper}'
                                         r'A\BLOCK{if loop.last}\newpage B\BLOCK{endif}\BLOCK{endblock}')
        self.split("--templates", "mine")
        self.assertEqual(self.properties("output/set-worksheet-B.pdf"), ["Quiz 1 – Worksheet", None, "en"])

    def test_what_a_preamble_gives_hyperref_comes_first(self):
        self.write("set.yaml",
                   "author: Ann\npreamble: \\usepackage[pdftitle=Mine]{hyperref}\nproblems: [y' = y]")
        self.split()
        for name in "set-worksheet.pdf", "set-worksheet-A.pdf":
            self.assertEqual(self.properties(f"output/{name}"), ["Mine", "Ann", "en"])

    def test_a_book_keeps_its_own(self):
        self.write("set.yaml", "title: Set\nauthor: Ann\nlang: de\nproblems: [y' = y]")
        self.odesheet("build", "set.yaml", "--doc", "exercises")
        self.write("book.tex", r"\documentclass{article}\pdfinfo{/Title (Book)}\usepackage{output/odesheet}"
                               r"\begin{document}\input{output/set-exercises}\end{document}")
        typeset_cleanly(self.folder, "book.tex", runs=2)
        self.assertEqual(self.properties("book.pdf"), ["Book", None, None])

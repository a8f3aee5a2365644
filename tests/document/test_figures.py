"""Figures: which files a set may use, how large they print, and that they go wherever the LaTeX goes."""
import json
import os
import re
import shutil

from pictures import jpeg, pdf, png
from program import FolderTest, contents, once, pdf_text, run, run_json
from set_file import RELEASED_TEMPLATES, problems_of
from typesetting import book, typeset_cleanly
from watching import watching

ODD_NAME = "pictures/50% of {a} #1 $x_é&.tex"
SET = f"""
sections:
  - shuffle: true
    problems:
      - {{id: tall, equation: y' = a y, vary: {{a: 1..9}}, space: 1cm,
         figure: {{file: "{ODD_NAME}", width: 4cm}}}}
      - {{text: No picture., space: 1cm}}
  - problems:
      - text: Two pictures.
        figure: page.pdf
        space: 1cm
        parts: [{{text: Why?, figure: {{file: photo.jpeg, width: 100%}}}}, {{text: How?}}]
"""


class Figures(FolderTest):
    def setUp(self):
        super().setUp()
        self.write(f"course/{ODD_NAME}", png(20, 50))
        self.write("course/photo.jpeg", jpeg(64, 16))
        self.write("course/page.pdf", pdf(144, 72))
        self.write("course/set.yaml", SET)

    def build(self, *flags, **options):
        return self.odesheet("build", "course/set.yaml", *flags, **options)

    def use(self, figure):
        self.write("course/set.yaml", f"- text: Look.\n  figure: {figure}\n")

    def paper(self, *flags):
        return run_json("json", self.folder / "course/set.yaml", *flags)["versions"][0]

    def size(self, content, width=""):
        self.write("course/a", content)
        self.use(f"{{file: a, width: {width} }}")
        figure = problems_of(self.paper())[0]["figure"]
        return figure["file"][-3:], figure["width"], figure["height"]

    def refusal(self, figure, *flags):
        self.use(figure)
        message = self.build(*flags, status=1).stderr
        self.assertIn("set.yaml:2:", message)
        self.assertFalse((self.folder / "output").exists())
        return message

    def test_the_bytes_tell_the_kind_and_the_shape(self):
        for content, width, expected in [
            (png(40, 10), "", ("png", "80.0mm", "20mm")),
            (png(40, 10), "50%", ("png", r"0.500\linewidth", "22mm")),
            (png(10, 400), "2in", ("png", "50.8mm", "140mm")),
            (jpeg(32, 16, thumbnail=jpeg(8, 64)), "6 cm", ("jpg", "60.0mm", "30mm")),
            (pdf(144, 72), "", ("pdf", "50.8mm", "26mm")),
            (pdf(144, 72, "/Rotate 270"), "3cm", ("pdf", "30.0mm", "60mm")),
            (pdf(144, 72, "/CropBox [10 10 30 70]"), "1cm", ("pdf", "10.0mm", "30mm")),
            (pdf(144, 72).replace(b"[0 0 144 72]", b"9 0 R"), "", ("pdf", "80.0mm", "80mm")),
        ]:
            self.assertEqual(self.size(content, width), expected)

    @once
    def test_a_compressed_pdf_is_measured(self):
        run("--object-streams=generate", "course/page.pdf", "packed.pdf", program="qpdf", cwd=self.folder)
        packed = (self.folder / "packed.pdf").read_bytes()
        self.assertNotIn(b"MediaBox", packed)
        self.assertEqual(self.size(packed), ("pdf", "50.8mm", "26mm"))

    def test_no_file_outside_the_sets_folder_is_used(self):
        outside = self.write("course-two/a.png", png(1, 1))
        (self.folder / "course/link.png").symlink_to(outside)
        (self.folder / "course/linked").symlink_to(outside.parent)
        for name in "../course-two/a.png", outside, "link.png", "linked/a.png":
            for flags in [], ["--trust"]:
                self.assertIn("the set's own folder", self.refusal(name, *flags))

    def test_an_included_file_names_its_figures_from_its_own_folder(self):
        for folder, flags in ("course/bank", []), ("bank", ["--trust"]):
            self.write(f"{folder}/a.png", png(4, 1))
            self.write(f"{folder}/bank.yaml", "- {text: Look., figure: a.png}")
            self.write("course/set.yaml", f"sections: [{{include: ../{folder}/bank.yaml}}]")
            self.assertEqual(problems_of(self.paper(*flags))[0]["figure"]["height"], "20mm")

    def test_what_is_no_sound_picture_is_refused(self):
        for content, cause in [(b"", "no PNG, JPEG or PDF"), (b"<svg/>", "no PNG, JPEG or PDF"),
                               (png(9, 9)[:40], "cut short"), (jpeg(9, 9)[:-2], "cut short"),
                               (pdf(9, 9)[:-7], "cut short"), (png(0, 9), "damaged"),
                               (b"\xff\xd8\xff\xd9", "damaged"), (png(10001, 1), "10000 pixels"),
                               (png(1, 1) + bytes(10 << 20), "10 MB")]:
            self.write("course/a.png", content)
            self.assertIn(cause, self.refusal("a.png"))

    def test_bad_keys_are_refused(self):
        os.mkfifo(self.folder / "course/pipe")
        for figure, cause in [("missing.png", "cannot read"), ("pipe", "not a plain file"),
                              ("{width: 3cm}", "needs a `file`"), ("[page.pdf]", "keys with values"),
                              ("{file: page.pdf, width: 5}", "not a width"),
                              ("{file: page.pdf, width: 0cm}", "not a width"),
                              (f"{{file: page.pdf, alt: {'a' * 2001}}}", "2000 bytes")]:
            self.assertIn(cause, self.refusal(figure))

    def test_there_is_a_limit_to_all_the_files(self):
        for number in range(1001):
            self.write(f"course/{number}", png(1, 1))
        self.write("course/set.yaml", json.dumps([{"text": "A", "figure": f"{n}"} for n in range(1001)]))
        self.assertEqual(self.build(status=1).stderr.count("limit of 1000 files"), 1)

    def test_sets_share_the_copies_and_no_name_reaches_tex(self):
        self.write("course/other.yaml", SET)
        self.build("course/other.yaml")
        copies = contents(self.folder / "output/odesheet-figures")
        self.assertEqual(set(copies.values()), {png(20, 50), jpeg(64, 16), pdf(144, 72)})
        for document in "worksheet", "solutions":
            source = self.read(f"output/set-{document}.tex")
            named = re.findall(r"\{odesheet-figures/([0-9a-f]{16}\.\w+)\}", source)
            self.assertEqual(sorted(named), sorted(copies))

    def test_a_new_picture_changes_the_fingerprint_and_no_draw(self):
        def drawn():
            paper = self.paper()
            return paper["fingerprint"], [problem["statement"] for problem in problems_of(paper)]

        before = drawn()
        self.write(f"course/{ODD_NAME}", png(20, 50, shade=0))
        self.assertEqual([a == b for a, b in zip(before, drawn())], [False, True])

    def test_watch_sees_a_picture_come_and_change(self):
        self.use("late.png")
        with watching(self.folder, "build", "course/set.yaml") as wait_for:
            for shade in 1, 2:
                wait_for("watching")
                self.write("late.png", png(2, 2, shade)).rename(self.folder / "course/late.png")
                wait_for("wrote output/odesheet-figures/")

    def images(self, name):
        """The page of each picture that is made of pixels, and its width on it in millimetres."""
        listing = run("-list", self.folder / name, program="pdfimages").stdout
        rows = [line.split() for line in listing.splitlines()]
        return [(int(row[0]), round(25.4 * int(row[3]) / int(row[12]))) for row in rows[2:]]

    @once
    def test_every_exam_has_room_for_them_and_its_boxes_in_the_same_places(self):
        self.write(f"course/{ODD_NAME}", png(400, 1000))
        self.write("course/set.yaml", "preamble: \\relax\n" + SET)
        done = self.build("--doc", "exam", "--versions", 4, "--split")
        self.assertNotIn("overflows", done.stderr)
        places = set()
        for version in "ABCD":
            name = f"output/set-exam-{version}.pdf"
            self.assertEqual(self.images(name)[0][1], 40)
            words = pdf_text(self.folder / name, "-bbox")
            places.add(tuple(re.findall(r"<page|yMin=\S+(?=.*>Answer<)", words)))
        self.assertEqual(len(places), 1)

    @once
    def test_a_picture_that_tex_cannot_read_is_named(self):
        self.write("course/page.pdf", b"%PDF-1.4\n%%EOF\n")
        done = self.build("--doc", "worksheet", "--pdf", status=3)
        self.assertEqual(re.findall("cannot read the figure (.*)", done.stderr), ["course/page.pdf"])

    @once
    def test_a_changed_picture_makes_a_new_pdf(self):
        flags = "--doc", "worksheet", "--pdf"
        self.build(*flags)
        self.assertIn("unchanged output/set-worksheet.pdf", self.build(*flags).stdout)
        self.write("course/photo.jpeg", jpeg(64, 17))
        self.assertIn("wrote output/set-worksheet.pdf", self.build(*flags).stdout)

    @once
    def test_the_output_folder_compiles_by_itself_in_narrow_columns_and_with_the_released_macros(self):
        self.write("mine/partials/macros.tex", (RELEASED_TEMPLATES / "partials/macros.tex").read_bytes())
        self.write("course/set.yaml", "columns: 2\n" + SET.replace("100%", "15cm"))
        self.build("--doc", "solutions", "--templates", "mine")
        shutil.rmtree(self.folder / "course")
        for engine in "pdflatex", "xelatex":
            typeset_cleanly(self.folder / "output", "set-solutions.tex", engine)
            self.assertEqual(len(self.images("output/set-solutions.pdf")), 2)

    @once
    def test_a_book_finds_them_beside_the_package(self):
        self.build("--doc", "exercises")
        self.write("book.tex", book(r"\chapter{A}\input{output/set-exercises}\odesheetstatement{tall}"))
        typeset_cleanly(self.folder, "book.tex", runs=2)
        self.assertEqual(len(self.images("book.pdf")), 3)

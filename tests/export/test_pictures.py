"""Figures and bonus questions in question banks."""
import base64
import xml.etree.ElementTree as ET
import zipfile

from export.banks import BankTest, parse_html
from pictures import jpeg, pdf, png
from program import once

ALT = 'A "mass" <b> & 50% of a spring'
SET = f"""
- text: Look.
  figure:
    file: a.png
    width: 1in
    alt: {ALT}
  parts: [{{text: Why?, figure: {{file: b.jpg, alt: Grey}}}}, {{text: How?, bonus: true}}]
"""
DRAWING = "- {text: Look., figure: {file: c.pdf, alt: A <circuit>}}"


def elements(html, tag):
    return list(parse_html(html).iter(tag))


class Pictures(BankTest):
    def setUp(self):
        super().setUp()
        for name, content in ("a.png", png(30, 10)), ("b.jpg", jpeg(8, 8)), ("c.pdf", pdf(144, 72)):
            self.write(name, content)

    def questions(self):
        """The HTML of each question in Moodle's file, and its files by their addresses."""
        return [(text.findtext("text"),
                 {f"@@PLUGINFILE@@{file.get('path')}{file.get('name')}":
                  base64.b64decode(file.text, validate=True)
                  for file in text.iter("file")})
                for text in self.quiz().iter("questiontext")]

    def test_each_moodle_question_holds_the_pictures_that_it_shows(self):
        for padding in b"", b"\xfe", b"\xfe\xff":
            first = png(30, 10) + padding
            self.write("a.png", first)
            self.assertEqual(self.export(SET, "moodle").stderr, "")
            shown = [[(image.get("alt"), image.get("width"), files[image.get("src")])
                      for image in elements(html, "img")] for html, files in self.questions()]
            self.assertEqual(shown, [[(ALT, "96", first), ("Grey", "303", jpeg(8, 8))], [(ALT, "96", first)]])

    def test_a_bonus_question_says_so(self):
        self.export(SET, "moodle")
        self.assertEqual(["Bonus" in html for html, _ in self.questions()], [False, True])

    def test_the_canvas_archive_holds_and_lists_each_picture_once(self):
        self.write("twin.png", png(30, 10))
        self.export(SET + "- {text: Again., figure: {file: twin.png, alt: Twin}}", "qti")
        with zipfile.ZipFile(self.folder / "output/set-qti.zip") as archive:
            resources = ET.fromstring(archive.read("imsmanifest.xml")).findall(".//{*}resource")
            listed = [resource.get("href") for resource in resources if resource.get("type") == "webcontent"]
            self.assertEqual([archive.read(name) for name in listed], [png(30, 10), jpeg(8, 8)])
            texts = ET.fromstring(archive.read(resources[0][0].get("href"))).findall(".//{*}mattext")
        shown = [(image.get("alt"), image.get("src"))
                 for text in texts for image in elements(text.text, "img")]
        first, second = (f"%24IMS-CC-FILEBASE%24/{name}" for name in listed)
        self.assertEqual(shown, [(ALT, first), ("Grey", second), (ALT, first), ("Twin", first)])

    @once
    def test_a_pdf_becomes_a_png(self):
        self.assertEqual(self.export(DRAWING, "moodle").stderr, "")
        [(html, files)] = self.questions()
        [image] = elements(html, "img")
        self.assertEqual(files[image.get("src")][:24], png(1400, 700)[:24])

    def test_a_pdf_that_cannot_be_converted_is_linked_with_a_warning(self):
        for content, env, cause in [(pdf(144, 72), {"PATH": str(self.folder)}, "is not installed"),
                                    (b"%PDF-1.4\n%%EOF\n", {}, "could not convert")]:
            self.write("c.pdf", content)
            self.assertRegex(self.export(DRAWING, "moodle", env=env).stderr, f"{cause}.*only links")
            [(html, files)] = self.questions()
            [link] = elements(html, "a")
            self.assertEqual((link.text, files[link.get("href")]), ("A <circuit> (PDF)", content))

    def test_a_missing_alt_is_a_warning(self):
        self.assertIn("no `alt`", self.export("- {text: Look., figure: a.png}", "qti").stderr)

    def test_too_many_copies_for_moodle_are_refused(self):
        self.write("a.png", png(1, 1) + bytes(1 << 20))
        said = self.export(SET, "moodle", "--versions", 100, status=1).stderr
        self.assertIn("limit of 200 MB", said)
        self.export(SET, "qti", "--versions", 100)

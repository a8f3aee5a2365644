"""Reads question banks as the importers of Moodle and Canvas do."""
import xml.etree.ElementTree as ET
import zipfile

from set_file import SetTest

QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}
MANIFEST = {"": "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"}
CANVAS = {"": "http://canvas.instructure.com/xsd/cccv1p0"}


def parse_html(html):
    """It must be well formed."""
    return ET.fromstring(f"<div>{html}</div>")


def text_of(html):
    """What a browser shows."""
    return "".join(parse_html(html).itertext())


def questions_of(quiz):
    return [question for question in quiz if question.get("type") != "category"]


class BankTest(SetTest):
    def export(self, source, form, *flags, **options):
        return self.run_on(source, "export", "--format", form, *flags, **options)

    def quiz(self, form="moodle"):
        """Of the last export."""
        return ET.parse(self.folder / f"output/set-{form}.xml").getroot()

    def moodle(self, source, *flags):
        self.export(source, "moodle", *flags)
        return self.quiz()

    def qti(self, source, *flags):
        """The quiz's settings and its assessment, found through the manifest."""
        self.export(source, "qti", *flags)
        with zipfile.ZipFile(self.folder / "output/set-qti.zip") as archive:
            self.assertIsNone(archive.testzip())
            resources = ET.fromstring(archive.read("imsmanifest.xml")).find("resources", MANIFEST)
            quiz = resources.find("resource[@type='imsqti_xmlv1p2']", MANIFEST)
            dependency = quiz.find("dependency", MANIFEST).get("identifierref")
            meta = resources.find(f"*[@identifier='{dependency}']")
            self.assertEqual(meta.get("type"),
                             "associatedcontent/imscc_xmlv1p1/learning-application-resource")
            settings, questions = (ET.fromstring(archive.read(each.find("file", MANIFEST).get("href")))
                                   for each in (meta, quiz))
        assessment = questions.find("assessment", QTI)
        self.assertEqual({settings.get("identifier"), assessment.get("ident")}, {quiz.get("identifier")})
        return settings, assessment

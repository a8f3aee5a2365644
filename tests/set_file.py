"""Tests that write one set, run a command on it, and read what comes of it."""
import csv
import json

from program import ROOT, FolderTest, pdf_text

RELEASED_TEMPLATES = ROOT / "tests/release/templates"


def problems_of(version):
    return [problem for section in version["sections"] for problem in section["problems"]]


def csv_records(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


class SetTest(FolderTest):
    """The set is set.yaml, so a build writes output/set-DOCUMENT.tex."""

    def run_on(self, source, command, *flags, **options):
        self.write("set.yaml", source)
        return self.odesheet(command, "set.yaml", *flags, **options)

    def build(self, source, *flags, **options):
        return self.run_on(source, "build", *flags, **options)

    def check(self, source, *flags, **options):
        """The warnings and errors."""
        return self.run_on(source, "check", *flags, **options).stderr

    def context(self, source, *flags):
        return json.loads(self.run_on(source, "json", *flags).stdout)

    def versions(self, source, *flags):
        return self.context(source, *flags)["versions"]

    def problems(self, source, *flags):
        [version] = self.versions(source, *flags)
        return problems_of(version)

    def problem(self, source, *flags):
        [problem] = self.problems(source, *flags)
        return problem

    def body(self, document):
        return self.read(f"output/set-{document}.tex").split(r"\begin{document}")[1]

    def pdf(self, document):
        return self.folder / f"output/set-{document}.pdf"

    def pages(self, document, *flags):
        """The text of each page, as pdftotext gives it with these flags."""
        text = pdf_text(self.pdf(document), *flags)
        return text.split("<page ")[1:] if "-bbox" in flags else text.split("\f")[:-1]

    def answer_rows(self):
        return csv_records(self.folder / "output/set-answers.csv")

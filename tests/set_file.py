"""Tests that write one set, run a command on it, and read what comes of it."""
import csv
import json

from program import ROOT, FolderTest, pdf_text

RELEASED_TEMPLATES = ROOT / "tests/release/templates"


def problems_of(version):
    return [problem for section in version["sections"] for problem in section["problems"]]


def papers_of(context):
    """A list of problems for each version in what `json` prints."""
    return [problems_of(version) for version in context["versions"]]


def csv_records(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


class SetTest(FolderTest):
    """The set is set.yaml, so a build writes output/set-DOCUMENT.tex.

    A `source` is its text, or else a list of its problems, which then stand beside any `keys`.
    """

    def write_set(self, source, **keys):
        if isinstance(source, (list, tuple)):
            source = json.dumps({**keys, "problems": source}, ensure_ascii=False)
        return self.write("set.yaml", source)

    def run_on(self, source, command, *flags, keys={}, **options):
        self.write_set(source, **keys)
        return self.odesheet(command, "set.yaml", *flags, **options)

    def build(self, source, *flags, **options):
        return self.run_on(source, "build", *flags, **options)

    def check(self, source, *flags, **options):
        """The warnings and errors."""
        return self.run_on(source, "check", *flags, **options).stderr

    def warnings(self, source, **keys):
        return self.check(source, keys=keys)

    def faults(self, source, **keys):
        return self.check(source, keys=keys, status=1)

    def context(self, source, *flags, **keys):
        return json.loads(self.run_on(source, "json", *flags, keys=keys).stdout)

    def versions(self, source, *flags):
        return self.context(source, *flags)["versions"]

    def papers(self, source, count, **keys):
        papers = papers_of(self.context(source, "--versions", count, **keys))
        self.assertEqual(len(papers), count)
        return papers

    def problems(self, source, *flags, **keys):
        [problems] = papers_of(self.context(source, *flags, **keys))
        if isinstance(source, (list, tuple)):
            counts = [problem.get("count", 1) if isinstance(problem, dict) else 1 for problem in source]
            self.assertEqual(len(problems), sum(counts))
        return problems

    def problem(self, source, *flags, **keys):
        """Of a text with one problem, or of one problem."""
        [problem] = self.problems(source if isinstance(source, str) else [source], *flags, **keys)
        return problem

    def built(self, document, source, **keys):
        """The LaTeX of one document."""
        self.build(source, "--doc", document, "--force", keys=keys)
        return self.read(f"output/set-{document}.tex")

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

    def marks_given(self, problem, replies):
        """What `mark` gives each reply to a problem of one point: 1, 0, or ? if it is left for review."""
        self.write_table("answers.csv", [["id", "1"], *enumerate(replies, 1)])
        self.run_on([problem], "mark", "answers.csv", "--force", keys={"points": 1})
        return [row["1"] for row in self.read_table("output/set-marks.csv")]

    def write_table(self, name, rows):
        with open(self.folder / name, "w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)

    def read_table(self, name):
        return csv_records(self.folder / name)

"""Solves a problem from the command line, or a set from a file, and picks out what a test looks at."""
import csv
import json

from program import FolderTest, run, run_json


def on_one_line(text):
    return " ".join(text.split())


def each(flag, values):
    """The arguments that give a flag once for each value."""
    return [word for value in values for word in (flag, value)]


def working(*arguments):
    """All that `solve` prints, on one line."""
    return on_one_line(run("solve", *arguments).stdout)


def answer_of(*arguments):
    """What `solve` prints under its last heading "Answer", on one line."""
    return working(*arguments).rsplit("## Answer", 1)[1].strip()


def solved(*arguments):
    return run_json("solve", *arguments, "--format", "json")


def refusal(*arguments):
    """What `solve` says as it refuses. It must print no answer."""
    done = run("solve", *arguments, status=1)
    assert not done.stdout, done.stdout
    return done.stderr


def problems_of(context):
    """A list of problems for each version in what `json` prints."""
    return [[problem for section in version["sections"] for problem in section["problems"]]
            for version in context["versions"]]


def stages_of(part):
    return [mark["stage"] for mark in part["marks"]]


class SetTest(FolderTest):
    """A `source` is the text of set.yaml, or else its problems, which then stand beside the `keys`."""

    def write_set(self, source, **keys):
        if not isinstance(source, str):
            source = json.dumps({**keys, "problems": source}, ensure_ascii=False)
        return self.write("set.yaml", source)

    def versions(self, source, count, **keys):
        versions = problems_of(run_json("json", self.write_set(source, **keys), "--versions", count))
        self.assertEqual(len(versions), count)
        return versions

    def problems(self, source, **keys):
        [problems] = problems_of(run_json("json", self.write_set(source, **keys)))
        if not isinstance(source, str):
            counts = [problem.get("count", 1) if isinstance(problem, dict) else 1 for problem in source]
            self.assertEqual(len(problems), sum(counts))
        return problems

    def problem(self, source, **keys):
        """Of a text with one problem, or of one problem."""
        [problem] = self.problems(source if isinstance(source, str) else [source], **keys)
        return problem

    def warnings(self, source, **keys):
        """What `check` says of a set that it accepts."""
        self.write_set(source, **keys)
        return self.odesheet("check", "set.yaml").stderr

    def faults(self, source, **keys):
        """What `check` says of a set that it refuses."""
        self.write_set(source, **keys)
        return self.odesheet("check", "set.yaml", status=1).stderr

    def built(self, document, source, **keys):
        """The LaTeX of one document."""
        self.write_set(source, **keys)
        self.odesheet("build", "set.yaml", "--doc", document, "--force")
        return self.read(f"output/set-{document}.tex")

    def marks(self, problem, replies):
        """What `mark` gives each reply to a problem of one point: 1, 0, or ? if it is left for review."""
        self.write_set([problem], points=1)
        self.write_table("answers.csv", [["id", "1"], *enumerate(replies, 1)])
        self.odesheet("mark", "set.yaml", "answers.csv", "--force")
        return [row["1"] for row in self.read_table("output/set-marks.csv")]

    def write_table(self, name, rows):
        with open(self.folder / name, "w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)

    def read_table(self, name):
        with open(self.folder / name, encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

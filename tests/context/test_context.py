"""The manual lists exactly the fields, blocks and macros that there are."""
import re
from collections import defaultdict

from pictures import png
from program import ROOT, FolderTest, run_json

SET = """
points: 6
methods: [long-division, oliveira, annihilator, undetermined]
rule: cross-out
problems:
  - y'' - 2y' - 3y = 3x^2 e^(3x), y(0) = 1, y'(0) = 0
  - {equation: y''' + y' + y = 0, plot: true}
  - {equation: y' = y, choices: 2, figure: dot.png}
  - parts: [y' = y]
  - {equation: "y' + y = f(t), f(t) = u(t - 1) + δ(t - 2), y(0) = 0", plot: true}
  - {equation: "y' = y - y^2, y(0) = 2", step: 1, until: 1, parts: [solution, equilibria, euler]}
  - {equation: "x' = y, y' = x", ask: portrait}
  - x y' + y = 1, y(1) = 2
  - x'' + c x' + x = 0
  - {equation: "y'' + λy = 0, y(0) = y(1) = 0", ask: eigenvalues}
"""

# The heading in the manual under which the value of a field, or each of its items, is described.
KINDS = {
    "versions": "A version", "version": "A version", "student": "A student", "sections": "A section",
    "questions": "A question", "draws": "A draw", "problems": "A problem", "problem": "A problem",
    "parts": "A part", "marks": "A mark", "frames": "A frame", "where": "A name", "points": "Points",
    "derivations": "A derivation", "steps": "A step", "result": "A step", "lines": "A line",
    "formulas": "A line", "tableau": "A tableau", "rows": "A row of a tableau", "matrix": "A matrix",
    "plot": "A plot", "curves": "A curve", "x": "An axis", "y": "An axis", "ticks": "A tick",
    "impulses": "An impulse", "jumps": "A jump", "figure": "A figure", "own": "A problem", "style": "A style",
    "flows": "An arrow", "choices": "A choice", "worth": "A worth", "counted": "Points", "bonus": "Points",
}
KINDS_WITHIN = {
    ("A plot", "equilibria"): "An equilibrium", ("A problem", "matrix"): "A formula",
    ("A plot", "portrait"): "A portrait", ("A portrait", "orbits"): "An orbit",
    ("A portrait", "legend"): "An entry of a legend",
}


def listed(*pages):
    """The names in the first column of the tables under each heading."""
    names = defaultdict(set)
    for page in pages:
        for line in (ROOT / "docs" / page).read_text().splitlines():
            if re.match("##+ ", line):
                heading = line.lstrip("# ")
            elif line.startswith("| `"):
                names[heading] |= set(re.findall(r"`\\?(\w+)", line.split("|")[1]))
    return names


def gather(value, kind, found):
    if isinstance(value, list):
        for item in value:
            gather(item, kind, found)
    elif isinstance(value, dict):
        found[kind] |= set(value)
        for name in set(value) - {"labels", "cases", "eigenvalues"}:
            gather(value[name], KINDS_WITHIN.get((kind, name)) or KINDS.get(name, "A formula"), found)


def template_sources():
    return "".join(path.read_text() for path in (ROOT / "templates").glob("*.tex"))


class Manual(FolderTest):
    def test_the_listed_fields_are_those_of_the_context(self):
        self.write("dot.png", png(1, 1))
        roster = self.write("class.csv", "id,name\n1,Ada Example\n")
        context = run_json("json", self.write("set.yaml", SET), "--roster", roster, "--key-by", "problem")
        found = defaultdict(set, {"A problem": {"body"}})
        gather(context, "The set", found)
        manual = listed("json.md", "templates.md")
        for kind in {*KINDS.values(), *KINDS_WITHIN.values(), "The set"}:
            self.assertEqual(found[kind], manual[kind], kind)

    def test_the_listed_blocks_are_those_of_the_templates(self):
        blocks = set(re.findall(r"BLOCK\{block (\w+)", template_sources()))
        self.assertEqual(blocks, listed("templates.md")["Blocks"])

    def test_the_listed_macros_are_those_that_are_defined_and_all_have_the_prefix(self):
        source = "".join((ROOT / f"templates/partials/{name}.tex").read_text()
                         for name in ("macros", "abreast", "run-on"))
        pattern = r"^\\(?:newcommand|DeclareRobustCommand|newenvironment|providecolor)[\\{](\w+)"
        macros = set(re.findall(pattern, source, re.M))
        self.assertEqual(macros, listed("templates.md")["Macros"])
        self.assertEqual([name for name in macros if not name.startswith("odesheet")], [])

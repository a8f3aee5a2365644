"""Web pages and Word files as files: what they hold, and how pandoc is run for them."""
import os
import re
import shutil
import xml.etree.ElementTree as ET
import zipfile
from html.parser import HTMLParser

from program import ROOT, FolderTest, contents, once, run
from source_tables import math_commands, source_of
from web.samples import ODD, SETS, write_mixed, write_odd

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
SOURCE = r"\\[a-zA-Z(\[]|[_^]\{"


class Page(HTMLParser):
    """The elements of a page, and the text that it shows."""

    def __init__(self, html):
        super().__init__()
        self.elements, self.text, self.formulas = [], "", re.findall("<math.*?</math>", html)
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += "" if self.cdata_elem else data

    def all(self, tag):
        return [attributes for name, attributes in self.elements if name == tag]


def symbols(mathml):
    return re.sub(r"[\s\u2061]", "", "".join(ET.fromstring(mathml).itertext()))


def word_parts(path):
    """Every part must be well formed."""
    with zipfile.ZipFile(path) as archive:
        return {name: ET.fromstring(archive.read(name)) for name in archive.namelist()
                if name.endswith(".xml")}


def word_text(body):
    return "".join(run.text or "" for run in body.iter(f"{W}t"))


class PageTest(FolderTest):
    def make(self, *flags, **options):
        return self.odesheet("build", "set.yaml", *flags, **options)

    def page(self, name):
        return Page(self.read(f"output/set-{name}.html"))

    def formulas(self, *latex):
        """The MathML of an author's formulas."""
        self.write("set.yaml", "".join(f"- text: |\n    \\({one}\\)\n  answer: a\n" for one in latex))
        self.make("--html", "--doc", "worksheet")
        return self.page("worksheet").formulas


class Pages(PageTest):
    def test_text_stays_text(self):
        write_odd(self)
        self.write("class.csv", 'id,name\n1,"Ada <b>&amp; \\(x\\)"\n')
        self.make("--html", "--docx", "--doc", "worksheet,solutions,practice", "--roster", "class.csv")
        for name, times in ("worksheet", 6), ("solutions", 6), ("practice", 7):
            page = self.page(name)
            self.assertEqual(page.text.count(ODD), times, name)
            self.assertEqual([len(page.all(tag)) for tag in ("script", "h1", "svg", "tex")], [1, 1, 0, 0])
            self.assertEqual(page.all("img")[0]["alt"], ODD)
            self.assertIn("</script><!]]>[[1]]<2", list(map(symbols, page.formulas)))
        self.assertIn("Ada <b>&amp; \\(x\\)", self.page("worksheet").text)
        parts = word_parts(self.folder / "output/set-worksheet.docx")
        body = parts["word/document.xml"]
        self.assertEqual(word_text(body).count(ODD), 5)
        self.assertIn("Ada <b>&amp; \\(x\\)", word_text(body))
        self.assertIn(ODD, [element.get("descr") for element in body.iter()])
        self.assertIn("</script><!", "".join(symbol.text for symbol in body.iter(f"{M}t")))
        self.assertEqual(parts["docProps/core.xml"][1].text, ODD)

    def test_a_page_has_structure_and_describes_its_pictures(self):
        write_mixed(self)
        self.make("--html", "--doc", "worksheet,key,solutions,exam", "--lang", "de")
        self.assertEqual(self.listing(),
                         [f"set-{name}.html" for name in ("exam", "key", "solutions", "worksheet")])
        page = self.page("solutions")
        self.assertEqual(page.all("html"), [{"lang": "de"}])
        levels = [int(tag[1]) for tag, _ in page.elements if re.fullmatch(r"h\d", tag)]
        self.assertEqual(levels[:4], [1, 2, 3, 4])
        self.assertEqual(max(after - before for before, after in zip(levels, levels[1:])), 1)
        self.assertRegex(page.all("img")[0]["src"], "^data:image/png;base64,iVBOR")
        self.assertRegex(page.all("svg")[0]["aria-label"],
                         "für t von etwa 0 bis .*beginnt bei etwa 1 "
                         ".*Nahe t = 2 springt sie von etwa 2,61 auf 3,61\\."
                         ".*Nahe t = 1 springt sie von etwa 0 auf 6\\..*Nahe t = 2 wirkt ein Impuls")
        worksheet = self.page("worksheet")
        self.assertEqual([ol["type"] for ol in worksheet.all("ol")], ["A", "a"])
        self.assertEqual([svg["aria-label"].split()[0] for svg in worksheet.all("svg")], ["Leeres"])
        self.assertNotIn("Kurve", self.read("output/set-worksheet.html"))

    @once
    def test_a_phase_portrait_is_told_in_words(self):
        systems = {
            "x' = x - 2, y' = -y": r"near \(2, 0\)(?=.*outwards[^(]*\([\d.]+, 0\))(?=.*inwards[^(]*\(2, )",
            "x' = y, y' = -x, x(0) = 1, y(0) = 0": r"is clockwise.*passes near \(1, 0\)",
            "x' = -y, y' = x": "is anticlockwise",
            "x' = 0x, y' = y": r", 0\) consists of equilibria",
        }
        self.write("set.yaml", "".join(f'- {{equation: "{one}", ask: portrait}}\n' for one in systems))
        self.make("--html", "--doc", "key")
        told = [svg["aria-label"] for svg in self.page("key").all("svg") if "aria-label" in svg]
        for words, pattern in zip(told, systems.values(), strict=True):
            self.assertRegex(words, pattern)

    @once
    def test_an_axis_names_the_terms_of_a_sequence_and_the_unknowns_of_a_system(self):
        self.write("set.yaml", "plot: true\nproblems:\n- a_(n+1) = 2a_n, a_0 = 1\n"
                   "- x_1' = x_2, x_2' = -x_1, x_1(0) = 1, x_2(0) = 0\n")
        self.odesheet("build", "set.yaml", "--doc", "key", "--html")
        self.assertEqual(re.findall('italic">([^<]*)</text>', self.read("output/set-key.html")),
                         ["n", "aₙ", "t", "x₁, x₂"])
        self.odesheet("build", "set.yaml", "--doc", "key")
        self.assertRegex(self.read("output/set-key.tex"), r"ylabel=\{\$x_\{?1\}?, x_\{?2\}?\$\}")

    def test_no_sample_set_leaves_a_formula_as_source(self):
        self.odesheet("build", *SETS, "--html", "--doc", "worksheet,key,solutions,practice")
        self.odesheet("build", *SETS, "--docx", "--doc", "solutions")
        for path in SETS:
            for name in "worksheet", "key", "practice", "solutions":
                page = Page(self.read(f"output/{path.stem}-{name}.html"))
                self.assertTrue(page.formulas, path)
                self.assertNotRegex(page.text, SOURCE, path)
            body = word_parts(self.folder / f"output/{path.stem}-solutions.docx")["word/document.xml"]
            self.assertNotRegex("".join(body.itertext()), SOURCE, path)
            self.assertGreater(len(list(body.iter(f"{M}oMath"))), len(page.formulas) / 2, path)
            self.assertEqual(len(list(body.iter(f"{W}drawing"))), len(page.all("svg") + page.all("img")),
                             path)

    @once
    def test_a_template_replaces_a_block(self):
        self.write("set.yaml", "- y' = 3y")
        self.write("mine/web/key.html", r"""\BLOCK{extends "builtin/web/key.html"}
            \BLOCK{block problem}<p>\VAR{problem.general} <tex>a &lt; b</tex></p>\BLOCK{endblock}""")
        self.make("--html", "--doc", "key", "--templates", "mine")
        self.assertEqual(list(map(symbols, self.page("key").formulas)), ["c1e3x", "a<b"])

    @once
    def test_a_word_file_is_marked_repeatable_and_styled(self):
        write_mixed(self)
        flags = "--docx", "--doc", "solutions", "--versions", "2", "--lang", "fr"
        self.make(*flags)
        self.assertRegex(self.make(*flags).stdout, "^unchanged")
        parts = word_parts(self.folder / "output/set-solutions.docx")
        body, styles = parts["word/document.xml"], parts["word/styles.xml"]
        used = {style.get(f"{W}val") for tag in "pr" for style in body.iter(f"{W}{tag}Style")}
        self.assertLessEqual({"Heading1", "Answer", "NewPage"}, used)
        self.assertLessEqual(used, {style.get(f"{W}styleId") for style in styles})
        self.assertEqual(styles.find(f".//{W}lang").get(f"{W}val"), "fr")
        self.assertEqual(len(body.findall(f".//{W}sectPr/{W}pgSz")), 1)
        self.assertTrue(body.findall(f".//{W}tcBorders/{W}bottom"))
        with zipfile.ZipFile(self.folder / "output/set-solutions.docx", "a") as edited:
            edited.comment = b""
        self.assertIn("--force", self.make(*flags, status=1).stderr)


@once
class Formulas(PageTest):
    def test_every_command_that_a_text_may_use_is_converted(self):
        shapes = {"SYMBOL": "a \\{} b", "OPERATOR": "\\{}\\limits_a b", "FUNCTION": "\\{} x",
                  "UNARY": "\\{}{{a}}",
                  "DELIMITER": "\\left\\{} a\\right.", "BINARY": "\\{}{{a}}{{b}}", "INFIX": "a \\{} b",
                  "FONT": "\\{} a", "LENGTH": "a\\{}{{2mm}}b", "TEXT": "\\{}{{a b}}", "SIZE": "\\{}( a"}
        latex = [shapes[kind].format(name) for kind, name in math_commands() if kind in shapes]
        latex += [f"\\begin{{{name}}}a\\\\b\\end{{{name}}}"
                  for name in re.findall(r'\{"([\w*]+)", \d', source_of("markup/math_command.c"))
                  if name != "array"]
        self.assertGreater(len(latex), 400)
        self.assertEqual(len(self.formulas(*latex)), len(latex))

    def test_respelling_keeps_the_meaning(self):
        over, nested, comma, braces, name = map(ET.fromstring, self.formulas(
            r"1 + a \over b", r"\left(a \over b\right) + {c \over d + 1}", "1{,}5^2 + f(1,2)",
            r"\Bigl\{\frac{a}{b}\Bigr\}", r"2\sin^2 x"))
        for formula, fractions in (over, [["1+a", "b"]]), (nested, [["a", "b"], ["c", "d+1"]]):
            self.assertEqual([["".join(part.itertext()) for part in fraction]
                              for fraction in formula.iter("mfrac")],
                             fractions)
        self.assertEqual([number.text for number in comma.iter("mn")], ["1,5", "2", "1", "2"])
        self.assertEqual([brace.get("stretchy") for brace in braces.iter("mo")], ["true", "true"])
        self.assertEqual([token.text for token in name.iter() if token.text],
                         ["2", "sin", "2", "\u2061", "x"])

    def test_enlarged_bars_stretch_round_a_fraction(self):
        [formula] = self.formulas(r"\ln\biggl\lvert\frac{\lvert a\rvert}{b}\biggr\rvert")
        bars = [sign.get("stretchy") for sign in ET.fromstring(formula).iter("mo") if sign.text == "|"]
        self.assertEqual(bars, ["true", "false", "false", "true"])

    def test_fitting_neither_drops_nor_moves_a_symbol(self):
        path = ROOT / "problems/laplace.yaml"
        steps = run("json", path).stdout
        latex = sorted({text.replace("\\\\", "\\") for text in re.findall(r'"latex": "(.*?)"', steps)
                        if "\\\\b" not in text.lower()})
        plain = run("--mathml", "--wrap=none", program="pandoc",
                    input="\n\n".join(f"${one}$" for one in latex))
        expected = [symbols(re.sub("<annotation.*</annotation>", "", formula))
                    for formula in re.findall("<math.*?</math>", plain.stdout)]
        fitted = self.formulas(*latex)
        self.assertGreater(sum(len(ET.fromstring(formula)) > 2 for formula in fitted), 20)
        self.assertEqual(list(map(symbols, fitted)), expected)


@once
class Running(PageTest):
    def setUp(self):
        super().setUp()
        self.write("set.yaml", "- y' = y")

    def refused(self, status, *flags, **options):
        errors = self.make(*(flags or ["--html", "--pdf"]), status=status, **options).stderr
        self.assertEqual(contents(self.folder / "output"), {})
        return errors

    def test_a_missing_program_is_named_with_its_package(self):
        self.assertRegex(self.refused(3, env={"PATH": "/nonexistent"}), "need pandoc.*\n.*apt install pandoc")
        self.write("set.yaml", "- {equation: y' = y, plot: true}")
        os.mkdir(self.folder / "bin"), os.symlink(shutil.which("pandoc"), self.folder / "bin/pandoc")
        self.assertIn("librsvg2-bin", self.refused(3, "--docx", env={"PATH": f"{self.folder}/bin"}))

    def test_a_failure_a_delay_and_a_short_result_change_nothing(self):
        for script, message in [("echo out of luck; exit 9", "pandoc failed: out of luck"),
                                ("sleep 60", "stopped after 1 s"),
                                ("echo '<math/>' > result", "MathML for 0")]:
            env = self.fake("pandoc", f'case "$*" in *--version) exit ;; esac; {script}')
            self.assertIn(message, self.refused(3, env={**env, "ODESHEET_PANDOC_SECONDS": "1"}))

    def test_a_formula_that_pandoc_cannot_read_is_an_error(self):
        self.write("mine/web/partials/banner.html", r"<tex>\nonesuch</tex>")
        for form in "--html", "--docx":
            self.assertIn(r"cannot convert the formula `\nonesuch`",
                          self.refused(1, form, "--templates", "mine"))

    def test_the_sandbox_is_asked_for_where_pandoc_has_it(self):
        for trial, expected in ("0", True), ("6", False):
            env = self.fake("pandoc", f'case "$*" in *--version) exit {trial} ;; esac; echo "$*"; exit 1')
            for form in "--html", "--docx":
                self.assertEqual("--sandbox" in self.refused(3, form, env=env), expected)

    def test_pandoc_cannot_read_the_users_files(self):
        private = self.write("private.txt", "a private note")
        env = self.fake("pandoc", f'case "$*" in *--version) exit ;; esac; cat {private}; exit 1')
        self.assertRegex(self.refused(3, env=env), "pandoc failed: .*(Permission denied|No such file)")

    def test_too_many_formulas_are_refused_before_pandoc_runs(self):
        self.write("mine/web/partials/banner.html",
                   r"\BLOCK{for i in range(20000)}<tex>x</tex>\BLOCK{endfor}")
        self.assertIn("past the limit of 20000",
                      self.refused(1, "--docx", "--templates", "mine", env=self.fake("pandoc", "exit 1")))

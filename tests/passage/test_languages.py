"""Every language has every phrase, and its documents keep its habits."""
import re

from program import LANGUAGES, ROOT, FolderTest, family_words, once, pdf_text, phrase_file, run, run_json
from source_tables import table_words
from typesetting import is_installed, typeset_cleanly


def read_phrases(code):
    lines = phrase_file(code).splitlines()
    return dict(line.split(" = ", 1) for line in lines if line and not line.startswith("#"))


BOOKS = {code: read_phrases(code) for code in LANGUAGES}
ENGLISH = BOOKS.pop("en")

# The tables of words in the code, each with the families of keys that are made from its words.
TABLES = [
    ("families/constant_coefficients/family.c", "answer_words", "result synonyms"),
    ("families/constant_coefficients/stages.c", "stages", "stage"),
    ("families/constant_coefficients/mistakes/mistakes.c", "mistakes", "mistake"),
    ("technique/laplace/stages.c", "stages", "stage"),
    ("families/laplace/mistakes.c", "mistakes", "mistake"),
    ("families/variable_coefficients/family.c", "answer_words", "result synonyms"),
    ("families/variable_coefficients/family.c", "stages", "stage"),
    ("families/variable_coefficients/mistakes.c", "mistakes", "mistake"),
    ("families/nonlinear/family.c", "answer_words", "result synonyms"),
    ("families/nonlinear/mistakes.c", "MISTAKES", "mistake"),
    ("families/recurrences/mistakes.c", "missteps", "mistake"),
    ("question/verdicts.c", "finding_names", "verdict"),
    ("context/plot_fields.c", "roles", "plot"),
]
UNUSED = {"heading.shortest", "method.shortest", "method.series"}

TYPED = '10:30; a!b? "x" <y> ~n 5% 1.5'

SET = r"""
points: 1.5
plot: true
methods: [long-division, oliveira, annihilator, undetermined, series]
problems:
  - {id: "eq:1", equation: "y'' + 0.5y' = sin x, y(0) = 1.5, y'(0) = 0", hint: auto}
  - {text: '%s $a:b$, $0<c>1$', answer: Done.}
""" % TYPED


def uncounted(key):
    return re.sub(r"\.\d+$", "", key)


def slots(text):
    return sorted(set(re.findall(r"\{[^}]*\}?", text)))


def keys_in_the_code():
    """Strings that start as English keys do, and whatever is handed to a function that takes a key."""
    families = "|".join(sorted({re.escape(key.split(".")[0]) for key in ENGLISH}))
    for path in (ROOT / "src").rglob("*.c"):
        source = path.read_text(encoding="utf-8")
        yield from re.findall(rf'"((?:{families})(?:\.[a-z-]+)+)(?<!\.tex)(?<!\.pdf)(?<!\.log)"', source)
        yield from re.findall(r'\b(?:say|state|heading)\([sw], "([a-z][^"]*)"', source)
        yield from re.findall(r'\bwrite_phrase\([^,]+, [^,]+, "([^"]+)"', source)
    for path in (ROOT / "templates").rglob("*.tex"):
        names = re.findall(r"\blabels\.(\w+)", path.read_text(encoding="utf-8"))
        yield from (f"label.{name}" for name in names if name != "page_of")


class Phrases(FolderTest):
    def test_no_language_lacks_a_phrase_or_has_one_too_many(self):
        self.assertEqual(list(BOOKS), ["de", "es", "fr", "pt"])
        for code, book in BOOKS.items():
            with self.subTest(code):
                self.assertEqual(sorted(set(ENGLISH) - set(book)), [], "missing")
                self.assertEqual([key for key in book if not {key, uncounted(key)} & set(ENGLISH)], [])

    def test_a_translation_has_the_slots_of_the_english_and_ends_a_sentence_where_it_does(self):
        for code, book in BOOKS.items():
            for key, text in book.items():
                english = ENGLISH.get(key) or ENGLISH[uncounted(key)]
                self.assertEqual(slots(text), slots(english), (code, key))
                if not key.startswith(("label.", "language.")):
                    self.assertEqual(text[-1] in ".?", english[-1] in ".?", (code, key))

    def test_french_has_a_fixed_space_before_double_punctuation(self):
        self.assertEqual([key for key, text in BOOKS["fr"].items()
                          if re.search("(?<!\u00a0):|(?<!\u202f)[;?!]", text)], [])

    def test_english_has_every_key_that_the_code_names(self):
        named = set(keys_in_the_code())
        self.assertGreater(len(named), 150)
        self.assertEqual(sorted(named - {uncounted(key) for key in ENGLISH}), [])

    def test_english_has_every_key_that_the_code_makes_from_a_table(self):
        tables = [(table_words(file, table), prefixes) for file, table, prefixes in TABLES]
        tables += [(family_words("methods"), "heading method"), (family_words("asks"), "ask task")]
        made = {f"{prefix}.{word}" for words, prefixes in tables for word in words
                for prefix in prefixes.split()} - UNUSED
        self.assertGreater(len(made), 100)
        # An ask that needs a condition has only the wording with one.
        self.assertEqual(sorted(made - {key.removesuffix(".conditions") for key in ENGLISH}), [])

    @once
    def test_every_slot_is_filled_in_the_sample_sets(self):
        for code in BOOKS:
            run("check", *sorted((ROOT / "problems").glob("*.yaml")), "--lang", code)


class Habits(FolderTest):
    def solved(self, code, *arguments):
        return run("solve", *arguments, "--lang", code).stdout.replace("\n", " ")

    def built(self, code):
        self.write("set.yaml", "- y' = 0.5y")
        self.odesheet("build", "set.yaml", "--lang", code, "--templates", "mine")
        return self.read("output/set-solutions.tex")

    def test_spanish_says_e_before_a_y(self):
        self.assertRegex(self.solved("es", "y'' = y, y(0) = 1, y'(0) = 0"), r"= 1 e y.\(0\) = 0.*1 y .?1\.")

    def test_semicolons_part_a_list_that_has_decimal_commas_and_no_other(self):
        decimals, whole = (f"y''' = 0, y(0) = {value}, y'(0) = 2, y''(0) = 3" for value in (1.5, 1))
        self.assertRegex(self.solved("de", decimals), r"= 1,5; +y['′]\(0\) = 2 +und")
        self.assertRegex(self.solved("de", decimals), r"c_?1 = 1,5; .*c_?2 = 2; ")
        self.assertIn("1,5\u202f; ", self.solved("fr", decimals))
        self.assertNotIn(";", self.solved("de", whole) + self.solved("en", decimals))

    def test_points_take_the_form_that_the_language_gives_their_number(self):
        points = (0.5, 1, 1.5, 2, 2.5)
        self.write("set.yaml", "".join(f"- {{equation: y' = y, points: {n}}}\n" for n in points))
        for code, forms in {"de": "0,5 Punkte|1 Punkt|1,5 Punkte|2 Punkte|2,5 Punkte",
                            "fr": "0,5 point|1 point|1,5 point|2 points|2,5 points"}.items():
            self.odesheet("build", "set.yaml", "--doc", "worksheet", "--lang", code)
            printed = re.findall(r"\\odesheetpoints\{(\d[^}]*)\}", self.read("output/set-worksheet.tex"))
            self.assertEqual("|".join(printed), forms)

    def test_functions_have_their_local_names_on_the_page_and_not_in_the_data(self):
        forcing = run_json("solve", "y' = sin x", "--lang", "es", "--format", "json")["forcing"]
        self.assertEqual(forcing, {"latex": r"\operatorname{sen}x", "text": "sin(x)"})

    def test_a_file_adds_a_language_and_english_fills_its_gaps(self):
        self.write("mine/phrases/nl.txt", "language.decimal = ,\nask.solution = Los {equation} op.\n")
        self.assertRegex(self.built("nl"), r"(?s)Los \$y' = 0\{,\}5y\$ op\..*The characteristic polynomial")
        solved = self.odesheet("solve", "y' = y", "--lang", "nl", "--templates", "mine")
        self.assertRegex(solved.stdout, "^Los ")
        self.assertIn("de en es fr pt", run("solve", "y' = y", "--lang", "nl", status=1).stderr)

    def test_a_region_changes_single_habits(self):
        self.write("mine/phrases/es-MX.txt", "language.decimal = .\n")
        self.assertIn("Halle la solución general de $y' = 0.5y$.", self.built("es-MX"))


@once
class Pages(FolderTest):
    def assert_prints_as_typed(self, name, runs=1):
        text = pdf_text(typeset_cleanly(self.folder, name, runs=runs))
        # A Spanish book puts a thin space before every per cent sign.
        self.assertIn(TYPED, " ".join(text.split()).replace(" %", "%"))

    def test_solutions_set_cleanly_and_keep_the_authors_text(self):
        self.write("set.yaml", SET)
        for code in BOOKS:
            with self.subTest(code):
                self.odesheet("build", "set.yaml", "--doc", "solutions", "--lang", code)
                self.assert_prints_as_typed("output/set-solutions.tex")

    def test_a_language_that_babel_lacks_is_set_without_it(self):
        self.write("set.yaml", SET.replace("plot: true", ""))
        self.write("mine/phrases/xx.txt", "language.babel = nosuchlanguage\n")
        self.odesheet("build", "set.yaml", "--doc", "worksheet", "--lang", "xx", "--templates", "mine")
        self.assert_prints_as_typed("output/set-worksheet.tex")

    def test_a_books_active_characters_change_nothing_in_the_fragments(self):
        self.write("set.yaml", SET)
        for code in ("de", "es", "fr"):
            babel = BOOKS[code]["language.babel"]
            with self.subTest(code):
                if not is_installed(f"{babel}.ldf"):
                    self.skipTest(f"babel has no {babel} here")
                self.odesheet("build", "set.yaml", "--doc", "exercises,appendix", "--lang", code)
                self.write(f"{code}.tex", rf"""\documentclass{{article}}\usepackage[T1]{{fontenc}}
                    \usepackage{{lmodern,pgfplots}}\usepackage[{babel}]{{babel}}\usepackage{{output/odesheet}}
                    \usepackage{{hyperref}}\begin{{document}}\ref{{eq:1}} \odesheetanswer{{eq:1}}
                    \input{{output/set-exercises}}\input{{output/set-appendix}}\end{{document}}""")
                self.assert_prints_as_typed(f"{code}.tex", runs=3)

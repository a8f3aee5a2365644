"""Escaped text compiles, stays inside a column of 60 mm, and comes back from pdftotext as it was typed."""
import html
import random
import re
import string
import unicodedata

from katex import render_with_katex
from program import ROOT, FolderTest, once, pdf_text
from source_tables import math_commands, source_of
from template.driver import ask, convert
from typesetting import typeset

PREAMBLE = r"""\documentclass{article}
\usepackage[paperwidth=70mm,paperheight=600mm,margin=5mm]{geometry}
\ifdefined\Umathcode\usepackage{fontspec}\else\usepackage[T1]{fontenc}\usepackage{lmodern}\fi
\usepackage{amsmath,amssymb}
\pagestyle{empty}\parindent=0pt \hyphenpenalty=10000 \emergencystretch=6cm
"""

TEXTS = [
    string.punctuation, " ".join(2 * sign for sign in string.punctuation), "50% of R&D_1 costs $5",
    r"\input{/etc/passwd} ^^5cbye \end{document}", "a--b---c !` ?` !‘ ?‘ ‘‘a’’ ,,b'' <<c>> –-", "[1] *star",
    "Zoë O'Neil-Łukasz Çelik Øre Straße “so” … 5 € 20 °C", "two\n\nlines\r\nand\ta tab", "ω ≤ π, α → ∞",
    "W" * 60, "7" * 80, "https://example.org/a_very/long%20address?that=never&ends#at-all", "word " * 400,
]
NAMES = ["Nguyễn Thị Hương", "Jose\u0301", "Анна Ковальчук", "Γιώργος Παπαδόπουλος", "Արամ", "გიორგი"]

FORMULAS = [
    r"\dots \boldsymbol{\tfrac12}",
    r"x^\frac12 + \frac\pi2 - \sqrt[3]{x} \sqrt[a[b]2", "y′′ + ω²y = e⁻ˣ, ω₀t ≤ πx, 30°", "y' '^2_0 + y\"",
    r"\left. \frac{a}{b} \middle| c \right\} \Bigl( \big\langle", r"\sum\limits_{k=0}^\infty \mathrm dx",
    r"5\,\text{m/s, 50\% or <é>} \operatorname{sen} x", r"a\ b~c",
    r"\begin{cases} 1 & t < 0 \\[2pt] [0] & \text{else} \end{cases}",
    r"\begin{array}{r|l} a & b \\ * & d \end{array} \begin{pmatrix} 1 \\ 2 \end{pmatrix}",
    r"\begin{split} a &= b \notag \\ &= c \end{split} \begin{dcases} a & b \end{dcases}",
    r"\textbf{a\_b~c\ d \#1 \& `e'}",
]


def every_formula():
    """One that uses each allowed command and character, and the written ones."""
    uses = {"SYMBOL": r"a \%s b", "OPERATOR": r"\%s\limits_a b", "DELIMITER": r"\left\%s a \right.",
            "UNARY": r"\%s{A}", "BINARY": r"\%s ab", "TEXT": r"\%s{a}", "SIZE": r"\%s(",
            "FUNCTION": r"\%s^2 x", "INFIX": r"{a \%s b}", "FONT": r"{\%s A}b", "LENGTH": r"a\%s{1.5 cm}b"}
    characters = re.findall(r'\{0x(\w+), "', source_of("markup/character.c"))
    formulas = [uses[kind] % name for kind, name in math_commands() if kind in uses]
    formulas += [f"a{chr(int(code, 16))}b" for code in characters] + FORMULAS
    assert len(formulas) > 400
    return [f"${formula}$" for formula in formulas]


def accepted_at_random(count):
    """Jumbles of the pieces of formulas, as far as the checker lets them through."""
    pieces = r"""
        x 1 ^ _ ' ² ₀ ′ ° ½ { } [ ] ( & * ~ \\ \, \frac \sqrt \hat \mathrm \operatorname \text{a}
        \sum \limits \left( \middle| \right) \big \not \pmod \boldsymbol \displaystyle \overset
        \dots \colon \overbrace \xrightarrow \cfrac \begin{cases} \end{cases} \begin{aligned}
        \end{aligned} \over \choose \rm \cal \hspace{1em} \sech \bm \dddot \degree \lt \notag \mod
        \smash""".split()
    chance = random.Random(1)
    jumbles = [" ".join(chance.choices(pieces, k=chance.randint(1, 7))) for _ in range(count)]
    answers = ask([{"do": "prose-latex", "text": f"${jumble}$"} for jumble in jumbles])
    return [answer["output"] for answer in answers if answer["done"]]


def letters(text):
    return unicodedata.normalize("NFKC", "".join(text.split()))


@once
class Typesetting(FolderTest):
    def complaints(self, engine, paragraphs):
        scripts = (ROOT / "templates/partials/scripts.tex").read_text()
        self.write("a.tex", "\n\n".join([PREAMBLE, scripts, r"\begin{document}", *paragraphs,
                                         r"\end{document}"]))
        return re.findall(r"(?m)^(?:!|Overfull|Missing character).*", typeset(self.folder, "a.tex", engine))

    def round_trip(self, engine, texts):
        paragraphs = [r"\textsf{=}\\" + latex for latex in convert("latex", texts)]
        self.assertEqual(self.complaints(engine, paragraphs), [])
        pages = pdf_text(self.folder / "a.pdf", "-raw")
        self.assertEqual(letters(pages), letters("".join("=" + text for text in texts)))

    def test_text_comes_back_from_pdflatex(self):
        self.round_trip("pdflatex", TEXTS)

    def test_text_and_names_come_back_from_xelatex(self):
        self.round_trip("xelatex", TEXTS + NAMES)

    def test_text_and_names_come_back_from_lualatex(self):
        self.round_trip("lualatex", TEXTS + NAMES)

    def test_pdflatex_prints_all_that_is_said_to_need_no_other_engine(self):
        characters = [chr(code) for code in range(0x3100)]
        plain = [c for c, script in zip(characters, convert("script", characters)) if not script]
        self.assertGreater(len(plain), 600)
        formulas = convert("prose-latex", every_formula() + ["One\n\n$$x^2$$ two"])
        self.assertEqual(self.complaints("pdflatex", convert("latex", [" ".join(plain)]) + formulas), [])

    def test_tex_takes_whatever_the_checker_takes(self):
        formulas = accepted_at_random(12000)
        self.assertGreater(len(formulas), 1000)
        self.assertEqual(self.complaints("pdflatex", formulas), [])

    def test_pdflatex_says_which_script_it_cannot_print(self):
        complaints = self.complaints("pdflatex", convert("latex", ["by Анна"]))
        self.assertIn("Cyrillic text here needs XeLaTeX", complaints[0])

    def test_a_character_in_no_font_is_an_error(self):
        complaints = self.complaints("xelatex", convert("latex", ["a \U000AAAAA"]))
        self.assertIn("No installed font has", complaints[0])

    def test_katex_renders_every_allowed_formula(self):
        answers = ask([{"do": "prose-html", "text": formula} for formula in every_formula()])
        render_with_katex([(html.unescape(answer["output"][2:-2]), False) for answer in answers])

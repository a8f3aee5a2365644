"""Pages in Chromium, at a phone's width and a desk's."""
from program import FolderTest, once
from web.browser import Browser
from web.samples import SETS, write_mixed, write_odd

PHONE, DESK = 320, 1280
SIDEWAYS = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
SHOWN = "[...document.querySelectorAll('{}')].filter((one) => one.checkVisibility())"


@once
class InChromium(FolderTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def open(self, name, width, **options):
        self.browser.open(self.folder / f"output/{name}.html", width, **options)
        self.assertEqual(self.browser.evaluate(SIDEWAYS), 0, (name, width))
        self.assertEqual(self.browser.requests() + self.browser.seen("Runtime.exceptionThrown"), [], name)

    def shown(self, selector):
        return self.browser.evaluate(SHOWN.format(selector) + ".map((one) => one.textContent)")

    def focused(self):
        return self.browser.evaluate("document.activeElement.textContent")

    def tab_to(self, words):
        for _ in range(20):
            self.browser.press("Tab")
            if self.focused().startswith(words):
                return
        self.fail(f"Tab does not reach {words}")

    def test_no_sample_set_scrolls_sideways(self):
        self.odesheet("build", *SETS, "--html", "--doc", "solutions")
        for path in SETS:
            self.open(f"{path.stem}-solutions", PHONE)

    def test_axe_finds_nothing_in_any_document(self):
        self.odesheet("build", write_mixed(self), "--html", "--doc", "exam,solutions")
        self.odesheet("build", "set.yaml", "--html", "--doc", "worksheet,key,practice", "--versions", "2")
        for name in "worksheet", "key", "solutions", "exam", "practice":
            for width, scheme in (PHONE, "light"), (DESK, "dark"):
                self.open(f"set-{name}", width, scheme=scheme)
                self.browser.evaluate("""for (const one of document.querySelectorAll("details"))
                    one.hidden = !(one.open = true); new Promise((done) => setTimeout(done, 50))""")
                self.assertEqual(self.browser.violations(), [], (name, width))
                self.assertEqual(self.browser.evaluate(SIDEWAYS), 0, (name, width))

    def test_a_long_formula_wraps(self):
        self.write("set.yaml", "- y'''' - y = x^3 + x e^(2x) + sin 3x")
        self.odesheet("build", "set.yaml", "--html", "--doc", "key")
        heights = []
        for width in PHONE, DESK:
            self.open("set-key", width)
            self.assertEqual(self.shown("[tabindex]"), [])
            heights.append(self.browser.evaluate("document.querySelector('math').clientHeight"))
        self.assertGreater(heights[0], 1.5 * heights[1])

    def test_a_strangers_text_runs_nothing(self):
        self.odesheet("build", write_odd(self), "--doc", "practice")
        self.open("set-practice", PHONE)
        self.assertEqual(self.browser.evaluate("document.scripts.length"), 1)

    def test_practice_goes_by_keyboard_a_stage_at_a_time(self):
        self.write("set.yaml", "- {equation: y'' + a y = x, vary: {a: [1, 4, 9]}, methods: [undetermined]}")
        self.odesheet("build", "set.yaml", "--doc", "practice", "--versions", "5")
        self.open("set-practice", PHONE)
        stages = self.browser.evaluate("document.querySelector('.draw').querySelectorAll('.stage').length")
        self.assertGreater(stages, 2)
        closed = self.shown("summary")
        self.assertEqual([words[:6] for words in closed], ["Hint", "Step 1", "Answer"])
        self.assertEqual(self.shown("details p"), [])
        self.tab_to("Hint"), self.browser.press("Enter")
        self.assertEqual(len(self.shown("details p")), 1)
        for stage in range(1, stages + 1):
            self.assertEqual(len(self.shown(".stage")), stage)
            self.tab_to(f"Step {stage}/"), self.browser.press(" ")
        self.assertEqual(self.shown(".answer math"), [])
        self.tab_to("Answer"), self.browser.press("Enter")
        self.assertEqual(len(self.shown(".answer math")), 1)
        statements = []
        for _ in range(4):
            self.tab_to("Another"), self.browser.press("Enter")
            self.assertEqual((len(self.shown("summary")), self.shown("details p")), (len(closed), []))
            self.assertEqual([self.focused()], self.shown(".draw"))
            statements += self.shown(".draw > p > math")
        self.assertEqual((len(set(statements)), statements[3]), (3, statements[0]))

    def test_without_scripts_practice_shows_everything(self):
        self.odesheet("build", write_mixed(self), "--doc", "practice", "--versions", "3")
        self.open("set-practice", PHONE, scripts=False)
        self.assertEqual(len(self.shown("math")), self.read("output/set-practice.html").count("<math"))
        self.assertEqual((len(self.shown(".problem")), len(self.shown(".draw")), self.shown("button")),
                         (5, 7, []))

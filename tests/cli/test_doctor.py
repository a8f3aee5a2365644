"""`doctor` tells what is there, on a PATH of stand-ins."""

from program import FolderTest


class Doctor(FolderTest):
    def report(self, **programs):
        for name, script in programs.items():
            self.fake(name, script)
        (self.folder / "tmp").mkdir()
        places = {"PATH": f"{self.folder}/bin", "TMPDIR": f"{self.folder}/tmp"}
        said = self.odesheet("doctor", env=places).stdout
        self.assertEqual(list((self.folder / "tmp").iterdir()), [])
        return said

    def test_on_a_bare_machine_it_says_what_each_would_add(self):
        said = self.report()
        self.assertNotIn("found", said)
        self.assertRegex(said, r"missing +pandoc +it adds --html")
        self.assertRegex(said, r"apt install texlive-latex-base .* qpdf pandoc ")

    def test_a_program_is_found_only_if_it_runs_and_answers(self):
        said = self.report(qpdf="echo qpdf version 9; echo more", pandoc="echo broken; exit 1",
                           kpsewhich='[ "$1" = lmodern.sty ] && echo /tex/lmodern.sty', **{"fc-list": "true"})
        found = [" ".join(line.split()) for line in said.splitlines() if line.startswith("found")]
        self.assertEqual(found, ["found Latin Modern /tex/lmodern.sty", "found qpdf qpdf version 9"])
        self.assertNotIn("qpdf", said.splitlines()[-1])

    def test_it_takes_no_argument(self):
        self.assertIn("takes no argument", self.odesheet("doctor", "quiz.yaml", status=2).stderr)

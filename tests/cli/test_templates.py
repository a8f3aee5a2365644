"""`templates` copies out the built-in templates and phrases."""

from program import LANGUAGES, ROOT, FolderTest, contents, phrase_file


class Templates(FolderTest):
    def test_the_copies_are_the_sources_and_edits_are_kept(self):
        files = contents(ROOT / "templates")
        sources = {name: text for name, text in files.items() if not name.startswith((".", "phrases/"))}
        sources |= {f"phrases/{code}.txt": phrase_file(code).encode() for code in LANGUAGES}
        self.odesheet("templates", "mine")
        self.assertEqual(contents(self.folder / "mine"), sources)
        self.odesheet("templates", "mine")
        self.write("mine/phrases/en.txt", "edited")
        self.odesheet("templates", "mine", status=1)
        self.assertEqual(self.read("mine/phrases/en.txt"), "edited")
        self.odesheet("templates", "mine", "--force")
        self.assertEqual(contents(self.folder / "mine"), sources)

"""What the program does before and after a command."""

import os
import re
import unittest

from program import ROOT, FolderTest


class Main(FolderTest):
    def test_the_version_is_the_projects(self):
        version = re.search(r"\bversion: '(.*)'", (ROOT / "meson.build").read_text())[1]
        self.assertEqual(self.odesheet("--version").stdout, f"odesheet {version}\n")

    def test_a_wrong_command_gets_status_2_and_a_way_on(self):
        for arguments, advice in [([], "odesheet new"), (["biuld", "a"], "Did you mean 'build'?"),
                                  (["a.yaml"], "'odesheet build a.yaml'"), (["y' = y"], "put 'solve'"),
                                  (["--pdf", "build"], "comes first"), (["new", "a/"], "a/quiz.yaml")]:
            done = self.odesheet(*arguments, status=2)
            self.assertIn(advice, done.stderr)
            self.assertEqual(done.stdout, "")

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_output_that_cannot_be_written_gets_status_3(self):
        with open("/dev/full", "w") as full:
            self.assertIn("standard output", self.odesheet("--help", stdout=full, status=3).stderr)

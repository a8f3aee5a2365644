"""Tests that drive tests/typeset/typeset.c, which stands in for `odesheet build`."""

import os
import signal
import subprocess
import time

from program import BUILD, FolderTest

TYPESET = BUILD / "tests/typeset-stand-in"


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError("waited in vain")
        time.sleep(0.01)


class StandInTest(FolderTest):
    def build(self, *arguments, **options):
        return self.odesheet(*arguments, program=TYPESET, **options)

    def start(self, *arguments, env=None, **options):
        """Starts a build, with Ctrl-C working even if the tests run in the background."""
        process = subprocess.Popen(
            [TYPESET, *arguments], cwd=self.folder, env={**os.environ, **(env or {})},
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, **options})
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

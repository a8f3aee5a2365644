"""Runs the program with --watch, and waits for what it says."""
import select
import subprocess
from contextlib import contextmanager

from program import PROGRAM

SECONDS_FOR_A_LINE = 60


@contextmanager
def watching(folder, *arguments):
    """Gives a function that returns once the program has printed some words."""
    def wait_for(words):
        while select.select([watcher.stdout], [], [], SECONDS_FOR_A_LINE)[0]:
            line = watcher.stdout.readline()
            if words.encode() in line:
                return
            if not line:
                break
        raise AssertionError(f"it never said: {words}")

    with subprocess.Popen([PROGRAM, *arguments, "--watch"], cwd=folder, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, bufsize=0) as watcher:
        try:
            yield wait_for
        finally:
            watcher.terminate()

"""How tests run the program. $ODESHEET names it, and $ODESHEET_BUILD the folder it was built in."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("ODESHEET_BUILD", ROOT / "build")).resolve()
PROGRAM = Path(os.environ.get("ODESHEET", BUILD / "odesheet")).resolve()
SANITIZED = bool(os.environ.get("ODESHEET_SANITIZED"))
LANGUAGES = sorted({path.stem for path in ROOT.glob("templates/phrases/*/*.txt")})

# Marks a test or a class that needs TeX, SymPy or another slow oracle, or that caps memory.
once = unittest.skipIf(SANITIZED, "runs on the plain build only")


def run(*arguments, status=0, program=PROGRAM, env=None, **options):
    """Runs the program and returns the finished process, with its output as text.

    An exit status other than `status` fails the test; None allows any that the program documents.
    `env` adds to the environment. Other options go to subprocess.run.
    """
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 300, **options}
    command = [str(argument) for argument in (program, *arguments)]
    done = subprocess.run(command, encoding="utf-8", env={**os.environ, **(env or {})}, **options)
    if done.returncode not in (range(5) if status is None else [status]):
        raise AssertionError(f"{command} ended with {done.returncode}, not {status}:\n{done.stderr}")
    return done


def run_json(*arguments, **options):
    return json.loads(run(*arguments, **options).stdout)


def family_words(table):
    """The methods, rules or asks of all the families."""
    lines = [line.split() for line in run(program=BUILD / "tests/solve/words").stdout.splitlines()]
    return next(words for name, *words in lines if name == table)


def pdf_text(path, *flags):
    return run(*flags, path, "-", program="pdftotext").stdout


def contents(folder):
    """The bytes of every file under a folder, hidden ones too, by relative path."""
    return {str(p.relative_to(folder)): p.read_bytes() for p in Path(folder).rglob("*") if p.is_file()}


def phrase_file(code):
    """The phrases of a language as the program holds them: its file of each topic, one after another."""
    return "\n".join(path.read_text("utf-8") for path in sorted(ROOT.glob(f"templates/phrases/*/{code}.txt")))


class FolderTest(unittest.TestCase):
    """Gives each test an empty folder to run the program in."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="odesheet-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def odesheet(self, *arguments, **options):
        return run(*arguments, **{"cwd": self.folder, **options})

    def write_script(self, name, script):
        self.write(name, f"#!/bin/sh\n{script}\n").chmod(0o755)

    def fake(self, name, script):
        """Returns an environment in which a shell script takes the place of a program."""
        self.write_script(f"bin/{name}", script)
        return {"PATH": f"{self.folder}/bin:{os.environ['PATH']}"}

    def listing(self, folder="output"):
        return sorted(os.listdir(self.folder / folder))

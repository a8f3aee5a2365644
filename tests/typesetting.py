"""Runs TeX on a document, and finds in its log what a reader would see go wrong."""
import re
from pathlib import Path

from program import run

FAULTS = re.compile(r"^! .*|^Overfull \\[hv]box \([1-9].*|^Missing character.*|.*Rerun to get.*"
                    r"|^LaTeX Warning: (?:Reference|Label|Hyper|You have requested).*"
                    r"|.*duplicate ignored.*|.*has been referenced but.*", re.M)


def log_faults(log):
    return FAULTS.findall(log) + ([] if "Output written" in log else ["no pages"])


def typeset(folder, name, engine="pdflatex", runs=1):
    """Returns the log of the last run. TeX runs up to `runs` times, for as long as it asks to."""
    for _ in range(runs):
        run("-interaction=batchmode", "-no-shell-escape", name, program=engine, cwd=folder, status=None,
            env={"max_print_line": "1000"})
        log = (folder / Path(name).name).with_suffix(".log").read_text(errors="replace")
        if "Rerun to get" not in log:
            break
    return log


def typeset_cleanly(folder, name, engine="pdflatex", runs=1):
    """Returns the PDF. A fault in the log fails the test."""
    if faults := log_faults(typeset(folder, name, engine, runs)):
        raise AssertionError(f"{engine} on {name}: {faults}")
    return (folder / Path(name).name).with_suffix(".pdf")


def book(body, kind="book", options="", preamble=""):
    """An author's document that loads the package of a build."""
    return (rf"\documentclass[{options}]{{{kind}}}\usepackage{{output/odesheet}}{preamble}"
            rf"\begin{{document}}{body}\end{{document}}")


def is_installed(file):
    return run(file, program="kpsewhich", status=None).returncode == 0

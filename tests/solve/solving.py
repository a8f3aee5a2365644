"""Solves a problem from the command line, and picks out what a test looks at."""
from program import run, run_json


def on_one_line(text):
    return " ".join(text.split())


def each(flag, values):
    """The arguments that give a flag once for each value."""
    return [word for value in values for word in (flag, value)]


def working(*arguments):
    """All that `solve` prints, on one line."""
    return on_one_line(run("solve", *arguments).stdout)


def answer_of(*arguments):
    """What `solve` prints under its last heading "Answer", on one line."""
    return working(*arguments).rsplit("## Answer", 1)[1].strip()


def solved(*arguments):
    return run_json("solve", *arguments, "--format", "json")


def refusal(*arguments):
    """What `solve` says as it refuses. It must print no answer."""
    done = run("solve", *arguments, status=1)
    assert not done.stdout, done.stdout
    return done.stderr


def stages_of(part):
    return [mark["stage"] for mark in part["marks"]]

"""--help, the man page, docs/commands.md and the completions all agree with the program's tables."""

import os
import pty
import re
import select
import subprocess
from collections import namedtuple

from program import BUILD, PROGRAM, ROOT, FolderTest, family_words, once, run

Flag = namedtuple("Flag", "command name letter value choices")
ROWS = [line.split("\t") for line in run(program=BUILD / "tests/tables").stdout.splitlines()]
COMMANDS = dict(row for row in ROWS if len(row) == 2)
FLAGS = {Flag(*row) for row in ROWS if len(row) == 5}


def documented_flags(entries):
    """Each entry is a flag's heading, its commands and its description, with choices in backquotes."""
    for heading, commands, description in entries:
        letter, name, value = re.fullmatch(r"(?:(-.), )?(--\S+) ?(\S*)", heading.replace("`", "")).groups("")
        for command in commands.split(", "):
            yield Flag(command, name, letter, value, " ".join(re.findall(r"`([^`]*)`", description)))


class Manual(FolderTest):
    def assert_matches_tables(self, commands, entries):
        self.assertEqual(commands, [f"{name} {operands}".strip() for name, operands in COMMANDS.items()])
        self.assertEqual(set(documented_flags(entries)), FLAGS)

    def test_help_offers_the_families_words(self):
        text = run("solve", "--help").stdout
        for name, table in ("--method", "methods"), ("--rule", "rules"), ("--ask", "asks"):
            listed = re.search(rf"(?m)^  {name} .*\n((?:    .*\n)*)", text)[1]
            self.assertEqual(listed.replace(",", "").split(), family_words(table))

    def test_the_markdown_page_has_every_command_and_flag(self):
        page = (ROOT / "docs/commands.md").read_text()
        self.assert_matches_tables(re.findall(r"(?m)^\| `([a-z]+ .*?|doctor)` \|", page),
                                   re.findall(r"(?m)^\| (`-.*?) \| (.*?) \| (.*) \|$", page))

    def test_the_man_page_is_well_formed_and_has_every_command_and_flag(self):
        path = ROOT / "docs/man/odesheet.1"
        self.assertEqual(run("-man", "-ww", "-z", path, program="groff").stderr, "")
        page = re.sub(r"\\fI(.*?)\\fR", r"\1", path.read_text().replace(r"\-", "-"))
        page = re.sub(r"\\f[BR]", "`", page)
        self.assert_matches_tables(["".join(m) for m in re.findall(r"\.TP\n`([a-z]+)`( .*)?\n", page)],
                                   re.findall(r"\.TP\n(`-.*) \((.*)\)\n((?:[^.].*\n)*)", page))

    def test_help_starts_with_examples_and_lists_every_flag(self):
        self.assertEqual(re.findall(r"(?m)^  ([a-z]+)  ", run("--help").stdout), list(COMMANDS))
        for command in COMMANDS:
            text = run(command, "--help").stdout
            self.assertEqual(text, run("help", command).stdout)
            self.assertEqual(text.splitlines()[2], "Examples:")
            self.assertLessEqual(max(map(len, text.splitlines())), 80, text)
            self.assertEqual(set(re.findall(r"(?m)^  (?:-., )?(--\S+)", text)), self.names(command))

    def names(self, command):
        return {flag.name for flag in FLAGS if flag.command == command} | {"--help"}

    def assert_completes(self, offers):
        self.write("quiz.yaml", ""), self.write("quiet.txt", ""), self.write("sets/a.yml", "")
        self.assertLessEqual(set(COMMANDS), offers(""))
        for command in COMMANDS:
            self.assertEqual(offers(command, "--"), self.names(command))
        for flag in FLAGS:
            if flag.choices:
                self.assertEqual(offers(flag.command, flag.name, ""), set(flag.choices.split()), flag)
        self.assertEqual(offers("build", "--pdf", "qui"), {"quiz.yaml"})
        self.write("quire.tex", "")
        self.assertEqual(offers("check", "qui"), {"quiz.yaml", "quire.tex"})
        self.assertEqual(offers("import", "qui"), {"quire.tex"})
        self.assertEqual(offers("build", "-o", ""), {"sets"})
        self.assertEqual(offers("build", "--roster", "quie"), {"quiet.txt"})
        self.assertEqual(offers("build", "--seed", ""), set())

    @once
    def test_bash_completes_commands_flags_choices_and_files(self):
        script = """source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
                    _odesheet "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}" """

        def offers(*words):
            return set(self.odesheet("-c", script, ROOT / "completions/odesheet.bash", PROGRAM, *words,
                                     program="bash").stdout.split())

        self.assert_completes(offers)
        self.assertEqual(offers("build", "--doc", "=", "key,so"), {"key,solutions"})

    @once
    def test_zsh_completes_commands_flags_choices_and_files(self):
        """Presses Tab in a real shell, whose compadd is made to note what it is offered."""
        self.write(".zshrc", f"""
            fpath=({ROOT}/completions $fpath); path=({PROGRAM.parent} $path)
            autoload compinit; compinit -u -D
            compadd() {{
                local -a found
                [[ ${{@[1,(i)(-|--)]}} == *-[OAD]\\ * ]] || builtin compadd -O found "$@"
                print -l -- $found >> .offers
                builtin compadd "$@"
            }}
            tab() {{ : > .offers; zle complete-word; BUFFER=; print FINISHED }}
            zle -N tab; bindkey '^I' tab; print FINISHED""")
        screen, terminal = pty.openpty()
        shell = subprocess.Popen(["zsh", "-d", "-i"], stdin=terminal, stdout=terminal, stderr=terminal,
                                 cwd=self.folder, env={**os.environ, "ZDOTDIR": str(self.folder)},
                                 start_new_session=True)
        for cleanup in shell.wait, shell.kill, lambda: os.close(screen), lambda: os.close(terminal):
            self.addCleanup(cleanup)

        def wait():
            shown = b""
            while b"FINISHED" not in shown:
                self.assertTrue(select.select([screen], [], [], 60)[0], shown)
                shown += os.read(screen, 4096)

        def offers(*words):
            os.write(screen, " ".join(["odesheet", *words]).encode() + b"\t")
            wait()
            return set(self.read(".offers").split())

        wait()
        self.assert_completes(offers)

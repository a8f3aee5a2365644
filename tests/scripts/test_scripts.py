"""The project's own checks can fail, and its installer asks apt for the right things."""

import shutil

import runner
from program import ROOT, FolderTest, once


@once
class Includes(FolderTest):
    def test_each_kind_of_wrong_include_is_caught(self):
        self.write("meson.build", "folders = ['base', 'number', 'ode']\n")
        self.write("src/number/inner.h", "#include <flint/fmpz.h>\n")
        self.write("src/number/bridge.h", '#include "number/inner.h"\n')
        for header, status in [('"base/a.h"', 0), ("<stdio.h>", 0), ('"cli/a.h"', 1), ('"../cli/a.h"', 1),
                               ("<gmp.h>", 1), ('"number/bridge.h"', 1)]:
            self.write("src/ode/a.c", f"#include {header}\n")
            done = self.odesheet(self.folder, program=ROOT / "scripts/check-includes", status=status)
            self.assertEqual(done.stdout.count("src/ode/a.c:1: "), status)


@once
class Counting(FolderTest):
    def test_a_crash_a_leak_and_an_empty_file_are_failures(self):
        good = "[ RUN      ] a\n[       OK ] a\n"
        for output, status, expected in [(good, 0, (1, 0)), (good + "[ RUN      ] b\n", -11, (1, 1)),
                                         (good, 99, (1, 1)), ("", 0, (0, 1))]:
            self.assertEqual(runner.count(output, status), runner.Tally(*expected))


@once
class Configuring(FolderTest):
    def test_pkg_config_path_selects_flint_3_0_whose_file_leaves_out_the_library(self):
        self.write("flint.pc", f"prefix={self.folder}\nlibdir=${{prefix}}/lib\nName: FLINT\nDescription:\n"
                               "Version: 3.0.1\nCflags: -I${prefix}/include\nLibs: -L${libdir} -lgmp\n")
        self.write("include/flint/acb.h", ""), self.write("lib/empty.c", "int mock;")
        self.odesheet("-shared", "-o", "lib/libflint.so", "lib/empty.c", program="cc")
        self.odesheet("setup", "-Dtests=disabled", "-Dbuildtype=plain", "build", ROOT, program="meson",
                      env={"PKG_CONFIG_PATH": str(self.folder)})
        commands = self.odesheet("-C", "build", "-t", "commands", "odesheet", program="ninja").stdout
        self.assertIn(f"{self.folder}/include", commands)
        self.assertIn(f"{self.folder}/lib/libflint.so", commands.splitlines()[-1])


@once
class Packages(FolderTest):
    def install(self, user, flint):
        """Returns the calls made on a mock machine that has only gcc."""
        for name, script in {
            "id": f"echo {user}",
            "sudo": 'echo sudo >> calls; exec "$@"',
            "apt-get": 'echo "$@" >> calls; touch updated',
            "apt-cache": f"[ ! -f updated ] || echo '  Candidate: {flint}'",
            "dpkg-query": 'case "$*" in *gcc) echo installed ;; *) exit 1 ;; esac',
            "dpkg": 'case $2 in 3*) exit 1 ;; esac',
        }.items():
            env = self.fake(name, script)
        done = self.odesheet("build", program=ROOT / "scripts/packages", env=env)
        self.assertIn("Installing with apt-get: libc6-dev meson", done.stderr)
        return self.read("calls")

    def test_root_needs_no_sudo_and_flint_2_needs_arb(self):
        self.assertRegex(self.install(0, "2.9.0-5"), r"\A-.* update\n.* install .*libflint-arb-dev.*\n\Z")

    def test_others_use_sudo_and_flint_3_has_arb_inside(self):
        calls = self.install(1000, "3.0.1-3")
        self.assertEqual(calls.count("sudo"), 2)
        self.assertIn("libflint-dev libyaml-dev", calls)


@once
class Run(FolderTest):
    def calls(self, installer, script):
        """Runs a copy of scripts/run twice, where the installer and the build only say that they ran."""
        self.write("scripts/run", (ROOT / "scripts/run").read_text()).chmod(0o755)
        self.write("environment.yml", "name: odesheet\n")
        for name, line in {"scripts/compile": 'echo "compile $LIBRARY_PATH" >> calls',
                           f"bin/{installer}": script,
                           "build/odesheet": 'echo "odesheet $1 ${PATH%%:*}" >> calls'}.items():
            self.write_script(name, line)
        for tool in "dirname", "cmp", "cp", "rm", "mkdir":
            (self.folder / "bin" / tool).symlink_to(shutil.which(tool))
        for _ in range(2):
            self.odesheet("doctor", program=self.folder / "scripts/run",
                          env={"PATH": f"{self.folder}/bin", "LIBRARY_PATH": ""})
        return self.read("calls").replace(f"{self.folder}/", "").splitlines()

    def test_without_apt_conda_makes_its_environment_once_and_lends_its_tools(self):
        script = 'case $1 in env) mkdir "$6"; echo "create $6 $8" >> calls ;; run) shift 3; exec "$@" ;; esac'
        self.assertEqual(self.calls("conda", script), ["create build-conda environment.yml",
                         *["compile ", "odesheet doctor build-conda/bin"] * 2])

    def test_homebrew_installs_only_what_is_missing(self):
        script = ('case $2 in check) [ -f calls ] ;; install) echo "bundle $5" >> calls ;; '
                  '*) echo /brew ;; esac')
        self.assertEqual(self.calls("brew", script),
                         ["bundle Brewfile", *["compile /brew/lib", "odesheet doctor bin"] * 2])

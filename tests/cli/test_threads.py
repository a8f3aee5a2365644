"""The number of threads changes neither the files nor the faults. ThreadSanitizer runs these too."""

from program import FolderTest, contents

SET = """
seed: 7
problems:
  - y'' + y = cos x, y(0) = 1, y'(0) = 0
  - y'' - 2y = e^(sqrt(2) x)
  - y''' + y' + y = x
  - x'' + w^2 x = F cos(k t)
  - {equation: y'' + a y' + b y = x e^x, vary: {a: 1..9, b: 1..20}}
  - {generate: {order: 2, roots: complex, forcing: trig}, count: 3}
"""


class Threads(FolderTest):
    def test_the_files_are_the_same(self):
        self.write("set.yaml", SET)
        for jobs in "1", "4":
            self.odesheet("build", "set.yaml", "--versions", "16", "--doc", "exam,key,solutions", "-o", jobs,
                          "-j", jobs)
        self.assertIn("set-solutions.tex", contents(self.folder / "1"))
        self.assertEqual(contents(self.folder / "1"), contents(self.folder / "4"))

    def test_the_faults_are_the_same(self):
        self.write("set.yaml", "".join(f"- y'' + {k} y = x\n- y'' + {k} y = tan y\n" for k in range(1, 21)))
        alone, together = (self.odesheet("check", "set.yaml", "-j", jobs, status=1).stderr for jobs in "14")
        self.assertEqual(alone.count("error:"), 20)
        self.assertEqual(alone, together)

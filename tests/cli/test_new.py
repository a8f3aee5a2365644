"""`new` starts a set that builds as it is."""

import json
import re

from program import ROOT, FolderTest, contents


class New(FolderTest):
    def test_each_new_set_has_its_own_seed(self):
        for name in "abc":
            self.assertEqual(self.odesheet("new", f"sets/{name}").stdout, f"wrote sets/{name}.yaml\n")
        seeds = {re.search(rb"seed: (\d+)", text)[1] for text in contents(self.folder).values()}
        self.assertGreater(len(seeds), 1)

    def test_a_new_set_builds_as_it_is_with_one_method(self):
        self.odesheet("new", "quiz.yaml")
        self.assertEqual(self.odesheet("build", "quiz.yaml", "--versions", "3").stderr, "")
        version, = json.loads(self.odesheet("json", "quiz.yaml").stdout)["versions"]
        problems = version["sections"][0]["problems"]
        self.assertEqual([len(problem["derivations"]) for problem in problems], [1] * 4)

    def test_each_topic_gives_its_set_of_the_course_with_a_fresh_seed(self):
        topics = [line.split()[0] for line in self.odesheet("new", "--list").stdout.splitlines()]
        paths = sorted(ROOT.glob("problems/course/*/*"))
        self.assertEqual((topics[0], topics[-1], len(set(topics))), ("linear", "final", len(paths)))
        for topic, path in zip(topics, paths):
            self.assertEqual(self.odesheet("new", "--topic", topic).stdout, f"wrote {topic}.yaml\n")
            ours, theirs = self.read(f"{topic}.yaml").splitlines(), path.read_text("utf-8").splitlines()
            changed = [new for new, old in zip(ours, theirs, strict=True) if new != old]
            self.assertRegex("".join(changed), r"^seed: \d{6}$")
        self.assertEqual(self.odesheet("check", *(f"{topic}.yaml" for topic in topics)).stderr, "")

    def test_an_unknown_topic_writes_nothing(self):
        refusal = self.odesheet("new", "a", "--topic", "laplase", status=2).stderr
        self.assertIn("Did you mean laplace?", refusal)
        self.assertIn("needs a name", self.odesheet("new", status=2).stderr)
        self.assertEqual(contents(self.folder), {})

    def test_a_file_is_never_replaced(self):
        self.write("quiz.yaml", "mine")
        self.assertIn("quiz.yaml exists already", self.odesheet("new", "quiz.yaml", status=1).stderr)
        self.assertEqual(contents(self.folder), {"quiz.yaml": b"mine"})

"""A plot follows its solution, stays within its axes, and sets cleanly."""
import re
from math import cos, exp, pi, sin

from program import once
from set_file import SetTest
from typesetting import typeset_cleanly

NARROW = r"""
preamble: \geometry{hmargin=75mm}
plot: true
problems:
  - y'' + 2y' + 5y = cos x, y(0) = 1, y'(0) = 0
  - y''' - y = x
  - y'' + k y = 0
  - y' + y = 0, y(1000000) = 1
  - y'' + 10^12 y = 0, y(0) = 10^(-40), y'(0) = 0
  - {equation: "y' = y, y(0) = 1", plot: 0..200}
"""


def plotted(equation, plot):
    return f'- {{equation: "{equation}", plot: {plot}}}'


def points_of(curve):
    return [(float(x), float(y)) for x, y in re.findall(r"\((\S+),(\S+)\)", curve["coordinates"])]


def labels_of(axis):
    return [tick["label"]["text"] for tick in axis["ticks"]]


class Plots(SetTest):
    def plot(self, equation, plot="true"):
        return self.problem(plotted(equation, plot))["plot"]

    def assert_follows(self, plot, index, function):
        """At each point and between points, the line is close to the function, and inside the axes."""
        left, right, low, high = (float(plot[axis][end]) for axis in "xy" for end in ("low", "high"))
        points = points_of(plot["curves"][index])
        self.assertEqual((points[0][0], points[-1][0]), (left, right))
        self.assertTrue(all(low < y < high for _, y in points))
        across, up = (right - left) / 1000, (high - low) / 300
        for x, y in points + [((a + c) / 2, (b + d) / 2) for (a, b), (c, d) in zip(points, points[1:])]:
            near = [function(max(left, x + across * step / 8)) for step in range(-8, 9)]
            self.assertTrue(min(near) - up < y < max(near) + up, (x, y))

    def test_a_solution_that_settles_comes_with_its_transient_and_steady_state(self):
        plot = self.plot("y' + y = 2cos x, y(0) = 3")
        roles = [curve["role"] for curve in plot["curves"]]
        self.assertEqual(roles, ["solution", "transient", "steady-state"])
        self.assert_follows(plot, 0, lambda x: 2 * exp(-x) + cos(x) + sin(x))
        self.assert_follows(plot, 1, lambda x: 2 * exp(-x))
        self.assert_follows(plot, 2, lambda x: cos(x) + sin(x))

    def test_beats_are_shown_twice_over_with_every_swing(self):
        plot = self.plot("y'' + 400y = 39cos 19x, y(0) = 0, y'(0) = 0")
        self.assertEqual(len(plot["curves"]), 1)
        self.assertTrue(4 * pi <= float(plot["x"]["high"]) < 6 * pi)
        self.assert_follows(plot, 0, lambda x: cos(19 * x) - cos(20 * x))

    def test_resonance_and_a_stiff_start_are_followed(self):
        self.assert_follows(self.plot("y'' + y = 2cos x, y(0) = 0, y'(0) = 0"), 0, lambda x: x * sin(x))
        self.assert_follows(self.plot("y'' + 301y' + 300y = 0, y(0) = 0, y'(0) = 299"), 0,
                            lambda x: exp(-x) - exp(-300 * x))

    def test_each_member_of_a_family_is_the_one_that_its_label_names(self):
        plot = self.plot("y'' + y = 1")
        self.assertEqual(len(plot["curves"]), 4)
        for index, curve in enumerate(plot["curves"]):
            c = {int(i): int(value) for i, value in re.findall(r"c_\{?(\d)\}? = (-?\d)", curve["label"])}
            self.assertTrue(c)
            self.assert_follows(plot, index, lambda x: 1 + c.get(1, 0) * cos(x) + c.get(2, 0) * sin(x))

    def test_the_range_is_the_authors_or_else_spans_the_conditions(self):
        plot = self.plot("y' = cos x, y(0) = 0", "-pi..2pi")
        self.assertEqual(labels_of(plot["x"]), ["-pi", "-pi/2", "0", "pi/2", "pi", "3*pi/2", "2*pi"])
        self.assert_follows(plot, 0, sin)
        axis = self.plot("y'' = 2, y(1) = 0, y(3) = 0")["x"]
        self.assertEqual((axis["low"], axis["high"]), ("1", "3"))
        self.assertEqual([tick["at"] for tick in axis["ticks"]], labels_of(axis))

    def test_far_from_zero_the_coordinates_count_from_the_start(self):
        plot = self.plot("y' + y = 0, y(1000) = 1")
        self.assertEqual(labels_of(plot["x"])[0], "1000")
        self.assert_follows(plot, 0, lambda x: exp(-x))

    def test_rounded_constants_are_plotted(self):
        plot = self.plot("y''' + y' + y = 0, y(0) = 0, y(1) = 2, y(2) = 1")
        points = points_of(plot["curves"][0])
        self.assertEqual((points[0], points[-1]), ((0, 0), (2, 1)))

    def test_where_there_is_nothing_to_plot_the_note_says_why(self):
        for equation, reason in (("y' = k y", "letters"), ("y' = e^(ix)", "complex"),
                                 ("y'' + y = 0, y(0) = 0, y(pi) = 1", "no solution")):
            plot = self.plot(equation)
            self.assertEqual(plot["curves"], [])
            self.assertIn(reason, plot["note"])

    def test_a_range_that_cannot_be_drawn_is_a_fault_at_its_place(self):
        for equation, plot, reason in (("y' = y", "2..1", "empty"), ("y' = y", "0..i", "real numbers"),
                                       ("y' = y", "0..1000", "too large"), ("y' = 1", "0..10^200", "long"),
                                       ("y'' + y = 0", "0..5000", "swings")):
            self.assertRegex(self.check(plotted(equation, plot), status=1), f"set.yaml:1:.*{reason}")

    def test_only_documents_that_plot_load_pgfplots(self):
        for plot, expected in (("true", {"key", "solutions"}), ("false", set())):
            self.build(plotted("y' = y", plot), "--doc", "worksheet,exam,key,solutions")
            for piece in ("pgfplots", "\\addplot"):
                files = self.folder.glob("output/*.tex")
                self.assertEqual({path.stem[4:] for path in files if piece in path.read_text()}, expected)

    @once
    def test_extreme_plots_fit_a_narrow_column(self):
        self.build(NARROW, "--doc", "key")
        typeset_cleanly(self.folder, "output/set-key.tex")

/* Drawn letters, what is required of them, and their values in texts. */
#include "sets/reading.h"

#include <stdlib.h>

static double value_of(const Drawn *drawn, const char *name)
{
    EACH (given, drawn->request.posed.givens)
        if (same_string(given->name, name))
            return strtod(given->value.chars, NULL);
    fail_msg("%s has no value", name);
    return 0;
}

static const char *warnings_of(const char *yaml, int versions)
{
    dealt(yaml, (PaperOptions){versions});
    return take_report();
}

static const char *filled(const char *text, const char *value)
{
    const char *yaml = arena_format(&test_arena, "- vary: {a: %s}\n  text: %s\n", value, text);
    return drawn_at(dealt(yaml, (PaperOptions){0}), 0, 0).wording.text.text.chars;
}

TEST(every_draw_meets_its_requirements_and_none_repeats)
{
    enum { VERSIONS = 25 };
    const PaperSet *paper_set =
        dealt("- equation: y'' + a y' + b y = e^(k x)\n  vary: {a: 1..9, b: 1..20, k: [-2, -1, 1, 2]}\n"
              "  require: {roots: distinct, resonance: 0}\n",
              (PaperOptions){VERSIONS});
    assert_string_equal(take_report(), "");
    Strings seen = {0};
    for (int i = 0; i < VERSIONS; i++) {
        Drawn drawn = drawn_at(paper_set, i, 0);
        int a = (int)value_of(&drawn, "a"), b = (int)value_of(&drawn, "b"), k = (int)value_of(&drawn, "k"),
            roots = 0;
        for (int r = -9; r < 0; r++)
            roots += r * r + a * r + b == 0;
        assert_int_equal(roots, 2);
        assert_in_range(abs(k * k + a * k + b), 1, 12);
        const char *draw = arena_format(&test_arena, "%d %d %d", a, b, k);
        assert_false(strings_hold(seen, draw));
        PUSH(&test_arena, seen, draw);
    }
}

TEST(the_pool_holds_just_the_nice_draws)
{
    /* Squares have no surds, and those up to 81 are within bounds. */
    assert_contains(warnings_of("- {equation: y'' + b y = 0, vary: {b: 1..200}}", 10),
                    "only 9 different draws");
    assert_contains(warnings_of("- {equation: y'' + b y = 0, vary: {b: 1..200}, nice: 150}", 99),
                    "only 12 different");
    assert_contains(warnings_of("- {equation: y'' + b y = 0, vary: {b: 1..200}, nice: no}", 201),
                    "only 200 different");
    assert_contains(warnings_of("- {equation: y' = k y, vary: {k: [0.02, 0.05, 0.1, 0.123]}}", 4),
                    "only 3 different");
    /* The particular solution is 1/b, and the constant is 1 + b. */
    assert_contains(warnings_of("- {equation: y' + b y = 1, vary: {b: 1..50}}", 50), "only 12 different");
    assert_contains(warnings_of("- {equation: \"y' + y = -b, y(0) = 1\", vary: {b: 90..99}}", 10),
                    "only 9 different");
}

TEST(draws_that_give_one_equation_count_once)
{
    assert_contains(
        warnings_of(
            "- equation: (D - a)(D - b)y = 0\n  vary: {a: 1..3, b: 1..3}\n  require: {roots: distinct}", 9),
        "only 3 different draws");
}

TEST(with_no_nice_draw_the_best_is_used_with_a_warning)
{
    assert_contains(warnings_of("- {equation: y'' + b y = 0, vary: {b: [2, 3]}}", 0), "all have surds");
    const PaperSet *paper_set = dealt("- {equation: y'' + b y = 0, vary: {b: 101..130}}", (PaperOptions){0});
    Drawn drawn = drawn_at(paper_set, 0, 0);
    assert_true(value_of(&drawn, "b") == 121);
    assert_contains(take_report(), "all have a number past 99");
}

TEST(no_draw_loses_the_leading_term_or_the_forcing)
{
    const PaperSet *paper_set =
        dealt("- {equation: a y'' + y' + 0y = F, vary: {a: [0, 0, 0, 1], F: [0, 0, 2]}}", (PaperOptions){5});
    for (int i = 0; i < 5; i++) {
        Drawn drawn = drawn_at(paper_set, i, 0);
        assert_true(value_of(&drawn, "a") == 1 && value_of(&drawn, "F") == 2);
    }
}

TEST(versions_share_their_structure)
{
    const PaperSet *paper_set =
        dealt("- {equation: y'' + b y = 0, vary: {b: [-9, -4, -1, 0, 1]}}", (PaperOptions){8});
    for (int i = 0; i < 8; i++) {
        Drawn drawn = drawn_at(paper_set, i, 0);
        assert_true(value_of(&drawn, "b") < 0);
    }
}

TEST(each_trait_can_be_required)
{
    static const struct {
        const char *requirement, *equation, *values;
        double chosen;
    } cases[] = {
        {"roots: repeated", "y'' + 4y' + a y = 0", "1..9", 4},
        {"roots: imaginary", "y'' + a y' + 25y = 0", "0..9", 0},
        {"roots: complex", "y'' + 2y' + a y = 0", "-3..2", 2},
        {"resonance: 2", "y'' - 6y' + 9y = e^(a x)", "1..9", 3},
        {"degree: 2", "y' + y = x^a", "0..4", 2},
        {"order: 1", "a y'' + y' = 0", "0..4", 0},
        {"forcing: none", "y' + y = a", "0..4", 0},
        {"forcing: polynomial", "y' + y = e^(a x)", "0..4", 0},
        {"forcing: trig", "y' + y = e^(a x) cos x", "0..4", 0},
        {"forcing: mixed", "y' + y = x + a sin x", "0..1", 1},
        {"conditions: initial", "y'' = 0, y(0) = 1, y'(a) = 1", "0..4", 0},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const char *yaml = arena_format(&test_arena, "- equation: %s\n  vary: {a: %s}\n  require: {%s}\n",
                                        cases[i].equation, cases[i].values, cases[i].requirement);
        Drawn drawn = drawn_at(dealt(yaml, (PaperOptions){0}), 0, 0);
        assert_true(value_of(&drawn, "a") == cases[i].chosen);
    }
}

TEST(a_request_that_cannot_be_met_names_the_requirement)
{
    assert_contains(
        refusal_of("- equation: y'' + b y = 0\n  vary: {b: 1..9}\n  require: {order: 2, roots: repeated}"),
        "3:30: error: none of the 9 possible draws has `roots: repeated`");
    assert_contains(
        refusal_of(
            "- equation: y'' + b y = cos x\n  vary: {b: -4..4}\n  require: {roots: distinct, resonance: 1}"),
        "has all of `roots: distinct, resonance: 1` at once");
    assert_contains(
        refusal_of("- equation: y'' + b y = 0\n  vary: {b: 1..999999999}\n  require: {roots: complex}"),
        "draws that were tried has `roots: complex`");
    assert_contains(refusal_of("- equation: y'' + a y = tan y\n  vary: {a: 1..9}"), "set.yaml:1:25: error:");
    assert_contains(refusal_of("- equation: y' + a y = 0\n  vary: {a: 9^9^9^b, b: 5..9000}"), "limit");
}

TEST(malformed_letters_are_refused)
{
    static const char *const cases[][2] = {
        {"a: b + 1, b: 2a", "depend on themselves"},
        {"a: 1-9", "range or as a difference"},
        {"a: 9..1", "this range is empty"},
        {"a: 0.5..2", "needs a step"},
        {"a: 1..b, b: 2", "two plain numbers"},
        {"a: []", "from 1 to"},
        {"a: \"1,5\"", "as a list or as a decimal"},
        {"ω: 1, omega: 2, a: 1", "given twice"},
        {"a: '2,000..5,000'", "`2,000` can be read as thousands"},
        {"a: 1..1.000", "`1.000` can be read"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_contains(
            refusal_of(arena_format(&test_arena, "- equation: y' = a y\n  vary: {%s}", cases[i][0])),
            cases[i][1]);
    assert_contains(refusal_of("- {text: Take <<m>>., vary: {a: 1..2}}"),
                    "1:15: error: `<<m>>` names no letter");
    assert_contains(refusal_of("- {equation: y' = <<a>> y, vary: {a: 1..2}}"), "write the letter alone");
    assert_contains(warnings_of("- {equation: y' = a y, vary: {a: 1..2, K: 1..2}}", 0),
                    "nothing uses the letter `K`");
    assert_contains(warnings_of("- text: Take <<m>>.", 0), "has no `vary`");
}

TEST(a_range_past_its_limit_names_the_limit)
{
    static const char *const ranges[] = {"1..1000000000", "-12345678901..1", "0..1 step 0.0001"};
    for (int i = 0; i < COUNT_OF(ranges); i++)
        assert_contains(
            refusal_of(arena_format(&test_arena, "- {equation: y' = a y, vary: {a: %s}}", ranges[i])),
            "past the limit of 9 digits before the point and 3 after it");
    sound_set("- {equation: y' = a y, vary: {a: 1..999999999}}");
}

TEST(the_order_of_letters_and_the_size_of_the_class_change_no_draw)
{
    const PaperSet *first =
        dealt("- equation: y' + a y = F\n  vary: {a: 1..9, n: 1..99999, F: a n}", (PaperOptions){2});
    take_report();
    const PaperSet *second =
        dealt("- equation: y'+ay=F\n  vary: {F: a n, n: 1 .. 99999, a: 1..9}", (PaperOptions){4});
    assert_string_equal(first->papers.items[1].fingerprint, second->papers.items[1].fingerprint);
}

TEST(values_read_rightly_in_text)
{
    assert_string_equal(filled("Take <<a>> kg, or << a >>.", "2.50"), "Take 2.5 kg, or 2.5.");
    assert_string_equal(filled("Take <<a>> kg.", "-1/2"), "Take $-\\frac{1}{2}$ kg.");
    assert_string_equal(filled("It costs $<<a>> for $x$.", "3"), "It costs $3 for $x$.");
    assert_string_equal(filled("If $b << c + d >> e$, <<a>>.", "3"), "If $b << c + d >> e$, 3.");
    assert_string_equal(filled("!latex A <<a>> \\(x+<<a>>\\)", "-2"), "A \\ensuremath{-2} \\(x- 2\\)");
    const PaperSet *german =
        dealt("- {text: <<a>> kg, vary: {a: 0.5}}", (PaperOptions){.decimal_comma = true});
    assert_string_equal(drawn_at(german, 0, 0).wording.text.text.chars, "0,5 kg");
}

TEST(values_read_rightly_in_formulas)
{
    static const char *const cases[][3] = {
        {"$ x + <<a>> $", "-3", "$ x - 3 $"},
        {"\\(<<a>>\\) or \\[x + <<a>>\\]", "-1/2", "\\(-\\frac{1}{2}\\) or \\[x - \\frac{1}{2}\\]"},
        {"\\begin{align} <<a>> x\\end{align}", "-3", "\\begin{align} -3 x\\end{align}"},
        {"$ <<a>> or $ <<a>>", "3", "$ 3 or $ 3"},
        {"$x + <<a>>$", "-3", "$x - 3$"},
        {"$x - <<a>>$", "-3", "$x + 3$"},
        {"$x = -<<a>>$", "-3", "$x = 3$"},
        {"$x = <<a>>$", "-3", "$x = -3$"},
        {"$x - <<a>>^2$", "-3", "$x - \\left(-3\\right)^2$"},
        {"$2<<a>>$", "3", "$2\\cdot 3$"},
        {"$2<<a>>$", "-3", "$2\\left(-3\\right)$"},
        {"$x^<<a>>$", "12", "$x^{12}$"},
        {"$1/<<a>>$", "2/3", "$1/\\left(\\frac{2}{3}\\right)$"},
        {"$x - <<a>>$", "1 + pi", "$x - \\left(\\pi + 1\\right)$"},
        {"$<<a>> y'$", "1", "${} y'$"},
        {"$y + <<a>>x$", "-1", "$y - {}x$"},
        {"$<<a>> m$", "1", "$1 m$"},
        {"$$\\cos <<a>> t$$", "2", "$$\\cos 2 t$$"},
        {"$t ≤ <<a>>$", "-3", "$t ≤ -3$"},
        {"$x − <<a>>$", "-3", "$x + 3$"},
        {"$2 × <<a>>$", "3", "$2 × 3$"},
        {"$ω<<a>>$", "3", "$ω\\cdot 3$"},
        {"$x^2 <<a>>$", "3", "$x^2 \\cdot 3$"},
        {"$x^{-<<a>>}$", "-3", "$x^{3}$"},
        {"$\\int_0^{1} <<a>>x$", "3", "$\\int_0^{1} 3x$"},
        {"$\\cos^2 <<a>>x$", "3", "$\\cos^2 3x$"},
        {"$0 \\text{ or } <<a>>$", "-3", "$0 \\text{ or } -3$"},
        {"$\\sqrt<<a>>$", "12", "$\\sqrt{12}$"},
        {"$\\sqrt[3]<<a>>$", "12", "$\\sqrt[3]{12}$"},
        {"$\\frac<<a>><<a>>$", "12", "$\\frac{12}{12}$"},
        {"$\\frac{<<a>>}{2}<<a>>$", "12", "$\\frac{12}{2}\\cdot 12$"},
        {"$\\sin <<a>>x + 1$", "-2", "$\\sin \\left(-2x\\right) + 1$"},
        {"$\\sin <<a>>x$", "-1", "$\\sin \\left(-x\\right)$"},
        {"$\\cos <<a>>\\pi t_0\\,dt$", "-2", "$\\cos \\left(-2\\pi t_0\\right)\\,dt$"},
        {"$\\operatorname{sen} <<a>>(t - 1)$", "-2", "$\\operatorname{sen} \\left(-2(t - 1)\\right)$"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(filled(cases[i][0], cases[i][1]), cases[i][2]);
}

TEST(a_claimed_answer_gets_its_values_in_brackets)
{
    Drawn drawn =
        drawn_at(dealt("- equation: y' = k y\n  vary: {a: 2, k: -a^2}\n"
                       "  parts: [{ask: solution, answer: C e^(<<k>>x)}, {text: Why?, answer: As <<a>>.}]",
                       (PaperOptions){0}),
                 0, 0);
    assert_string_equal(drawn.parts.items[0].wording.answer.text.chars, "C e^((-4)x)");
    assert_string_equal(drawn.parts.items[1].wording.answer.text.chars, "As 2.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        READING_TEST(every_draw_meets_its_requirements_and_none_repeats),
        READING_TEST(the_pool_holds_just_the_nice_draws),
        READING_TEST(draws_that_give_one_equation_count_once),
        READING_TEST(with_no_nice_draw_the_best_is_used_with_a_warning),
        READING_TEST(no_draw_loses_the_leading_term_or_the_forcing),
        READING_TEST(versions_share_their_structure),
        READING_TEST(each_trait_can_be_required),
        READING_TEST(a_request_that_cannot_be_met_names_the_requirement),
        READING_TEST(malformed_letters_are_refused),
        READING_TEST(a_range_past_its_limit_names_the_limit),
        READING_TEST(the_order_of_letters_and_the_size_of_the_class_change_no_draw),
        READING_TEST(values_read_rightly_in_text),
        READING_TEST(values_read_rightly_in_formulas),
        READING_TEST(a_claimed_answer_gets_its_values_in_brackets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* What the manual's tables leave out about steps, pieces, integrals and the subjects of transforms. */
#include "base/texts.h"
#include "notation/attempts.h"
#include "unit.h"

static Arena arena;

#define ONE_THEN_T "y' = Piecewise((1, (t >= 0) & (t < 1)), (t, t >= 1), (0, True))"

TEST(pieces_are_read_as_books_and_programs_write_them)
{
    static const Row ROWS[] = {
        {"y' = \\left\\{ {\\begin{array}{*{20}{c}} {1,}&{0 \\le t < 1}\\\\ {t,}&{t \\ge 1} \\end{array}} "
         "\\right.",
         ONE_THEN_T},
        {"y' = \\left\\{\\begin{array}{ll} 1 & \\mbox{if } 0 \\le t < 1 \\cr t & \\mbox{ if $t\\geq 1$} "
         "\\end{array}\\right\\}",
         ONE_THEN_T},
        {"y' = \\cases{1 & se $0 \\le t<1$ \\cr t & se $1 \\le t < \\infty$ \\cr}", ONE_THEN_T},
        {"y' = \\begin{cases} 1 \\quad 0 \\le t<1 \\\\ t, \\text{ f\\\"ur } t \\in [1, \\infty). "
         "\\end{cases}",
         ONE_THEN_T},
        {"y' = 1 for t >= 0 and t < 1, y' = t for t ≥ 1", ONE_THEN_T},
        {"y' = 1 (0 <= t < 1), t (t >= 1)", ONE_THEN_T},
        {"y' = Piecewise((1, And(t >= 0, t < 1)), (t, 1 <= t))", ONE_THEN_T},
        {"diff(y(t), t) = piecewise(t >= 0 and t < 1, 1, t >= 1, t)", ONE_THEN_T},
        {"y' = piecewise([((0,1), t)])", "y' = Piecewise((t, (t > 0) & (t < 1)), (0, True))"},
        {"y' = Piecewise((1, t > 2), (2, t > 1))",
         "y' = Piecewise((1, t > 2), (2, (t > 1) & (t <= 2)), (0, True))"},
        {"y' = \\begin{cases} 1 & t < 1 \\text{ or } t > 2 \\\\ 3 & \\text{caso contrário} \\end{cases}",
         "y' = Piecewise((1, t < 1), (1, t > 2), (3, True))"},
        {"\\begin{cases} y' = \\begin{cases} 1 & t = 1 \\end{cases} \\\\ y(0) = 2 \\end{cases}",
         "y' = Piecewise((1, Eq(t, 1)), (0, True)), y(0) = 2"},
        {"f(t) = k for t > 1, y' = f(t), k = 2", "y' = f(t), f(t) = Piecewise((2, t > 1), (0, True))"},
        {"y' = t for t > 0", "y' = t"},
        {"y' = \\begin{cases} 1 \\\\ 2 \\end{cases} t", NULL, "both a value and an interval"},
        {"y' = \\begin{cases} 1 & 2t < 1 \\end{cases}", NULL, "variable alone"},
        {"y' = \\begin{cases} 1 & t < 2t \\end{cases}", NULL, "cannot be the end"},
        {"y' = \\begin{cases} t & \\text{else} \\\\ 2 & \\text{else} \\end{cases}", NULL, "two pieces"},
        {"y' = f(t), f(t) = t, f(t) = 1", NULL, "defined twice"},
        {"y' = f(t), f(t) = t y", NULL, "depends on the unknown"},
        {"y' = y + t, period 2", NULL, "what has the period"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(letters_are_steps_only_where_they_can_be_nothing_else)
{
    static const Row ROWS[] = {
        {"\\delta'' + \\delta(t) = 0", "delta'' + delta = 0"},
        {"(D + 1)y = \\delta'(t)", "(D + 1)*y = DiracDelta(t, 1)"},
        {"y' + \\delta y = \\delta(t)", "y' + delta*y = DiracDelta(t)"},
        {"y' = U(t) - U(t - 1)", "y' = Heaviside(t) - Heaviside(t - 1)"},
        {"u' + u(t) = u_{t_0}(t)", "u' + u = Heaviside(t - t_0)"},
        {"y' = H(t), H(t) = t", "y' = H(t), H(t) = t"},
        {"y' = \\delta(t - 1), y(0^+) = 1", "y' = DiracDelta(t - 1), y(0) = 1"},
        {"u' + u = u_c(t)", NULL, "unknown function"},
        {"y' = Heaviside(t-1,5)", NULL, "second argument"},
        {"y' = \\int_0^t k(\\tau) y(t - \\tau) d\\tau", NULL, "unknown function"},
        {"y' = f(t) + g(t)", NULL, "unknown function"},
        {"y' = g + g(t)", NULL, "unknown function"},
        {"y' = (f * y)(t) + \\int_0^t f(t - v) dv", "y' = conv(f(t), y) + Integral(f(t - v), (v, 0, t))"},
        {"L i' + \\int_0^t i(t) dt = 1", "L*i' + Integral(i(tau), (tau, 0, t)) = 1"},
        {"y' = \\int^t_{0^-} {y(t) u(\\tau - 1) d\\tau}",
         "y' = Integral(y(t)*Heaviside(tau - 1), (tau, 0, t))"},
        {"y' = int(y(v), v=0..t)", "y' = Integral(y(v), (v, 0, t))"},
        {"y' = x ∗ e^x", "y' = x*exp(x)"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), NULL);
}

TEST(a_step_keeps_its_letter_unless_that_is_taken)
{
    static const char *const ROWS[][2] = {{"y' = U(t - 1)", "U"},
                                          {"y' = Heaviside(t)", "H"},
                                          {"u' = step(t)", "H"},
                                          {"H' = Heaviside(t)", "u"},
                                          {"H y' = Heaviside(t)", "u"}};
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        Statement statement = attempt_statement(&arena, ROWS[i][0]).statement;
        assert_true(statement.vocabulary.steps);
        assert_string_equal(statement.equation.sides.items[1]->text, ROWS[i][1]);
    }
    assert_string_equal(attempt_statement(&arena, "y' = Heaviside(z - 1)").statement.vocabulary.variable,
                        "z");
}

TEST(a_subject_has_its_form_and_its_letters)
{
    Statement inverse = attempt_subject(&arena, "Y(p) = 1/p, p > 0", FORM_TRANSFORM).statement;
    assert_int_equal(inverse.form, FORM_TRANSFORM);
    assert_string_equal(inverse.vocabulary.unknown, "y");
    assert_string_equal(inverse.vocabulary.variable, "t");
    assert_string_equal(inverse.vocabulary.frequency, "p");
    assert_string_equal(attempt_subject(&arena, "F t", FORM_FUNCTION).statement.vocabulary.unknown, "g");
    static const char *const EQUATIONS[] = {"y' + y = t", "y = t + t \\ast y", "x' = y, y' = x"};
    for (int i = 0; i < COUNT_OF(EQUATIONS); i++) {
        Attempt attempt = attempt_subject(&arena, EQUATIONS[i], FORM_FUNCTION);
        assert_null(attempt.refusal);
        assert_int_equal(attempt.statement.form, FORM_EQUATION);
    }
}

TEST(answers_have_steps_only_where_their_problem_does)
{
    static const Row ROWS[] = {
        {"y = 0 for t < 1, y = t for t >= 1", "y = Piecewise((0, t < 1), (t, t >= 1), (0, True))"},
        {"y(t) = H(t - 1)(1 - t) + u_2(t)", "y = Heaviside(t - 1)*(1 - t) + Heaviside(t - 2)"},
        {"\\mathcal{L}\\{y\\} = L[1 - s]", "laplace(y) = L*(1 - s)"},
    };
    assert_rows(ROWS, COUNT_OF(ROWS), "y' = u(t - 1)");
    assert_rows(&(Row){"H(t - 1)", "H*(t - 1)"}, 1, "y' = t");
}

TEST(a_forcing_may_be_left_general)
{
    assert_string_equal(attempt_statement(&arena, "x'' + x = F(t)").statement.input, "F");
    assert_null(attempt_statement(&arena, "x'' + x = F(t), F(t) = 1").statement.input);
    assert_rows(&(Row){"x = f(t) \\ast \\sin t", "x = conv(f(t), sin(t))"}, 1, "x'' + x = f(t)");
}

static const char *refusal_of(const char *head, const char *opening, int count, const char *closing)
{
    const char *typed = arena_format(&arena, "%s%s%s", head, repeated(&arena, opening, count),
                                     repeated(&arena, closing, count));
    return attempt_statement(&arena, typed).refusal;
}

TEST(limits_hold_to_the_last_one)
{
    assert_null(refusal_of("y' = ", "1 for t < 1, ", 50, ""));
    assert_contains(refusal_of("y' = ", "1 for t < 1, ", 51, ""), "50 pieces");
    assert_null(refusal_of("y' = ", "\\begin{cases} t", 3, "& t < 1 \\end{cases}"));
    assert_contains(refusal_of("y' = ", "\\begin{cases} t", 4, "& t < 1 \\end{cases}"), "3 levels");
    assert_null(refusal_of("y' = 1", " + \\int_0^t y(v) dv", 50, ""));
    assert_contains(refusal_of("y' = 1", " + \\int_0^t y(v) dv", 51, ""), "50 integrals");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pieces_are_read_as_books_and_programs_write_them),
        cmocka_unit_test(letters_are_steps_only_where_they_can_be_nothing_else),
        cmocka_unit_test(a_step_keeps_its_letter_unless_that_is_taken),
        cmocka_unit_test(a_subject_has_its_form_and_its_letters),
        cmocka_unit_test(answers_have_steps_only_where_their_problem_does),
        cmocka_unit_test(a_forcing_may_be_left_general),
        cmocka_unit_test(limits_hold_to_the_last_one),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    arena_free(&arena);
    return failed;
}

#include "base/texts.h"
#include "notation/attempts.h"
#include "unit.h"

static Arena arena;

static const char *outcome(const char *typed)
{
    Attempt attempt = attempt_statement(&arena, typed);
    return attempt_outcome(&arena, &attempt);
}

static const char *padded(const char *start, const char *piece, int count, const char *end)
{
    return arena_format(&arena, "%s%s%s", start, repeated(&arena, piece, count), end);
}

TEST(nodes_and_refusals_know_where_they_were_typed)
{
    Statement statement = attempt_statement(&arena, "\\frac{dy}{dx} + 3𝑥 y = \\tan 2x").statement;
    const Expr *left = statement.equation.sides.items[0];
    assert_string_equal(span_quote(&arena, expr_span(left->parts[0])), "\\frac{dy}{dx}");
    assert_string_equal(span_quote(&arena, expr_span(left->parts[1])), "3𝑥 y");
    assert_string_equal(span_quote(&arena, expr_span(statement.equation.sides.items[1])), "\\tan 2x");
    assert_string_equal(span_quote(&arena, attempt_statement(&arena, "y' = 1 + e^2x + 3").place), "e^2x");
}

TEST(a_statement_keeps_its_authors_style)
{
    assert_int_equal(attempt_statement(&arena, "y^(4) = y").statement.spelling, SPELLING_PRIMES);
    assert_int_equal(attempt_statement(&arena, "ẍ = x").statement.spelling, SPELLING_DOTS);
    assert_int_equal(attempt_statement(&arena, "dy/dx = y").statement.spelling, SPELLING_LEIBNIZ);
    assert_int_equal(attempt_statement(&arena, "Dy = y").statement.spelling, SPELLING_OPERATOR);
    assert_true(attempt_statement(&arena, "y' = y, y(0) = 0.5").statement.decimals);
    assert_false(attempt_statement(&arena, "y' = y, x > 0.5").statement.decimals);
}

TEST(large_problems_are_read)
{
    const char *digits = padded("y' = ", "7", 5000, "");
    assert_string_equal(outcome(digits), digits);
    assert_string_equal(outcome(padded("y", "'", 60, " = 0")), "y^(60) = 0");
    const char *sum = padded("y' = x", " + x", 40000, "");
    assert_string_equal(outcome(sum), sum);
}

TEST(what_is_past_a_limit_is_refused)
{
    static const char *const NESTED[] = {"(", "{", "x^", "x/", "sin ", "\\sqrt ", "\\frac1", "\\frac{d}{dx}"};
    for (int i = 0; i < COUNT_OF(NESTED); i++)
        assert_contains(outcome(padded("y' = ", NESTED[i], 10000, "x")), "limit");
    assert_contains(outcome(padded("y' = ", "7", 10001, "")), "limit");
    assert_contains(outcome(padded("y' = ", "x + ", 60000, "x")), "limit");
    assert_contains(outcome("y' = 1.0e99999999999999999999"), "limit");
    assert_contains(outcome("y^(99999999999) = 0"), "limit");
}

TEST(spellings_that_look_alike_are_told_apart)
{
    static const char *const ROWS[][2] = {
        {"y'(x) + y(x)' + {y}' + {y'}(x) = 0", "y' + y' + y' + y' = 0"},
        {"\\frac{d}{d x} y{\\left(x \\right)} + y{\\left(x \\right)} = 0", "y' + y = 0"},
        {"(E) : y' = 10^3x + e^xx \\text{ sur } \\mathbb{R}", "y' = 10^3*x + exp(x)*x"},
        {"y^{\\text{iv}} = y \\text{ on } [0, 1]", "y^(4) = y"},
        {"\\dot v = v, v(t=0) = 1", "v' = v, v(0) = 1"},
        {"y' = y(1 - y)", "y' = y*(1 - y)"},
        {"y' + k(2y)' = 0", "y' + k*(2*y)' = 0"},
        {"y' = e^x/2 + e^xe^x + t_0^2x", "y' = exp(x)/2 + exp(x)*exp(x) + t_0^2*x"},
        {"y' = \\sin 2y", "y' = sin(2*y)"},
        {"y' = 3.e^x", "y' = 3*exp(x)"},
        {"y' = x^2(x + 1)", "y' = x^2*(x + 1)"},
        {"y' = \\frac x2 + \\frac{x}2 + \\frac1{2}x", "y' = x/2 + x/2 + 1/2*x"},
        {"y' = a sin(x) + bcos(x) + asin(x)", "`asin(x)` has two readings\nWrite a*sin(x) or arcsin(x)."},
        {"y' + \\frac{1}{2}\\,y = \\mathrm{e}^{-t}\\,\\mathrm{sen}\\,t", "y' + 1/2*y = exp(-t)*sin(t)"},
        {"y' = 5 \\text{e}^{x} + \\mbox{e}^x", "y' = 5*exp(x) + exp(x)"},
        {"y' + 2\\;y = 3\\ x,\\ y(0)\\;=\\;1", "y' + 2*y = 3*x, y(0) = 1"},
        {"\\frac{{d^2 y}}{{dx^2 }} + \\frac{d\\,y}{d\\,x} = 0", "y'' + y' = 0"},
        {"\\ddot{x}(t) + \\dot x\\left(t\\right) = 0, \\dot{x}(0) = v_0", "x'' + x' = 0, x'(0) = v_0"},
        {"L\\frac{dI}{dt} + RI = E", "L*I' + R*I = E"},
        {"y'' = 0, y(0) = 0 = y(1)", "y'' = 0, y(0) = 0 = y(1)"},
        {"\\frac{d}{dx}\\left(\\frac{dy}{dx}\\right) = 1", "y'' = 1"},
        {"y' = \\sin\\frac{x}{2} + \\sin\\frac{\\pi}{2}x", "y' = sin(x/2) + sin(pi/2*x)"},
    };
    for (int i = 0; i < COUNT_OF(ROWS); i++)
        assert_string_equal(outcome(ROWS[i][0]), ROWS[i][1]);
}

TEST(answers_and_assumptions_are_relations)
{
    Relation answer = attempt_relation(&arena, "y(x) = C1 e^x + A arctan(2) ≈ 3.").relation;
    assert_int_equal(answer.kind, RELATION_NEAR);
    assert_int_equal(answer.sides.count, 3);
    assert_string_equal(answer.sides.items[0]->text, "y");
    assert_true(expr_mentions(answer.sides.items[1], "C_1"));
    assert_int_equal(attempt_relation(&arena, "c^2 < 4mk").relation.kind, RELATION_LESS);
    assert_non_null(attempt_relation(&arena, "c^2 <= 4mk").refusal);
}

/* With no attempt round it, a refusal ends the test. */
TEST(the_authors_variable_and_constants_are_respected)
{
    Faults faults = {0};
    Work work = {&arena, &faults};
    Text wave = text_named(&arena, "equation", "y'' + y = sin ζ"),
         zeta = text_named(&arena, "variable", "\\zeta");
    assert_string_equal(read_statement(&work, &wave, (Texts){0}, &zeta, (Strings){0}).vocabulary.variable,
                        "zeta");

    const char *names[] = {"t", "e"};
    Text line = text_named(&arena, "equation", "y' = t + e");
    Statement statement = read_statement(&work, &line, (Texts){0}, NULL, (Strings){names, 2, 2});
    assert_string_equal(statement.vocabulary.variable, "x");
    assert_true(expr_mentions(statement.equation.sides.items[1], "e"));
}

TEST(a_problems_own_letters_read_back_from_plain_text)
{
    Faults faults = {0};
    Work work = {&arena, &faults};
    Statement statement = attempt_statement(&arena, "I y' = v_{ab}").statement;
    Text text = text_named(&arena, "answer", "v_ab*x/I");
    const Expr *answer = read_expression(&work, &text, &statement.vocabulary);
    assert_true(expr_mentions(answer, "v_ab"));
    assert_true(expr_mentions(answer, "I"));
    text = text_named(&arena, "name", "\\omega_{0}");
    assert_string_equal(read_name(&work, &text), "omega_0");
}

static int warnings_for(const char *typed)
{
    Faults faults = {0};
    Work work = {&arena, &faults};
    Text text = text_named(&arena, "equation", typed);
    read_statement(&work, &text, (Texts){0}, NULL, (Strings){0});
    int count = faults.list.count;
    faults_free(&faults);
    return count;
}

TEST(a_second_variable_that_is_read_as_a_constant_brings_a_warning)
{
    assert_int_equal(warnings_for("dy/dx + y = e^(2t)"), 1);
    assert_int_equal(warnings_for("\\ddot y + y = x t"), 1);
    assert_int_equal(warnings_for("dx/dt + x = t"), 0);
    assert_int_equal(warnings_for("dy/ds + y = t"), 0);
}

TEST(a_letter_that_may_be_a_unit_brings_a_warning)
{
    assert_int_equal(warnings_for("x' = x, x(0) = 3 m"), 1);
    assert_int_equal(warnings_for("m x' = x, x(0) = 0.3 m"), 1);
    assert_int_equal(warnings_for("x' = t + 3 ft"), 1);
    assert_int_equal(warnings_for("x' = x, x(0) = 3*m"), 0);
    assert_int_equal(warnings_for("x' = A, x(0) = 3 A"), 0);
    assert_int_equal(warnings_for("x'' = 2 F/m"), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nodes_and_refusals_know_where_they_were_typed),
        cmocka_unit_test(a_statement_keeps_its_authors_style),
        cmocka_unit_test(large_problems_are_read),
        cmocka_unit_test(what_is_past_a_limit_is_refused),
        cmocka_unit_test(spellings_that_look_alike_are_told_apart),
        cmocka_unit_test(the_authors_variable_and_constants_are_respected),
        cmocka_unit_test(a_problems_own_letters_read_back_from_plain_text),
        cmocka_unit_test(a_second_variable_that_is_read_as_a_constant_brings_a_warning),
        cmocka_unit_test(a_letter_that_may_be_a_unit_brings_a_warning),
        cmocka_unit_test(answers_and_assumptions_are_relations),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    arena_free(&arena);
    return failed;
}

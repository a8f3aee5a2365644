/* Elementary functions as values and as formulas: their laws, and the traps of a zero test. */
#include "calculus/elementary/calls.h"
#include "calculus/elementary/factors.h"
#include "calculus/elementary/trees.h"
#include "calculus/elementary/value.h"
#include "calculus/elementary/zeros.h"
#include "formula/print.h"
#include "number/bench.h"

#include <math.h>

/* On the whole line, about a point. k is a letter, and y an unknown function. */
static Algebra *about(Bench *b, const char *anchor)
{
    Domain *domain = NEW(&b->arena, Domain);
    *domain = (Domain){interval_about(b->field, typed(b, anchor)), "y"};
    Scope scope = scope_new(b->field, "x");
    scope_bind(&scope, "k", denote_constant(scalar_letter(b->field, "k")));
    scope_bind(&scope, "y", denote_unknown_function(b->field));
    return algebra_new(&scope, domain);
}

static Algebra *between(Bench *b, const char *from, const char *anchor, const char *to)
{
    Algebra *a = about(b, anchor);
    a->domain->interval.from = (End){true, typed(b, from)};
    a->domain->interval.to = (End){true, typed(b, to)};
    return a;
}

static Scalar value(Bench *b, Algebra *a, const char *text)
{
    return elementary_value(&a->scope, tree_typed(b, text));
}

static Formula formula(Bench *b, Algebra *a, const char *text)
{
    return formula_read(a, tree_typed(b, text));
}

static Scalar value_of(Algebra *a, Formula f)
{
    return elementary_value(&a->scope, formula_tree(a, f));
}

/* Each is smooth and not zero between 1/4 and 3/4. */
static const char *random_function(Bench *b)
{
    static const char *const pieces[] = {"x",
                                         "(x - 1)",
                                         "(x^2 + 1)",
                                         "sqrt(x)",
                                         "sqrt(1 - x^2)",
                                         "(x - 2)^(1/3)",
                                         "e^(2x)",
                                         "e^(-x^2)",
                                         "(1 + e^x)",
                                         "sin(x)",
                                         "cos(2x)",
                                         "tan(x)",
                                         "sec(x)",
                                         "ln(x)",
                                         "x^k",
                                         "arctan(x)",
                                         "ln|x^2 - 4|",
                                         "arcsin(x)",
                                         "(1 + sin(x))",
                                         "cosh(x)",
                                         "cos(ln(x))",
                                         "(2x + k)",
                                         "e^(cos(x))",
                                         "x^(sqrt(2))",
                                         "|x - 3|",
                                         "ln|sec(x) + tan(x)|"};
    const char *first = ANY(b, pieces), *second = ANY(b, pieces), *third = ANY(b, pieces);
    return arena_format(&b->arena, random_below(&b->random, 2) ? "(%s) (%s) + 3(%s)" : "2(%s)^2 - (%s)/(%s)",
                        first, second, third);
}

LAW(functions_are_a_field_with_a_derivation, 150)
{
    Algebra *a = between(b, "1/4", "1/2", "3/4");
    const char *first = random_function(b), *second = random_function(b);
    Scalar u = value(b, a, first), v = value(b, a, second), product = scalar_mul(f, u, v);
    Scalar leibniz = scalar_add(f, scalar_mul(f, function_derivative(f, u), v),
                                scalar_mul(f, u, function_derivative(f, v)));
    expect(scalar_equal(f, function_derivative(f, product), leibniz), "product rule: %s, %s", first, second);
    expect(scalar_equal(f, scalar_div(f, product, v), u), "division: %s, %s", first, second);
    expect(!scalar_equal(f, scalar_add(f, u, value(b, a, "x/10^30")), u), "a small change to %s", first);
}

LAW(a_derivative_is_the_slope_and_a_value_is_the_height, 150)
{
    Algebra *a = between(b, "1/4", "1/2", "3/4");
    const char *text = random_function(b);
    Scalar u = value(b, a, text);
    double h = 0x1p-20,
           slope = (function_estimate(f, u, 0.625 + h) - function_estimate(f, u, 0.625 - h)) / (2 * h);
    double exact = function_estimate(f, function_derivative(f, u), 0.625);
    expect(fabs(slope - exact) < 1e-6 * (1 + fabs(exact)), "%s: slope %g, derivative %g", text, slope, exact);
    double height = scalar_at_sample(f, function_at_point(f, u, typed(b, "5/8")));
    expect(fabs(height - function_estimate(f, u, 0.625)) < 1e-9 * (1 + fabs(height)), "%s at 5/8", text);
}

LAW(every_form_of_a_formula_has_its_value, 200)
{
    Algebra *a = between(b, "1/4", "1/2", "3/4");
    const char *text = random_function(b);
    Formula g = formula(b, a, text);
    Scalar u = value(b, a, text);
    const Formula forms[] = {g, formula_expanded(a, g), formula_of_monomial(a, formula_factored(a, g)),
                             formula_simplified(a, g), formula_compact(a, g)};
    for (int i = 0; i < COUNT_OF(forms); i++)
        expect(scalar_equal(f, value_of(a, forms[i]), u), "%s is not %s", text,
               tree_shown(f, formula_tree(a, forms[i])));
    expect(scalar_equal(f, value_of(a, formula_derivative(a, g, a->x)), function_derivative(f, u)),
           "the derivative of %s", text);
}

FIELD_TEST(textbook_identities_are_proved)
{
    static const char *const zeros[] = {
        "ln(x^2 + x) - ln(x) - ln(x + 1)",
        "ln(sin(2x)) - ln(2) - ln(sin(x)) - ln(cos(x))",
        "e^(ln(sin(x))/2) sqrt(sin(x)) - sin(x)",
        "sin(2x)^(3/2)/sqrt(2 sin(x) cos(x)) - sin(2x)",
        "sqrt(1 - x^2) - sqrt(1 - x) sqrt(1 + x)",
        "sqrt(1 + tan(x)^2) - sec(x)",
        "e^(-3 ln(x)) - 1/x^3",
        "e^(k ln(x)) x - x^(k + 1)",
        "sin(arctan(x)) - x/sqrt(1 + x^2)",
        "cos(arcsin(x)) - sqrt(1 - x^2)",
        "|x - 1| + x - 1",
        "tanh(x) - 1 + 2/(e^(2x) + 1)",
        "((x + 1)^(1/3))^3 - x - 1",
        "(x D + 1)^2 y - x^2 y'' - 3x y' - y",
    };
    Algebra *a = between(b, "0", "0", "1");
    for (int i = 0; i < COUNT_OF(zeros); i++) {
        Text text = text_named(&b->arena, "identity", zeros[i]);
        const Expr *tree = read_expression(&b->work, &text, &(Vocabulary){"y", "x", "D"});
        expect(scalar_is_zero(f, elementary_value(&a->scope, tree)), "%s", zeros[i]);
    }
}

FIELD_TEST(signs_are_those_of_the_interval)
{
    Algebra *a = between(b, "-2", "-1", "0");
    assert_true(scalar_is_zero(f, value(b, a, "sqrt(x^2) + x")));
    assert_false(scalar_is_zero(f, value(b, a, "|x| - x")));
    assert_true(scalar_is_zero(f, value(b, a, "e^(ln|x|) + x")));
    assert_true(scalar_equal(f, value_of(a, formula(b, a, "x sqrt(-x) sqrt(-x)")), value(b, a, "-x^2")));
}

static void read_about_zero(Bench *b, const char *text)
{
    value(b, about(b, "0"), text);
}

TEST(a_sign_that_may_change_is_refused)
{
    static const char cause[] = "may change its formula";
    static const char *const rows[][2] = {
        {"|x| - x", cause},        {"sqrt(x^2) - x", cause}, {"ln(x)", cause},
        {"sqrt(cos(x)^2)", cause}, {"|x^5 - x - 1|", cause},
    };
    expect_refusals_of(read_about_zero, rows, COUNT_OF(rows));
}

static void test_arcs(Bench *b, Field *f)
{
    scalar_is_zero(f, value(b, between(b, "0", "1", "2"), "arctan(x) + arctan(1/x) - pi/2"));
}

TEST(a_zero_that_algebra_misses_is_undecided)
{
    assert_non_null(strstr(bench_attempt(test_arcs, 0), "cannot be proved"));
}

FIELD_TEST(unknown_functions_have_partial_derivatives)
{
    Algebra *a = between(b, "0", "0", "1");
    Scalar level = value(b, a, "x^2 y + ln|x + y| + e^(x y)"), y = function_unknown(f, "y", 0);
    Scalar across = function_partial(f, level, domain_variable(&a->scope)),
           up = function_partial(f, level, y);
    assert_true(scalar_equal(f, up, value(b, a, "x^2 + 1/(x + y) + x e^(x y)")));
    assert_true(scalar_equal(f, function_derivative(f, level),
                             scalar_add(f, across, scalar_mul(f, up, function_unknown(f, "y", 1)))));
    assert_true(scalar_equal(f, function_with(f, level, y, value(b, a, "2x")),
                             value(b, a, "2x^3 + ln(3x) + e^(2x^2)")));
}

FIELD_TEST(an_integral_may_stay_as_it_is)
{
    Algebra *a = about(b, "0");
    Scalar from = SCALAR_ONE, integrand = value(b, a, "e^(x^2)"),
           integral = function_integral(f, integrand, &from);
    assert_true(scalar_equal(f, function_derivative(f, integral), integrand));
    assert_true(scalar_is_zero(f, function_at_point(f, integral, SCALAR_ONE)));
}

FIELD_TEST(formulas_are_written_as_a_book_has_them)
{
    static const char *const rows[][2] = {
        {"1/cos(x)^3", "sec(x)^3"},
        {"sin(x)^2/cos(x) + cos(x)", "sec(x)"},
        {"e^(2 ln(x)) ln(x)", "x^2 ln(x)"},
        {"3/(2x^2)", "3/(2x^2)"},
        {"e^(ln(1 - x^2)/2)", "sqrt(1 - x^2)"},
        {"x/(x + 1) + 1/(x + 1)", "1"},
        {"cos(x)^2/(1 + sin(x))", "cos(x)^2/(sin(x) + 1)"},
        {"e^x e^(x^2/2)/e", "e^(x^2/2 + x - 1)"},
    };
    Algebra *a = between(b, "0", "0", "1");
    for (int i = 0; i < COUNT_OF(rows); i++)
        assert_string_equal(tree_shown(f, formula_tree(a, formula_simplified(a, formula(b, a, rows[i][0])))),
                            rows[i][1]);
}

static const char *const stretches[][3] = {
    {"tan(x)", "0", "-pi/2 < x < pi/2"},
    {"csc(2x)", "2", "pi/2 < x < pi"},
    {"1/(x^2 - 2)", "0", "-sqrt(2) < x < sqrt(2)"},
    {"1/(x ln(x))", "2", "x > 1"},
    {"ln(2 - e^x)", "0", "x < ln(2)"},
    {"1/(sin(x) + cos(x))", "0", "-pi/4 < x < 3 pi/4"},
    {"ln(x + sqrt(x^2 + 1))/(2 + cos(x))", "0", "everywhere"},
    {"1/(x + k)", "0", "x > -k"},
    {"1/(x - k)", "1", "local"},
    {"1/(x - cos(x))", "0", "local"},
};

LAW(an_interval_ends_at_the_nearest_singular_points, COUNT_OF(stretches))
{
    const char *const *row = stretches[b->round];
    Algebra *a = about(b, row[1]);
    Interval *interval = &a->domain->interval;
    narrow_by_tree(a, interval, tree_typed(b, row[0]));
    const Expr *form = interval_form(f, interval, "x");
    assert_string_equal(interval->local ? "local" : form ? tree_shown(f, form) : "everywhere", row[2]);
}

static void take_size_of_integral(Bench *b, Field *f)
{
    Algebra *a = about(b, "1");
    scope_bind(&a->scope, "k", denote_constant(function_integral(f, value(b, a, "e^(x^2)"), NULL)));
    value(b, a, "|k|");
}

TEST(bars_round_a_function_of_unknown_sign_are_refused)
{
    assert_non_null(strstr(bench_attempt(take_size_of_integral, 0), "the sign of a function"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_are_a_field_with_a_derivation),
        cmocka_unit_test(a_derivative_is_the_slope_and_a_value_is_the_height),
        cmocka_unit_test(every_form_of_a_formula_has_its_value),
        cmocka_unit_test(textbook_identities_are_proved),
        cmocka_unit_test(signs_are_those_of_the_interval),
        cmocka_unit_test(a_sign_that_may_change_is_refused),
        cmocka_unit_test(a_zero_that_algebra_misses_is_undecided),
        cmocka_unit_test(unknown_functions_have_partial_derivatives),
        cmocka_unit_test(an_integral_may_stay_as_it_is),
        cmocka_unit_test(formulas_are_written_as_a_book_has_them),
        cmocka_unit_test(an_interval_ends_at_the_nearest_singular_points),
        cmocka_unit_test(bars_round_a_function_of_unknown_sign_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

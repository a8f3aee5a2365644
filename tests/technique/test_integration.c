/* The integrator finds what a first course finds, in a book's form, and the verifier accepts each line of it.
 */
#include "derivation/verify.h"
#include "formula/print.h"
#include "number/bench.h"
#include "technique/integration/integrate.h"

/* Between 1/4 and 3/4. */
static const char *integrated(Bench *b, const char *integrand, Detail detail)
{
    b->latest = integrand;
    Posed posed = {text_named(&b->arena, "equation", arena_format(&b->arena, "y' = %s", integrand)),
                   .variable = text_named(&b->arena, "variable", "x")};
    Problem *problem = problem_read(&b->work, &posed);
    Field *field = problem->field;
    Domain domain = {interval_about(field, scalar_ratio(field, 1, 2)), "y"};
    domain.interval.from = (End){true, scalar_ratio(field, 1, 4)};
    domain.interval.to = (End){true, scalar_ratio(field, 3, 4)};
    Steps page = {0};
    Writer *w = writer_new(problem, detail);
    w->page = &page;
    w->scope.domain = &domain;
    Integrator in = {w, algebra_new(&w->scope, &domain)};
    in.algebra->keeps_hyperbolas = true;
    Formula f = formula_read(in.algebra, problem->typed.sides.items[1]);
    Antiderivative found = integrate(&in, "hence", w->y, f, in.algebra->x);
    check(w, (Claim){CLAIM_IDENTITY, problem->typed});
    verify_steps(problem, w->scope, w->all);
    return printed(&b->arena, found.known.form, PRINT_TERMINAL);
}

static const char *const integrals[][2] = {
    {"3x^2 - 1/x + sqrt(x)", "x^3 + 2/3 x^(3/2) - ln(x)"},
    {"1/(2x - 3)", "1/2 ln|2x - 3|"},
    {"tan(2x)", "-1/2 ln|cos(2x)|"},
    {"sec(x)", "ln|sec(x) + tan(x)|"},
    {"1/(x^2 + 2x + 5)", "1/2 arctan((x + 1)/2)"},
    {"1/sqrt(4 - x^2)", "arcsin(x/2)"},
    {"1/sqrt(x^2 + 1)", "ln(x + sqrt(x^2 + 1))"},
    {"e^(2x) cos(3x)", "2/13 e^(2x) cos(3x) + 3/13 e^(2x) sin(3x)"},
    {"x e^(-x^2)", "-1/2 e^(-x^2)"},
    {"(2x + 1)/(x^2 + x + 1)", "ln(x^2 + x + 1)"},
    {"(1 - 2x) e^(x - x^2)", "e^(x - x^2)"},
    {"sin(x) e^(cos(x))", "-e^(cos(x))"},
    {"ln(x)/x", "1/2 ln(x)^2"},
    {"1/(x ln(x))", "ln|ln(x)|"},
    {"e^x sin(e^x)", "-cos(e^x)"},
    {"e^(2x) sin(e^x)", "sin(e^x) - e^x cos(e^x)"},
    {"x sqrt(1 - x^2)", "-1/3 (1 - x^2)^(3/2)"},
    {"x sqrt(x + 1)", "2/15 (3x - 2)(x + 1)^(3/2)"},
    {"ln(x)/(1 - x)^(3/2)", "2 ln(x)/sqrt(1 - x) - 2 ln|sqrt(1 - x) - 1| + 2 ln|sqrt(1 - x) + 1|"},
    {"e^x/(1 + e^(2x))", "arctan(e^x)"},
    {"1/(1 + e^x)", "-ln(1 + e^(-x))"},
    {"3x^2/(x^3 + 1)", "ln|x^3 + 1|"},
    {"(2x + 1)/(x^2 + x)^2", "-1/(x (x + 1))"},
    {"x^2/(x^6 + 1)", "1/3 arctan(x^3)"},
    {"sin(2x) e^(sin(x))", "2e^(sin(x)) sin(x) - 2e^(sin(x))"},
    {"1/(1 + tan(x))", "1/2 ln|tan(x) + 1| + 1/2 ln|cos(x)| + 1/2 x"},
    {"1/(2 + cos(x))", "(2 sqrt(3)/3) arctan(tan(x/2)/sqrt(3))"},
    {"cos(x)/cos(2x)^(3/2)", "sin(x)/sqrt(1 - 2 sin(x)^2)"},
    {"(x^2 cos(x) - 2x sin(x) + cos(x))/(x^2 + 1)^2", "sin(x)/(x^2 + 1)"},
    {"(x e^x + 2)/((x - 2)(e^x + 1))", "ln(e^x + 1) + 2 ln|x - 2|"},
    {"sin(x) cos(x)", "1/2 sin(x)^2"},
    {"x cosh(x)", "x sinh(x) - cosh(x)"},
    {"tanh(x)^2", "x - tanh(x)"},
    {"cosh(x)^2", "1/4 sinh(2x) + 1/2 x"},
    {"sech(x)", "2 arctan(e^x)"},
    {"e^(sqrt(x))", "2 sqrt(x) e^(sqrt(x)) - 2e^(sqrt(x))"},
    {"x^3 e^(x^2)", "1/2 x^2 e^(x^2) - 1/2 e^(x^2)"},
    {"x cos(2x)", "1/2 x sin(2x) + 1/4 cos(2x)"},
    {"(x^2 + 1) e^x", "x^2 e^x - 2x e^x + 3e^x"},
    {"x^2 ln(x)", "1/3 x^3 ln(x) - 1/9 x^3"},
    {"ln(x)^2", "x ln(x)^2 - 2x ln(x) + 2x"},
    {"x arctan(x)", "1/2 (x^2 + 1) arctan(x) - 1/2 x"},
    {"arcsin(x)", "x arcsin(x) + sqrt(1 - x^2)"},
    {"x sec(x)^2", "x tan(x) + ln|cos(x)|"},
    {"cos(ln(x))", "1/2 x cos(ln(x)) + 1/2 x sin(ln(x))"},
    {"x e^x/(x + 1)^2", "e^x/(x + 1)"},
    {"(2x^2 + 1) e^(x^2)", "x e^(x^2)"},
    {"1/(x^2 - 1)", "1/2 ln|x - 1| - 1/2 ln|x + 1|"},
    {"x^2/(x + 1)", "1/2 x^2 - x + ln|x + 1|"},
    {"1/(x^2 (1 - x^2))", "-1/x - 1/2 ln|1 - x| + 1/2 ln|x + 1|"},
    {"(x + 3)/(x (x^2 + 2x + 2))", "3/2 ln(x) - 3/4 ln(x^2 + 2x + 2) - 1/2 arctan(x + 1)"},
    {"1/(x^2 + 1)^2", "1/2 arctan(x) + x/(2(x^2 + 1))"},
    {"sin(x)^2", "1/2 x - 1/4 sin(2x)"},
    {"sin(x) cos(3x)", "1/4 cos(2x) - 1/8 cos(4x)"},
    {"sin(x)^3", "1/3 cos(x)^3 - cos(x)"},
    {"sin(x) tan(x)", "ln|sec(x) + tan(x)| - sin(x)"},
    {"tan(x)^2", "tan(x) - x"},
    {"tan(x)^3", "1/2 sec(x)^2 + ln|cos(x)|"},
    {"sec(x)^4", "tan(x) + 1/3 tan(x)^3"},
    {"sec(x)^3 tan(x)", "1/3 sec(x)^3"},
    {"sin(2x) sec(x)", "-2 cos(x)"},
    {"sec(x) csc(x)^2", "ln|sec(x) + tan(x)| - csc(x)"},
    {"1/(1 + sin(x))", "tan(x) - sec(x)"},
    {"tanh(x)", "ln(cosh(x))"},
    {"sqrt(1 - x^2)", "1/2 arcsin(x) + 1/2 x sqrt(1 - x^2)"},
    {"1/(x^2 sqrt(1 - x^2))", "-sqrt(1 - x^2)/x"},
    {"1/(x^2 + 4)^(3/2)", "x/(4 sqrt(x^2 + 4))"},
    {"x^k", "(1/(k + 1)) x^(k + 1)"},
    {"x + e^(x^2)", "1/2 x^2 + ∫_{1/2}^x e^(t^2) dt"},
};

LAW(textbook_integrals_have_their_usual_forms, COUNT_OF(integrals))
{
    const char *const *row = integrals[b->round];
    const char *found = integrated(b, row[0], DETAIL_NORMAL);
    expect(same_string(found, row[1]), "the integral of %s is not %s, but %s", row[0], row[1], found);
    assert_string_equal(integrated(b, row[0], DETAIL_BRIEF), found);
}

/* Whether or not a rule finds it, what is written must pass the verifier. */
LAW(any_product_is_integrated_or_left_and_every_line_holds, 250)
{
    static const char *const factors[] = {
        "x",       "x^2",        "1/x",           "sqrt(x)",       "1/(x - 1)",     "1/(x^2 + 1)",
        "e^x",     "e^(-2x)",    "e^(x^2)",       "1/(1 + e^x)",   "sin(x)",        "cos(x)",
        "sin(2x)", "tan(x)",     "sec(x)",        "csc(x)",        "ln(x)",         "arctan(x)",
        "sinh(x)", "(x + 2)",    "sqrt(1 - x^2)", "sqrt(x^2 + 4)", "(x - 3)^(1/3)", "k",
        "tanh(x)", "1/(x^2 - 1)"};
    const char *first = ANY(b, factors), *second = ANY(b, factors),
               *third = b->round % 2 ? ANY(b, factors) : "1";
    integrated(b, arena_format(&b->arena, "(%s)*(%s)*(%s)", first, second, third), DETAIL_NORMAL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(textbook_integrals_have_their_usual_forms),
        cmocka_unit_test(any_product_is_integrated_or_left_and_every_line_holds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

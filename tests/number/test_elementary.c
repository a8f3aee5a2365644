/* Exponentials, logarithms, sines and arctangents. */
#include "number/bench.h"

static const char *random_angle(Bench *b)
{
    static const char *const units[] = {"1", "1",       "pi",         "pi",    "k",     "n",
                                        "u", "sqrt(2)", "pi sqrt(3)", "ln(2)", "cos(1)"};
    static const int denominators[] = {1, 1, 2, 3, 4, 6, 12, 100};
    int top = random_between(&b->random, -25, 25), bottom = ANY(b, denominators);
    const char *unit = ANY(b, units);
    return arena_format(&b->arena, "(%d/%d)*(%s)", top, bottom == 100 && unit[0] == 'p' ? 12 : bottom, unit);
}

LAW(exponentials_and_waves_obey_their_addition_theorems, 300)
{
    Scalar p = typed(b, random_angle(b)), q = typed(b, random_angle(b)), sum = scalar_add(f, p, q);
    expect_equal(f, scalar_exp(f, sum), scalar_mul(f, scalar_exp(f, p), scalar_exp(f, q)));
    expect_equal(f, scalar_sin(f, sum),
                 scalar_add(f, scalar_mul(f, scalar_sin(f, p), scalar_cos(f, q)),
                            scalar_mul(f, scalar_cos(f, p), scalar_sin(f, q))));
}

LAW(each_function_has_the_value_that_arb_gives, 500)
{
    static const char *const calls[][2] = {
        {"sin(", ")"},    {"cos(", ")"}, {"e^(", ")"},         {"e^(i*", ")"},
        {"arctan(", ")"}, {"3^(", ")"},  {"ln(2 + (", ")^2)"}, {"ln(12 k e^(", "))"},
    };
    const char *const *call = calls[b->round % COUNT_OF(calls)];
    const Expr *tree = tree_typed(b, arena_format(f->arena, "%s%s%s", call[0], random_angle(b), call[1]));
    expect_true_form(b, tree);
}

LAW(a_logarithm_turns_products_into_sums_and_is_undone, 200)
{
    static const char *const terms[] = {"12", "5/8", "k", "-n", "m^3", "pi", "e^3", "sqrt(2)", "e^u", "1"};
    Scalar p = typed(b, ANY(b, terms)), q = typed(b, ANY(b, terms));
    expect_equal(f, scalar_log(f, scalar_mul(f, p, q)), scalar_add(f, scalar_log(f, p), scalar_log(f, q)));
    expect_equal(f, scalar_exp(f, scalar_log(f, scalar_add(f, p, q))), scalar_add(f, p, q));
}

LAW(the_tangent_of_an_arctangent_is_its_argument, 100)
{
    static const char *const tangents[] = {"3/4", "-2", "k", "n", "u", "sqrt(2)", "2 - sqrt(3)", "pi", "k/m"};
    Scalar tangent = scalar_mul(f, typed(b, ANY(b, tangents)), scalar_integer(b->round % 3 - 1));
    Scalar angle = scalar_arctan(f, tangent);
    expect_equal(f, scalar_sin(f, angle), scalar_mul(f, scalar_cos(f, angle), tangent));
    expect(scalar_sign(f, scalar_cos(f, angle)) == SIGN_POSITIVE, "%s", shown(f, angle));
}

LAW(a_value_is_the_sum_of_its_exponentials, 200)
{
    Scalar value = scalar_mul(f, random_scalar(b), typed(b, "e^k + cos(2) + 3")), sum = SCALAR_ZERO;
    Exponentials parts = scalar_exponentials(f, value, b->round % 2);
    EACH (part, parts) {
        expect(b->round % 2 == 0 || scalar_is_real(f, part->exponent), "%s", shown(f, value));
        sum = scalar_add(f, sum, scalar_mul(f, part->factor, scalar_exp(f, part->exponent)));
    }
    expect_equal(f, sum, value);
}

TEST(known_values_come_out_and_logarithms_are_whole_again)
{
    static const char *const rows[][2] = {
        {"sin(pi/6) + cos(pi/4)^2", "1"},
        {"sin(1)^2 + cos(1)^2", "1"},
        {"cos(-29pi/12)", "(sqrt(6) - sqrt(2))/4"},
        {"e^(3 ln 2)", "8"},
        {"ln(12) - 2 ln(2)", "ln(3)"},
        {"ln(10)^2 - 1", "ln(10)^2 - 1"},
        {"1/ln(3/2)", "1/ln(3/2)"},
        {"arctan(sqrt(3))", "pi/3"},
        {"arctan(sqrt(3) - 2)", "-pi/12"},
        {"arctan(tan(arctan(e + cos(1) + 1)))", "arctan(e + cos(1) + 1)"},
        {"cos(arctan(3/4))", "4/5"},
    };
    expect_forms(rows, COUNT_OF(rows));
}

FIELD_TEST(only_rational_multiples_of_logarithms_count_as_logarithms)
{
    assert_true(scalar_is_logarithm(f, typed(b, "ln(10)/3 - ln(k)")));
    static const char *const others[] = {"2", "ln(2) + 1", "ln(2)^2", "k ln(2)", "i ln(2)", "ln(2)/(k + 1)"};
    for (int i = 0; i < COUNT_OF(others); i++)
        expect(!scalar_is_logarithm(f, typed(b, others[i])), "%s", others[i]);
}

TEST(arguments_outside_the_domain_are_refused)
{
    static const char *const rows[][2] = {{"ln(0)", "positive"},
                                          {"ln(n)", "positive"},
                                          {"ln(k - 1)", "positive"},
                                          {"arctan(i)", "complex"},
                                          {"tan(pi/2)", "by zero"}};
    expect_refusals(rows, COUNT_OF(rows));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exponentials_and_waves_obey_their_addition_theorems),
        cmocka_unit_test(each_function_has_the_value_that_arb_gives),
        cmocka_unit_test(a_logarithm_turns_products_into_sums_and_is_undone),
        cmocka_unit_test(the_tangent_of_an_arctangent_is_its_argument),
        cmocka_unit_test(a_value_is_the_sum_of_its_exponentials),
        cmocka_unit_test(known_values_come_out_and_logarithms_are_whole_again),
        cmocka_unit_test(only_rational_multiples_of_logarithms_count_as_logarithms),
        cmocka_unit_test(arguments_outside_the_domain_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

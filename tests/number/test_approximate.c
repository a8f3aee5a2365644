/* Decimals and doubles are the correctly rounded ones. */
#include "formula/print.h"
#include "number/approximate.h"
#include "number/bench.h"
#include "number/oracle.h"

#include <math.h>
#include <stdlib.h>

static const Expr *random_real(Bench *b)
{
    static const char *const units[] = {"sqrt(2)",      "pi",       "e^(-2)",    "cos(2)",
                                        "ln(3)",        "2^(1/3)",  "arctan(2)", "1/(1 + sin(1))",
                                        "sqrt(1 + pi)", "cos(pi/7)"};
    const char *first = ANY(b, units), *second = ANY(b, units);
    int power = random_between(&b->random, -15, 15);
    return tree_typed(b, arena_format(&b->arena, "((%s) - (%s)/3)*10^(%d)", first, second, power));
}

LAW(a_double_is_the_nearest_one, 200)
{
    const Expr *tree = random_real(b);
    double value = scalar_to_double(f, tree_value(b, tree)), wanted = measured(tree, NULL).re;
    expect(value == wanted, "%s is %.17g, not %.17g", tree_shown(f, tree), wanted, value);
}

LAW(rounding_agrees_with_printf, 400)
{
    const Expr *tree = random_real(b);
    int digits = 1 + b->round % 9;
    const Expr *rounded = scalar_rounded(f, tree_value(b, tree), digits);
    double wanted = strtod(arena_format(f->arena, "%.*e", digits - 1, measured(tree, NULL).re), NULL);
    expect(measured(rounded, NULL).re == wanted, "%s to %d digits is not %s", tree_shown(f, tree), digits,
           tree_shown(f, rounded));
}

FIELD_TEST(rounding_carries_and_keeps_its_digits)
{
    static const char *const rows[][2] = {
        {"sqrt(2)", "1.414"},
        {"9.99996", "10.00"},
        {"9999.6", "1.000*10^4"},
        {"1000", "1000"},
        {"0.001", "0.001000"},
        {"-1/800", "-0.001250"},
        {"1234.5", "1235"},
        {"10^(-5)", "0.00001000"},
        {"10^(-6)", "1.000*10^(-6)"},
        {"1 - 10^(-200)", "1.000"},
        {"sqrt(2 + sqrt(2)) sqrt(2 - sqrt(2)) - sqrt(2)", "0"},
        {"e^(pi sqrt(163)) - 262537412640768744", "-7.499*10^(-13)"},
        {"sqrt(10^400 + 1) - 10^200", "5.000*10^(-201)"},
        {"e^(-i)", "0.5403 - 0.8415*I"},
    };
    for (int i = 0; i < COUNT_OF(rows); i++)
        assert_string_equal(printed(f->arena, scalar_rounded(f, typed(b, rows[i][0]), 4), PRINT_TEXT),
                            rows[i][1]);
}

FIELD_TEST(a_double_survives_cancellation)
{
    assert_true(fabs(scalar_to_double(f, typed(b, "(sqrt(10^400 + 1) - 10^200) 10^200")) - 0.5) < 1e-15);
}

static void round_to_four_digits(Bench *b, const char *text)
{
    scalar_rounded(b->field, typed(b, text), 4);
}

TEST(what_has_no_decimal_is_refused)
{
    static const char *const rows[][2] = {{"e^(10^7)", "too large"}, {"k + 1", "letters"}, {"u", "letters"}};
    expect_refusals_of(round_to_four_digits, rows, COUNT_OF(rows));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_double_is_the_nearest_one),
        cmocka_unit_test(rounding_agrees_with_printf),
        cmocka_unit_test(rounding_carries_and_keeps_its_digits),
        cmocka_unit_test(a_double_survives_cancellation),
        cmocka_unit_test(what_has_no_decimal_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

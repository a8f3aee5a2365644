/* A form has the value of its scalar, and reads as a teacher would write it. */
#include "number/bench.h"
#include "number/form.h"

static const Expr *random_quotient(Bench *b)
{
    static const char *const factors[] = {"1",        "1",          "u",
                                          "e^k",      "sqrt(-n)",   "1/sqrt(k + m)",
                                          "2^(5/7)",  "n^3",        "1/(k + i m - 1)",
                                          "1/sin(2)", "1/sqrt(-n)", "(u - v)"};
    const char *above = random_number(b), *below = random_number(b);
    b->field->decimals = b->round % 2;
    if (random_below(&b->random, 2))
        return tree_typed(b, arena_format(&b->arena, "(%s)/(%s + 1/7)", above, below));
    return tree_typed(b, arena_format(&b->arena, "(%s)*(%s + %s)", ANY(b, factors), above, below));
}

LAW(a_form_is_read_back_as_its_scalar_and_measures_as_what_was_typed, 500)
{
    const Expr *tree = random_quotient(b);
    const Expr *form = expect_true_form(b, tree);
    expect_equal(f, tree_value(b, form), tree_value(b, tree));
}

LAW(a_multiple_has_the_value_of_the_product, 200)
{
    Scalar value = scalar_mul(f, random_scalar(b), typed(b, b->round % 2 ? "e^2 sin(1)" : "-1 - i"));
    Scalar product = scalar_mul(f, value, typed(b, "u"));
    expect_equal(f, tree_value(b, scalar_times(f, value, tree_typed(b, "u"))), product);
    expect_equal(f, tree_value(b, multiple_of(f, value, tree_typed(b, "u"))), product);
}

TEST(numbers_take_the_form_that_a_teacher_writes)
{
    static const char *const rows[][2] = {
        {"(e^i - e^(-i))/(2i)", "sin(1)"},
        {"2i e^i/(e^(2i) - 1)", "1/sin(1)"},
        {"cos(-2) - sin(-2)", "cos(2) + sin(2)"},
        {"sqrt(5) - 1", "-1 + sqrt(5)"},
        {"1/2 + sqrt(3) i/2", "1/2 + (sqrt(3)/2) i"},
        {"2k i", "2i k"},
        {"-(a - b)/(c + 1)", "(b - a)/(c + 1)"},
        {"1/(m w^2 - k)", "-1/(k - w^2 m)"},
        {"1/sqrt(k + 1)", "1/sqrt(k + 1)"},
        {"sqrt(-n) n", "n sqrt(-n)"},
        {"2^(-100/573)", "2^(-100/573)"},
        {"3 + 2e^2 u", "2u e^2 + 3"},
    };
    expect_forms(rows, COUNT_OF(rows));
}

FIELD_TEST(decimals_are_written_only_where_they_end)
{
    static const char *const rows[][2] = {
        {"-1/80", "-0.0125"}, {"25/2", "12.5"}, {"1/3", "1/3"}, {"k/4", "0.25k"}, {"sqrt(3)/2", "sqrt(3)/2"}};
    f->decimals = true;
    for (int i = 0; i < COUNT_OF(rows); i++)
        assert_string_equal(shown(f, typed(b, rows[i][0])), rows[i][1]);
}

FIELD_TEST(a_norm_is_shown_as_two_squares)
{
    Scalar gain = scalar_re(f, typed(b, "1/(k - m w^2 + i c w)"));
    assert_string_equal(shown(f, gain), "(k - w^2 m)/((k - w^2 m)^2 + w^2 c^2)");
}

FIELD_TEST(a_number_looks_negative_as_its_form_opens)
{
    static const char *const negative[] = {"-2", "3 - pi", "cos(2)", "-k", "-n", "-k - m", "-i"};
    for (int i = 0; i < COUNT_OF(negative); i++) {
        Scalar a = typed(b, negative[i]);
        expect(scalar_looks_negative(f, a) && !scalar_looks_negative(f, scalar_negate(f, a)), "%s",
               negative[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_form_is_read_back_as_its_scalar_and_measures_as_what_was_typed),
        cmocka_unit_test(a_multiple_has_the_value_of_the_product),
        cmocka_unit_test(numbers_take_the_form_that_a_teacher_writes),
        cmocka_unit_test(decimals_are_written_only_where_they_end),
        cmocka_unit_test(a_norm_is_shown_as_two_squares),
        cmocka_unit_test(a_number_looks_negative_as_its_form_opens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

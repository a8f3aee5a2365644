/* The laws of a field, on scalars of every kind. */
#include "number/bench.h"

LAW(sums_and_products_obey_the_laws_of_a_field, 300)
{
    Scalar p = random_scalar(b), q = random_scalar(b), r = random_scalar(b);
    expect_equal(f, scalar_mul(f, p, scalar_add(f, q, r)),
                 scalar_add(f, scalar_mul(f, p, q), scalar_mul(f, r, p)));
    expect_equal(f, scalar_mul(f, scalar_mul(f, p, q), r), scalar_mul(f, p, scalar_mul(f, q, r)));
    expect(!scalar_equal(f, p, scalar_add(f, p, SCALAR_ONE)), "%s is one more than itself", shown(f, p));
    if (scalar_is_zero(f, q))
        return;
    expect_equal(f, scalar_mul(f, scalar_div(f, p, q), q), p);
    expect_equal(f, scalar_mul(f, scalar_pow(f, q, -2), scalar_pow(f, q, 3)), q);
}

LAW(conjugation_keeps_quotients_and_gives_real_parts, 200)
{
    Scalar p = random_scalar(b), q = scalar_add(f, random_scalar(b), typed(b, "i/7"));
    Scalar z = scalar_div(f, p, q);
    expect_equal(f, scalar_mul(f, scalar_conjugate(f, z), scalar_conjugate(f, q)), scalar_conjugate(f, p));
    expect_equal(f, scalar_add(f, scalar_re(f, z), scalar_mul(f, SCALAR_I, scalar_im(f, z))), z);
    expect(scalar_is_real(f, scalar_im(f, z)) && !scalar_is_real(f, q), "%s", shown(f, q));
}

LAW(the_four_operations_give_the_value_that_arb_does, 400)
{
    static const char *const signs[] = {"+", "-", "*", "/"};
    const char *p = random_number(b), *q = random_number(b);
    const Expr *tree = tree_typed(b, arena_format(f->arena, "(%s)%s(%s + 1/7)", p, ANY(b, signs), q));
    expect_true_form(b, tree);
}

FIELD_TEST(a_scalar_is_read_as_a_polynomial_only_where_it_is_one)
{
    Scalar u = typed(b, "u"), p = typed(b, "(3u^2 + u sqrt(k))/(k + 1) + 5");
    assert_int_equal(scalar_degree(f, p, u), 2);
    expect_equal(f, scalar_coefficient(f, p, u, 1), typed(b, "sqrt(k)/(k + 1)"));
    expect_equal(f, scalar_coefficient(f, p, u, 0), typed(b, "5"));
    assert_int_equal(scalar_degree(f, p, typed(b, "v")), 0);
    static const char *const others[] = {"1/k", "sqrt(k)", "e^k", "1/(k + 1)", "sqrt(k + 1)", "sin(ln(k))"};
    for (int i = 0; i < COUNT_OF(others); i++)
        expect(scalar_degree(f, typed(b, others[i]), typed(b, "k")) == -1, "%s", others[i]);
}

FIELD_TEST(a_scalar_says_what_it_holds)
{
    assert_int_equal(scalar_holds(f, typed(b, "(1 + i)/3")), 0);
    assert_int_equal(scalar_holds(f, typed(b, "1/(u + pi)")), HOLDS_UNKNOWN | HOLDS_TRANSCENDENTAL);
    assert_int_equal(scalar_holds(f, typed(b, "sin(sqrt(k + 1))")),
                     HOLDS_EXPONENTIAL | HOLDS_SURD | HOLDS_LETTER);
    assert_true(scalar_holds(f, typed(b, "cos(pi/7)")) & HOLDS_ROOT_OF_UNITY);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sums_and_products_obey_the_laws_of_a_field),
        cmocka_unit_test(conjugation_keeps_quotients_and_gives_real_parts),
        cmocka_unit_test(the_four_operations_give_the_value_that_arb_does),
        cmocka_unit_test(a_scalar_is_read_as_a_polynomial_only_where_it_is_one),
        cmocka_unit_test(a_scalar_says_what_it_holds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

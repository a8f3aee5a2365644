/* The laws of polynomials whose coefficients are scalars. */
#include "number/bench.h"

static Poly any_poly(Bench *b)
{
    return random_poly(b, random_between(&b->random, 0, 3));
}

LAW(a_value_at_a_point_respects_every_operation, 200)
{
    Poly p = any_poly(b), q = any_poly(b);
    Scalar point = typed(b, "m - 2"), x = poly_at(f, p, point), y = poly_at(f, q, point);
    expect_equal(f, poly_at(f, poly_add_multiple(f, p, point, q), point),
                 scalar_add(f, x, scalar_mul(f, point, y)));
    expect_equal(f, poly_at(f, poly_sub(f, p, q), point), scalar_sub(f, x, y));
    expect_equal(f, poly_at(f, poly_mul(f, p, q), point), scalar_mul(f, x, y));
    expect_equal(f, poly_at(f, poly_pow(f, p, b->round % 4), point), scalar_pow(f, x, b->round % 4));
    expect_equal(f, poly_at(f, poly_compose(f, p, q), point), poly_at(f, p, y));
    expect_equal(f, poly_at(f, poly_compose(f, p, poly_linear(f, y)), point),
                 poly_at(f, p, scalar_sub(f, point, y)));
    expect_equal(f, poly_at(f, poly_raise(f, p, 2), point), scalar_mul(f, x, scalar_pow(f, point, 2)));
    expect_same_poly(f, poly_in(f, poly_at(f, p, typed(b, "u")), typed(b, "u")), p);
}

LAW(a_division_leaves_a_lower_remainder, 200)
{
    Poly p = random_poly(b, b->round % 6), q = any_poly(b), remainder;
    Poly quotient = poly_divide(f, p, q, &remainder);
    expect(poly_degree(remainder) < poly_degree(q), "%s by %s", poly_shown(f, p), poly_shown(f, q));
    expect_same_poly(f, poly_add(f, poly_mul(f, quotient, q), remainder), p);
}

LAW(the_gcd_is_the_common_factor_made_monic, 100)
{
    Poly common = random_poly(b, b->round % 3), p = random_poly(b, 1);
    Poly coprime = poly_add(f, poly_mul(f, p, p), poly_monomial(f, SCALAR_ONE, 0));
    Poly gcd = poly_gcd(f, poly_mul(f, p, common), poly_mul(f, coprime, common));
    expect_same_poly(f, poly_scale(f, gcd, poly_leading(common)), common);
}

LAW(derivatives_obey_leibniz_and_undo_integrals, 200)
{
    Poly p = any_poly(b), q = any_poly(b);
    expect_same_poly(
        f, poly_derivative(f, poly_mul(f, p, q)),
        poly_add(f, poly_mul(f, poly_derivative(f, p), q), poly_mul(f, p, poly_derivative(f, q))));
    expect_same_poly(f, poly_derivative(f, poly_integral(f, p)), p);
    expect_same_poly(f, poly_derivative(f, poly_linear(f, poly_leading(p))), poly_typed(b, "1"));
    expect_equal(f, poly_coefficient(poly_integral(f, p), 0), SCALAR_ZERO);
}

LAW(each_linear_factor_adds_one_to_the_multiplicity, 100)
{
    Poly p = any_poly(b);
    Scalar root = typed(b, "m + i");
    p = poly_mul(f, p, poly_pow(f, poly_linear(f, root), b->round % 4));
    expect(poly_multiplicity(f, p, root) == b->round % 4, "%s", poly_shown(f, p));
}

FIELD_TEST(a_coefficient_that_is_zero_in_disguise_does_not_count)
{
    Scalar zero = typed(b, "sqrt(2 + sqrt(2)) sqrt(2 - sqrt(2)) - sqrt(2)");
    Poly p = poly_of(f, (Scalar[]){zero, SCALAR_ONE, zero, SCALAR_I, zero}, 5);
    assert_int_equal(poly_degree(p), 3);
    assert_int_equal(poly_lowest_power(f, p), 1);
    assert_int_equal(poly_term_count(f, p), 2);
    assert_false(poly_equal(f, p, poly_typed(b, "i r^3 + 2r")));
    expect_same_poly(f, poly_raise(f, p, -2), poly_typed(b, "i r"));
}

static void raise_by_round(Bench *b, Field *f)
{
    poly_pow(f, poly_typed(b, "r"), b->round);
}

TEST(a_degree_past_the_limit_is_refused)
{
    assert_string_equal(bench_attempt(raise_by_round, POLY_DEGREE_LIMIT), "");
    assert_non_null(strstr(bench_attempt(raise_by_round, POLY_DEGREE_LIMIT + 1), "limit of degree 300"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_value_at_a_point_respects_every_operation),
        cmocka_unit_test(a_division_leaves_a_lower_remainder),
        cmocka_unit_test(the_gcd_is_the_common_factor_made_monic),
        cmocka_unit_test(derivatives_obey_leibniz_and_undo_integrals),
        cmocka_unit_test(each_linear_factor_adds_one_to_the_multiplicity),
        cmocka_unit_test(a_coefficient_that_is_zero_in_disguise_does_not_count),
        cmocka_unit_test(a_degree_past_the_limit_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

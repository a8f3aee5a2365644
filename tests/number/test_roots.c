/* Splitting a polynomial, and its roots in radicals or by name. */
#include "number/approximate.h"
#include "number/bench.h"
#include "number/roots.h"

static Factors factors_of(Field *f, Poly p)
{
    return poly_factors(f, p, &(RootNames){"r", "alpha", "beta"});
}

static void expect_all_roots(Field *f, Poly p)
{
    Factors factors = factors_of(f, p);
    Poly product = poly_monomial(f, SCALAR_ONE, 0);
    Scalars found = {0};
    int count = 0;
    EACH (factor, factors) {
        product = poly_mul(f, product, poly_pow(f, factor->poly, factor->multiplicity));
        EACH (root, factor->roots) {
            Scalar value = root_value(f, *root);
            expect(scalar_is_real(f, root->re) && scalar_is_real(f, root->im) &&
                       poly_multiplicity(f, p, value) == factor->multiplicity,
                   "%s is not %d times a root of %s", shown(f, value), factor->multiplicity,
                   poly_shown(f, p));
            EACH (earlier, found)
                expect(!scalar_equal(f, *earlier, value) &&
                           !scalar_equal(f, *earlier, scalar_conjugate(f, value)),
                       "%s has %s twice", poly_shown(f, p), shown(f, value));
            PUSH(f->arena, found, value);
            count += factor->multiplicity * poly_degree(root_polynomial(f, *root));
        }
    }
    expect(count == poly_degree(p), "%s has %d roots", poly_shown(f, p), count);
    expect_same_poly(f, poly_monic(f, product), poly_monic(f, p));
}

LAW(the_roots_of_random_polynomials_are_roots_and_are_all_there, 150)
{
    Scalar coefficients[6] = {0};
    int degree = random_between(&b->random, 1, 5);
    for (int i = 0; i < degree; i++)
        if (random_below(&b->random, 2))
            coefficients[i] = scalar_integer(random_between(&b->random, -3, 3));
    coefficients[degree] = scalar_integer(2);
    expect_all_roots(f, poly_pow(f, poly_of(f, coefficients, degree + 1), 1 + b->round % 2));
}

LAW(the_roots_of_products_with_surds_or_letters_are_all_there, 150)
{
    static const char *const families[][6] = {
        {"r - sqrt(2)", "r + 1", "r^2 + sqrt(2)", "r^2 - 2", "r^2 + r + 1", "r"},
        {"r - k", "m r + 1", "r^2 + k^2", "r^2 - m", "r^2 + 2k r + k^2 + m", "r^2 + n"},
        {"r - pi", "r^2 + pi^2", "r + ln(2)", "r^2 - 3", "r^2 + r + pi", "r^3 - 2"},
    };
    Poly p = poly_typed(b, "3");
    for (int i = 0; i < 3; i++)
        p = poly_mul(f, p, poly_typed(b, ANY(b, families[b->round % COUNT_OF(families)])));
    expect_all_roots(f, p);
}

static const struct {
    const char *text;
    FactorKind kind;
} irreducibles[] = {
    {"2r + k", FACTOR_LINEAR},
    {"r^2 + r - 1", FACTOR_QUADRATIC},
    {"r^2 + cos(1)", FACTOR_QUADRATIC},
    {"r^3 - 2", FACTOR_BINOMIAL},
    {"r^4 + k", FACTOR_BINOMIAL},
    {"r^5 + 3", FACTOR_BINOMIAL},
    {"r^7 - 1", FACTOR_BINOMIAL},
    {"r^8 + 1", FACTOR_BINOMIAL},
    {"r^4 + 4r^2 + 1", FACTOR_BIQUADRATIC},
    {"r^4 - 5r^2 + 3", FACTOR_BIQUADRATIC},
    {"r^4 + r^2 - 1", FACTOR_BIQUADRATIC},
    {"r^4 + r^2 + 2", FACTOR_BIQUADRATIC},
    {"r^4 + k r^2 - m", FACTOR_BIQUADRATIC},
    {"r^3 - 3r + 1", FACTOR_NAMED},
    {"r^6 + r^2 + 1", FACTOR_NAMED},
    {"r^3 + pi r + 1", FACTOR_NAMED},
};

LAW(each_kind_of_factor_has_its_formula, COUNT_OF(irreducibles))
{
    Poly p = poly_typed(b, irreducibles[b->round].text);
    Factors factors = factors_of(f, p);
    expect(factors.count == 1 && factors.items[0].kind == irreducibles[b->round].kind, "%s",
           poly_shown(f, p));
    expect_all_roots(f, p);
}

FIELD_TEST(real_roots_fall_and_frequencies_rise)
{
    static const char *const order[] = {"r", "2r - 3", "r - 1", "r + 2", "r^2 + 1", "r^2 + 9"};
    Factors factors = factors_of(f, poly_typed(b, "(r^2 + 9)(r + 2)(r - 1) r (r^2 + 1)(3 - 2r)"));
    assert_int_equal(factors.count, COUNT_OF(order));
    for (int i = 0; i < factors.count; i++)
        assert_string_equal(poly_shown(f, factors.items[i].poly), order[i]);
}

FIELD_TEST(named_roots_come_in_order_and_have_their_digits)
{
    static const char *const names[] = {"r_1", "r_2", "r_3", "alpha_4", "beta_4"};
    static const char *const digits[] = {"1.24360", "0.508499", "-1.51851", "-0.116792", "1.43845"};
    RootNames given = {"r", "alpha", "beta"};
    named_roots(f, poly_typed(b, "r^5 - 4r + 2"), &given);
    assert_int_equal(given.given.count, COUNT_OF(names));
    for (int i = 0; i < COUNT_OF(names); i++) {
        assert_string_equal(given.given.items[i], names[i]);
        assert_string_equal(tree_shown(f, scalar_rounded(f, given.values.items[i], 6)), digits[i]);
    }
}

static void split(Bench *b, const char *text)
{
    factors_of(b->field, poly_typed(b, text));
}

TEST(roots_that_depend_on_the_letters_are_refused)
{
    static const char *const rows[][2] = {
        {"m r^2 + c r + k", "depends on the letters"},
        {"r^3 + k r + 1", "degree 3 with letters"},
        {"r^3 + u r + 1", "degree 3 with letters"},
    };
    expect_refusals_of(split, rows, COUNT_OF(rows));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_roots_of_random_polynomials_are_roots_and_are_all_there),
        cmocka_unit_test(the_roots_of_products_with_surds_or_letters_are_all_there),
        cmocka_unit_test(each_kind_of_factor_has_its_formula),
        cmocka_unit_test(real_roots_fall_and_frequencies_rise),
        cmocka_unit_test(named_roots_come_in_order_and_have_their_digits),
        cmocka_unit_test(roots_that_depend_on_the_letters_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Sums keep the canonical form that sum.h states, and FLINT's factors of them multiply back. */
#include "number/bench.h"
#include "number/tower.h"

static Sum random_sum(Bench *b)
{
    static const char *const terms[] = {
        "1",       "-3/2",    "2i",      "k",       "-m",      "k m",         "1/k",
        "sqrt(k)", "sqrt(2)", "3^(2/3)", "pi",      "e^(-2)",  "e^(1.571i)",  "sqrt(k + 1)",
        "u",       "ln(3)",   "n",       "e^(i k)", "sqrt(6)", "e^(3i pi/7)", "e^(i pi/8)",
    };
    Scalar sum = SCALAR_ZERO;
    for (int count = random_between(&b->random, 1, 3); count > 0 || gauss_is(sum, 0); count--)
        sum = scalar_add(b->field, sum, typed(b, ANY(b, terms)));
    return numerator_of(b->field, sum);
}

static const char *sum_shown(Field *f, Sum sum)
{
    return shown(f, scalar_of_sum(f, sum));
}

static bool is_reduced(Field *f, Power power)
{
    int top = power_top(power), bottom = power_bottom(power);
    switch (generator_at(f, power.generator)->kind) {
    case GENERATOR_PRIME:
        return top > 0 && top < bottom;
    case GENERATOR_SQRT:
        return gauss_is(power.exponent, 1);
    case GENERATOR_UNITY:
        return 12 % bottom != 0 && 2 * top < bottom && -2 * top < bottom;
    default:
        return !gauss_is(power.exponent, 0);
    }
}

static bool comes_first(Field *f, Term a, Term b)
{
    int order = 0;
    for (int generator = 0; generator < f->tower->generators.count && order == 0; generator++)
        order = gauss_order(term_power(a, generator).exponent, term_power(b, generator).exponent);
    return order > 0;
}

static void expect_canonical(Field *f, Sum sum)
{
    EACH (term, sum) {
        bool sound =
            !gauss_is(term->coefficient, 0) && (term == sum.items || comes_first(f, term[-1], *term));
        EACH (power, *term)
            sound = sound && is_reduced(f, *power) &&
                    (power == term->items || power[-1].generator < power->generator);
        expect(sound, "term %d of %s is out of form", (int)(term - sum.items), sum_shown(f, sum));
    }
}

LAW(every_operation_keeps_the_canonical_form, 500)
{
    Sum p = random_sum(b), q = random_sum(b);
    expect_canonical(f, sum_add(f, p, q));
    assert_int_equal(sum_compare(sum_add(f, sum_sub(f, p, q), q), p), 0);
    expect_canonical(f, sum_mul(f, sum_mul(f, p, q), p));
    expect_canonical(f, sum_conjugate(f, sum_mul(f, p, q)));
    assert_int_equal(sum_add(f, p, sum_scale(f, p, scalar_integer(-1))).count, 0);
    expect(sum_compare(sum_mul(f, p, q), sum_mul(f, q, p)) == 0, "%s and %s", sum_shown(f, p),
           sum_shown(f, q));
}

LAW(a_denominator_has_several_terms_and_leads_with_one, 300)
{
    Scalar p = scalar_of_sum(f, random_sum(b)), q = scalar_of_sum(f, random_sum(b));
    Sum below = denominator_of(scalar_div(f, p, q));
    expect_canonical(f, below);
    expect(gauss_is(below.items[0].coefficient, 1) && (below.count > 1 || below.items[0].count == 0),
           "%s over %s", shown(f, p), shown(f, q));
}

static Scalar multiplied_out(Field *f, Factored factored)
{
    Scalar product = factored.unit;
    EACH (factor, factored.factors)
        product = scalar_mul(f, product, scalar_pow(f, scalar_of_sum(f, factor->base), factor->exponent));
    return product;
}

LAW(factors_multiply_back, 300)
{
    Sum p = random_sum(b), whole = sum_mul(f, sum_mul(f, p, random_sum(b)), p);
    Factored factored = sum_factor(f, whole);
    EACH (factor, factored.factors)
        expect(factor->base.count > 1 && gauss_is(sum_content(f, factor->base), 1) &&
                   gauss_sign(factor->base.items[0].coefficient) > 0,
               "%s has the factor %s", sum_shown(f, whole), sum_shown(f, factor->base));
    expect_equal(f, multiplied_out(f, factored), scalar_of_sum(f, whole));
}

LAW(cancelling_keeps_the_ratio, 300)
{
    Sum p = random_sum(b), q = random_sum(b), common = random_sum(b);
    Sum above = sum_mul(f, p, common), below = sum_mul(f, q, common);
    sum_cancel(f, &above, &below);
    expect_equal(f, scalar_of_sum(f, sum_mul(f, above, q)), scalar_of_sum(f, sum_mul(f, below, p)));
}

FIELD_TEST(factors_are_found_with_their_multiplicities)
{
    Factored factored = sum_factor(f, numerator_of(f, typed(b, "-6(k - m)^2 (k + 2)^3/k")));
    assert_int_equal(factored.factors.count, 2);
    expect_equal(f, factored.unit, typed(b, "-6/k"));
    EACH (factor, factored.factors)
        expect_equal(f, scalar_of_sum(f, factor->base), typed(b, factor->exponent == 2 ? "k - m" : "k + 2"));
}

TEST(common_factors_leave_a_quotient)
{
    static const char *const rows[][2] = {
        {"(a^2 - b^2)/(a + b)", "a - b"},
        {"(k - 1)/(sqrt(k) - 1)", "sqrt(k) + 1"},
        {"sin(3.142)/sin(1.571)", "2 cos(1571/1000)"},
        {"(k^2001 + k^2000 + k + 1)/(k + 1)", "k^2000 + 1"},
    };
    expect_forms(rows, COUNT_OF(rows));
}

LAW(factors_in_one_generator_are_all_found, 200)
{
    static const char *const irreducible[] = {"k + 1",       "2k - 3",  "k^2 + 1",      "k^4 + 1",
                                              "k^2 - k + 1", "k^2 - 2", "k^6 + k^3 + 1"};
    Scalar whole = typed(b, b->round % 2 ? "-6/5" : "(k + 2i)/k");
    int count = b->round % 2 ? 0 : 1, found = 0;
    for (int n = random_between(&b->random, 1, 3); n > 0; n--, count++)
        whole = scalar_mul(f, whole, typed(b, ANY(b, irreducible)));
    Factored factored = sum_factor(f, numerator_of(f, whole));
    EACH (factor, factored.factors)
        found += factor->exponent;
    expect_equal(f, multiplied_out(f, factored), whole);
    expect(found == count, "%s has %d factors, not %d", shown(f, whole), count, found);
}

static void multiply_long_sums(Bench *b, Field *f)
{
    Scalar in_k = SCALAR_ZERO, in_m = SCALAR_ZERO;
    for (int power = 0; power < 640; power++) {
        in_k = scalar_add(f, in_k, scalar_pow(f, scalar_letter(f, "k"), power));
        in_m = scalar_add(f, in_m, scalar_pow(f, scalar_letter(f, "m"), power));
    }
    Sum first = numerator_of(f, in_k), second = numerator_of(f, in_m);
    second.count = b->round;
    assert_int_equal(sum_mul(f, first, second).count, first.count * second.count);
}

TEST(a_product_has_at_most_400000_terms)
{
    assert_string_equal(bench_attempt(multiply_long_sums, 625), "");
    assert_non_null(strstr(bench_attempt(multiply_long_sums, 626), "limit"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operation_keeps_the_canonical_form),
        cmocka_unit_test(a_denominator_has_several_terms_and_leads_with_one),
        cmocka_unit_test(factors_multiply_back),
        cmocka_unit_test(cancelling_keeps_the_ratio),
        cmocka_unit_test(factors_are_found_with_their_multiplicities),
        cmocka_unit_test(common_factors_leave_a_quotient),
        cmocka_unit_test(factors_in_one_generator_are_all_found),
        cmocka_unit_test(a_product_has_at_most_400000_terms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

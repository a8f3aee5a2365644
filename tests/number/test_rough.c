/* Discs of doubles hold the values that Arb finds, or say that they do not know. */
#include "calculus/elementary/value.h"
#include "calculus/elementary/zeros.h"
#include "number/ball.h"
#include "number/bench.h"
#include "number/rough.h"

#include <math.h>

static Sum sum_at(Bench *b, const char *point, const char *text)
{
    Domain domain = {interval_about(b->field, typed(b, point)), "y"};
    domain.interval.local = true;
    Scope scope = scope_new(b->field, "x");
    scope.domain = &domain;
    scope_bind(&scope, "k", denote_constant(scalar_letter(b->field, "k")));
    return numerator_of(b->field, elementary_value(&scope, tree_typed(b, text)));
}

static bool disc_holds(Field *f, Disc disc, Sum sum)
{
    acb_t gap, centre;
    arb_t distance;
    acb_init(gap);
    acb_init(centre);
    arb_init(distance);
    ball_at_sample(gap, f, scalar_of_sum(f, sum), 512);
    acb_set_d_d(centre, disc.re, disc.im);
    acb_sub(gap, gap, centre, 512);
    acb_abs(distance, gap, 512);
    bool holds = arf_cmp_d(arb_midref(distance), disc.radius) <= 0;
    arb_clear(distance);
    acb_clear(centre);
    acb_clear(gap);
    return holds;
}

LAW(a_disc_holds_the_value_and_is_small, 400)
{
    static const char *const pieces[] = {
        "x^3",
        "-7/3",
        "sqrt(2)",
        "pi^2",
        "k",
        "e^(40x)",
        "e^(-x^2)",
        "sin(30000x)",
        "cos(x/3)",
        "ln(x)",
        "ln(1 + x/1000)",
        "x^(1/3)",
        "tan(x)",
        "1/(1 + e^x)",
        "e^(sin(30000x/7))",
        "cos(ln(x))",
        "e^(i pi/7)",
        "1/(1 + x)^90",
        "ln(3)",
    };
    static const char *const points[] = {"1/100", "1/2", "1", "4/3"};
    const char *first = ANY(b, pieces), *second = ANY(b, pieces), *third = ANY(b, pieces),
               *point = ANY(b, points);
    const char *text = arena_format(&b->arena, "(%s) (%s) - 3(%s)", first, second, third);
    Sum sum = sum_at(b, point, text);
    Disc disc = disc_at_sample(f, sum);
    expect(disc.radius < 1e-5 * (1 + hypot(disc.re, disc.im)), "%s at %s has the radius %g", text, point,
           disc.radius);
    expect(disc_holds(f, disc, sum), "%s at %s is not within %g of %.17g", text, point, disc.radius, disc.re);
}

FIELD_TEST(what_doubles_cannot_hold_has_no_disc)
{
    static const char *const rows[] = {"e^(800x) - 1", "e^(-800x) - e^(-900x)", "sin(10^9 e^(9x))",
                                       "10^30 x - 1", "x^400"};
    for (int i = 0; i < COUNT_OF(rows); i++)
        expect(isnan(disc_at_sample(f, sum_at(b, "2", rows[i])).radius), "%s has a disc", rows[i]);
}

FIELD_TEST(a_sign_below_the_rounding_of_doubles_is_still_right)
{
    assert_int_equal(scalar_sign(f, typed(b, "80143857 - 25510582 pi")), SIGN_NEGATIVE);
    assert_int_equal(scalar_sign(f, typed(b, "245850922 - 78256779 pi")), SIGN_NEGATIVE);
    assert_int_equal(scalar_sign(f, typed(b, "411557987 - 131002976 pi")), SIGN_POSITIVE);
    assert_int_equal(scalar_sign(f, typed(b, "1068966896 - 340262731 pi")), SIGN_NEGATIVE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disc_holds_the_value_and_is_small),
        cmocka_unit_test(what_doubles_cannot_hold_has_no_disc),
        cmocka_unit_test(a_sign_below_the_rounding_of_doubles_is_still_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

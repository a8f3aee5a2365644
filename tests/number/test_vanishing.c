/* The relations that only the zero test knows: among roots of unity, and of the angle of a long tangent. */
#include "number/bench.h"
#include "number/form.h"
#include "number/oracle.h"

static const char *random_turn(Bench *b)
{
    static const int denominators[] = {4, 5, 7, 8, 8, 9, 10, 12, 15, 16, 24, 35};
    int top = random_between(&b->random, -20, 20);
    return arena_format(&b->arena, "(%d pi/%d)", top, ANY(b, denominators));
}

LAW(angles_add_whatever_their_denominators, 300)
{
    const char *p = random_turn(b), *q = random_turn(b), *r = random_turn(b);
    const char *apart = arena_format(f->arena, "(k cos(%s + %s) - e sin(%s + %s)) e^(i %s)", p, q, p, q, r);
    const char *joined = arena_format(
        f->arena, "((k + i e) e^(i (%s + %s + %s)) + (k - i e) e^(i (%s - %s - %s)))/2", p, q, r, r, p, q);
    expect_equal(f, typed(b, apart), typed(b, joined));
}

LAW(the_nth_roots_of_unity_add_up_to_zero_and_no_fewer_do, 40)
{
    int order = b->round + 2;
    Scalar sum = SCALAR_ZERO, first = typed(b, arena_format(f->arena, "e^(i %s)", random_turn(b)));
    for (int k = 0; k < order; k++) {
        sum = scalar_add(
            f, sum, scalar_mul(f, first, typed(b, arena_format(f->arena, "e^((%d/%d) i pi)", 2 * k, order))));
        expect(scalar_is_zero(f, sum) == (k == order - 1), "%d of the roots of order %d", k + 1, order);
    }
}

static const char *const identities[][2] = {
    {"cos(pi/5)", "(1 + sqrt(5))/4"},
    {"cos(pi/8)", "sqrt(2 + sqrt(2))/2"},
    {"sin(pi/5)", "sqrt(10 - 2 sqrt(5))/4"},
    {"tan(pi/8)", "sqrt(2) - 1"},
    {"cos(pi/9) cos(2pi/9) cos(4pi/9)", "1/8"},
    {"sin(2pi/7) + sin(4pi/7) + sin(8pi/7)", "sqrt(7)/2"},
    {"tan(3pi/11) + 4 sin(2pi/11)", "sqrt(11)"},
    {"tan(arctan((pi^2 + pi + 1)/(pi - 4)))", "(pi^2 + pi + 1)/(pi - 4)"},
    {"cos(arctan((pi^2 + pi + 1)/(pi - 4)))", "(4 - pi)/sqrt((pi^2 + pi + 1)^2 + (pi - 4)^2)"},
    {"k sin(3 arctan(e + cos(1) + 1))",
     "k (3(e + cos(1) + 1) - (e + cos(1) + 1)^3)/(1 + (e + cos(1) + 1)^2)^(3/2)"},
};

/* The near miss looks like zero at the first precision, so each proof is tried on it. */
LAW(an_identity_is_proved_and_its_neighbours_are_not, COUNT_OF(identities))
{
    Scalar left = typed(b, identities[b->round][0]), right = typed(b, identities[b->round][1]);
    expect_equal(f, left, right);
    assert_false(scalar_equal(f, left, scalar_negate(f, right)));
    assert_false(scalar_equal(f, left, scalar_add(f, right, typed(b, "10^(-60)"))));
}

/* Both sides are tiny, and the squares of the two agree. */
FIELD_TEST(a_conjugate_is_not_taken_for_the_number)
{
    Scalar cosine = typed(b, "cos(arctan(10^60 (pi^3 + pi^2 + pi + 1)))");
    Scalar size = typed(b, "1/sqrt(1 + 10^120 (pi^3 + pi^2 + pi + 1)^2)");
    assert_false(scalar_is_zero(f, scalar_add(f, cosine, size)));
}

LAW(quotients_of_roots_of_unity_and_their_roots_keep_their_value, 200)
{
    const char *p = random_turn(b), *q = random_turn(b), *r = random_turn(b);
    const char *quotient = arena_format(f->arena, "(3 + cos(%s) sin(%s))/(2 + sin(%s))", p, q, r);
    const Expr *tree = tree_typed(b, b->round % 4 ? quotient : arena_format(f->arena, "sqrt(%s)", quotient));
    expect_true_form(b, tree);
}

FIELD_TEST(a_sum_that_is_real_only_by_a_relation_is_written_rightly)
{
    const Expr *form = scalar_form(f, typed(b, "1 + e^(3i pi/8) - i e^(-i pi/8)"));
    expect(measure_alike(tree_typed(b, "1"), form, NULL), "%s", tree_shown(f, form));
}

FIELD_TEST(a_denominator_whose_mirror_is_zero_is_left_alone)
{
    const Expr *tree = tree_typed(b, "1/(1 + 2cos(2pi/5) + 2cos(4pi/5) + e^(2i pi/5) + i e^(-i pi/10))");
    expect_true_form(b, tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(angles_add_whatever_their_denominators),
        cmocka_unit_test(the_nth_roots_of_unity_add_up_to_zero_and_no_fewer_do),
        cmocka_unit_test(an_identity_is_proved_and_its_neighbours_are_not),
        cmocka_unit_test(a_conjugate_is_not_taken_for_the_number),
        cmocka_unit_test(quotients_of_roots_of_unity_and_their_roots_keep_their_value),
        cmocka_unit_test(a_sum_that_is_real_only_by_a_relation_is_written_rightly),
        cmocka_unit_test(a_denominator_whose_mirror_is_zero_is_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

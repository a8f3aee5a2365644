/* What a reader is told that the letters must not be, and which case to choose. */
#include "number/bench.h"
#include "number/form.h"
#include "number/oracle.h"

static const char *sides_shown(Field *f, Relation relation)
{
    return arena_format(f->arena, "%s | %s", tree_shown(f, relation.sides.items[0]),
                        tree_shown(f, relation.sides.items[1]));
}

static const char *const divisors[][2] = {
    {"pi - 3", ""},
    {"k^2 + m", ""},
    {"k - m + i c", ""},
    {"a^2 - b^2", "a | b;"},
    {"(a - 1)^2 (a - b) k", "a | b;a | 1;"},
    {"i (k - 2)", "k | 2;"},
    {"n + 4", "n | -4;"},
    {"sin(k L)", "sin(L k) | 0;"},
    {"k ln(k)", "ln(k) | 0;"},
};

LAW(each_factor_that_may_vanish_is_excluded_once, COUNT_OF(divisors))
{
    Scalar divisor = typed(b, divisors[b->round][0]);
    field_note_nonzero(f, divisor);
    field_note_nonzero(f, scalar_mul(f, divisor, scalar_integer(-3)));
    Relations exclusions = field_exclusions(f);
    const char *text = "";
    EACH (exclusion, exclusions) {
        assert_int_equal(exclusion->kind, RELATION_UNEQUAL);
        text = arena_format(f->arena, "%s%s;", text, sides_shown(f, *exclusion));
    }
    expect(same_string(text, divisors[b->round][1]), "%s excludes %s", divisors[b->round][0], text);
}

FIELD_TEST(what_is_assumed_is_not_excluded_again)
{
    field_assume_positive(f, typed(b, "a - b"));
    field_note_nonzero(f, typed(b, "a^2 - b^2"));
    assert_int_equal(field_exclusions(f).count, 0);
}

FIELD_TEST(a_printed_denominator_is_excluded)
{
    shown(f, typed(b, "1/(k - m)"));
    assert_int_equal(field_exclusions(f).count, 1);
}

LAW(the_order_of_the_deciding_sides_fixes_the_sign, 100)
{
    static const char *const open[] = {"c^2 - 4m k", "k - 1", "n + m", "sin(k)", "ln(m)", "1/(c - k)"};
    static const char *const settled[] = {"1", "-2", "n", "k + m", "(k - m)^2", "1/(c + 1)"};
    const char *first = ANY(b, open), *second = ANY(b, settled);
    const Expr *tree = tree_typed(b, arena_format(f->arena, "(%s)*(%s)", first, second));
    Relation sides = scalar_deciding_sides(f, tree_value(b, tree));
    const Expr *gap = expr_minus(f->arena, sides.sides.items[0], sides.sides.items[1]);
    enum { SAMPLES = 20 };
    int agreements = 0, disagreements = 0;
    for (int i = 0; i < SAMPLES; i++) {
        Point point = random_point(&b->random);
        double product = measured(gap, &point).re * measured(tree, &point).re;
        agreements += product > 0;
        disagreements += product < 0;
    }
    expect(agreements == SAMPLES || disagreements == SAMPLES, "%s is not decided by %s", tree_shown(f, tree),
           sides_shown(f, sides));
}

FIELD_TEST(the_larger_coefficient_goes_on_the_right)
{
    assert_string_equal(sides_shown(f, scalar_deciding_sides(f, typed(b, "4m k - c^2"))), "c^2 | 4k m");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_factor_that_may_vanish_is_excluded_once),
        cmocka_unit_test(what_is_assumed_is_not_excluded_again),
        cmocka_unit_test(a_printed_denominator_is_excluded),
        cmocka_unit_test(the_order_of_the_deciding_sides_fixes_the_sign),
        cmocka_unit_test(the_larger_coefficient_goes_on_the_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

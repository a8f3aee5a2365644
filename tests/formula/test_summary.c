/* What a tree's summary says of it stays true as trees are built, copied and changed. */
#include "formula/expr.h"
#include "unit.h"

static Arena trees;

static const Expr *times_sine(const char *coefficient, const char *angle)
{
    Arena *arena = &trees;
    return expr_times(arena, expr_name(arena, coefficient),
                      expr_call(arena, CALL_SIN, expr_name(arena, angle)));
}

TEST(a_built_tree_knows_its_kinds_and_names)
{
    const Expr *tree = expr_plus(&trees, times_sine("c_12", "x"), times_sine("#7", "t"));
    assert_true(expr_holds(tree, EXPR_CALL) && expr_plainly_lacks(tree, 1U << EXPR_QUOTIENT));
    assert_true(expr_mentions(tree, "c_12") && expr_mentions(tree, "#7") && expr_mentions(tree, "t"));
    assert_false(expr_mentions(tree, "c_13") || expr_mentions(tree, "y"));
}

TEST(a_changed_copy_and_all_that_is_built_on_it_are_asked_afresh)
{
    Expr *copy = expr_copy(&trees, times_sine("k", "x"));
    copy->parts[0] = expr_over(&trees, expr_name(&trees, "t"), expr_integer(&trees, 2));
    const Expr *whole = expr_negate(&trees, copy);
    for (int sealed = 0; sealed < 2; sealed++, expr_seal(whole)) {
        assert_true(expr_holds(whole, EXPR_QUOTIENT) && expr_mentions(whole, "t"));
        assert_false(expr_mentions(whole, "k"));
        assert_int_equal(expr_plainly_lacks(whole, 1U << EXPR_ROOT), sealed);
    }
}

TEST(equal_trees_have_one_hash_however_they_were_made)
{
    Expr *copy = expr_copy(&trees, times_sine("k", "x"));
    copy->parts[0] = expr_name(&trees, "m");
    assert_int_equal(expr_summary(copy).hash, expr_summary(times_sine("m", "x")).hash);
    assert_int_not_equal(expr_summary(copy).hash, expr_summary(times_sine("k", "x")).hash);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_built_tree_knows_its_kinds_and_names),
        cmocka_unit_test(a_changed_copy_and_all_that_is_built_on_it_are_asked_afresh),
        cmocka_unit_test(equal_trees_have_one_hash_however_they_were_made),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

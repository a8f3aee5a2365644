/* Remembering values, and the short way through polynomials, change no value and hide no use of a name. */
#include "calculus/evaluate.h"
#include "calculus/memo.h"
#include "calculus/polynomial.h"
#include "number/bench.h"

static Scope remembering(Field *f)
{
    Scope scope = scope_new(f, "x");
    scope.memo = memo_for(&scope, NULL);
    return scope;
}

static void bind_integer(Scope *scope, const char *name, int value)
{
    scope_bind(scope, name, denote_constant(scalar_integer(value)));
}

static void expect_same_value(const Scope *scope, const Expr *tree, Denotation found)
{
    Scope plain = *scope;
    plain.memo = NULL;
    Denotation wanted = evaluate(&plain, tree);
    expect(found.kind == wanted.kind &&
               denotation_is_zero(scope->field, denotation_sub(&plain, tree, found, wanted)),
           "%s has another value", tree_shown(scope->field, tree));
}

LAW(a_value_follows_its_names_as_they_are_bound_again, 50)
{
    static const char *const names[] = {"a", "k", "u", "c_1", "c_2", "c_12", "c_13"};
    static const char *const trees[] = {"a x + k",  "(a x + k) e^(u x)", "c_1 cos(2x) + c_2 sin(2x)",
                                        "c_12 x^2", "c_13 x^2",          "cos(k x)",
                                        "sin(k x)"};
    Scope scopes[2] = {remembering(f)};
    for (int i = 0; i < COUNT_OF(names); i++)
        bind_integer(&scopes[0], names[i], i + 1);
    scopes[1] = scopes[0];
    for (int step = 0; step < 40; step++) {
        Scope *scope = &ANY(b, scopes);
        if (random_below(&b->random, 3) == 0)
            bind_integer(scope, ANY(b, names), step + 10);
        const Expr *tree = tree_typed(b, ANY(b, trees));
        expect_same_value(scope, tree, evaluate(scope, tree));
    }
}

FIELD_TEST(an_equal_tree_is_found_until_one_of_its_names_is_bound)
{
    Scope scope = remembering(f);
    Vacancy vacancy;
    bind_integer(&scope, "k", 2);
    evaluate(&scope, tree_typed(b, "k cos(3x)"));
    bind_integer(&scope, "#1", 5);
    assert_non_null(memo_find(&scope, tree_typed(b, "k cos(3x)"), &vacancy));
    bind_integer(&scope, "k", 2);
    assert_null(memo_find(&scope, tree_typed(b, "k cos(3x)"), &vacancy));
}

FIELD_TEST(each_use_of_an_unknown_function_is_seen)
{
    Scope scope = remembering(f);
    scope_bind_unknown(&scope, "y");
    for (int i = 0; i < 2; i++) {
        const char *used = NULL;
        scope.sole_unknown = &used;
        evaluate(&scope, tree_typed(b, "2(3y + x)"));
        assert_true(same_string(used, "y"));
    }
}

FIELD_TEST(a_forgotten_name_hides_all_its_bindings_and_no_other)
{
    Scope before = scope_new(f, "x");
    bind_integer(&before, "c_12", 1);
    bind_integer(&before, "c_13", 2);
    bind_integer(&before, "c_12", 3);
    Scope after = before;
    scope_forget(&after, "c_12");
    assert_null(scope_find(&after, "c_12"));
    expect_equal(f, scope_find(&after, "c_13")->constant, scalar_integer(2));
    expect_equal(f, scope_find(&before, "c_12")->constant, scalar_integer(3));
}

LAW(the_short_way_through_a_polynomial_agrees_with_the_long_one, 300)
{
    static const char *const factors[] = {"3", "(1/2)", "(-k)", "(2 - 3i)", "(k + 1)^2",
                                          "0", "X",     "X^3",  "(-2X)^2",  "(X/k)"};
    Scope scope = scope_new(f, "x");
    scope_bind(&scope, "k", denote_constant(scalar_letter(f, "k")));
    scope_bind(&scope, "r", denote_operator(poly_monomial(f, SCALAR_ONE, 1)));
    Buffer text = {&b->arena};
    for (int i = 0; i < 6; i++)
        buffer_format(&text, "%s%s", i == 0 ? "" : i % 2 ? "*" : i == 2 ? " + " : " - ", ANY(b, factors));
    for (char *at = buffer_string(&text); (at = strchr(at, 'X'));)
        *at = b->round % 2 ? 'x' : 'r';
    const Expr *tree = tree_typed(b, text.chars);
    expr_seal(tree);
    Denotation value;
    expect(polynomial_value(&scope, tree, &value), "%s is not taken", text.chars);
    expect_same_value(&scope, tree, value);
}

FIELD_TEST(the_short_way_takes_nothing_else)
{
    static const char *const rows[] = {"1/x",    "x/0", "x (x + 1)", "r x", "x + r", "x^9 x^9",
                                       "x^(-1)", "2^x", "q x",       "2y",  "cos(x)"};
    Scope scope = scope_new(f, "x");
    scope_bind(&scope, "r", denote_operator(poly_monomial(f, SCALAR_ONE, 1)));
    scope_bind_unknown(&scope, "y");
    for (int i = 0; i < COUNT_OF(rows); i++) {
        const Expr *tree = tree_typed(b, rows[i]);
        expr_seal(tree);
        expect(!polynomial_value(&scope, tree, &(Denotation){0}), "%s is taken", rows[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_value_follows_its_names_as_they_are_bound_again),
        cmocka_unit_test(an_equal_tree_is_found_until_one_of_its_names_is_bound),
        cmocka_unit_test(each_use_of_an_unknown_function_is_seen),
        cmocka_unit_test(a_forgotten_name_hides_all_its_bindings_and_no_other),
        cmocka_unit_test(the_short_way_through_a_polynomial_agrees_with_the_long_one),
        cmocka_unit_test(the_short_way_takes_nothing_else),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

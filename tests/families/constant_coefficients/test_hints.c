/* Which hint a problem gets. */
#include "families/asking.h"
#include "unit.h"

static void expect_hint(const char *equation, const char *ask, const char *expected)
{
    Asked *asked = ask_for((Asking){equation, ask});
    const Step *hint = asked->solved->answers.items[0].hint;
    const WordSlot *words = hint->words.items;
    assert_string_equal(words ? arena_format(&asked->arena, "%s %s", words[0].phrase, words[1].phrase)
                              : hint->phrase,
                        expected);
    assert_int_equal(hint->claims.count, 0);
    asked_free(asked);
}

TEST(a_homogeneous_equation_gets_a_hint_on_its_roots)
{
    expect_hint("y' = 2y", NULL, "hint.first-order");
    expect_hint("y'' = 4y", NULL, "hint.roots");
    expect_hint("y'' + 4y = 0", NULL, "hint.complex");
    expect_hint("y'' + 4y' + 4y = 0, y(0) = 1, y'(0) = 0", NULL, "hint.repeated hint.initial");
    expect_hint("y''' = y'", NULL, "hint.factor");
    expect_hint("y''' + y' + y = 0", NULL, "hint.numerical");
}

TEST(a_forcing_gets_a_hint_on_what_makes_it_hard)
{
    expect_hint("y'' + 4y = sin^2 x", NULL, "hint.rewrite hint.resonance");
    expect_hint("y'' + 4y = e^(2i x)", "trial", "hint.resonance");
    expect_hint("y'' + 4y = sin 2x + x", "particular", "hint.resonance hint.superposition");
    expect_hint("y'' + 4y = e^x + x, y(0) = 0, y'(0) = 0", NULL, "hint.superposition hint.initial.forced");
    expect_hint("y' + y = sin x", "particular", "hint.wave");
    expect_hint("y' + y = x^2", "particular", "hint.polynomial");
    expect_hint("y'' - y = e^(2x)", NULL, "hint.roots hint.shape");
    expect_hint("y'' - y = e^(2x) + x", "particular", "hint.superposition");
}

TEST(a_hint_does_not_tell_the_outcome)
{
    expect_hint("y'' + y = 0, y(0) = 0, y(1) = 1", NULL, "hint.complex hint.boundary");
    expect_hint("y'' + y = 0, y(0) = 0, y(pi) = 1", NULL, "hint.complex hint.boundary");
    expect_hint("y'' + y = 0, y(0) = 0, y(pi) = 0", NULL, "hint.complex hint.boundary");
    expect_hint("x'' + 2x' + x = 0", "damping", "hint.damping");
    expect_hint("x'' + 2x' + 5x = 0", "damping", "hint.damping");
}

TEST(a_hint_follows_the_ask)
{
    expect_hint("y'' + 4y = sin 2x, y(0) = 0, y'(0) = 0", "homogeneous", "hint.complex");
    expect_hint("y'' + 4y = sinh x", "annihilator", "hint.rewrite hint.annihilator");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_homogeneous_equation_gets_a_hint_on_its_roots),
        cmocka_unit_test(a_forcing_gets_a_hint_on_what_makes_it_hard),
        cmocka_unit_test(a_hint_does_not_tell_the_outcome),
        cmocka_unit_test(a_hint_follows_the_ask),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The six rules: the examples of the trial-solution notes, the reasoning of each, and their agreement. */
#include "families/constant_coefficients/equations.h"
#include "formula/print.h"
#include "technique/particular/methods.h"
#include "unit.h"

static const char *answer_text(Asked *asked)
{
    return printed(&asked->arena, asked->solved->answers.items[0].goal.value, PRINT_TERMINAL);
}

/* The phrases of the rule, each with what fills one slot. Displayed atoms follow, marked ~ or _ if struck. */
static const char *reasoning(Asked *asked, const char *slot)
{
    static const char *const marks[] = {
        [ATOM_KEPT] = " ", [ATOM_HOMOGENEOUS] = " ~", [ATOM_SUPERFLUOUS] = " _"};
    Buffer out = {&asked->arena};
    EACH (step, asked->solved->answers.items[0].working) {
        if (strncmp((*step)->phrase, "undetermined.", strlen("undetermined.")) != 0)
            continue;
        buffer_add(&out, strchr((*step)->phrase, '.') + 1);
        EACH (claim, (*step)->claims)
            if (!claim->hidden &&
                (claim->slot ? same_string(claim->slot, slot) : claim->kind == CLAIM_ATOM)) {
                buffer_add(&out, marks[claim->mark]);
                print_relation(&out, &claim->relation, &(PrintStyle){PRINT_TEXT});
            }
        buffer_add(&out, "; ");
    }
    return buffer_string(&out);
}

static void expect_reasoning(const char *equation, const char *rule, const char *slot, const char *expected)
{
    Asked *asked = ask_for((Asking){equation, "trial", UNDETERMINED(rule)});
    assert_string_equal(reasoning(asked, slot), expected);
    asked_free(asked);
}

TEST(crossing_out_strikes_the_two_highest_powers_of_the_notes_example)
{
    expect_reasoning("y'' + y = x^2", "cross-out", "product",
                     "atom; long; product x^4 1 x x^2 _x^3 _x^4; struck; superfluous; trial; ");
    Asked *asked = ask_for((Asking){"y'' + y = x^2", "particular", UNDETERMINED("cross-out")});
    assert_string_equal(answer_text(asked), "x^2 - 2");
    asked_free(asked);
}

TEST(every_rule_lifts_the_exponential_group_of_the_notes_example)
{
    for (const char *const *rule = rule_words; *rule; rule++) {
        Asked *asked = ask_for(
            (Asking){"(D - 1)^2 (D + 3)y = 11.578 x^2 e^x + 22.1 cos 2x", "trial", UNDETERMINED(*rule)});
        assert_string_equal(answer_text(asked),
                            "(d_1 x^2 + d_2 x^3 + d_3 x^4) e^x + d_4 cos(2x) + d_5 sin(2x)");
        asked_free(asked);
    }
}

TEST(each_rule_shows_its_own_reasoning)
{
    const char *equation = "y''' + y'' = x";
    expect_reasoning(equation, "multiplicity", "power", "polynomial; raise x^2; corrected; ");
    expect_reasoning(equation, "substitute", "unknowns",
                     "polynomial; dropped d_1 d_2; resonance; multiply; corrected; "
                     "dropped d_1; multiply; corrected; survived; ");
    expect_reasoning(equation, "compare", "atoms",
                     "polynomial; compare; shared 1 x; resonance; multiply; corrected; "
                     "shared x; multiply; corrected; unshared; ");
    expect_reasoning("y'' = 1", "atom-list", "atoms",
                     "atom; list 1 x; polynomial; listed 1; resonance; multiply; corrected; "
                     "listed x; multiply; corrected; unlisted; ");
    expect_reasoning(
        equation, "cross-out", "atoms",
        "atom; long; product ~1 ~x x^2 x^3 _x^4; struck 1 x; resonance; superfluous x^4; trial; ");
    expect_reasoning(
        equation, "shortcut", "appended",
        "atom; shortcut; forcing; append x^2; resonance; append x^3; complete ~1 ~x x^2 x^3; trial; ");
}

TEST(an_atom_wrongly_called_superfluous_is_caught)
{
    Asked *asked = ask_for((Asking){"y'' + y = x^2", UNDETERMINED("cross-out")});
    int changed = 0;
    EACH (step, asked->solved->steps)
        EACH (claim, (*step)->claims)
            if (claim->kind == CLAIM_ATOM && same_string((*step)->phrase, "undetermined.product")) {
                AtomMark mark = claim->mark;
                claim->mark = mark == ATOM_KEPT ? ATOM_SUPERFLUOUS : ATOM_KEPT;
                assert_false(still_verifies(asked));
                claim->mark = mark;
                changed++;
            }
    assert_int_equal(changed, 5);
    asked_free(asked);
}

TEST(all_rules_find_the_trial_solution_of_the_annihilator_method)
{
    Arena arena = {0};
    Random random = {4};
    int resonant = 0;
    for (int i = 0; i < 40; i++) {
        const char *equation = random_equation(&arena, &random);
        Asked *reference = ask_for((Asking){equation, "trial", .methods = "annihilator"});
        for (const char *const *rule = rule_words; *rule; rule++) {
            Asked *asked = ask_for((Asking){equation, "trial particular", UNDETERMINED(*rule)});
            assert_string_equal(answer_text(asked), answer_text(reference));
            assert_true(expr_same(solved_fact(asked->solved, "particular")->formula,
                                  solved_fact(reference->solved, "particular")->formula));
            resonant += same_string(*rule, "compare") && strstr(reasoning(asked, ""), "resonance");
            asked_free(asked);
        }
        asked_free(reference);
    }
    assert_in_range(resonant, 10, 35);
    arena_free(&arena);
}

TEST(effort_does_not_depend_on_the_detail)
{
    Asking asking = {"y'' + 4y = x^2 cos 2x + x e^x + 3, y(0) = 1, y'(0) = 0",
                     .methods = "long-division oliveira annihilator undetermined series",
                     .rule = "substitute"};
    Asked *normal = ask_for(asking);
    const Derivation *expected = normal->solved->derivations.items;
    assert_true(expected[METHOD_UNDETERMINED].effort > expected[METHOD_ANNIHILATOR].effort);
    for (asking.detail = DETAIL_BRIEF; asking.detail < DETAIL_COUNT; asking.detail++) {
        Asked *asked = ask_for(asking);
        for (int i = 0; i < asked->request.methods.count; i++)
            assert_int_equal(asked->solved->derivations.items[i].effort, expected[i].effort);
        asked_free(asked);
    }
    asked_free(normal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(crossing_out_strikes_the_two_highest_powers_of_the_notes_example),
        cmocka_unit_test(every_rule_lifts_the_exponential_group_of_the_notes_example),
        cmocka_unit_test(each_rule_shows_its_own_reasoning),
        cmocka_unit_test(an_atom_wrongly_called_superfluous_is_caught),
        cmocka_unit_test(all_rules_find_the_trial_solution_of_the_annihilator_method),
        cmocka_unit_test(effort_does_not_depend_on_the_detail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

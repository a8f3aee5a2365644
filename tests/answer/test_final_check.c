/* The final check by itself: the steps are taken to have let a wrong answer through. */
#include "answer/final_check.h"
#include "families/constant_coefficients/posing.h"
#include "unit.h"

static void run(void *solved)
{
    final_check(solved, NULL);
}

static void assert_fails(Trying *trying, const char *complaint)
{
    assert_false(work_attempt(&trying->work, run, (void *)trying->solved));
    assert_int_equal(trying->faults.status, FAULT_SELF_CHECK);
    if (!strstr(trying->faults.list.items[0].message, complaint))
        fail_msg("%s", trying->faults.list.items[0].message);
    trying_free(trying);
}

static const Expr *tree(Trying *trying, const char *text)
{
    Vocabulary vocabulary = trying->solved->problem->statement.vocabulary;
    Text typed = text_named(&trying->arena, "tree", text);
    vocabulary.operator_letter = "D";
    return read_expression(&trying->work, &typed, &vocabulary);
}

/* Prints `wrong` in the box, as the answer that is graded too. */
static void expect_caught(Posing posing, const char *wrong, const char *complaint)
{
    Trying *trying = solve_posing(posing);
    Answer *answer = trying->solved->answers.items;
    EACH (claim, answer->result.items[0]->claims)
        claim->relation.sides.items[claim->relation.sides.count - 1] = answer->goal.value =
            tree(trying, wrong);
    assert_fails(trying, complaint);
}

TEST(the_printed_answer_is_held_to_the_typed_equation)
{
    const char *complaint = "does not solve the equation";
    expect_caught((Posing){"y'' + y = x, y(0) = 0, y'(0) = 2"}, "sin(x) + x + 7", complaint);
    expect_caught((Posing){"y'' + y = x", "particular"}, "2x", complaint);
    expect_caught((Posing){"y'' + y = x", "homogeneous"}, "c_1 cos(x) + x", complaint);
    expect_caught((Posing){"y' + 2y = 2 + e^(-x)", "steady-state"}, "1 + e^(-x)", complaint);
    expect_caught((Posing){"y' + 2y = 2 + e^(-x)", "transient"}, "c_1 e^(-2x)", complaint);
    expect_caught((Posing){"(D + 1)y = 3", "particular"}, "4", complaint);
}

TEST(the_printed_answer_is_held_to_the_typed_conditions)
{
    expect_caught((Posing){"y'' + y = x, y(0) = 0, y'(0) = 2"}, "2sin(x) + x",
                  "does not meet the conditions");
    expect_caught((Posing){"y^(3) + y' + y = 1, y(0) = 2, y'(0) = 0, y''(0) = 0"}, "c_1 e^(r_1 x) + 1",
                  "does not meet the conditions");
}

TEST(an_annihilator_is_the_least_that_works)
{
    expect_caught((Posing){"y' = x + cos(x)", "annihilator"}, "D^3 (D^2 + 1)", "least annihilator");
    expect_caught((Posing){"y' = x + cos(x)", "annihilator"}, "D^2 (D^2 + 4)", "least annihilator");
}

TEST(a_family_of_solutions_in_named_roots_passes)
{
    trying_free(solve_posing((Posing){"x^(3) - x'' + 3x' + x/2 = 9, x(0) = 1, x(pi) = 0"}));
}

TEST(the_whole_solution_is_checked_whatever_was_asked)
{
    Trying *trying = solve_posing((Posing){"y'' + y = 0", "period"});
    ((Solved *)trying->solved)->solution.value = tree(trying, "cos(2x)");
    assert_fails(trying, "does not solve the equation");
}

TEST(a_formula_that_no_claim_holds_is_refused_even_if_it_is_right)
{
    Trying *trying = solve_posing((Posing){"y'' + y = x"});
    ((Fact *)solved_fact(trying->solved, "particular"))->formula = tree(trying, "x + 0");
    assert_fails(trying, "never checked");

    trying = solve_posing((Posing){"y'' + y = x"});
    Relation *line = trying->solved->stages.items[STAGE_PARTICULAR].lines.items;
    *line = relation_of(&trying->arena, line->sides.items[0], line->sides.items[1]);
    assert_fails(trying, "marker's line");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_printed_answer_is_held_to_the_typed_equation),
        cmocka_unit_test(the_printed_answer_is_held_to_the_typed_conditions),
        cmocka_unit_test(an_annihilator_is_the_least_that_works),
        cmocka_unit_test(a_family_of_solutions_in_named_roots_passes),
        cmocka_unit_test(the_whole_solution_is_checked_whatever_was_asked),
        cmocka_unit_test(a_formula_that_no_claim_holds_is_refused_even_if_it_is_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

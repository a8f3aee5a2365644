/* The final check by itself: the steps are taken to have let a wrong answer through. */
#include "answer/final_check.h"
#include "families/asking.h"
#include "families/constant_coefficients/solver.h"
#include "unit.h"

static void run(void *solved)
{
    final_check(solved, NULL);
}

static void assert_fails(Asked *asked, const char *complaint)
{
    assert_false(work_attempt(&asked->work, run, (void *)asked->solved));
    assert_fault(asked, FAULT_SELF_CHECK, complaint);
    asked_free(asked);
}

static const Expr *tree(Asked *asked, const char *text)
{
    Vocabulary vocabulary = asked->solved->problem->statement.vocabulary;
    Text typed = text_named(&asked->arena, "tree", text);
    vocabulary.operator_letter = "D";
    return read_expression(&asked->work, &typed, &vocabulary);
}

/* Prints `wrong` in the box, as the answer that is graded too. */
static void expect_caught(Asking asking, const char *wrong, const char *complaint)
{
    Asked *asked = ask_for(asking);
    Answer *answer = asked->solved->answers.items;
    EACH (claim, answer->result.items[0]->claims)
        claim->relation.sides.items[claim->relation.sides.count - 1] = answer->goal.value =
            tree(asked, wrong);
    assert_fails(asked, complaint);
}

TEST(the_printed_answer_is_held_to_the_typed_equation)
{
    const char *complaint = "does not solve the equation";
    expect_caught((Asking){"y'' + y = x, y(0) = 0, y'(0) = 2"}, "sin(x) + x + 7", complaint);
    expect_caught((Asking){"y'' + y = x", "particular"}, "2x", complaint);
    expect_caught((Asking){"y'' + y = x", "homogeneous"}, "c_1 cos(x) + x", complaint);
    expect_caught((Asking){"y' + 2y = 2 + e^(-x)", "steady-state"}, "1 + e^(-x)", complaint);
    expect_caught((Asking){"y' + 2y = 2 + e^(-x)", "transient"}, "c_1 e^(-2x)", complaint);
    expect_caught((Asking){"(D + 1)y = 3", "particular"}, "4", complaint);
}

TEST(the_printed_answer_is_held_to_the_typed_conditions)
{
    expect_caught((Asking){"y'' + y = x, y(0) = 0, y'(0) = 2"}, "2sin(x) + x",
                  "does not meet the conditions");
    expect_caught((Asking){"y^(3) + y' + y = 1, y(0) = 2, y'(0) = 0, y''(0) = 0"}, "c_1 e^(r_1 x) + 1",
                  "does not meet the conditions");
}

TEST(an_annihilator_is_the_least_that_works)
{
    expect_caught((Asking){"y' = x + cos(x)", "annihilator"}, "D^3 (D^2 + 1)", "least annihilator");
    expect_caught((Asking){"y' = x + cos(x)", "annihilator"}, "D^2 (D^2 + 4)", "least annihilator");
}

TEST(a_family_of_solutions_in_named_roots_passes)
{
    asked_free(ask_for((Asking){"x^(3) - x'' + 3x' + x/2 = 9, x(0) = 1, x(pi) = 0"}));
}

TEST(the_whole_solution_is_checked_whatever_was_asked)
{
    Asked *asked = ask_for((Asking){"y'' + y = 0", "period"});
    ((Solved *)asked->solved)->solution.value = tree(asked, "cos(2x)");
    assert_fails(asked, "does not solve the equation");
}

TEST(a_formula_that_no_claim_holds_is_refused_even_if_it_is_right)
{
    Asked *asked = ask_for((Asking){"y'' + y = x"});
    ((Fact *)solved_fact(asked->solved, "particular"))->formula = tree(asked, "x + 0");
    assert_fails(asked, "never checked");

    asked = ask_for((Asking){"y'' + y = x"});
    Relation *line = asked->solved->stages.items[STAGE_PARTICULAR].lines.items;
    *line = relation_of(&asked->arena, line->sides.items[0], line->sides.items[1]);
    assert_fails(asked, "marker's line");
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

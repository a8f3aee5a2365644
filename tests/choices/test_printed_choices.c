/* The choices are held to the verified answer, whatever the family's attempts come to. */
#include "choices/choices.h"
#include "families/asking.h"
#include "unit.h"

#define DRIVEN "x'' + 2x' + 5x = 10 cos t, x(0) = 1, x'(0) = 0"

static const Asking questions[] = {
    {DRIVEN, "solution"},
    {DRIVEN, "particular"},
    {DRIVEN, "homogeneous"},
    {DRIVEN, "trial"},
    {DRIVEN, "annihilator"},
    {DRIVEN, "equation"},
    {DRIVEN, "period"},
    {DRIVEN, "frequency"},
    {DRIVEN, "amplitude-phase"},
    {DRIVEN, "steady-state"},
    {DRIVEN, "transient"},
    {DRIVEN, "x'(1)"},
    {"x'' + 4x = cos(0.8t), x(0) = 1, x'(0) = 1", "x(1)"},
    {"y''' + y' + y = 0", "solution"},
};

/* Stands between the grader and a family's own attempts. */
typedef struct {
    Attempts honest;
    Arena *arena;
} Meddler;

static Mistakes same_mistakes(void *data, const Answer *answer)
{
    const Meddler *meddler = data;
    return meddler->honest.mistakes(meddler->honest.solver, answer);
}

static Reply seven_more(void *data, const Answer *answer, Lapses lapses)
{
    const Meddler *meddler = data;
    Reply reply = meddler->honest.reply(meddler->honest.solver, answer, lapses);
    const Expr **last = reply.value ? &reply.value : &reply.equations.items[0].sides.items[1];
    *last = expr_plus(meddler->arena, *last, expr_integer(meddler->arena, 7));
    return reply;
}

static Reply always_right(void *data, const Answer *answer, Lapses lapses)
{
    const Meddler *meddler = data;
    lapses.count = 0;
    return meddler->honest.reply(meddler->honest.solver, answer, lapses);
}

static Choices meddled_choices(Asked *asked, Attempts meddling, bool fair)
{
    Solved solved = *asked->solved;
    meddling.solver = &(Meddler){solved.attempts, &asked->arena};
    solved.attempts = meddling;
    return choices_for(&asked->work, &solved, solved.answers.items, (Offer){4, 1, fair});
}

TEST(a_right_choice_that_is_wrong_fails_a_self_check)
{
    for (int run = 0; run < 2 * COUNT_OF(questions); run++) {
        Asked *asked = ask_for(questions[run / 2]);
        assert_int_equal(meddled_choices(asked, (Attempts){NULL, same_mistakes, seven_more}, run % 2).count,
                         0);
        assert_fault(asked, FAULT_SELF_CHECK, "a self-check failed in the step");
        asked_free(asked);
    }
}

TEST(a_mistake_that_does_no_harm_is_not_offered)
{
    for (int run = 0; run < 2 * COUNT_OF(questions); run++) {
        Asked *asked = ask_for(questions[run / 2]);
        assert_in_range(meddled_choices(asked, (Attempts){NULL, same_mistakes, always_right}, run % 2).count,
                        0, 1);
        assert_int_equal(asked->faults.list.count, 0);
        asked_free(asked);
    }
}

TEST(the_value_of_a_choice_is_the_tree_that_is_shown)
{
    Asked *asked = ask_for(questions[0]);
    Choices choices = choices_for(&asked->work, asked->solved, asked->solved->answers.items, (Offer){4, 1});
    assert_int_equal(choices.count, 4);
    EACH (choice, choices)
        assert_ptr_equal(choice->reply.value, choice->shown->claims.items[0].relation.sides.items[1]);
    asked_free(asked);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_right_choice_that_is_wrong_fails_a_self_check),
        cmocka_unit_test(a_mistake_that_does_no_harm_is_not_offered),
        cmocka_unit_test(the_value_of_a_choice_is_the_tree_that_is_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

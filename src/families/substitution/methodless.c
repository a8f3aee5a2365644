#include "families/substitution/methodless.h"

#include "answer/substituted.h"

static void screen_methods(Work *work, const MethodWords *words)
{
    if (words->count && !words->shared)
        work_refuse(work, words->span, "Leave it out.",
                    "`%s` does not fit this problem, and nor does any other method", words->items[0]);
}

void start_without_methods(Problem *problem, const Solved *solved)
{
    Work *work = problem->field->work;
    const Request *request = solved->request;
    if (request->model.count)
        work_refuse(work, request->model.items[0].span, "Leave it out.",
                    "a model is not checked against a problem that no method solves");
    screen_methods(work, &request->methods);
    EACH (answer, solved->answers)
        screen_methods(work, &answer->ask.methods);
    problem->statement.vocabulary.amplitudes = false;
    problem_read_conditions(problem, problem_open_scope(problem));
    conditions_warn_of_repeats(problem);
    problem_put_in_values(problem);
}

static Mistakes no_mistakes(void *solver, const Answer *answer)
{
    (void)solver;
    (void)answer;
    return (Mistakes){0};
}

static Reply no_reply(void *problem, const Answer *answer, Lapses lapses)
{
    (void)answer;
    (void)lapses;
    work_leave(((const Problem *)problem)->field->work);
}

Attempts no_attempts(Problem *problem)
{
    return (Attempts){problem, no_mistakes, no_reply};
}

static DrawnEquation read_drawn(Problem *problem)
{
    return (DrawnEquation){problem, written_order_of(problem)};
}

static void test_traits(void *problem, const Traits *traits, bool met[TRAIT_COUNT])
{
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++)
        met[trait] = traits->of[trait] == UNSAID ||
                     (trait == TRAIT_ORDER && traits->of[trait] == written_order_of(problem));
}

static bool appraise(const void *problem, Nice nice, Draw *draw)
{
    (void)problem;
    (void)nice;
    draw->quality = DRAW_NICE;
    return false;
}

const Appraisal any_draw = {read_drawn, test_traits, appraise};

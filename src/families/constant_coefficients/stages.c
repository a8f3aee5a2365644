/* What a marker gives points for. */
#include "families/constant_coefficients/asks/asks.h"
#include "families/constant_coefficients/methods/series.h"

static const Stage stages[STAGE_COUNT] = {
    [STAGE_EQUATION] = {"equation", 2, .copied = true},
    [STAGE_ROOTS] = {"roots", 2},
    [STAGE_HOMOGENEOUS] = {"homogeneous", 2},
    [STAGE_TRIAL] = {"trial", 2},
    [STAGE_REDUCED] = {"reduced", 2, .instead_of = "trial"},
    [STAGE_PARTICULAR] = {"particular", 3},
    [STAGE_CONSTANTS] = {"constants", 3},
    [STAGE_RECURRENCE] = {"recurrence", 4},
    [STAGE_COEFFICIENTS] = {"coefficients", 4},
    [STAGE_SERIES] = {"series", 2},
};

enum {
    BY_SERIES = 1 << STAGE_EQUATION | 1 << STAGE_RECURRENCE | 1 << STAGE_COEFFICIENTS | 1 << STAGE_SERIES
};

void mark_line(Solver *s, StageKind stage)
{
    PUSH(s->arena, s->stages[stage], last_relation(s->writer));
}

static void follow_methods(Solver *s, Answer *answer)
{
    Methods methods = methods_for(s, &answer->ask);
    if (kind_of(answer) == ASK_SOLUTION && find_series_stages(s, methods))
        answer->stages = BY_SERIES;
    else if (answer->stages >> STAGE_TRIAL & 1 && answer->goal.kind != GOAL_SPAN &&
             find_reduced_stage(s, methods))
        answer->stages ^= 1U << STAGE_TRIAL | 1U << STAGE_REDUCED;
}

/* Conditions earn their points even where they turn out to fix no constant. */
void settle_stages(Solver *s)
{
    EACH (answer, s->solved->answers)
        follow_methods(s, answer);
    PUSH(s->arena, s->stages[STAGE_EQUATION], s->problem->statement.equation);
    EACH (condition, s->problem->statement.conditions)
        PUSH(s->arena, s->stages[STAGE_EQUATION], *condition);
    add_marked_stages(s->arena, s->solved, stages, s->stages, STAGE_COUNT);
    s->solved->stages.items[STAGE_CONSTANTS].reached |= s->outcome != OUTCOME_GENERAL;
}

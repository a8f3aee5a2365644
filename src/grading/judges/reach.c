/* Whether the constants of an answer reach all that is wanted. */
#include "grading/judges/judges.h"

static void explain_dependence(const Grader *grader, const Range *range, Verdict *verdict)
{
    Field *field = grader->field;
    Hull hull = {0};
    for (int i = 0; i < range->directions.count; i++) {
        if (hull_add(field, &hull, range->directions.items[i]))
            continue;
        const Expr *second = expr_name(grader->arena, range->owners.items[i]);
        for (int j = 0; j < i; j++) {
            Hull line = hull_of(field, (Quasis){range->directions.items + j, 1}, (Quasis){0});
            if (!hull_add(field, &line, range->directions.items[i]) &&
                !same_string(range->owners.items[j], second->text)) {
                const Expr *first = expr_name(grader->arena, range->owners.items[j]);
                bool in_order = strcmp(first->text, second->text) < 0;
                REASON("reason.really-one", 0, {"constants", in_order ? first : second},
                       {"constants", in_order ? second : first});
                return;
            }
        }
        REASON("reason.dependent", 0, {"constant", second});
        return;
    }
    if (range->constants > hull.rows.count)
        REASON("reason.merged", hull.rows.count, {0});
}

/* Separating the variables gives e^(x + C), and custom lets that stand for C e^x. So e^C counts as any number
 * before a real exponential, which can take it in. */
static bool is_customary(const Grader *grader, const Range *range, int index)
{
    Quasi f = range->directions.items[index];
    return range->reaches.items[index] == REACH_POSITIVE && grader->goal->kind != GOAL_SPAN && f.count == 1 &&
           scalar_is_real(grader->field, f.items[0].rate) && !scalar_is_zero(grader->field, f.items[0].rate);
}

/* Whether the directions that are taken with every multiple give all that is wanted. */
static bool reaches_all(const Grader *grader, const Range *range, bool by_custom)
{
    Field *field = grader->field;
    Hull hull = hull_of(field, (Quasis){0}, grader->goal->slack);
    for (int i = 0; i < range->directions.count; i++)
        if (range->reaches.items[i] == REACH_ALL || (by_custom && is_customary(grader, range, i)))
            hull_add(field, &hull, range->directions.items[i]);
    return !hull_lacks(field, hull, grader->right.range.directions);
}

/* The index of a direction that is taken with one sign only, and that no others make up for; or -1. */
static int find_one_sided(const Grader *grader, const Range *range)
{
    Field *field = grader->field;
    for (int i = 0; i < range->directions.count; i++) {
        Reach reach = range->reaches.items[i];
        if (reach == REACH_ALL || reach == REACH_SOME || is_customary(grader, range, i))
            continue;
        Hull others = hull_of(field, (Quasis){0}, grader->goal->slack);
        for (int j = 0; j < range->directions.count; j++)
            if (j != i)
                hull_add(field, &others, range->directions.items[j]);
        if (hull_add(field, &others, range->directions.items[i]))
            return i;
    }
    return -1;
}

static void explain_shortfall(const Grader *grader, const Range *range, Verdict *verdict)
{
    int index = find_one_sided(grader, range);
    if (index < 0) {
        REASON("reason.reach", 0, {0});
        return;
    }
    verdict->finding = FOUND_WRONG;
    verdict->nearly = true;
    REASON("reason.one-sided", 0, {"constant", expr_name(grader->arena, range->owners.items[index])},
           {"term", form_of(grader, range->directions.items[index])});
}

void judge_reach(const Grader *grader, const Range *range, Verdict *verdict)
{
    Field *field = grader->field;
    Quasis wanted = grader->right.range.directions;
    const Quasi *missing = hull_lacks(field, hull_of(field, range->directions, grader->goal->slack), wanted);
    bool plain = range->reach == REACH_ALL || wanted.count == 0;
    if (missing && range->reach != REACH_UNKNOWN) {
        verdict->finding = FOUND_WRONG;
        explain_dependence(grader, range, verdict);
        REASON(grader->goal->kind == GOAL_SPAN ? "reason.trial.lacks" : "reason.missing", 0,
               {"term", form_of(grader, *missing)});
    } else if (range->constants < wanted.count) {
        verdict->finding = FOUND_WRONG;
        REASON("reason.few", wanted.count, {0});
    } else if (!plain && !reaches_all(grader, range, true)) {
        explain_shortfall(grader, range, verdict);
    } else {
        verdict->finding = FOUND_RIGHT;
        if (!plain && !reaches_all(grader, range, false))
            REASON("remark.positive", 0, {0});
        if (grader->goal->kind == GOAL_FUNCTION && grader->goal->slack.count && range->constants)
            REASON("remark.constants", 0, {0});
    }
}

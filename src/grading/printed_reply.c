/* Replies as they are printed. */
#include "grading/grader.h"

Step *reply_step(Arena *arena, const Goal *goal, const Reply *reply)
{
    Step *step = NEW(arena, Step);
    step->layout = LAYOUT_ROW;
    if (reply->words)
        step->phrase = arena_format(arena, "result.%s", reply->words);
    EACH (equation, reply->equations)
        PUSH(arena, step->claims, (Claim){CLAIM_EQUATION, *equation});
    if (!reply->value)
        return step;
    const Expr *label = goal->label;
    Relation relation = {label && reply->rounded ? RELATION_NEAR : RELATION_EQUAL};
    if (label)
        PUSH(arena, relation.sides, label);
    PUSH(arena, relation.sides, reply->value);
    PUSH(arena, step->claims, (Claim){CLAIM_IDENTITY, relation});
    return step;
}

/* A page shows the values of `vary`, and so has no meaning for its letters. */
static bool mentions_givens(const Solved *solved, const Reply *reply)
{
    EACH (given, solved->request->posed.givens) {
        if (reply->value && expr_mentions(reply->value, given->name))
            return true;
        EACH (equation, reply->equations)
            if (relation_mentions(equation, given->name))
                return true;
    }
    return false;
}

static bool shows_value(Steps steps, const Expr *value)
{
    EACH (step, steps)
        EACH (claim, (*step)->claims)
            if (claim_is_displayed(claim))
                return expr_same(claim->relation.sides.items[claim->relation.sides.count - 1], value);
    return false;
}

Steps result_with(Work *work, const Solved *solved, const Answer *answer, const Verdict *verdict)
{
    Arena *arena = work->arena;
    const Reply *reply = &verdict->reply;
    if (reply->words || reply->further || (answer->goal.statement && !reply->value) || verdict->restated ||
        mentions_givens(solved, reply))
        return answer->result;
    Reply shown = *reply;
    shown.rounded = verdict->finding == FOUND_ROUNDED;
    Claims theirs = reply_step(arena, &answer->goal, &shown)->claims;
    Steps result = {0};
    EACH (ours, answer->result) {
        Step *step = arena_copy(arena, *ours, sizeof **ours);
        step->claims = (Claims){0};
        EACH (claim, (*ours)->claims) {
            bool displayed = !claim->slot && !claim->hidden;
            if (!displayed || (reply->value && theirs.count == 0))
                PUSH(arena, step->claims, *claim);
            for (; displayed && theirs.count > 0; theirs.items++, theirs.count--)
                PUSH(arena, step->claims, theirs.items[0]);
        }
        PUSH(arena, result, step);
    }
    if (!reply->value || shows_value(result, reply->value))
        return result;
    fault_report(work->faults, FAULT_SELF_CHECK, work->place, SELF_CHECK_MEND,
                 "a self-check failed: the answer that is printed is not the one that was graded");
    return (Steps){0};
}

/* The sentences of a verdict. */
#include "calculus/vector_forms.h"
#include "formula/print.h"
#include "grading/grader.h"

/* In characters of plain text. A student can learn nothing from a longer one. */
enum { LONGEST_REST = 60 };

static bool is_too_long(Arena *arena, const Mention *mention)
{
    return same_string(mention->slot, "rest") &&
           strlen(printed(arena, mention->expr, PRINT_TERMINAL)) > LONGEST_REST;
}

void add_reason(const Grader *grader, Verdict *verdict, const char *phrase, int count,
                const Mention *mentions)
{
    Step *step = NEW(grader->arena, Step);
    *step = (Step){phrase, count};
    for (; mentions->slot; mentions++) {
        if (is_too_long(grader->arena, mentions)) {
            step->phrase = arena_format(grader->arena, "%s.brief", phrase);
            continue;
        }
        Claim claim = {CLAIM_IDENTITY, .slot = mentions->slot};
        PUSH(grader->arena, claim.relation.sides, mentions->expr);
        PUSH(grader->arena, step->claims, claim);
    }
    PUSH(grader->arena, verdict->reasons, step);
}

void cite_in_reason(const Grader *grader, Verdict *verdict, const char *slot, Relation equation)
{
    Step *step = verdict->reasons.items[verdict->reasons.count - 1];
    PUSH(grader->arena, step->claims, (Claim){CLAIM_EQUATION, equation, .slot = slot});
}

const Expr *form_of(const Grader *grader, Quasi f)
{
    return vector_form(&grader->problem->jumps, f,
                       f.count && f.items[0].component ? problem_size(grader->problem) : 0);
}

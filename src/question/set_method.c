#include "question/set_method.h"

#include "answer/ask.h"

static bool needs_solving(const Question *question)
{
    const AskRow *row = question->answer ? question->answer->ask.row : NULL;
    return row &&
           (row->at_point || same_string(row->word, "solution") || same_string(row->word, "particular"));
}

static bool follows_solving_part(const Question *question)
{
    for (const Question *earlier = question->worked->questions.items; earlier < question; earlier++)
        if (earlier->subject == question->subject && needs_solving(earlier))
            return true;
    return false;
}

static bool is_forced(const Solved *solved)
{
    const Fact *forcing = solved_fact(solved, "forcing");
    return forcing && forcing->kind == FACT_FORMULA && forcing->formula &&
           !expr_is_number(forcing->formula, "0");
}

/* A method that was chosen for many problems at once may have been passed over. */
static bool is_used(const Solved *solved, const MethodWords *chosen)
{
    const char *method = chosen->items[0];
    if (same_string(method, "parameters") && !is_forced(solved))
        return false;
    return !chosen->shared || same_string(solved->family, method) ||
           (solved->derivations.count && same_string(solved->derivations.items[0].method, method));
}

const char *set_method_phrase(Arena *arena, const Question *question)
{
    if (!needs_solving(question))
        return NULL;
    const Solved *solved = question->subject->solved;
    const MethodWords *own = &question->answer->ask.methods;
    const MethodWords *chosen = own->count ? own : &solved->request->methods;
    if (chosen->count != 1 || (!own->count && follows_solving_part(question)) || !is_used(solved, chosen))
        return NULL;
    const Phrase *phrase =
        phrases_find(question->worked->formatter.phrases, arena_format(arena, "use.%s", chosen->items[0]), 0);
    return phrase && *phrase->text ? phrase->key : NULL;
}

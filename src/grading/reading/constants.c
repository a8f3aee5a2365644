/* The values of the constants, given in the place of the solution. */
#include "formula/lexicon.h"
#include "grading/reading/clauses.h"

/* The name at an index of the series that opens with `first`; NULL if none opens so. */
static const char *name_in_series(Arena *arena, const char *first, int index)
{
    static const char *const GREEK[][2] = {{"alpha", "beta"}, {"lambda", "mu"}};
    size_t stem = name_stem_length(first);
    if (is_one_of(first + stem, "_0 _1") && is_among(first, stem, "a A b B c C d k K"))
        return arena_format(arena, "%.*s_%d", (int)stem, first, first[stem + 1] - '0' + index);
    if (is_one_of(first, "a A c C k K"))
        return arena_format(arena, "%c", first[0] + index);
    for (int i = 0; i < COUNT_OF(GREEK); i++)
        if (same_string(first, GREEK[i][0]) && index < COUNT_OF(GREEK[i]))
            return GREEK[i][index];
    return NULL;
}

static const Expr *value_named(const Grader *grader, Clauses clauses, const char *name)
{
    EACH (clause, clauses)
        if (name && same_string(clause->label.typed->text, name) &&
            !expr_mentions(exact_value(clause), grader->x->text))
            return exact_value(clause);
    return NULL;
}

Exprs values_of_constants(const Grader *grader, Clauses clauses)
{
    if (clauses.count != grader->goal->constants.count)
        return (Exprs){0};
    EACH (clause, clauses)
        if (clause->label.kind != LABEL_FREE || clause->label.typed->kind != EXPR_NAME)
            return (Exprs){0};
    EACH (first, clauses) {
        Exprs values = {0};
        for (int i = 0; i == values.count && i < clauses.count; i++) {
            const Expr *value =
                value_named(grader, clauses, name_in_series(grader->arena, first->label.typed->text, i));
            if (value)
                PUSH(grader->arena, values, value);
        }
        if (values.count == clauses.count)
            return values;
    }
    return (Exprs){0};
}

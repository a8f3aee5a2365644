/* The names that an answer defines for itself, as in `x = A cos(wt), where A = 2 and w = 3`. */
#include "grading/reading/clauses.h"

enum { DEEPEST_FORMULA = 1000, MOST_SYMBOLS = 200000 };

typedef struct {
    const Grader *grader;
    Clauses clauses;
    bool open[MOST_CLAUSES]; /* the clause's value is being worked on */
    int size;
} Substitution;

const Expr *exact_value(const Clause *clause)
{
    EACH (value, clause->values)
        if (!has_decimal(*value))
            return *value;
    return clause->values.items[0];
}

/* The index of the one clause that defines a name, or -1. */
static int definition_of(const Substitution *substitution, const Expr *name)
{
    const Grader *grader = substitution->grader;
    int found = -1;
    for (int i = 0; i < substitution->clauses.count && !expr_same(name, grader->y); i++) {
        const Expr *label = substitution->clauses.items[i].label.typed;
        if (!label || !expr_same(label, name))
            continue;
        if (found >= 0)
            work_refuse(grader->work, expr_span(label), "Give it one.", "`%s` is given two values",
                        name->text);
        found = i;
    }
    return found;
}

static const Expr *substituted(Substitution *substitution, const Expr *expr, int depth)
{
    Work *work = substitution->grader->work;
    if (depth > DEEPEST_FORMULA || ++substitution->size > MOST_SYMBOLS)
        work_refuse(work, work->place, "Use fewer names.",
                    "with its names put in, this answer is past the limit of %d levels or %d symbols",
                    DEEPEST_FORMULA, MOST_SYMBOLS);
    int index = expr->kind == EXPR_NAME ? definition_of(substitution, expr) : -1;
    if (index >= 0) {
        if (substitution->open[index])
            work_refuse(work, expr_span(expr), "Write its value out.", "`%s` is defined by itself",
                        expr->text);
        Clause *clause = &substitution->clauses.items[index];
        clause->defines = substitution->open[index] = true;
        const Expr *value = substituted(substitution, exact_value(clause), depth + 1);
        substitution->open[index] = false;
        return value;
    }
    Expr *copy = NULL;
    for (int i = 0; i < expr->count; i++)
        replace_part(work->arena, expr, &copy, i, substituted(substitution, expr->parts[i], depth + 1));
    return copy ? copy : expr;
}

void apply_definitions(const Grader *grader, Clauses clauses)
{
    Substitution substitution = {grader, clauses};
    for (int i = 0; clauses.count > 1 && i < clauses.count; i++) {
        Exprs values = {0};
        substitution.open[i] = true;
        EACH (value, clauses.items[i].values)
            PUSH(grader->arena, values, substituted(&substitution, *value, 0));
        substitution.open[i] = false;
        clauses.items[i].values = values;
    }
}

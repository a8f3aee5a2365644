/* The values of the constants, given in the place of the solution. They mean nothing without a general
 * solution, and the student's may differ from ours. */
#include "grading/judges/judges.h"

enum { MOST_REORDERED = 4 };

static const Expr *with_values(const Grader *grader, const Expr *expr, Exprs values)
{
    for (int i = 0; expr->kind == EXPR_NAME && i < values.count; i++)
        if (same_string(expr->text, grader->goal->constants.items[i]))
            return values.items[i];
    Expr *copy = NULL;
    for (int i = 0; i < expr->count; i++)
        replace_part(grader->arena, expr, &copy, i, with_values(grader, expr->parts[i], values));
    return copy ? copy : expr;
}

static Verdict judge_in_order(Grader *grader, Exprs values)
{
    return judge(grader, &(Reply){.value = with_values(grader, grader->goal->general, values)});
}

static void exchange(Exprs values, int i, int j)
{
    const Expr *first = values.items[i];
    values.items[i] = values.items[j];
    values.items[j] = first;
}

/* Whether some order of the values from an index on is not surely wrong. */
static bool may_fit(Grader *grader, Exprs values, int from)
{
    if (from == values.count)
        return judge_in_order(grader, values).finding != FOUND_WRONG;
    bool fits = false;
    for (int i = from; i < values.count && !fits; i++) {
        exchange(values, from, i);
        fits = may_fit(grader, values, from + 1);
        exchange(values, from, i);
    }
    return fits;
}

/* Books write cosh and sinh for roots such as ±2 or 1 ± √2, and powers of x - a for conditions at a. */
static bool has_rival_form(const Grader *grader)
{
    Field *field = grader->field;
    EACH (condition, grader->goal->conditions)
        EACH (term, condition->terms)
            if (!scalar_is_zero(field, term->point))
                return true;
    Quasi general = range_of_tree(grader->scope, grader->goal->general).whole;
    EACH (mode, general) {
        if (!scalar_is_real(field, mode->rate) || scalar_is_zero(field, mode->rate))
            continue;
        if (scalar_holds(field, mode->rate) & HOLDS_SURD ||
            !poly_is_zero(quasi_factor(field, general, scalar_negate(field, mode->rate))))
            return true;
    }
    return false;
}

Verdict judge_constants(Grader *grader, Exprs values)
{
    Verdict verdict = judge_in_order(grader, values);
    bool refuted = verdict.finding == FOUND_WRONG && !verdict.nearly;
    if (refuted && (has_rival_form(grader) || values.count > MOST_REORDERED || may_fit(grader, values, 0))) {
        verdict = (Verdict){FOUND_UNDECIDED, .reply = verdict.reply};
        add_reason(grader, &verdict, "reason.constants", 0,
                   (Mention[]){{"general", grader->goal->general}, {0}});
    } else {
        add_reason(grader, &verdict, "remark.general", 0,
                   (Mention[]){{"general", grader->goal->general}, {0}});
    }
    return verdict;
}

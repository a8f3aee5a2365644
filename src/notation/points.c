/* Conditions whose point is a clause of its own: "y = 1 and y' = 0 when x = 2", or "at t = 0, x = 1". */
#include "notation/points.h"

#include "notation/grammar/parser.h"
#include "notation/survey/survey.h"

static bool is_unknown(const Expr *expr, const Vocabulary *vocabulary)
{
    if (expr->kind == EXPR_DERIVATIVE)
        expr = expr->parts[0];
    return expr->kind == EXPR_NAME && vocabulary_has_unknown(vocabulary, expr->text);
}

/* The first place where the unknown stands with no point, or NULL. */
static const Expr *bare_unknown(const Expr *expr, const Vocabulary *vocabulary)
{
    if (is_unknown(expr, vocabulary))
        return expr;
    for (int i = expr->kind == EXPR_AT; i < expr->count; i++) {
        const Expr *bare = bare_unknown(expr->parts[i], vocabulary);
        if (bare)
            return bare;
    }
    return NULL;
}

static const Expr *bare_unknown_in(const Relation *condition, const Vocabulary *vocabulary)
{
    const Expr *bare = NULL;
    for (int i = 0; i < condition->sides.count && !bare; i++)
        bare = bare_unknown(condition->sides.items[i], vocabulary);
    return bare;
}

static const Expr *at_point(Arena *arena, const Expr *expr, const Vocabulary *vocabulary, const Expr *point)
{
    if (is_unknown(expr, vocabulary))
        return function_at(arena, expr, point);
    if (expr->kind == EXPR_AT || expr->kind == EXPR_DERIVATIVE || expr->count == 0)
        return expr;
    Expr *copy = expr_copy(arena, expr);
    for (int i = 0; i < expr->count; i++)
        copy->parts[i] = at_point(arena, expr->parts[i], vocabulary, point);
    return copy;
}

bool is_point(const Relation *clause, const Vocabulary *vocabulary)
{
    const Expr *left = clause->sides.items[0];
    return clause->sides.count == 2 && left->kind == EXPR_NAME &&
           same_string(left->text, vocabulary->variable) &&
           !mentions_unknown(clause->sides.items[1], vocabulary);
}

/* Gives a point to the conditions beside it, up to the next point. `step` is 1 or -1. */
static void share_point(Work *work, Relations clauses, int index, int step, const Vocabulary *vocabulary)
{
    const Relation *point = &clauses.items[index];
    bool used = false;
    for (int i = index + step; i >= 0 && i < clauses.count && !is_point(&clauses.items[i], vocabulary);
         i += step) {
        used |= bare_unknown_in(&clauses.items[i], vocabulary) != NULL;
        EACH (side, clauses.items[i].sides)
            *side = at_point(work->arena, *side, vocabulary, point->sides.items[1]);
    }
    if (!used)
        work_refuse(work, point->span,
                    arena_format(work->arena, "Write each condition with its point, as in %s(0) = 1.",
                                 vocabulary->unknown),
                    "it is not clear what holds at `%s`", span_quote(work->arena, point->span));
}

Relations place_conditions(Work *work, Relations clauses, const Vocabulary *vocabulary)
{
    const char *unknown = vocabulary->unknown;
    /* Whichever comes first, a point or a condition that lacks one, does so throughout. */
    int step = 0;
    for (int i = 0; i < clauses.count; i++)
        if (is_point(&clauses.items[i], vocabulary)) {
            step = step ? step : 1;
            share_point(work, clauses, i, step, vocabulary);
        } else if (!step && bare_unknown_in(&clauses.items[i], vocabulary)) {
            step = -1;
        }
    Relations conditions = {0};
    EACH (clause, clauses) {
        const Expr *bare = bare_unknown_in(clause, vocabulary);
        if (bare)
            work_refuse(
                work, expr_span(bare),
                arena_format(work->arena,
                             "Write a condition as in %s(0) = 1. A second equation is a problem of its own.",
                             unknown),
                "the condition `%s` gives the unknown no point", span_quote(work->arena, clause->span));
        if (!is_point(clause, vocabulary))
            PUSH(work->arena, conditions, *clause);
    }
    return conditions;
}

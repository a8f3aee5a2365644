/* Which indices a recurrence reaches, and the range that a remark gives it. */
#include "notation/recurrences/terms.h"

#include <stdlib.h>

/* False unless it is a whole number of a few digits. */
static bool whole_number(const Expr *expr, int *value)
{
    const Expr *size = expr->kind == EXPR_NEGATION ? expr->parts[0] : expr;
    if (size->kind != EXPR_NUMBER || strchr(size->text, '.') || strlen(size->text) > 9)
        return false;
    *value = (int)strtol(size->text, NULL, 10) * (size == expr ? 1 : -1);
    return true;
}

/* The k of an index n + k. */
static int shift_of(Work *work, const Expr *term, const char *variable)
{
    const Expr *index = term->parts[1];
    const char *quote = span_quote(work->arena, expr_span(term));
    int shift = 0, named = index->count == 2 && index->parts[0]->kind != EXPR_NAME;
    if (index->kind != EXPR_NAME &&
        (index->kind != EXPR_SUM || index->count != 2 || index->parts[named]->kind != EXPR_NAME ||
         !whole_number(index->parts[!named], &shift)))
        work_refuse(work, expr_span(term), OUT_OF_REACH,
                    "`%s` is out of reach: an index must be %s plus or minus a whole number", quote,
                    variable);
    if (abs(shift) > LONGEST_SHIFT)
        work_refuse(work, expr_span(term), NULL, "`%s` is past the limit of %d places from %s", quote,
                    LONGEST_SHIFT, variable);
    return shift;
}

static void find_lowest_shift(Work *work, const Expr *expr, const char *variable, int *lowest)
{
    if (expr->kind == EXPR_AT && expr_mentions(expr->parts[1], variable)) {
        int shift = shift_of(work, expr, variable);
        *lowest = shift < *lowest ? shift : *lowest;
    }
    for (int i = 0; i < expr->count; i++)
        find_lowest_shift(work, expr->parts[i], variable, lowest);
}

/* The first index that a remark such as n ≥ 2 or 1 < n allows. False if it gives none. */
static bool first_allowed(const TokenRun *remark, const char *variable, int *first)
{
    int at = run_find_letter(remark, variable), side = at == remark->first ? 1 : -1;
    const Token *sign = token_at(remark, at + side), *bound = token_at(remark, at + 2 * side);
    if (at < 0 || !is_remark(remark) || token_count(bound) < 0 ||
        token_is(remark, at + 2 * side - 1, TOKEN_MINUS) ||
        sign->value != (side > 0 ? RELATION_GREATER : RELATION_LESS))
        return false;
    *first = token_count(bound) + (sign->kind == TOKEN_RELATION);
    return true;
}

/* The recurrence is taken to hold at every index, which is wrong for a term that its range leaves out. */
static void refuse_terms_before(Work *work, const Expr *expr, int first)
{
    int index;
    if (expr->kind == EXPR_AT && whole_number(expr->parts[1], &index) && index < first)
        work_refuse(work, expr_span(expr), "Leave this condition out, or widen the range.",
                    "`%s` comes before the first term that the recurrence uses in its range",
                    span_quote(work->arena, expr_span(expr)));
    for (int i = 0; i < expr->count; i++)
        refuse_terms_before(work, expr->parts[i], first);
}

void check_sequence_indices(Statement *statement, TokenRuns clauses)
{
    Work *work = clauses.items->work;
    Vocabulary *vocabulary = &statement->vocabulary;
    int lowest = LONGEST_SHIFT, first;
    EACH (side, statement->equation.sides)
        find_lowest_shift(work, *side, vocabulary->variable, &lowest);
    vocabulary->lag = lowest < 0 ? -lowest : 0;
    EACH (clause, clauses)
        if (first_allowed(clause, vocabulary->variable, &first))
            EACH (condition, statement->conditions)
                EACH (side, condition->sides)
                    refuse_terms_before(work, *side, first + lowest);
}

#include "passage/bulk.h"

#include "formula/shape.h"

static bool is_compound(const Expr *expr)
{
    if (expr->kind == EXPR_SUM || expr->kind == EXPR_QUOTIENT || expr->kind == EXPR_CALL ||
        (expr->kind == EXPR_POWER && expr->parts[1]->kind != EXPR_NUMBER))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (is_compound(expr->parts[i]))
            return true;
    return false;
}

/* A fraction in an exponent or an index is written with a slash. */
static bool holds_large_fraction(const Expr *expr)
{
    if (expr_plainly_lacks(expr, 1U << EXPR_QUOTIENT))
        return false;
    expr = shape_tidied(expr);
    if (expr->kind == EXPR_QUOTIENT)
        return is_compound(expr->parts[0]) || is_compound(expr->parts[1]);
    int level = expr->kind == EXPR_POWER ? 1 : expr->kind == EXPR_INDEXED ? 0 : expr->count;
    for (int i = 0; i < level; i++)
        if (holds_large_fraction(expr->parts[i]))
            return true;
    return false;
}

bool has_large_fraction(const Relation *relation)
{
    EACH (side, relation->sides)
        if (holds_large_fraction(*side))
            return true;
    return false;
}

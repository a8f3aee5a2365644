/* What the printer asks about a tree before it writes it: how tightly it binds, and how it begins. */
#ifndef ODESHEET_FORMULA_SHAPE_H
#define ODESHEET_FORMULA_SHAPE_H

#include "formula/pen.h"

/* A tree gets brackets where its place needs a tighter binding than its own. */
typedef enum { BINDS_SUM, BINDS_SIGN, BINDS_PRODUCT, BINDS_FACTOR, BINDS_ATOM } Binding;

/* Whether a factor reads well with no 1 before it. */
bool shape_needs_no_coefficient(const Expr *factor);

/* Whether a product starts with a coefficient of 1 that is not printed. */
static inline bool shape_drops_one(const Expr *product)
{
    return expr_is_number(product->parts[0], "1") && shape_needs_no_coefficient(product->parts[1]);
}

const Expr *shape_tidied_pair(const Expr *pair);

/* The tree without what is never printed at its top: a power of 1, a denominator of 1, a coefficient of 1. */
static inline const Expr *shape_tidied(const Expr *expr)
{
    return !expr_plainly_lacks(expr, 1U << KIND_OF_ONE) && expr->count == 2 ? shape_tidied_pair(expr) : expr;
}

/* Fractions are written with a slash in plain text and in exponents. */
static inline bool shape_slashes(const Pen *pen)
{
    return !pen->latex || pen->raised;
}

/* The rest take tidied trees. */

Binding shape_binding(const Pen *pen, const Expr *expr);
bool shape_starts_with_sign(const Pen *pen, const Expr *expr);

/* The factor that a product starts or ends with; any other tree is its own. */
static inline const Expr *shape_first_factor(const Expr *expr)
{
    while (expr->kind == EXPR_PRODUCT || expr->kind == EXPR_APPLY)
        expr = shape_tidied(expr->parts[expr->kind == EXPR_PRODUCT && shape_drops_one(expr)]);
    return expr;
}

static inline const Expr *shape_last_factor(const Expr *expr)
{
    while (expr->kind == EXPR_PRODUCT || expr->kind == EXPR_APPLY)
        expr = shape_tidied(expr->parts[expr->count - 1]);
    return expr;
}

/* What a factor is without its exponent, its primes or its point. */
const Expr *shape_base(const Expr *factor);

/* As a factor, it starts with a digit or is a fraction, so that it needs a dot before it. */
bool shape_is_numeric(const Expr *factor);

static inline bool shape_is_numeric_fraction(const Expr *expr)
{
    return expr->kind == EXPR_QUOTIENT && expr->parts[0]->kind == EXPR_NUMBER &&
           expr->parts[1]->kind == EXPR_NUMBER;
}

/* A power that is written as in sin^2 x. */
bool shape_is_power_of_function(const Expr *power);

/* A named function such as sin, or such a power of one. */
static inline bool shape_is_function(const Expr *expr)
{
    if (expr->kind == EXPR_POWER)
        return expr->parts[0]->count && shape_is_power_of_function(expr);
    return expr->kind == EXPR_CALL && expr->function != CALL_ABS && expr->function != CALL_DETERMINANT;
}

/* Whether a call reads the same without brackets round its argument, as sin 2x does. */
bool shape_has_plain_argument(const Expr *call);

#endif

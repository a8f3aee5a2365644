#include "formula/shape.h"

#include "formula/lexicon.h"

enum { MOST_PLAIN_FACTORS = 3, LONGEST_PLAIN_NUMBER = 5 };

bool shape_needs_no_coefficient(const Expr *factor)
{
    while (factor->kind == EXPR_NEGATION || factor->kind == EXPR_PRODUCT)
        factor = factor->parts[0];
    return factor->kind != EXPR_NUMBER && !shape_is_numeric_fraction(factor);
}

const Expr *shape_tidied_pair(const Expr *pair)
{
    if (pair->kind == EXPR_PRODUCT)
        return shape_drops_one(pair) ? shape_tidied(pair->parts[1]) : pair;
    if (pair->kind == EXPR_POWER || pair->kind == EXPR_QUOTIENT)
        return expr_is_number(shape_tidied(pair->parts[1]), "1") ? shape_tidied(pair->parts[0]) : pair;
    return pair;
}

bool shape_starts_with_sign(const Pen *pen, const Expr *expr)
{
    if (expr->kind == EXPR_SUM)
        return shape_starts_with_sign(pen, shape_tidied(expr->parts[0]));
    if (expr->kind == EXPR_QUOTIENT && shape_slashes(pen))
        expr = shape_tidied(expr->parts[0]);
    return expr->kind == EXPR_NEGATION || expr->kind == EXPR_PLUS_MINUS;
}

Binding shape_binding(const Pen *pen, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_SUM:
    case EXPR_SERIES:
        return BINDS_SUM;
    case EXPR_NEGATION:
    case EXPR_PLUS_MINUS:
        return BINDS_SIGN;
    case EXPR_PRODUCT:
    case EXPR_APPLY:
        return BINDS_PRODUCT;
    case EXPR_QUOTIENT:
        if (!shape_slashes(pen))
            return BINDS_FACTOR;
        return shape_starts_with_sign(pen, expr) ? BINDS_SIGN : BINDS_PRODUCT;
    case EXPR_POWER:
    case EXPR_FACTORIAL:
    case EXPR_DERIVATIVE:
    case EXPR_INTEGRAL:
        return BINDS_FACTOR;
    case EXPR_ROOT:
        return pen->latex || expr->order != 2 ? BINDS_FACTOR : BINDS_ATOM;
    case EXPR_CALL:
        return pen->latex && shape_is_function(expr) ? BINDS_FACTOR : BINDS_ATOM;
    default:
        return BINDS_ATOM;
    }
}

const Expr *shape_base(const Expr *factor)
{
    while (factor->kind == EXPR_POWER || factor->kind == EXPR_DERIVATIVE || factor->kind == EXPR_AT ||
           factor->kind == EXPR_FACTORIAL)
        factor = shape_tidied(factor->parts[0]);
    return factor;
}

bool shape_is_numeric(const Expr *factor)
{
    if (factor->kind == EXPR_POWER || factor->kind == EXPR_FACTORIAL)
        return shape_tidied(factor->parts[0])->kind == EXPR_NUMBER;
    return factor->kind == EXPR_NUMBER || factor->kind == EXPR_QUOTIENT;
}

bool shape_is_power_of_function(const Expr *power)
{
    const Expr *base = shape_tidied(power->parts[0]);
    if (base->kind != EXPR_CALL || (base->function > CALL_TANH && base->function != CALL_OTHER))
        return false;
    const Expr *exponent = shape_tidied(power->parts[1]);
    return exponent->kind == EXPR_NUMBER && !strchr(exponent->text, '.');
}

/* An e would be taken for the start of the next factor. */
static bool is_plain_letter(const Expr *expr)
{
    if (expr->kind != EXPR_NAME)
        return expr->kind == EXPR_PI;
    if (!expr->text[1])
        return expr->text[0] != 'e';
    const char *subscript = strchr(expr->text, '_');
    return !name_is_long(expr->text) && (!subscript || strlen(subscript) <= strlen("_12"));
}

static bool is_short_number(const Expr *expr)
{
    return expr->kind == EXPR_NUMBER && strlen(expr->text) <= LONGEST_PLAIN_NUMBER;
}

static bool is_plain_product(const Expr *product)
{
    if (product->count > MOST_PLAIN_FACTORS)
        return false;
    for (int i = 0; i < product->count; i++) {
        const Expr *factor = product->parts[i];
        bool last = i == product->count - 1;
        bool surd = factor->kind == EXPR_ROOT && is_short_number(factor->parts[0]);
        bool coefficient = is_short_number(factor) && i == 0 && !expr_is_number(factor, "0");
        if (!is_plain_letter(factor) && !coefficient && !(surd && !last))
            return false;
        if (!last && factor->kind == EXPR_NAME && is_one_of(factor->text, "x t"))
            return false;
    }
    return true;
}

/* Plain trees are narrow too, so a fraction of two never turns into (a)/(b) on a page. */
static bool is_plain(const Expr *expr)
{
    return is_short_number(expr) || is_plain_letter(expr) ||
           (expr->kind == EXPR_PRODUCT && is_plain_product(expr));
}

bool shape_has_plain_argument(const Expr *call)
{
    const Expr *argument = shape_tidied(call->parts[0]);
    if (call->count != 1 || call->function == CALL_RE || call->function == CALL_IM ||
        call->function == CALL_DETERMINANT)
        return false;
    if (argument->kind == EXPR_QUOTIENT)
        return is_plain(argument->parts[0]) && is_plain(argument->parts[1]);
    return is_plain(argument) && (call->function != CALL_LOG || argument->count == 0);
}

#include "grading/rounding/inexact.h"

const Expr *inexact_add(Arena *arena, Inexact *inexact, Decimal decimal)
{
    decimal.name = arena_format(arena, "(decimal %d)", inexact->decimals.count);
    PUSH(arena, inexact->decimals, decimal);
    return expr_name(arena, decimal.name);
}

static bool has_linear_decimal(const Inexact *inexact, int from)
{
    for (int i = from; i < inexact->decimals.count; i++)
        if (inexact->decimals.items[i].role == ROLE_LINEAR)
            return true;
    return false;
}

static const Expr *name_decimal(const Grader *grader, Inexact *inexact, const Expr *number, Role role)
{
    Field *field = grader->field;
    int places = (int)strlen(strchr(number->text, '.') + 1);
    Scalar value = scalar_decimal(field, number->text);
    Scalar half =
        scalar_mul(field, scalar_ratio(field, 1, 2), scalar_pow(field, scalar_integer(10), -places));
    return inexact_add(field->arena, inexact,
                       (Decimal){number, .role = role, value, scalar_sub(field, value, half),
                                 scalar_add(field, value, half), SCALAR_ONE,
                                 .perhaps_exact = role == ROLE_BURIED});
}

static Role role_of_part(const Grader *grader, const Expr *whole, int part, Role role)
{
    bool argument = whole->kind == EXPR_CALL || (whole->kind == EXPR_POWER && part == 1);
    bool varies = expr_mentions(whole->parts[part], grader->scope.variable);
    if (argument && varies && whole->kind == EXPR_CALL)
        return whole->function == CALL_SIN || whole->function == CALL_COS ? ROLE_ANGLE : ROLE_RATE;
    if (argument && varies)
        return ROLE_RATE;
    if (role == ROLE_RATE && whole->kind == EXPR_SUM && !varies)
        return ROLE_BURIED;
    bool linear = whole->kind == EXPR_SUM || whole->kind == EXPR_NEGATION || whole->kind == EXPR_PRODUCT ||
                  whole->kind == EXPR_PLUS_MINUS || (whole->kind == EXPR_QUOTIENT && part == 0);
    return linear ? role : ROLE_BURIED;
}

/* Of the factors of a product, only the last with decimals is linear in them. */
static const Expr *name_decimals(const Grader *grader, Inexact *inexact, const Expr *expr, Role role)
{
    if (!has_decimal(expr))
        return expr;
    if (expr->kind == EXPR_NUMBER)
        return name_decimal(grader, inexact, expr, role);
    Expr *copy = expr_copy(grader->arena, expr);
    int first = inexact->decimals.count;
    for (int i = expr->count - 1; i >= 0; i--) {
        Role part = role_of_part(grader, expr, i, role);
        if (part == ROLE_LINEAR && expr->kind == EXPR_PRODUCT && has_linear_decimal(inexact, first))
            part = ROLE_BURIED;
        copy->parts[i] = name_decimals(grader, inexact, expr->parts[i], part);
    }
    return copy;
}

Inexact inexact_as_typed(const Grader *grader, const Expr *expr)
{
    Inexact inexact = {0};
    inexact.tree = name_decimals(grader, &inexact, expr, ROLE_LINEAR);
    return inexact;
}

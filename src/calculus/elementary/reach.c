#include "calculus/elementary/reach.h"

static bool is_plainly_linear(const Expr *expr, const char *variable)
{
    int varying = 0;
    for (int i = 0; i < expr->count; i++) {
        if (!expr_mentions(expr->parts[i], variable))
            continue;
        if (!is_plainly_linear(expr->parts[i], variable) || (expr->kind == EXPR_QUOTIENT && i == 1))
            return false;
        varying++;
    }
    return varying == 0 || expr->kind == EXPR_SUM || expr->kind == EXPR_NEGATION ||
           expr->kind == EXPR_QUOTIENT || (expr->kind == EXPR_PRODUCT && varying == 1);
}

static bool is_plainly_quasi(const Expr *expr, const char *variable)
{
    const Expr *last = expr->parts[expr->count - 1];
    switch (expr->kind) {
    case EXPR_QUOTIENT:
        return !expr_mentions(last, variable);
    case EXPR_POWER:
        return expr->parts[0]->kind == EXPR_E ? is_plainly_linear(last, variable)
                                              : last->kind == EXPR_NUMBER && !strchr(last->text, '.');
    case EXPR_CALL:
        return (expr->function == CALL_SIN || expr->function == CALL_COS) &&
               is_plainly_linear(last, variable);
    default:
        return expr->kind != EXPR_ROOT;
    }
}

typedef struct {
    const Scope *scope;
    const Expr *expr;
} Trial;

static void try_quasi(void *data)
{
    const Trial *trial = data;
    evaluate(trial->scope, trial->expr);
}

bool is_beyond_quasi(const Scope *scope, const Expr *expr)
{
    if (expr->count == 0 || is_plainly_quasi(expr, scope->variable))
        return false;
    Fault why = {0};
    work_attempt_quietly(scope->field->work, try_quasi, &(Trial){scope, expr}, &why);
    return same_string(why.mend, OUT_OF_REACH);
}

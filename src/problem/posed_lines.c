/* A statement as a question shows it. The solver has divided M dx + N dy = 0 by dx, which is undone here. */
#include "problem/problem.h"

static const Expr *differential(Arena *arena, const Expr *name, const char *variable)
{
    return expr_derivative(arena, name, 1, SPELLING_DIFFERENTIAL, variable);
}

static const Expr *times_differential(Arena *arena, const Expr *expr, const char *variable);

/* Neighbours with no derivative share one dx. */
static const Expr *sum_times_differential(Arena *arena, const Expr *sum, const char *variable)
{
    const Expr *whole = NULL, *run = NULL;
    for (int i = 0; i < sum->count; i++) {
        run = expr_plus(arena, run, sum->parts[i]);
        if (i + 1 < sum->count && !expr_holds(run, EXPR_DERIVATIVE) &&
            !expr_holds(sum->parts[i + 1], EXPR_DERIVATIVE))
            continue;
        whole = expr_plus(arena, whole, times_differential(arena, run, variable));
        run = NULL;
    }
    return whole;
}

/* Each term has one derivative at most, as a factor of its numerator. */
static const Expr *times_differential(Arena *arena, const Expr *expr, const char *variable)
{
    if (expr->kind == EXPR_DERIVATIVE)
        return differential(arena, expr->parts[0], variable);
    bool reciprocal = expr->kind == EXPR_QUOTIENT && expr_is_number(expr->parts[0], "1") &&
                      expr->parts[1]->kind != EXPR_NUMBER;
    if (!expr_holds(expr, EXPR_DERIVATIVE) && expr->kind != EXPR_NEGATION && !reciprocal)
        return expr_times(arena, expr, differential(arena, expr_name(arena, variable), variable));
    if (expr->kind == EXPR_SUM)
        return sum_times_differential(arena, expr, variable);
    int place = expr->count - 1;
    while (place > 0 && !expr_holds(expr->parts[place], EXPR_DERIVATIVE))
        place--;
    Expr *copy = expr_copy(arena, expr);
    copy->parts[place] = times_differential(arena, expr->parts[place], variable);
    return copy;
}

Relation posed_equation(Arena *arena, const Statement *statement)
{
    if (!statement->differentials)
        return statement->equation;
    const Expr *const *sides = statement->equation.sides.items;
    const char *variable = statement->vocabulary.variable;
    return relation_of(arena, times_differential(arena, sides[0], variable),
                       times_differential(arena, sides[1], variable));
}

Relations posed_lines(Arena *arena, const Statement *statement)
{
    Relations lines = statement_lines(arena, statement, true);
    if (statement->differentials)
        lines.items[0] = posed_equation(arena, statement);
    return lines;
}

/* The trees that the three cases are written in. */
#include "calculus/jump_forms.h"
#include "families/eigenvalues/solver.h"

Scalar mu_of(const EigenSolver *s)
{
    return evaluate_constant(&s->writer->scope, s->mu);
}

Scalar eigenvalue_at(const EigenSolver *s, Sign sign, Scalar mu)
{
    Field *field = s->writer->field;
    Scalar nu = scalar_mul(field, scalar_integer(sign), scalar_pow(field, mu, 2));
    return scalar_add(field, s->boundary.level, scalar_mul(field, s->boundary.scale, nu));
}

static const Expr *wave_of(Arena *arena, Sign sign, int wave, const Expr *angle)
{
    static const CallKind calls[2][2] = {{CALL_COSH, CALL_SINH}, {CALL_COS, CALL_SIN}};
    return expr_call(arena, calls[sign == SIGN_POSITIVE][wave], angle);
}

const Expr *wave_at(const EigenSolver *s, Sign sign, int wave, Scalar angle)
{
    return wave_of(s->writer->arena, sign, wave, number(s->writer, angle));
}

const Expr *trial_form(const EigenSolver *s, Sign sign, Scalar mu, Scalar origin,
                       const Expr *const weights[2])
{
    Writer *w = s->writer;
    const Expr *since = plus(w, w->x, number(w, scalar_negate(w->field, origin))), *sum = NULL;
    const Expr *angle = linear_form(w->field, mu, SCALAR_ZERO, w->x);
    angle = form_at(w->arena, angle, w->x->text, since);
    for (int wave = 0; wave < 2; wave++)
        if (weights[wave])
            sum = plus(w, sum,
                       times(w, weights[wave],
                             sign != SIGN_ZERO ? wave_of(w->arena, sign, wave, angle)
                             : wave            ? since
                                               : NULL));
    const Expr *envelope = exponential_form(w->field, s->boundary.growth, SCALAR_ZERO, w->x);
    return times(w, envelope, sum);
}

const Expr *equation_residual(const EigenSolver *s)
{
    const Expr *const *sides = s->writer->problem->typed.sides.items;
    return minus(s->writer, sides[0], sides[1]);
}

void put_comparison(const EigenSolver *s, const char *slot, const Expr *left, RelationKind kind,
                    const Expr *right, Scalar gap)
{
    Writer *w = s->writer;
    const Expr *meaning = expr_binary(w->arena, EXPR_SUM, expr_copy(w->arena, right), number(w, gap));
    put(w, slot, as_premise(comparison(IDENTITY(w, meaning, left, right), kind)));
    check(w, IDENTITY(w, NULL, left, expr_binary(w->arena, EXPR_SUM, right, number(w, gap))));
}

void show_marked(EigenSolver *s, EigenLines kind, Claim claim)
{
    show(s->writer, claim);
    PUSH(s->writer->arena, s->lines[kind], last_relation(s->writer));
}

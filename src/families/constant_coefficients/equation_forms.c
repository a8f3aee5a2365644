#include "families/constant_coefficients/equation_forms.h"

#include "calculus/hyperbolic.h"

const Expr *polynomial_in_r(Solver *s, Poly p)
{
    return poly_form(s->field, p, s->names.r, POWERS_FALLING);
}

const Expr *as_hyperbolic(Writer *w, Quasi f)
{
    EACH (side, w->problem->statement.equation.sides)
        if (holds_hyperbolic(*side, w->x->text))
            return hyperbolic_form(w->field, f, w->x);
    return NULL;
}

const Expr *left_side(Solver *s, const Expr *f)
{
    return left_side_of(s->writer, s->ode->op, f);
}

Claim substitution(Solver *s, const Expr *name, const Expr *put_in, const Expr *result)
{
    return substitution_in(s->writer, s->ode->op, name, put_in, result);
}

const Expr *written_left_side(Solver *s, const Expr *const *derivatives)
{
    return left_side_with(s->writer, s->ode->op, derivatives);
}

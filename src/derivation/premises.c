#include "derivation/premises.h"

Claim as_premise(Claim claim)
{
    claim.premise = true;
    return claim;
}

void premise_zero(Writer *w, const Expr *expr)
{
    premise(w, IDENTITY(w, NULL, expr, integer(w, 0)));
}

void premise_nonzero(Writer *w, const Expr *expr)
{
    premise(w, (Claim){CLAIM_IDENTITY, {RELATION_UNEQUAL, relation_of(w->arena, expr, integer(w, 0)).sides}});
}

void premise_sign(Writer *w, const Expr *value, RelationKind sign)
{
    premise(w, comparison(IDENTITY(w, NULL, value, integer(w, 0)), sign));
}

void premise_whole_number(Writer *w, const Expr *expr)
{
    premise_zero(w, expr_call(w->arena, CALL_SIN, times(w, expr_leaf(w->arena, EXPR_PI, NULL), expr)));
}

void premise_degree(Writer *w, const Expr *polynomial, int degree)
{
    premise_nonzero(w, primed(w, polynomial, degree));
    premise_zero(w, primed(w, polynomial, degree + 1));
}

void premise_multiplicity(Writer *w, const Expr *polynomial, const Expr *root, int multiplicity)
{
    premise(w,
            IDENTITY(w, expr_call2(w->arena, CALL_MULTIPLICITY, polynomial, root), integer(w, multiplicity)));
}

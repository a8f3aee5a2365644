#include "calculus/factored.h"

static Scalars coefficients_of(Field *field, Groups groups)
{
    Scalars all = {0};
    EACH (group, groups)
        for (int i = 0; i < 2; i++) {
            Poly p = i ? group->sine : group->cosine;
            EACH (coefficient, p)
                if (!scalar_is_zero(field, *coefficient))
                    PUSH(field->arena, all, *coefficient);
        }
    return all;
}

Scalar shared_factor(Field *field, Scalars coefficients)
{
    enum { MOST_COEFFICIENTS = 8 };
    unsigned holds = poly_holds(field, (Poly){coefficients.items, coefficients.count});
    if (coefficients.count < 2 || coefficients.count > MOST_COEFFICIENTS ||
        holds & ~(unsigned)(HOLDS_LETTER | HOLDS_TRANSCENDENTAL) ||
        !(holds & (HOLDS_LETTER | HOLDS_TRANSCENDENTAL)))
        return SCALAR_ONE;
    EACH (coefficient, coefficients)
        if (!scalar_is_real(field, *coefficient))
            return SCALAR_ONE;
    Scalar factor = common_factor(field, coefficients);
    if (!(scalar_holds(field, factor) & (HOLDS_LETTER | HOLDS_TRANSCENDENTAL)))
        return SCALAR_ONE;
    return scalar_form(field, factor)->kind == EXPR_NEGATION ? scalar_negate(field, factor) : factor;
}

/* The sum with its first positive term in front. NULL if it has none. */
static const Expr *opening_positive(Arena *arena, const Expr *sum)
{
    sum = expr_positive_first(arena, sum);
    return (sum->kind == EXPR_SUM ? sum->parts[0] : sum)->kind == EXPR_NEGATION ? NULL : sum;
}

static const Expr *bracket_form(Field *field, Groups groups, Scalar factor, const Expr *x)
{
    Scalar inverse = scalar_div(field, SCALAR_ONE, factor);
    const Expr *sum = expr_integer(field->arena, 0);
    EACH (group, groups) {
        Group rest = *group;
        rest.cosine = poly_scale(field, group->cosine, inverse);
        rest.sine = poly_scale(field, group->sine, inverse);
        sum = expr_plus(field->arena, sum, group_form(field, &rest, x, POWERS_FALLING));
    }
    return opening_positive(field->arena, sum);
}

const Expr *common_factor_form(Field *field, Quasi f, const Expr *x)
{
    if (!(quasi_holds(field, f) & (HOLDS_LETTER | HOLDS_TRANSCENDENTAL)))
        return NULL;
    Groups groups = groups_of(field, f);
    Scalar factor = shared_factor(field, coefficients_of(field, groups));
    if (scalar_equal(field, factor, SCALAR_ONE))
        return NULL;
    const Expr *bracket = bracket_form(field, groups, factor, x);
    if (!bracket) {
        factor = scalar_negate(field, factor);
        bracket = bracket_form(field, groups, factor, x);
    }
    const Expr *form = bracket ? scalar_times(field, factor, bracket) : NULL;
    return form && expr_size(form) < expr_size(quasi_form(field, f, x)) ? form : NULL;
}

/* Trigonometric substitution, which makes a quadratic a perfect square. */
#include "technique/integration/search.h"

/* x - centre is radius × sin^sines cos^cosines of the angle, and the quadratic's root is a multiple of
 * another such. */
typedef struct {
    int sines, cosines, root_sines, root_cosines;
} AngleKind;

static Formula back_from_angle(Algebra *a, Formula f, const Base *angle, Formula inner)
{
    f = formula_in_angle_of(a, f, formula_call(a, BASE_SIN, formula_of_base(a, angle)));
    return without_constant(a, formula_simplified(a, formula_with(a, f, angle, inner)));
}

const Way *by_angle(Search *s, Monomial m, const Base *x)
{
    static const AngleKind sine = {1, 0, 0, 1}, tangent = {1, -1, 0, -1}, secant = {0, -1, 1, -1};
    Algebra *a = s->a;
    Field *field = a->field;
    Quadratic q;
    if (s->level >= DEEPEST_SUBSTITUTION || same_string(x->name, s->angles[0]) ||
        s->angles_open == COUNT_OF(s->angles) || !find_quadratic(a, m, x, &q) ||
        monomial_part(a, m, ~0U << BASE_EXP).count)
        return NULL;
    bool sum = scalar_sign(field, q.excess) == SIGN_POSITIVE,
         rising = scalar_sign(field, q.lead) == SIGN_POSITIVE;
    int whole;
    if (!sum && scalar_to_integer(q.exponent, &whole))
        return NULL;
    const AngleKind *kind = sum ? &tangent : rising ? &secant : &sine;
    Scalar radius = scalar_root(field, sum ? q.excess : scalar_negate(field, q.excess), 2);
    Scalar size =
        scalar_mul(field, radius, scalar_root(field, rising ? q.lead : scalar_negate(field, q.lead), 2));
    Formula shifted = formula_sub(a, formula_of_base(a, x), formula_constant(a, q.centre));
    Formula ratio = kind == &secant ? formula_div(a, formula_power(a, q.value, scalar_ratio(field, 1, 2)),
                                                  formula_constant(a, size))
                                    : formula_div(a, shifted, formula_constant(a, radius));
    Formula inner = formula_call(a, kind == &sine ? BASE_ARCSIN : BASE_ARCTAN, ratio);
    const Base *u = algebra_variable(a, s->angles[s->angles_open], formula_estimate(a, inner), false);
    Formula angle = formula_of_base(a, u);
    radius = kind == &secant && formula_estimate(a, shifted) < 0 ? scalar_negate(field, radius) : radius;
    Formula outer =
        formula_add(a, formula_scale(a, formula_waves(a, angle, kind->sines, kind->cosines), radius),
                    formula_constant(a, q.centre));
    Formula root = formula_scale(a, formula_waves(a, angle, kind->root_sines, kind->root_cosines), size);
    Formula rest = formula_div(a, formula_of_monomial(a, m), formula_power(a, q.value, q.exponent));
    Formula f = formula_mul(a, formula_with(a, rest, x, outer),
                            formula_power(a, root, scalar_add(field, q.exponent, q.exponent)));
    s->angles_open++;
    const Way *next = inner_way(
        s, formula_compact(a, formula_mul(a, f, formula_compact(a, formula_derivative(a, outer, u)))), u,
        false);
    s->angles_open--;
    if (!next)
        return NULL;
    Way *way = way_through(s, BY_ANGLE, "integral.angle", formula_of_monomial(a, m), x, next);
    way->u = u;
    way->inner = inner;
    way->outer = outer;
    way->result = back_from_angle(a, next->result, u, inner);
    return way;
}

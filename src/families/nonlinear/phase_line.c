/* Where the slope of y' = f(y) may change its sign. Algebra finds that for the whole line if it can.
 * Otherwise balls sift a stated range, and each zero that they leave is recognised exactly or given as a
 * decimal. */
#include "families/nonlinear/solver.h"

#include <math.h>

enum {
    MOST_DIVIDES = 24,
    PERIODIC_REACH = 7,
    USUAL_REACH = 100,
    LARGEST_REACH = 1000000,
    LARGEST_DENOMINATOR = 12
};

/* A formula takes bars, roots and logarithms with the signs at its sample, and so may have lost a zero. That
 * is safe for an even root that is a factor, and wherever the argument is a line or its reciprocal. */
static bool has_one_formula(const FirstOrder *s, const Expr *expr, bool in_sum)
{
    const char *y = s->y->name;
    if (!expr_mentions(expr, y))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (!has_one_formula(s, expr->parts[i], in_sum || expr->kind == EXPR_SUM || expr->kind == EXPR_CALL))
            return false;
    bool log = expr->kind == EXPR_CALL && expr->function == CALL_LOG;
    bool root = expr->kind == EXPR_ROOT || (expr->kind == EXPR_POWER && expr_mentions(expr->parts[0], y) &&
                                            expr_holds(expr->parts[1], EXPR_QUOTIENT));
    if (!log && !(root && in_sum))
        return expr->kind != EXPR_CALL || expr->function != CALL_ABS;
    const Expr *inner = expr->parts[0];
    inner = inner->kind == EXPR_QUOTIENT && !expr_mentions(inner->parts[0], y) ? inner->parts[1] : inner;
    return degree_in_unknown(inner, y) == 1 && (log || (expr->kind == EXPR_ROOT && expr->order == 2));
}

static void add_exact(const FirstOrder *s, PhaseLine *line, Scalar value)
{
    PUSH(s->a->arena, line->divides,
         (Divide){value, .rests = proved_to_satisfy(s, &s->equation, number(s->writer, value))});
}

static PhaseLine line_by_algebra(const FirstOrder *s, Scalars zeros)
{
    Field *field = s->a->field;
    PhaseLine line = {.algebraic = true};
    for (int i = 0; i < zeros.count; i++) {
        Sign order =
            i ? scalar_sign(field, scalar_sub(field, zeros.items[i], zeros.items[i - 1])) : SIGN_POSITIVE;
        if (order == SIGN_UNKNOWN || order == SIGN_NEGATIVE)
            return (PhaseLine){
                "the order of its equilibria depends on its letters; say which is larger with `assume`"};
        if (order != SIGN_ZERO)
            add_exact(s, &line, zeros.items[i]);
    }
    return line;
}

/* A known zero, a plain fraction, one of π, or the root of one. */
static bool recognise_number(Field *field, Scalars known, double low, double high, Scalar *value)
{
    EACH (zero, known) {
        *value = *zero;
        if (scalar_at_sample(field, *zero) >= low && scalar_at_sample(field, *zero) <= high)
            return true;
    }
    double middle = (low + high) / 2, pi = scalar_at_sample(field, scalar_pi(field));
    for (int den = 1; den <= LARGEST_DENOMINATOR; den++) {
        const Scalar tries[] = {
            scalar_ratio(field, llround(middle * den), den),
            scalar_mul(field, scalar_pi(field), scalar_ratio(field, llround(middle / pi * den), den)),
            scalar_mul(
                field, scalar_integer(middle < 0 ? -1 : 1),
                scalar_root(
                    field,
                    scalar_ratio(field, fabs(middle) < USUAL_REACH ? llround(middle * middle * den) : 0, den),
                    2))};
        for (int i = 0; i < COUNT_OF(tries); i++) {
            *value = tries[i];
            if (scalar_at_sample(field, *value) >= low && scalar_at_sample(field, *value) <= high)
                return true;
        }
    }
    return false;
}

Scalar decimal_near(Field *field, double value)
{
    const int64_t unit = 1000000000;
    return scalar_ratio(field, llround(value * (double)unit), unit);
}

/* False if it cannot be told whether an equilibrium lies there. */
static bool add_suspect(const FirstOrder *s, PhaseLine *line, Scalars known, Suspect suspect)
{
    enum { HALVINGS = 40 };
    const double narrow = 1e-5, small = 1e-2;
    Field *field = s->a->field;
    double low = suspect.low, high = suspect.high, below = slope_at(s, 0, low), above = slope_at(s, 0, high);
    Scalar value;
    if (recognise_number(field, known, low, high, &value) &&
        (!suspect.bounded || proved_to_satisfy(s, &s->equation, number(s->writer, value)))) {
        add_exact(s, line, value);
        return true;
    }
    if (suspect.bounded ? !(below * above < 0) || high - low > narrow
                        : fabs(below) < small || fabs(above) < small)
        return false;
    for (int i = 0; i < HALVINGS && suspect.bounded; i++)
        *(slope_at(s, 0, (low + high) / 2) * below > 0 ? &low : &high) = (low + high) / 2;
    PUSH(s->a->arena, line->divides, (Divide){decimal_near(field, (low + high) / 2), true, suspect.bounded});
    return true;
}

/* Cauchy's bound on all the zeros, or 0 unless each factor that was not solved is a polynomial. */
static double bound_on_zeros(const FirstOrder *s, Formulas unsolved)
{
    Field *field = s->a->field;
    double bound = 0;
    EACH (factor, unsolved) {
        Poly p;
        if (!formula_to_poly(s->a, formula_expanded(s->a, *factor), s->y, &p))
            return 0;
        for (int i = 0; i < p.count; i++)
            bound = fmax(bound,
                         1 + fabs(scalar_at_sample(field, scalar_div(field, p.items[i], poly_leading(p)))));
    }
    return bound;
}

static PhaseLine line_by_search(const FirstOrder *s, Zeros zeros, bool one_formula)
{
    const double edge = 1e-6, wide = 0.25;
    const PhaseLine hidden = {"the zeros of its slope are too many, or cannot be told apart"};
    Field *field = s->a->field;
    double bound = one_formula ? bound_on_zeros(s, zeros.unsolved) : 0;
    bool periodic = formula_holds(s->slope, BASE_SIN) || formula_holds(s->slope, BASE_COS);
    double least = bound > 0 ? bound + 1 : periodic ? PERIODIC_REACH : USUAL_REACH;
    EACH (zero, zeros.values)
        least = fmax(least, 2 * fabs(scalar_at_sample(field, *zero)));
    if (least > LARGEST_REACH)
        return hidden;
    int reach = (int)ceil(least);
    Suspect suspects[MOST_DIVIDES];
    int count = tree_suspects(field, s->curves.slope, s->y->name, reach, suspects, MOST_DIVIDES);
    if (count < 0)
        return hidden;
    PhaseLine line = {.searched = bound > 0 ? 0 : reach};
    if (line.searched)
        PUSH(field->arena, line.divides, (Divide){scalar_integer(-reach)});
    for (const Suspect *own = suspects; own < suspects + count; own++) {
        /* Of a stretch where the slope is not real, the ends matter. */
        bool gap = !own->bounded && own->high - own->low > wide;
        Suspect ends[] = {{own->low, gap ? own->low + edge : own->high, own->bounded},
                          {own->high - edge, own->high}};
        for (int i = 0; i < (gap ? 2 : 1); i++)
            if (ends[i].low > -reach && ends[i].high < reach && !add_suspect(s, &line, zeros.values, ends[i]))
                return hidden;
    }
    if (line.searched)
        PUSH(field->arena, line.divides, (Divide){scalar_integer(reach)});
    return line;
}

static PhaseLine find_line(const FirstOrder *s)
{
    Algebra *a = s->a;
    if (expr_mentions(s->curves.slope, s->x->name))
        return (PhaseLine){"its slope depends on the variable, so it is not autonomous"};
    if (!s->slope.count)
        return (PhaseLine){"every constant is an equilibrium"};
    Formula factors = formula_integer(a, 1);
    Monomial slope = formula_factored(a, s->slope);
    EACH (raised, slope)
        factors = formula_mul(a, factors, formula_of_base(a, raised->base));
    Zeros zeros = zeros_in(s, factors, s->y);
    bool one_formula = has_one_formula(s, s->curves.slope, false);
    if (one_formula && !zeros.unsolved.count)
        return line_by_algebra(s, zeros.values);
    if (s->problem->letters.count)
        return (PhaseLine){
            "the zeros of its slope must be searched for, which needs numbers in the place of its letters"};
    return line_by_search(s, zeros, one_formula);
}

const PhaseLine *phase_line_of(FirstOrder *s)
{
    if (!s->phase_line) {
        PhaseLine line = find_line(s);
        s->phase_line = arena_copy(s->a->arena, &line, sizeof line);
    }
    return s->phase_line;
}

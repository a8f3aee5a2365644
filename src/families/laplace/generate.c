/* Makes up equations with a forcing that jumps, functions to transform, and transforms to invert. A serial
 * gives a text, which is read and appraised like any other. The order of the calls for random numbers is part
 * of the compatibility promise. */
#include "base/random.h"
#include "draw/trials.h"
#include "families/laplace/draws.h"
#include "formula/print.h"
#include "technique/laplace/forward.h"

enum { PATIENCE = 4000, HIGHEST_ORDER = 4, HIGHEST_DEGREE = 2 };

typedef struct {
    Trials trials;
    FamilyKind family;
    int order, degree;
    RootKind roots;
    ForcingKind forcing;
    ConditionKind conditions;
} Plan;

typedef struct {
    const Plan *plan;
    Arena *arena;
    Field *field;
    Random random;
    const char *t;
} Maker;

static bool serves(const Traits *traits)
{
    int family = trait_or(traits, TRAIT_FAMILY, FAMILY_EQUATION);
    return family == FAMILY_TRANSFORM || family == FAMILY_INVERSE ||
           (family == FAMILY_EQUATION && traits->of[TRAIT_FORCING] >= SMOOTH_FORCINGS);
}

static bool is_sound(Faults *faults, const Traits *traits, const Plan *plan)
{
    bool function = plan->family == FAMILY_TRANSFORM, inverse = plan->family == FAMILY_INVERSE;
    bool sound = trait_is_sound(faults, traits, TRAIT_ORDER, !function && plan->order <= HIGHEST_ORDER,
                                function ? "a function has no order"
                                         : "the limit for `generate` with transforms is 4");
    sound &= trait_is_sound(faults, traits, TRAIT_ROOTS,
                            !function && (plan->order > 1 || plan->roots == ROOTS_DISTINCT),
                            function ? "a function has no roots" : "that needs order 2 or more");
    sound &=
        trait_is_sound(faults, traits, TRAIT_FORCING,
                       inverse ? plan->forcing == FORCING_NONE || plan->forcing == FORCING_STEP
                               : plan->forcing != FORCING_NONE,
                       inverse ? "a transform is made with `step` or `none`" : "the function would be zero");
    sound &= trait_is_sound(
        faults, traits, TRAIT_DEGREE,
        !inverse && plan->degree <= HIGHEST_DEGREE && (plan->forcing != FORCING_IMPULSE || !plan->degree),
        inverse ? "the degree of a denominator is its `order`" : "the limit is 2, and an impulse has none");
    sound &= trait_is_sound(faults, traits, TRAIT_RESONANCE, traits->of[TRAIT_RESONANCE] == 0,
                            "these problems are made without it");
    return sound & trait_is_sound(faults, traits, TRAIT_CONDITIONS,
                                  plan->family == FAMILY_EQUATION ? plan->conditions != CONDITIONS_BOUNDARY
                                                                  : plan->conditions == CONDITIONS_NONE,
                                  "only an equation has conditions, and those are at 0");
}

static const char *text_of(const Maker *m, const Expr *form)
{
    return printed(m->arena, form, PRINT_TERMINAL);
}

/* The first factor has the kind of root that was asked for, and the others are simple. Those of an equation
 * do not grow. */
static Factors draw_factors(Maker *m)
{
    const Plan *plan = m->plan;
    int rates[] = {-1, -2, -3, -4, -5, 1, 2, 3, 4};
    random_shuffle(&m->random, rates, plan->family == FAMILY_EQUATION ? 5 : COUNT_OF(rates), sizeof *rates);
    Root first = {scalar_integer(plan->roots == ROOTS_IMAGINARY ? 0 : rates[0])};
    if (plan->roots == ROOTS_IMAGINARY || plan->roots == ROOTS_COMPLEX)
        first.im = scalar_integer(random_between(&m->random, 1, plan->roots == ROOTS_COMPLEX ? 3 : 5));
    Factors factors = {0};
    PUSH(m->arena, factors, factor_of_root(m->field, first, plan->roots == ROOTS_REPEATED ? 2 : 1));
    for (int order = plan->roots == ROOTS_DISTINCT ? 1 : 2; order < plan->order; order++)
        PUSH(m->arena, factors, factor_of_root(m->field, (Root){scalar_integer(rates[order])}, 1));
    return factors;
}

/* With all its terms, and a positive leading one. */
static Poly draw_polynomial(Maker *m, int degree, int unit)
{
    Poly p = poly_monomial(m->field, scalar_integer(unit * random_between(&m->random, 1, 4)), degree);
    for (int power = 0; power < degree; power++)
        p = poly_add(m->field, p,
                     poly_monomial(m->field, scalar_integer(unit * random_nonzero(&m->random, 4)), power));
    return p;
}

static const char *polynomial_text(const Maker *m, Poly p)
{
    return text_of(m, poly_form(m->field, p, expr_name(m->arena, m->t), POWERS_FALLING));
}

/* `unit` makes the answer's coefficients whole. */
static const char *draw_jumping(Maker *m, int unit)
{
    const Plan *plan = m->plan;
    JumpStyle style = {m->field, expr_name(m->arena, m->t)};
    int point = random_between(&m->random, 1, 5);
    Poly first = draw_polynomial(m, plan->degree, unit);
    if (plan->forcing == FORCING_PIECEWISE) {
        Poly second = poly_monomial(m->field, scalar_integer(unit * random_nonzero(&m->random, 4)), 0);
        return arena_format(m->arena, "%s for 0 <= %s < %d, %s for %s >= %d", polynomial_text(m, first), m->t,
                            point, plan->family == FAMILY_EQUATION ? "0" : polynomial_text(m, second), m->t,
                            point);
    }
    const Expr *jump = plan->forcing == FORCING_STEP ? step_form(&style, scalar_integer(point))
                                                     : impulse_form(&style, scalar_integer(point), 0);
    return text_of(m, poly_times(m->field, first, style.t, POWERS_FALLING, jump));
}

static const char *draw_equation(Maker *m)
{
    Field *field = m->field;
    Poly p = factors_product(field, draw_factors(m));
    int constant = 1;
    scalar_to_integer(p.items[0], &constant);
    const char *unknown = same_string(m->t, "y") ? "x" : "y";
    const Expr *y = expr_name(m->arena, unknown), *left = NULL;
    for (int order = poly_degree(p); order >= 0; order--)
        left = expr_plus(
            m->arena, left,
            scalar_times(field, p.items[order], expr_derivative(m->arena, y, order, SPELLING_PRIMES, m->t)));
    const char *forcing = draw_jumping(
        m, m->plan->forcing == FORCING_IMPULSE || random_between(&m->random, 0, 1) ? 1 : constant);
    bool named = m->plan->forcing == FORCING_PIECEWISE;
    Buffer out = {m->arena};
    buffer_format(&out, named ? "%s = f(%s)" : "%s = %s", text_of(m, left), named ? m->t : forcing);
    for (int order = 0; order < poly_degree(p) && m->plan->conditions == CONDITIONS_INITIAL; order++)
        buffer_format(&out, ", %s(0) = %d",
                      text_of(m, expr_derivative(m->arena, y, order, SPELLING_PRIMES, m->t)),
                      random_between(&m->random, -2, 3));
    if (named)
        buffer_format(&out, ", f(%s) = %s", m->t, forcing);
    return buffer_string(&out);
}

static const Expr *draw_term(Maker *m, bool first, int power, bool grows, bool waves, CallKind wave)
{
    Scalar coefficient =
        scalar_integer(first ? random_between(&m->random, 1, 5) : random_nonzero(&m->random, 5));
    Group group = {.growth = scalar_integer(grows ? random_nonzero(&m->random, 4) : 0)};
    group.frequency = scalar_integer(waves ? random_between(&m->random, 2, 5) : 0);
    return scalar_times(m->field, coefficient,
                        atom_form(m->field, &group, power, wave, expr_name(m->arena, m->t)));
}

static const char *draw_function(Maker *m)
{
    const Plan *plan = m->plan;
    if (plan->forcing >= FORCING_STEP)
        return draw_jumping(m, 1);
    if (plan->forcing == FORCING_POLYNOMIAL)
        return polynomial_text(m, draw_polynomial(m, plan->degree, 1));
    bool grows = plan->forcing != FORCING_TRIG;
    const Expr *first = draw_term(m, true, plan->degree, grows, !grows, CALL_COS);
    return text_of(m,
                   expr_plus(m->arena, first,
                             draw_term(m, false, 0, grows, plan->forcing != FORCING_EXPONENTIAL, CALL_SIN)));
}

/* It is the sum of partial fractions with small whole coefficients. A quadratic is left to be factored. */
static const char *draw_transform(Maker *m)
{
    Field *field = m->field;
    Factors factors = draw_factors(m);
    Fraction sum = {0};
    EACH (factor, factors)
        for (int level = 1; level <= factor->multiplicity; level++) {
            Root root = factor->roots.items[0];
            Factor power = factor_of_root(field, root, level);
            Scalar share = scalar_integer(random_nonzero(&m->random, 4));
            Poly above = poly_monomial(
                field, factor->kind == FACTOR_LINEAR ? share : scalar_mul(field, share, root.im), 0);
            if (factor->kind != FACTOR_LINEAR)
                above = poly_add_multiple(field, above, scalar_integer(random_nonzero(&m->random, 3)),
                                          poly_linear(field, root.re));
            sum = fraction_add(field, sum, (Fraction){above, {&power, 1}});
        }
    const Expr *s = expr_name(m->arena, "s"), *below = NULL;
    sum.above = poly_scale(field, sum.above,
                           scalar_integer(scalar_looks_negative(field, poly_leading(sum.above)) ? -1 : 1));
    EACH (factor, factors)
        below = expr_times(
            m->arena, below,
            expr_power(m->arena, poly_form(field, factor->poly, s, POWERS_FALLING), factor->multiplicity));
    if (m->plan->order == 2)
        below = poly_form(field, factors_product(field, factors), s, POWERS_FALLING);
    Scalar rate = scalar_integer(m->plan->forcing == FORCING_STEP ? -random_between(&m->random, 1, 5) : 0);
    return text_of(m, expr_over(m->arena,
                                poly_times(field, sum.above, s, POWERS_FALLING,
                                           exponential_form(field, rate, SCALAR_ZERO, s)),
                                below));
}

static void pose(Arena *arena, const void *data, uint64_t serial, Span span, Posed *posed)
{
    static const char *(*const makers[])(Maker *) = {[FAMILY_EQUATION] = draw_equation,
                                                     [FAMILY_TRANSFORM] = draw_function,
                                                     [FAMILY_INVERSE] = draw_transform};
    static const StatementForm forms[] = {[FAMILY_EQUATION] = FORM_EQUATION,
                                          [FAMILY_TRANSFORM] = FORM_FUNCTION,
                                          [FAMILY_INVERSE] = FORM_TRANSFORM};
    const Plan *plan = data;
    Work work = {arena};
    Maker maker = {
        plan, arena, field_new(&work), {serial}, posed->variable.chars ? posed->variable.chars : "t"};
    const char *text = makers[plan->family](&maker);
    posed->equation = (Text){text, strlen(text), span};
    posed->form = forms[plan->family];
}

static bool suits(const void *data, DrawnEquation drawn)
{
    const Plan *plan = data;
    return plan->family == FAMILY_TRANSFORM || drawn.order == plan->order;
}

static const TrialRules rules = {pose, &laplace_appraisal, suits, PATIENCE};

static void *make_plan(Arena *arena, Faults *faults, const Traits *traits, Nice nice)
{
    Plan plan = {{&rules, nice}, (FamilyKind)trait_or(traits, TRAIT_FAMILY, FAMILY_EQUATION)};
    bool function = plan.family == FAMILY_TRANSFORM;
    plan.order = trait_or(traits, TRAIT_ORDER, 2);
    plan.roots = (RootKind)trait_or(traits, TRAIT_ROOTS, ROOTS_DISTINCT);
    plan.forcing = (ForcingKind)trait_or(traits, TRAIT_FORCING, function ? FORCING_MIXED : FORCING_NONE);
    bool smooth = plan.forcing == FORCING_POLYNOMIAL || plan.forcing == FORCING_MIXED;
    plan.degree = trait_or(traits, TRAIT_DEGREE,
                           !function || plan.forcing == FORCING_IMPULSE ? 0
                           : smooth                                     ? 2
                                                                        : plan.forcing >= FORCING_STEP);
    plan.conditions = (ConditionKind)trait_or(
        traits, TRAIT_CONDITIONS, plan.family == FAMILY_EQUATION ? CONDITIONS_INITIAL : CONDITIONS_NONE);
    return is_sound(faults, traits, &plan) ? arena_copy(arena, &plan, sizeof plan) : NULL;
}

const ProblemGenerator laplace_generator = {serves, make_plan, trials_source, trials_explain, pose};

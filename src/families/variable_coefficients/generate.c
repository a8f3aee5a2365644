/* Makes up problems by working back from a friendly answer, so that each integral is one that a student can
 * do. A serial gives a text, which is read and appraised like any other. The order of the calls for random
 * numbers is part of the compatibility promise. */
#include "base/random.h"
#include "calculus/elementary/calls.h"
#include "calculus/elementary/trees.h"
#include "draw/trials.h"
#include "families/variable_coefficients/draws.h"
#include "families/variable_coefficients/solver.h"
#include "formula/print.h"
#include "technique/fraction.h"

enum { PATIENCE = 2000, HIGHEST_DRAWN_ORDER = 3, HIGHEST_DEGREE = 2 };

typedef struct {
    Trials trials;
    FamilyKind family;
    int order, degree, resonance;
    RootKind roots;
    ForcingKind forcing;
    ConditionKind conditions;
} Plan;

/* a_0 y + ... + a_n y^(n) = forcing, with any conditions at `point`. */
typedef struct {
    const Plan *plan;
    Algebra *a;
    Random random;
    Formula x;
    Formula coefficients[HIGHEST_DRAWN_ORDER + 1], forcing, known;
    Formula solution; /* that the conditions are taken from, unless it is zero */
    int point;
} Maker;

static bool serves(const Traits *traits)
{
    int family = trait_or(traits, TRAIT_FAMILY, FAMILY_EQUATION);
    return family >= FAMILY_LINEAR && family <= FAMILY_REDUCTION;
}

static bool is_sound(Faults *faults, const Traits *traits, const Plan *plan)
{
    bool first = plan->family == FAMILY_LINEAR, euler = plan->family == FAMILY_EULER,
         parameters = plan->family == FAMILY_PARAMETERS;
    bool sound =
        trait_is_sound(faults, traits, TRAIT_ORDER,
                       plan->order == (first ? 1 : 2) || (euler && plan->order == HIGHEST_DRAWN_ORDER),
                       first   ? "this family has order 1"
                       : euler ? "the order is 2 or 3"
                               : "this family has order 2");
    sound &= trait_is_sound(faults, traits, TRAIT_ROOTS, euler || parameters,
                            "these equations have no characteristic roots");
    sound &= trait_is_sound(faults, traits, TRAIT_FORCING,
                            !parameters && plan->forcing <= (first ? FORCING_TRIG : FORCING_POLYNOMIAL) &&
                                (first || plan->forcing != FORCING_EXPONENTIAL),
                            parameters ? "the roots choose the forcing"
                            : first    ? "it is `none`, `polynomial`, `exponential` or `trig`"
                                       : "it is `none` or `polynomial`");
    sound &= trait_is_sound(faults, traits, TRAIT_DEGREE,
                            first && plan->degree <= HIGHEST_DEGREE &&
                                (plan->forcing == FORCING_POLYNOMIAL || plan->forcing == FORCING_EXPONENTIAL),
                            "only a polynomial or exponential forcing of the first order takes one, up to 2");
    sound &= trait_is_sound(
        faults, traits, TRAIT_RESONANCE,
        !plan->resonance || (euler && plan->forcing && plan->resonance == 1 && plan->roots == ROOTS_DISTINCT),
        "only a forced Cauchy-Euler equation with distinct roots is made with it, and then it is 1");
    return sound & trait_is_sound(faults, traits, TRAIT_CONDITIONS,
                                  plan->conditions != CONDITIONS_BOUNDARY &&
                                      !(plan->conditions && parameters && plan->roots == ROOTS_DISTINCT),
                                  plan->conditions == CONDITIONS_BOUNDARY
                                      ? "they are initial ones"
                                      : "with distinct roots the constants would hold logarithms");
}

static Formula scaled(const Maker *m, int factor, Formula f)
{
    return formula_scale(m->a, f, scalar_integer(factor));
}

static Formula term(const Maker *m, int factor, int power)
{
    return scaled(m, factor, formula_raised(m->a, m->a->x, scalar_integer(power)));
}

/* The forcing is what the left side makes of the particular solution. */
static void work_back(Maker *m, Formula particular)
{
    Algebra *a = m->a;
    for (int k = 0; k <= m->plan->order; k++, particular = formula_derivative(a, particular, a->x))
        m->forcing = formula_add(a, m->forcing, formula_mul(a, m->coefficients[k], particular));
    m->forcing = formula_simplified(a, m->forcing);
}

static void draw_first_order(Maker *m)
{
    Algebra *a = m->a;
    int n = random_nonzero(&m->random, 4), k = random_nonzero(&m->random, 5), degree = m->plan->degree;
    m->coefficients[1] = formula_integer(a, 1);
    if (m->plan->forcing == FORCING_POLYNOMIAL) {
        m->coefficients[1] = m->x;
        m->coefficients[0] = term(m, n, 0);
        m->point = 1;
        work_back(m, formula_add(a, term(m, k, degree),
                                 term(m, degree ? random_nonzero(&m->random, 4) : 0, degree - 1)));
    } else if (m->plan->forcing == FORCING_TRIG) {
        m->coefficients[0] = scaled(m, n, formula_waves(a, m->x, 1, -1));
        work_back(m, scaled(m, k, formula_waves(a, m->x, 1, n)));
    } else {
        m->coefficients[0] = formula_add(a, term(m, 2 * n, 1), term(m, m->plan->forcing ? 0 : k, 0));
        if (m->plan->forcing)
            work_back(m, formula_mul(a, term(m, k, degree + 1), formula_exp(a, term(m, -n, 2))));
    }
}

/* The first factor has the kind of root that was asked for, and the others are simple. */
static Factors draw_factors(Maker *m, int spare[2])
{
    const Plan *plan = m->plan;
    Field *field = m->a->field;
    int rates[] = {-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6};
    random_shuffle(&m->random, rates, COUNT_OF(rates), sizeof *rates);
    Root first = {scalar_integer(plan->roots == ROOTS_IMAGINARY ? 0 : rates[0])};
    if (plan->roots == ROOTS_IMAGINARY || plan->roots == ROOTS_COMPLEX)
        first.im = scalar_integer(random_between(&m->random, 1, 6));
    Factors factors = {0};
    PUSH(field->arena, factors, factor_of_root(field, first, plan->roots == ROOTS_REPEATED ? 2 : 1));
    for (int order = plan->roots == ROOTS_DISTINCT ? 1 : 2; order < plan->order; order++)
        PUSH(field->arena, factors, factor_of_root(field, (Root){scalar_integer(rates[order])}, 1));
    spare[0] = rates[0];
    spare[1] = rates[HIGHEST_DRAWN_ORDER];
    return factors;
}

static void draw_euler(Maker *m)
{
    Algebra *a = m->a;
    int powers[2];
    Factors factors = draw_factors(m, powers);
    Poly rest = factors_product(a->field, factors), weight;
    for (int k = 0; k <= m->plan->order; k++) {
        rest = poly_divide(a->field, rest, poly_linear(a->field, scalar_integer(k)), &weight);
        m->coefficients[k] = formula_scale(a, term(m, 1, k), poly_leading(weight));
    }
    m->point = 1;
    Formula particular = term(m, random_nonzero(&m->random, 3), powers[!m->plan->resonance]);
    if (m->plan->forcing) {
        m->solution = m->plan->resonance ? formula_mul(a, particular, formula_log(a, m->x)) : particular;
        work_back(m, m->solution);
    }
    Formulas basis = solutions_of_roots(a, factors, formula_log(a, m->x));
    EACH (function, basis)
        m->solution = formula_add(a, m->solution, scaled(m, random_nonzero(&m->random, 4), *function));
}

/* Each forcing leaves the table's integrals, or one substitution. */
static void draw_parameters(Maker *m)
{
    Algebra *a = m->a;
    Field *field = a->field;
    int rates[2], k = random_nonzero(&m->random, 6);
    Factors factors = draw_factors(m, rates);
    Root root = factors.items[0].roots.items[0];
    Formula growth = formula_exp(a, formula_scale(a, m->x, root.re)), one = formula_integer(a, 1), shape;
    if (m->plan->roots == ROOTS_DISTINCT) {
        factors.items[1] = factor_of_root(field, (Root){scalar_integer(rates[0] - 1)}, 1);
        shape = formula_div(a, one, formula_add(a, one, formula_exp(a, m->x)));
    } else if (m->plan->roots == ROOTS_REPEATED) {
        shape = m->plan->conditions ? formula_div(a, term(m, 2, 0), formula_add(a, one, term(m, 1, 2)))
                                    : term(m, 1, -1);
    } else {
        int sines = random_between(&m->random, 0, 1);
        shape = formula_scale(a, formula_waves(a, formula_scale(a, m->x, root.im), sines, -1),
                              scalar_pow(field, root.im, 2));
    }
    Poly p = factors_product(field, factors);
    for (int order = 0; order <= 2; order++)
        m->coefficients[order] = formula_constant(a, p.items[order]);
    m->forcing = scaled(m, k, formula_mul(a, growth, shape));
}

/* The solutions are x^n and x^n e^(bx). */
static void draw_reduction(Maker *m)
{
    Algebra *a = m->a;
    int n = random_nonzero(&m->random, 3), b = random_nonzero(&m->random, 4);
    m->coefficients[2] = term(m, 1, 2);
    m->coefficients[1] = formula_add(a, term(m, -b, 2), term(m, -2 * n, 1));
    m->coefficients[0] = formula_add(a, term(m, b * n, 1), term(m, n * (n + 1), 0));
    m->known = term(m, 1, n);
    m->point = 1;
    if (m->plan->forcing)
        work_back(m, term(m, random_nonzero(&m->random, 3), n + 1));
}

static const char *written(const Maker *m, const Expr *form)
{
    return printed(m->a->arena, form, PRINT_TERMINAL);
}

static const Expr *initial_value(Maker *m, int order)
{
    Algebra *a = m->a;
    Formula f = m->solution;
    if (!f.count)
        return expr_integer(a->arena, random_between(&m->random, -4, 6));
    for (; order > 0; order--)
        f = formula_derivative(a, f, a->x);
    return formula_tree(a, formula_with(a, f, a->x, formula_integer(a, m->point)));
}

static const char *statement_of(Maker *m)
{
    Arena *arena = m->a->arena;
    const char *x = m->a->x->name;
    const Expr *y = expr_name(arena, same_string(x, "y") ? "x" : "y"), *left = NULL;
    for (int k = m->plan->order; k >= 0; k--)
        left = expr_plus(
            arena, left,
            formula_before(m->a, m->coefficients[k], expr_derivative(arena, y, k, SPELLING_PRIMES, x)));
    Buffer out = {arena};
    buffer_format(&out, "%s = %s", written(m, left), written(m, formula_tree(m->a, m->forcing)));
    for (int k = 0; k < m->plan->order && m->plan->conditions; k++)
        buffer_format(&out, ", %s(%d) = %s", written(m, expr_derivative(arena, y, k, SPELLING_PRIMES, x)),
                      m->point, written(m, initial_value(m, k)));
    return buffer_string(&out);
}

static void pose(Arena *arena, const void *data, uint64_t serial, Span span, Posed *posed)
{
    static void (*const makers[])(Maker *) = {[FAMILY_LINEAR] = draw_first_order,
                                              [FAMILY_PARAMETERS] = draw_parameters,
                                              [FAMILY_EULER] = draw_euler,
                                              [FAMILY_REDUCTION] = draw_reduction};
    const Plan *plan = data;
    Work work = {arena};
    Scope scope = scope_new(field_new(&work), posed->variable.chars ? posed->variable.chars : "x");
    Domain domain = {interval_about(scope.field, SCALAR_ZERO)};
    Algebra *a = algebra_new(&scope, &domain);
    Maker m = {plan, a, {serial}, formula_of_base(a, a->x)};
    makers[plan->family](&m);
    const char *statement = statement_of(&m);
    posed->equation = (Text){statement, strlen(statement), span};
    posed->known = (Texts){0};
    if (m.known.count) {
        const char *known = written(&m, formula_tree(a, m.known));
        PUSH(arena, posed->known, (Text){known, strlen(known), span});
    }
}

static bool suits(const void *data, DrawnEquation drawn)
{
    const Plan *plan = data;
    return drawn.forced || (!plan->forcing && plan->family != FAMILY_PARAMETERS);
}

static const TrialRules rules = {pose, &linear_appraisal, suits, PATIENCE};

static void *make_plan(Arena *arena, Faults *faults, const Traits *traits, Nice nice)
{
    Plan plan = {{&rules, nice}, (FamilyKind)traits->of[TRAIT_FAMILY]};
    bool first = plan.family == FAMILY_LINEAR;
    plan.order = trait_or(traits, TRAIT_ORDER, first ? 1 : 2);
    plan.resonance = trait_or(traits, TRAIT_RESONANCE, 0);
    plan.roots = (RootKind)trait_or(traits, TRAIT_ROOTS,
                                    plan.family == FAMILY_PARAMETERS ? ROOTS_IMAGINARY : ROOTS_DISTINCT);
    plan.forcing = (ForcingKind)trait_or(traits, TRAIT_FORCING,
                                         first || plan.resonance ? FORCING_POLYNOMIAL : FORCING_NONE);
    plan.degree = trait_or(traits, TRAIT_DEGREE, 1);
    plan.conditions = (ConditionKind)trait_or(traits, TRAIT_CONDITIONS, CONDITIONS_NONE);
    return is_sound(faults, traits, &plan) ? arena_copy(arena, &plan, sizeof plan) : NULL;
}

const ProblemGenerator linear_generator = {serves, make_plan, trials_source, trials_explain, pose};

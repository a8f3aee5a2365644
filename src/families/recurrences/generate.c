/* Makes up recurrences backwards, from whole roots and a solution with small whole coefficients. A serial
 * gives a text, which is read and appraised like any other. The order of the calls for random numbers is part
 * of the compatibility promise. */
#include "base/random.h"
#include "draw/trials.h"
#include "families/recurrences/draws.h"
#include "families/recurrences/recurrence.h"
#include "formula/print.h"

enum { PATIENCE = 4000, HIGHEST_ORDER = 4, HIGHEST_DEGREE = 2 };

typedef struct {
    Trials trials;
    Traits traits; /* all of them said */
} Plan;

typedef struct {
    const int *of;
    Field *field;
    Random random;
    int bases[9]; /* the roots come first */
} Maker;

static bool serves(const Traits *traits)
{
    return traits->of[TRAIT_FAMILY] == FAMILY_RECURRENCE;
}

/* Why a trait cannot hold beside those before it, or NULL. */
static const char *objection(const int *of, Trait trait)
{
    bool waves = of[TRAIT_FORCING] == FORCING_TRIG, forced = of[TRAIT_FORCING] != FORCING_NONE;
    int real_roots = of[TRAIT_ORDER] - (of[TRAIT_ROOTS] >= ROOTS_IMAGINARY ? 2 : 0);
    int resonant = waves                               ? of[TRAIT_ROOTS] == ROOTS_IMAGINARY
                   : of[TRAIT_ROOTS] == ROOTS_REPEATED ? 2
                                                       : real_roots > 0;
    switch (trait) {
    case TRAIT_ORDER:
        return of[trait] < 1 || of[trait] > HIGHEST_ORDER ? "a recurrence is made with an order from 1 to 4"
                                                          : NULL;
    case TRAIT_ROOTS:
        return of[TRAIT_ORDER] < 2 && of[trait] != ROOTS_DISTINCT ? "that needs order 2 or more" : NULL;
    case TRAIT_FORCING:
        return of[trait] >= SMOOTH_FORCINGS ? "a sequence has no jumps" : NULL;
    case TRAIT_DEGREE:
        return of[trait] > (forced ? HIGHEST_DEGREE : 0) ? "the limit is 2, and it needs a forcing" : NULL;
    case TRAIT_RESONANCE:
        return of[trait] && (!forced || of[trait] != resonant)
                   ? "it needs a forcing whose base is a root: 1 with simple roots, or 2 with `roots: "
                     "repeated`"
                   : NULL;
    case TRAIT_CONDITIONS:
        return of[trait] == CONDITIONS_BOUNDARY && of[TRAIT_ORDER] < 2 ? "that needs order 2 or more" : NULL;
    case TRAIT_KIND:
        return of[trait] != UNSAID ? "`kind` is for a system" : NULL;
    default:
        return NULL;
    }
}

static Scalar nonzero(Maker *m, int most)
{
    return scalar_integer(random_nonzero(&m->random, most));
}

static void add_factor(Maker *m, Factors *factors, Root root, int multiplicity)
{
    Factor factor = {root_polynomial(m->field, root), multiplicity};
    PUSH(m->field->arena, factor.roots, root);
    PUSH(m->field->arena, *factors, factor);
}

/* A complex pair has an angle of π/4, π/2 or 3π/4. */
static Factors draw_factors(Maker *m)
{
    RootKind kind = (RootKind)m->of[TRAIT_ROOTS];
    bool resonant = m->of[TRAIT_RESONANCE] > 0;
    Factors factors = {0};
    int left = m->of[TRAIT_ORDER];
    if (resonant && m->of[TRAIT_FORCING] == FORCING_POLYNOMIAL)
        m->bases[0] = 1;
    if (kind >= ROOTS_IMAGINARY) {
        int size = random_between(&m->random, 1, kind == ROOTS_COMPLEX ? 2 : 4);
        Root root = {kind == ROOTS_COMPLEX ? nonzero(m, 1) : SCALAR_ZERO,
                     scalar_integer(resonant && m->of[TRAIT_FORCING] == FORCING_TRIG ? 1 : size)};
        root.re = scalar_mul(m->field, root.re, root.im);
        add_factor(m, &factors, root, 1);
        left -= 2;
    }
    for (int i = 0; left > 0; i++) {
        int multiplicity = kind == ROOTS_REPEATED && i == 0 ? 2 : 1;
        add_factor(m, &factors, (Root){scalar_integer(m->bases[i])}, multiplicity);
        left -= multiplicity;
    }
    return factors;
}

static Quasi draw_combination(Maker *m, Atoms atoms, int most)
{
    Quasi sum = {0};
    EACH (atom, atoms)
        sum = quasi_add(m->field, sum, quasi_scale(m->field, atom_value(m->field, *atom), nonzero(m, most)));
    return sum;
}

/* A mixed forcing is an exponential one and a constant. */
static Quasi draw_particular(Maker *m)
{
    ForcingKind kind = (ForcingKind)m->of[TRAIT_FORCING];
    int lift = m->of[TRAIT_RESONANCE], base = m->bases[lift ? 0 : COUNT_OF(m->bases) - 1];
    Root root = {scalar_integer(kind == FORCING_TRIG         ? 0
                                : kind == FORCING_POLYNOMIAL ? 1
                                                             : base),
                 scalar_integer(kind == FORCING_TRIG)};
    Atoms atoms = {0};
    if (kind != FORCING_NONE)
        add_atoms(m->field, &atoms, root, lift, lift + m->of[TRAIT_DEGREE] + 1);
    if (kind == FORCING_MIXED)
        add_atoms(m->field, &atoms, (Root){SCALAR_ONE}, 0, 1);
    return draw_combination(m, atoms, 3);
}

/* The least multiple that leaves each coefficient whole. Those of the waves are whole already. */
static Scalar common_denominator(Field *field, Quasi f)
{
    Scalar multiple = SCALAR_ONE;
    int above, below;
    EACH (mode, f)
        EACH (coefficient, mode->factor)
            if (scalar_is_real(field, mode->rate) &&
                scalar_to_ratio(scalar_mul(field, multiple, *coefficient), &above, &below))
                multiple = scalar_mul(field, multiple, scalar_integer(below));
    return multiple;
}

static const char *text_of(const Maker *m, const Expr *form)
{
    return printed(m->field->arena, form, PRINT_TERMINAL);
}

static const Expr *term_form(Arena *arena, const Expr *index)
{
    Expr *term = expr_copy(arena, expr_binary(arena, EXPR_AT, expr_name(arena, "a"), index));
    term->order = 1;
    return term;
}

static const char *draw_text(Maker *m)
{
    Field *field = m->field;
    Arena *arena = field->arena;
    random_shuffle(&m->random, m->bases, COUNT_OF(m->bases), sizeof *m->bases);
    Factors factors = draw_factors(m);
    Poly p = poly_monomial(field, SCALAR_ONE, 0);
    EACH (factor, factors)
        p = poly_mul(field, p, poly_pow(field, factor->poly, factor->multiplicity));
    int order = poly_degree(p);
    Quasi particular = draw_particular(m);
    Quasi forcing = sequence_shifted(field, left_side_for(field, p, particular), -order);
    Scalar scale = common_denominator(field, forcing);
    particular = quasi_scale(field, particular, scale);
    forcing = quasi_scale(field, forcing, scale);
    Quasi solution = quasi_add(field, particular, draw_combination(m, atoms_of_factors(field, factors), 4));
    const Expr *n = expr_name(arena, "n"), *right = NULL;
    for (int back = 1; back <= order; back++)
        right = expr_plus(arena, right,
                          scalar_times(field, scalar_negate(field, p.items[order - back]),
                                       term_form(arena, expr_minus(arena, n, expr_integer(arena, back)))));
    Buffer out = {arena};
    buffer_format(&out, "a_n = %s", text_of(m, expr_plus(arena, right, quasi_form(field, forcing, n))));
    for (int i = 0; i < order && m->of[TRAIT_CONDITIONS] != CONDITIONS_NONE; i++) {
        int index = i + 2 * (m->of[TRAIT_CONDITIONS] == CONDITIONS_BOUNDARY && i == order - 1);
        buffer_format(&out, ", a_%d = %s", index,
                      text_of(m, scalar_form(field, quasi_at(field, solution, scalar_integer(index)))));
    }
    return buffer_string(&out);
}

static void pose(Arena *arena, const void *data, uint64_t serial, Span span, Posed *posed)
{
    const Plan *plan = data;
    Work work = {arena};
    Maker maker = {plan->traits.of, field_new(&work), {serial}, {1, 2, 3, 4, 5, -1, -2, -3, -4}};
    maker.field->discrete = true;
    const char *text = draw_text(&maker);
    posed->equation = (Text){text, strlen(text), span};
}

/* Roots and bases are drawn apart, so they may meet by chance. */
static bool suits(const void *data, DrawnEquation drawn)
{
    const Plan *plan = data;
    return has_all_traits(&recurrence_appraisal, drawn, &plan->traits);
}

static const TrialRules rules = {pose, &recurrence_appraisal, suits, PATIENCE};

static void *make_plan(Arena *arena, Faults *faults, const Traits *traits, Nice nice)
{
    Plan plan = {{&rules, nice}, *traits};
    int *of = plan.traits.of;
    int resonance = of[TRAIT_RESONANCE] = trait_or(traits, TRAIT_RESONANCE, 0);
    of[TRAIT_ORDER] = trait_or(traits, TRAIT_ORDER, 2);
    of[TRAIT_FORCING] = trait_or(traits, TRAIT_FORCING,
                                 traits->of[TRAIT_DEGREE] > 0 ? FORCING_POLYNOMIAL
                                 : resonance                  ? FORCING_EXPONENTIAL
                                                              : FORCING_NONE);
    of[TRAIT_ROOTS] = trait_or(traits, TRAIT_ROOTS,
                               resonance && of[TRAIT_FORCING] == FORCING_TRIG ? ROOTS_IMAGINARY
                               : resonance > 1                                ? ROOTS_REPEATED
                                                                              : ROOTS_DISTINCT);
    of[TRAIT_DEGREE] = trait_or(traits, TRAIT_DEGREE, of[TRAIT_FORCING] == FORCING_POLYNOMIAL);
    of[TRAIT_CONDITIONS] = trait_or(traits, TRAIT_CONDITIONS, CONDITIONS_INITIAL);
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++)
        if (objection(of, trait)) {
            fault_add(faults, FAULT_INPUT, traits->places[traits->of[trait] == UNSAID ? TRAIT_FAMILY : trait],
                      "`%s` cannot hold here: %s", trait_string(&faults->arena, trait, of[trait]),
                      objection(of, trait));
            return NULL;
        }
    return arena_copy(arena, &plan, sizeof plan);
}

const ProblemGenerator recurrence_generator = {serves, make_plan, trials_source, trials_explain, pose};

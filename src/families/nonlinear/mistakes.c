/* Named mistakes. One in solving either spoils the integral, or comes to solving another equation. */
#include "calculus/elementary/value.h"
#include "families/nonlinear/solver.h"
#include "technique/point_value.h"

/* How many of an integral's terms a slip may fall on. */
enum { MOST_SPOILT = 3 };

static const Mistake MISTAKES[] = {
    [COUNTED_TWICE] = {"counted-twice", RANK_CLASSIC, 1},
    [FUNCTION_OMITTED] = {"function-omitted", RANK_CLASSIC, 1},
    [TERM_NEGATED] = {"term-negated", RANK_SLIP, MOST_SPOILT},
    [TERM_SCALED] = {"term-scaled", RANK_SLIP, 2 * MOST_SPOILT},
    [PRODUCT_RULE_LOST] = {"product-rule-lost", RANK_CLASSIC, 1},
    [SIGN_LOST] = {"sign-lost", RANK_CLASSIC, 1},
    [NOT_INVERTED] = {"not-inverted", RANK_CLASSIC, 1},
    [DIFFERENTIATED] = {"differentiated", RANK_COMMON, 1},
    [NOT_INTEGRATED] = {"power-not-divided", RANK_COMMON, 1},
    [SLIP_IN_FACTOR] = {"slip-in-integral", RANK_SLIP, 6},
    [STEP_TOO_FEW] = {"step-too-few", RANK_CLASSIC, 1},
    [STEP_TOO_MANY] = {"step-too-many", RANK_CLASSIC, 1},
    [LATE_POINT] = {"late-point", RANK_CLASSIC, 1},
    [OTHER_SCHEME] = {"other-scheme", RANK_COMMON, 1},
    [DOWNHILL] = {"slope-subtracted", RANK_COMMON, 1},
    [WRONG_KIND] = {"wrong-kind", RANK_CLASSIC, METHOD_COUNT},
    [SIGNS_REVERSED] = {"slopes-reversed", RANK_CLASSIC, 1},
    [VARIABLES_SWAPPED] = {"variables-swapped", RANK_CLASSIC, 1},
    [SLOPE_INVERTED] = {"slope-inverted", RANK_COMMON, 1},
    [AXIS_MIRRORED] = {"axis-mirrored", RANK_COMMON, 1},
    [EQUILIBRIUM_MISSED] = {"equilibrium-missed", RANK_COMMON, 1},
};

const char *slip_name(Slip slip)
{
    return MISTAKES[slip].name;
}

/* Each term c x^n of g is integrated to c x^(n+1). */
static Formula undivided(const FirstOrder *s, Formula g)
{
    Poly p;
    if (!formula_to_poly(s->a, formula_expanded(s->a, g), s->x, &p) || poly_degree(p) < 1)
        return (Formula){0};
    return formula_derivative(s->a, formula_of_poly(s->a, poly_raise(s->a->field, p, 1), s->x), s->x);
}

/* Zero where the mistake does not arise. */
static Formula misread(const FirstOrder *s, Slip slip, int variant)
{
    static const int FACTORS[][2] = {{2, 1}, {1, 2}, {-2, 1}, {-1, 2}, {3, 1}, {1, 3}};
    Algebra *a = s->a;
    const Separation *parts = &s->separation;
    if (slip == PRODUCT_RULE_LOST)
        return s->fits[HOMOGENEOUS] && !s->fits[SEPARABLE] && s->substitution.kind != OF_LINE
                   ? formula_add(a, s->slope, s->substitution.inner)
                   : (Formula){0};
    if (slip == SIGN_LOST)
        return formula_negate(a, s->slope);
    if (slip == SLIP_IN_FACTOR)
        return formula_scale(a, s->slope, scalar_ratio(a->field, FACTORS[variant][0], FACTORS[variant][1]));
    if (!s->fits[SEPARABLE] || (slip == NOT_INVERTED && !formula_mentions(parts->h, s->y)))
        return (Formula){0};
    if (slip == NOT_INVERTED)
        return formula_div(a, parts->g, parts->h);
    Formula g = slip == NOT_INTEGRATED ? undivided(s, parts->g)
                                       : formula_derivative(a, formula_derivative(a, parts->g, s->x), s->x);
    return formula_mul(a, in_factors(s, g), parts->h);
}

/* What a mistake of the exact method adds to the potential. */
static Formula potential_excess(const FirstOrder *s, Slip slip)
{
    Formula potential = s->solution->integral.left, mixed = {0}, own = {0};
    EACH (m, potential) {
        Formula term = {m, 1}, *sum = formula_mentions(term, s->x) ? &mixed : &own;
        if (formula_mentions(term, s->y))
            *sum = formula_add(s->a, *sum, term);
    }
    if (s->solution->method != &exact_method || !mixed.count || mixed.count == potential.count)
        return (Formula){0};
    return slip == COUNTED_TWICE ? mixed : formula_negate(s->a, own);
}

/* False where the mistake does not arise. The slips count the terms from the right, and then take the
 * constant's factor, whose logarithm was a term. */
static bool spoil(const FirstOrder *s, Slip slip, int variant, Integral *integral)
{
    Algebra *a = s->a;
    *integral = s->solution->integral;
    if (slip == COUNTED_TWICE || slip == FUNCTION_OMITTED) {
        Formula excess = potential_excess(s, slip);
        integral->left = formula_add(a, integral->left, excess);
        return excess.count;
    }
    Scalar factor = slip == TERM_NEGATED    ? scalar_integer(-1)
                    : variant < MOST_SPOILT ? scalar_integer(2)
                                            : scalar_ratio(a->field, 1, 2);
    int place = variant % MOST_SPOILT, left_terms = integral->left.count > 1 ? integral->left.count : 0;
    Formula *side = place < integral->offset.count ? &integral->offset : &integral->left;
    place -= side == &integral->left ? integral->offset.count : 0;
    if (side == &integral->left && place >= left_terms) {
        integral->scale = formula_power(a, formula_abs(a, integral->scale), factor);
        return place == left_terms && formula_mentions(integral->scale, s->x);
    }
    Formula term = {side->items + side->count - 1 - place, 1};
    *side = formula_add(a, *side, formula_scale(a, term, scalar_sub(a->field, factor, SCALAR_ONE)));
    return true;
}

/* The slope of the curves that the mistake leads to, or zero. */
static Formula mistaken_slope(const FirstOrder *s, Slip slip, int variant, Integral *integral)
{
    Algebra *a = s->a;
    if (slip > TERM_SCALED)
        return misread(s, slip, variant);
    if (!s->solution->level.form || !spoil(s, slip, variant, integral))
        return (Formula){0};
    Formula level = level_of(s, integral);
    Formula up = formula_derivative(a, level, s->y);
    return up.count ? formula_div(a, formula_negate(a, formula_derivative(a, level, s->x)), up) : up;
}

typedef struct {
    FirstOrder *s;
    Slip slip;
} Listing;

static void list_misreading(void *data)
{
    const Listing *listing = data;
    FirstOrder *s = listing->s;
    Formula slope = mistaken_slope(s, listing->slip, 0, &(Integral){0});
    if (slope.count)
        PUSH(s->writer->arena, s->curves.misreadings,
             (Misreading){slip_name(listing->slip), xy_form(s, slope)});
}

void list_misreadings(FirstOrder *s)
{
    for (Slip slip = 0; slip < SLIP_IN_FACTOR && s->written; slip++)
        if (MISTAKES[slip].rank != RANK_SLIP)
            attempt_quietly(s, list_misreading, &(Listing){s, slip});
}

Mistakes first_order_mistakes(void *solver, const Answer *answer)
{
    const FirstOrder *s = solver;
    FirstOrderAsk ask = first_order_ask_of(answer);
    Mistakes mistakes = {0};
    for (Slip slip = 0; slip <= WRONG_KIND; slip++) {
        bool arises = slip == WRONG_KIND      ? ask == FIRST_KIND
                      : slip > SLIP_IN_FACTOR ? ask >= FIRST_EULER && ask <= FIRST_RUNGE_KUTTA
                                              : ask == FIRST_SOLUTION || ask == FIRST_VALUE;
        Mistake mistake = MISTAKES[slip];
        mistake.row = MISTAKES + slip;
        if (arises)
            PUSH(s->writer->arena, mistakes, mistake);
    }
    return mistakes;
}

static Slip slip_of(Lapse lapse)
{
    return (Slip)((const Mistake *)lapse.mistake->row - MISTAKES);
}

static void open_attempt(FirstOrder *s)
{
    aside(s->writer, "attempt");
}

static void take_mistaken(FirstOrder *s)
{
    show_integral(s, *s->mistaken, s->constant);
}

/* A solver that has made the mistake, and whose steps go nowhere. */
static FirstOrder *solved_with(const FirstOrder *s, Lapse lapse)
{
    static const MethodRow spoilt = {.recognise = open_attempt, .work = take_mistaken};
    Arena *arena = s->writer->arena;
    Integral integral;
    Formula slope = mistaken_slope(s, slip_of(lapse), lapse.variant, &integral);
    if (!slope.count)
        work_leave(s->a->field->work);
    FirstOrder *other = arena_copy(arena, s, sizeof *s);
    Writer *w = other->writer = other->integrator.writer = arena_copy(arena, s->writer, sizeof *w);
    w->all = (Steps){0};
    w->page = NULL;
    w->scope.domain = s->curves.domain;
    other->slope = slope;
    other->n = formula_integer(s->a, 1);
    other->m = formula_negate(s->a, slope);
    other->curves.slope = xy_form(s, slope);
    other->equation = relation_of(arena, derivative(w, w->y, 1), other->curves.slope);
    other->solution = NULL;
    memset(other->fits, 0, sizeof other->fits);
    if (slip_of(lapse) > TERM_SCALED) {
        test_methods(other);
        find_solution(other);
    } else {
        other->mistaken = arena_copy(arena, &integral, sizeof integral);
        work_method(other, &spoilt)->method = s->solution->method;
    }
    if (!other->solution || !other->solution->branches.count != !s->solution->branches.count)
        work_leave(w->field->work);
    open_attempt(other);
    return other;
}

static Reply reply_by_solving(const FirstOrder *s, const Answer *answer, Lapses lapses)
{
    Writer *w = s->writer;
    bool whole = first_order_ask_of(answer) == FIRST_SOLUTION;
    if (!lapses.count)
        return whole ? (Reply){.equations = s->curves.lines} : (Reply){.value = answer->goal.value};
    /* The equation is misread before its integral is spoilt. */
    int first = lapses.count > 1 && slip_of(lapses.items[1]) > slip_of(lapses.items[0]);
    FirstOrder *other = solved_with(s, lapses.items[first]);
    other = lapses.count > 1 ? solved_with(other, lapses.items[!first]) : other;
    if (whole)
        return (Reply){.equations = show_curves(other, other->solution)};
    Scalar point = read_sought(w, &answer->ask).point;
    if (!solution_reaches(other, other->solution, point))
        work_leave(w->field->work);
    const Expr *there =
        with_name_replaced(w->arena, other->solution->branches.items[0], w->x->text, number(w, point));
    return (Reply){.value = number(w, elementary_value(&s->a->scope, there))};
}

static Reply reply_by_marching(const FirstOrder *s, const Answer *answer, Lapses lapses)
{
    Field *field = s->writer->field;
    FirstOrderAsk ask = first_order_ask_of(answer);
    March plan = march_of(s, answer);
    if (lapses.count) {
        Slip slip = slip_of(lapses.items[0]);
        plan.count += (slip == STEP_TOO_MANY) - (slip == STEP_TOO_FEW);
        plan.x0 = slip == LATE_POINT ? scalar_add(field, plan.x0, plan.step) : plan.x0;
        plan.slope = slip == DOWNHILL ? expr_negate(field->arena, plan.slope) : plan.slope;
        ask = slip != OTHER_SCHEME ? ask : ask == FIRST_EULER ? FIRST_HEUN : FIRST_EULER;
    }
    Stride *strides = NEW_ARRAY(field->arena, Stride, plan.count);
    if (!plan.count || march(field, scheme_of(ask), &plan, strides) < plan.count)
        work_leave(field->work);
    return (Reply){.value = scalar_to_places(field, strides[plan.count - 1].y, TABLE_PLACES),
                   .rounded = true};
}

Reply first_order_reply(void *solver, const Answer *answer, Lapses lapses)
{
    const FirstOrder *s = solver;
    FirstOrderAsk ask = first_order_ask_of(answer);
    if ((lapses.count > 1 && ask != FIRST_SOLUTION) || ask == FIRST_FIELD || ask == FIRST_EQUILIBRIA)
        work_leave(s->writer->field->work);
    if (ask == FIRST_KIND)
        return (Reply){lapses.count ? answer->goal.suited_words[lapses.items[0].variant]
                                    : answer->goal.words};
    return (ask == FIRST_SOLUTION || ask == FIRST_VALUE ? reply_by_solving : reply_by_marching)(s, answer,
                                                                                                lapses);
}

/* Chooses among the forms of a formula by their length on the page. */
#include "calculus/elementary/calls.h"
#include "calculus/elementary/factors.h"
#include "calculus/elementary/hyperbolas.h"
#include "calculus/elementary/trees.h"
#include "calculus/group.h"

#include <stdlib.h>

static bool is_quasi_power(Algebra *a, Raised raised, const Base *x)
{
    Scalar slope, offset;
    Poly p;
    int whole;
    if (raised.base->kind == BASE_EXP)
        return formula_is_linear(a, raised.base->argument, x, &slope, &offset);
    if (!scalar_to_integer(raised.exponent, &whole) || whole < 0)
        return false;
    if (raised.base->kind == BASE_SUM)
        return formula_to_poly(a, raised.base->argument, x, &p) ||
               formula_is_quasi(a, raised.base->argument, x);
    return raised.base == x ||
           (base_is_wave(raised.base) && formula_is_linear(a, raised.base->argument, x, &slope, &offset));
}

bool formula_is_quasi(Algebra *a, Formula f, const Base *x)
{
    EACH (m, f)
        EACH (raised, *m)
            if (!is_quasi_power(a, *raised, x))
                return false;
    return true;
}

static Quasi raised_quasi(Algebra *a, Raised raised, const Base *x)
{
    Field *field = a->field;
    Scalar slope = SCALAR_ZERO, offset = SCALAR_ZERO;
    int whole = 0;
    if (raised.base->kind == BASE_EXP)
        return quasi_atom(field, 0, raised.exponent);
    scalar_to_integer(raised.exponent, &whole);
    if (raised.base == x)
        return quasi_atom(field, whole, SCALAR_ZERO);
    formula_is_linear(a, raised.base->argument, x, &slope, &offset);
    Quasi turn = quasi_scale(field, quasi_atom(field, 0, scalar_mul(field, SCALAR_I, slope)),
                             scalar_exp(field, scalar_mul(field, SCALAR_I, offset)));
    return quasi_pow(field, (raised.base->kind == BASE_SIN ? quasi_im : quasi_re)(field, turn), whole);
}

static Formula group_formula(Algebra *a, const Group *group, const Base *x)
{
    Field *field = a->field;
    Formula angle = formula_of_poly(a, poly_of(field, (Scalar[]){group->phase, group->frequency}, 2), x);
    Formula exponent = formula_of_poly(a, poly_of(field, (Scalar[]){group->offset, group->growth}, 2), x);
    Formula waves =
        formula_add(a, formula_mul(a, formula_of_poly(a, group->cosine, x), formula_call(a, BASE_COS, angle)),
                    formula_mul(a, formula_of_poly(a, group->sine, x), formula_call(a, BASE_SIN, angle)));
    return formula_mul(a, formula_exp(a, exponent), waves);
}

Formula formula_linearised(Algebra *a, Formula f, const Base *x)
{
    Field *field = a->field;
    Quasi sum = {0};
    f = formula_expanded(a, f);
    EACH (m, f) {
        Quasi product = quasi_constant(field, m->coefficient);
        EACH (raised, *m)
            product = quasi_mul(field, product, raised_quasi(a, *raised, x));
        sum = quasi_add(field, sum, product);
    }
    Groups groups = groups_of(field, quasi_by_frequency(field, sum));
    Formula result = {0};
    EACH (group, groups)
        result = formula_add(a, result, group_formula(a, group, x));
    return result;
}

typedef struct {
    Algebra *a;
    int term_cost; /* beyond its length */
    Formula best;
    int cost;
} Contest;

static int cost_of(const Contest *c, Formula f)
{
    return expr_size(formula_tree(c->a, f)) + c->term_cost * f.count;
}

static void enter(Contest *c, Formula f)
{
    if (formula_same(c->a, f, c->best))
        return;
    int cost = cost_of(c, f);
    if (cost < c->cost) {
        c->best = f;
        c->cost = cost;
    }
}

static bool has_waves(Formula f)
{
    return formula_holds(f, BASE_SIN) || formula_holds(f, BASE_COS) || formula_is_hyperbolic(f);
}

/* The squares go from the numerator, and its terms are then divided one by one. */
static void enter_identities(Contest *c, Formula f)
{
    Algebra *a = c->a;
    Formula common = formula_of_monomial(a, formula_common(a, f));
    Formula sum = formula_expanded(a, formula_div(a, f, common));
    for (BaseKind wave = BASE_SIN; wave <= BASE_COS; wave++) {
        enter(c, formula_without_squares(a, f, wave));
        enter(c, formula_mul(a, common, formula_without_squares(a, sum, wave)));
    }
}

/* As x sin 2x and 1/cos x are: no identity has anything to work on. */
static bool is_term_with_lone_wave(Formula f)
{
    if (f.count != 1 || formula_holds(f, BASE_SUM))
        return false;
    int waves = 0, power;
    EACH (raised, f.items[0]) {
        if (!base_is_wave(raised->base))
            continue;
        if (raised->base->argument.count > 1 || !scalar_to_integer(raised->exponent, &power) ||
            abs(power) > 1)
            return false;
        waves++;
    }
    return waves == 1;
}

static Formula shortest(Algebra *a, Formula f, int term_cost, bool factored)
{
    Contest c = {a, term_cost, formula_expanded(a, f)};
    if ((c.best.count < 2 && !has_waves(f)) || is_term_with_lone_wave(f))
        return c.best;
    Formula expanded = c.best,
            one_angle = has_waves(f) ? formula_expanded(a, formula_in_one_angle(a, f)) : expanded;
    c.cost = cost_of(&c, expanded);
    if (f.count == 1)
        enter(&c, f);
    if (has_waves(f)) {
        enter(&c, one_angle);
        enter_identities(&c, one_angle);
        if ((c.best.count > 1 || has_waves(c.best) || formula_holds(c.best, BASE_SUM)) &&
            formula_is_quasi(a, expanded, a->x))
            enter(&c, formula_linearised(a, expanded, a->x));
    }
    if (factored || formula_holds(expanded, BASE_SUM)) {
        Formula whole = formula_of_monomial(a, formula_factored(a, one_angle));
        enter(&c, formula_expanded(a, whole));
        enter(&c, whole);
    }
    return c.best;
}

/* What no identity or common denominator changes: exponentials, logarithms, arcs, integrals and unknowns. */
static Monomial transcendental_part(Algebra *a, Monomial m)
{
    return monomial_part(a, m, 1U << BASE_EXP | KINDS_INERT);
}

/* ln|x - 1| + ln|x + 1| is ln|x^2 - 1|. */
static Formula with_logs_joined(Algebra *a, Formula f)
{
    LIST(const Base *) logs = {0};
    EACH (m, f)
        EACH (raised, *m)
            if (raised->base->kind == BASE_LOG && formula_holds(raised->base->argument, BASE_SUM))
                PUSH(a->arena, logs, raised->base);
    EACH (first, logs)
        for (const Base **second = logs.items; second < first; second++) {
            Formula factor = formula_coefficient(a, f, *first);
            if (*first == *second || !factor.count ||
                !formula_same(a, factor, formula_coefficient(a, f, *second)))
                continue;
            Formula product = formula_mul(a, (*first)->argument, (*second)->argument);
            Formula both = formula_add(a, formula_of_base(a, *first), formula_of_base(a, *second));
            if (formula_expanded(a, product).count == 2)
                f = formula_add(a, f,
                                formula_mul(a, factor, formula_sub(a, formula_whole_log(a, product), both)));
        }
    return f;
}

static Formula shortest_by_groups(Algebra *a, Formula f)
{
    if (f.count < 2 && !has_waves(f) && !formula_holds(f, BASE_SUM))
        return f;
    f = with_logs_joined(a, f);
    Formula sum = {0}, whole = f;
    while (f.count) {
        Monomial part = transcendental_part(a, f.items[0]);
        Formula own = {0}, rest = {0}, factor = formula_of_monomial(a, part);
        EACH (m, f) {
            Formula *side = monomials_alike(a, transcendental_part(a, *m), part) ? &own : &rest;
            *side = formula_add(a, *side, (Formula){m, 1});
        }
        own = shortest(a, formula_div(a, own, factor), 0,
                       part.count && part.items[part.count - 1].base->kind >= BASE_LOG);
        sum = formula_add(a, sum, formula_mul(a, own, factor));
        f = rest;
    }
    if (!formula_holds(sum, BASE_SUM))
        return sum;
    Contest c = {a, 0, sum};
    c.cost = cost_of(&c, sum);
    enter(&c, formula_expanded(a, whole));
    bool plain = true;
    for (BaseKind kind = BASE_LOG; kind <= BASE_UNKNOWN; kind++)
        plain &= !formula_holds(sum, kind);
    if (plain)
        enter(&c, formula_of_monomial(a, formula_factored(a, whole)));
    return c.best;
}

static Formula shortest_term(Algebra *a, Formula f)
{
    enum { COST_OF_A_TERM = 2 };
    return shortest(a, f, COST_OF_A_TERM, true);
}

/* cosh x - sinh x is shorter in exponentials. */
static Formula in_either_spelling(Algebra *a, Formula f, Formula (*simplified)(Algebra *, Formula))
{
    Contest c = {a, 0, simplified(a, f)};
    if (formula_is_hyperbolic(f)) {
        c.cost = cost_of(&c, c.best);
        enter(&c, formula_in_hyperbolas(a, simplified(a, formula_in_exponentials(a, f))));
    }
    return c.best;
}

Formula formula_simplified(Algebra *a, Formula f)
{
    return in_either_spelling(a, f, shortest_by_groups);
}

Formula formula_compact(Algebra *a, Formula f)
{
    return in_either_spelling(a, f, shortest_term);
}

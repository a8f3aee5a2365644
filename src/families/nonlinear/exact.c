/* M + N y' = 0 with M_y = N_x, at once or after a factor in one variable: find F with F_x = M and F_y = N. */
#include "families/nonlinear/solver.h"

static Formula gap_of(const FirstOrder *s, const Exactness *e)
{
    return formula_sub(s->a, formula_derivative(s->a, e->m, s->y), formula_derivative(s->a, e->n, s->x));
}

static bool find_factor(const FirstOrder *s, Exactness *e)
{
    Algebra *a = s->a;
    Formula gap = in_factors(s, gap_of(s, e));
    e->factor_of = s->x;
    e->growth = formula_div(a, gap, e->n);
    if (!formula_mentions(e->growth, s->y))
        return true;
    e->factor_of = s->y;
    e->growth = formula_negate(a, formula_div(a, gap, e->m));
    return !formula_mentions(e->growth, s->x);
}

/* The slope as one fraction, whose denominator is N. */
static Exactness cleared(const FirstOrder *s)
{
    Algebra *a = s->a;
    Formula below = formula_integer(a, 1);
    Monomial slope = formula_factored(a, s->slope);
    EACH (raised, slope)
        if (raised->base->kind != BASE_EXP && exponent_floor(a, raised->exponent) < 0)
            below = formula_mul(a, below,
                                formula_raised(a, raised->base, scalar_negate(a->field, raised->exponent)));
    int num, den;
    if (scalar_to_ratio(slope.coefficient, &num, &den))
        below = formula_scale(a, below, scalar_integer(den));
    return (Exactness){formula_expanded(a, formula_negate(a, formula_mul(a, s->slope, below))),
                       formula_expanded(a, below), .cleared = !formula_to_constant(below, &(Scalar){0})};
}

static bool fits(FirstOrder *s)
{
    Scalar number;
    Exactness forms[] = {{s->m, s->n}, cleared(s)};
    if (formula_to_constant(s->n, &number))
        forms[0] = forms[1];
    for (int i = 0; i < 2 * COUNT_OF(forms) && s->m.count; i++) {
        s->exactness = forms[i % 2];
        if (i < 2 ? formula_vanishes(s->a, gap_of(s, &s->exactness)) : find_factor(s, &s->exactness))
            return true;
    }
    return false;
}

typedef struct {
    const Expr *m, *n, *factor, *potential, *rest;
} Letters;

static Letters letters_of(const FirstOrder *s)
{
    Symbols symbols = symbols_borrow(&s->writer->symbols);
    Letters letters = {symbols_name(&symbols, "M P A")};
    letters.n = symbols_name(&symbols, "N Q B");
    letters.factor = symbols_name(&symbols, "mu rho nu");
    letters.potential = symbols_name(&symbols, "F Psi Phi");
    letters.rest = symbols_name(&symbols, "h k phi");
    return letters;
}

static const Expr *subscripted(const FirstOrder *s, const Expr *name, const Base *by)
{
    return expr_name(s->writer->arena, arena_format(s->writer->arena, "%s_%s", name->text, by->name));
}

static void show_partial(FirstOrder *s, const Expr *name, Formula f, const Base *by)
{
    Formula found = formula_simplified(s->a, formula_derivative(s->a, f, by));
    show(s->writer,
         DEFINITION(s->writer, partial_by(s, name, by), subscripted(s, name, by), xy_form(s, found)));
}

/* Names M and N, and shows their partial derivatives under the second phrase. */
static void compare_partials(FirstOrder *s, const char *naming, const char *verdict, Formula m, Formula n)
{
    Writer *w = s->writer;
    Letters letters = letters_of(s);
    say(w, naming)->layout = LAYOUT_ROW;
    show(w, DEFINITION(w, NULL, letters.m, xy_form(s, m)));
    show(w, DEFINITION(w, NULL, letters.n, xy_form(s, n)));
    put(w, "form",
        equation(w, times(w, letters.n, s->normal.key),
                 plus(w, letters.m, times(w, letters.n, derivative(w, w->y, 1))), integer(w, 0)));
    state(w, verdict)->layout = LAYOUT_ROW;
    show_partial(s, letters.m, m, s->y);
    show_partial(s, letters.n, n, s->x);
    bool first = s->work && !s->work->level.form && !s->work->lines[STAGE_EXACTNESS].count;
    EACH (claim, w->step->claims)
        if (first)
            PUSH(w->arena, s->work->lines[STAGE_EXACTNESS], claim->relation);
    bool exact = !same_string(verdict, "exact.fails");
    premise(w, comparison(IDENTITY(w, NULL, subscripted(s, letters.m, s->y), subscripted(s, letters.n, s->x)),
                          exact ? RELATION_EQUAL : RELATION_UNEQUAL));
}

static void recognise(FirstOrder *s)
{
    Writer *w = s->writer;
    const Exactness *e = &s->exactness;
    compare_partials(s, e->cleared ? "exact.cleared" : "exact.name",
                     e->factor_of ? "exact.fails" : "exact.holds", e->m, e->n);
    if (!e->factor_of)
        return;
    Letters letters = letters_of(s);
    const Expr *m_y = subscripted(s, letters.m, s->y), *n_x = subscripted(s, letters.n, s->x);
    const Expr *quotient = e->factor_of == s->x ? expr_over(w->arena, minus(w, m_y, n_x), letters.n)
                                                : expr_over(w->arena, minus(w, n_x, m_y), letters.m);
    state(w, "exact.quotient");
    put(w, "name", IDENTITY(w, NULL, expr_name(w->arena, e->factor_of->name)));
    show(w, IDENTITY(w, NULL, quotient, xy_form(s, e->growth)));
}

/* F = first + rest, where `first` comes from integrating by `by`, and `rest` holds only the other variable.
 */
struct Potential {
    Formula factor, m, n;
    const Base *by, *other;
    Formula first, rest_rate, rest;
};

/* With by = u × other^power, the term may become a function of u times one of the other variable. That finds
 * the arctangent in y/(x^2 + y^2). */
static bool integrate_scaled(FirstOrder *s, const Potential *p, Formula term, int power, Formula *result)
{
    Algebra *a = s->a;
    Formula unit = formula_raised(a, p->other, scalar_integer(power));
    Formula inner = formula_div(a, formula_of_base(a, p->by), unit);
    const Base *u = algebra_variable(a, s->v->name, formula_estimate(a, inner), false);
    Formula scaled = formula_with(a, term, p->by, formula_mul(a, formula_of_base(a, u), unit));
    Monomial m = formula_factored(a, formula_mul(a, scaled, unit));
    Formula own = part_in(s, m, u, true), found;
    if (formula_mentions(own, p->other) || !find_antiderivative(&s->integrator, own, u, &found))
        return false;
    *result = formula_mul(a, part_in(s, m, u, false), formula_with(a, found, u, inner));
    return true;
}

static bool integrate_partially(FirstOrder *s, Potential *p, Formula f)
{
    if (find_antiderivative(&s->integrator, f, p->by, &p->first))
        return true;
    f = formula_expanded(s->a, f);
    EACH (m, f) {
        Formula term = {m, 1}, found;
        if (!find_antiderivative(&s->integrator, term, p->by, &found) &&
            !integrate_scaled(s, p, term, 1, &found) && !integrate_scaled(s, p, term, -1, &found))
            return false;
        p->first = formula_add(s->a, p->first, found);
    }
    return true;
}

/* It is known not to depend on the variable, which an identity may be needed to see. */
static Formula freed_of(const FirstOrder *s, Formula f, const Base *variable)
{
    Algebra *a = s->a;
    f = formula_vanishes(a, f) ? (Formula){0} : formula_expanded(a, f);
    if (formula_mentions(f, variable))
        f = in_factors(s, f);
    if (formula_mentions(f, variable))
        f = formula_without_squares(a, formula_expanded(a, formula_in_one_angle(a, f)), BASE_COS);
    return formula_mentions(f, variable) ? in_factors(s, f) : f;
}

static bool integrate_first_by(FirstOrder *s, Potential *p, const Base *by)
{
    Algebra *a = s->a;
    p->by = by;
    p->other = by == s->x ? s->y : s->x;
    if (!integrate_partially(s, p, by == s->x ? p->m : p->n))
        return false;
    Formula left = formula_sub(a, by == s->x ? p->n : p->m, formula_derivative(a, p->first, p->other));
    p->rest_rate = freed_of(s, left, by);
    p->rest = (Formula){0};
    return !formula_mentions(p->rest_rate, by) &&
           (!p->rest_rate.count || find_antiderivative(&s->integrator, p->rest_rate, p->other, &p->rest));
}

static bool find_potential(FirstOrder *s, Formula factor, Potential *p)
{
    p->factor = factor;
    p->m = formula_simplified(s->a, formula_mul(s->a, factor, s->exactness.m));
    p->n = formula_simplified(s->a, formula_mul(s->a, factor, s->exactness.n));
    return integrate_first_by(s, p, s->x) || integrate_first_by(s, p, s->y);
}

static bool succeeds(FirstOrder *s)
{
    Exactness *e = &s->exactness;
    Formula exponent = {0};
    Potential *p = NEW(s->a->arena, Potential);
    e->tried = p;
    return (!e->factor_of || find_antiderivative(&s->integrator, e->growth, e->factor_of, &exponent)) &&
           find_potential(s, formula_exp(s->a, exponent), p);
}

static Formula work_factor(FirstOrder *s)
{
    Writer *w = s->writer;
    const Exactness *e = &s->exactness;
    Formula exponent = integrate(&s->integrator, "exact.exponent", NULL, e->growth, e->factor_of).value;
    Formula factor = formula_exp(s->a, exponent);
    const Expr *name = letters_of(s).factor;
    state(w, "nonlinear.factor");
    show(w, DEFINITION(w, NULL, name, xy_form(s, factor)));
    mark_step(s, STAGE_FACTOR);
    check(w, IDENTITY(w, NULL, partial_by(s, name, e->factor_of), times(w, name, xy_form(s, e->growth))));
    return factor;
}

/* ln(x^2 + y^2) needs no bars. */
static void bare_logs_of_squares(const FirstOrder *s, Formula f)
{
    EACH (term, f) {
        if (!term->count || term->items[0].base->kind != BASE_LOG)
            continue;
        Formula inner = formula_expanded(s->a, term->items[0].base->argument);
        bool squares = inner.count > 1;
        int whole;
        EACH (m, inner) {
            squares &= scalar_sign(s->a->field, m->coefficient) == SIGN_POSITIVE;
            EACH (raised, *m)
                squares &= scalar_to_integer(raised->exponent, &whole) && whole % 2 == 0;
        }
        if (squares)
            drop_bars(s, (Formula){term, 1});
    }
}

static void work_potential(FirstOrder *s, const Potential *p)
{
    Writer *w = s->writer;
    Letters letters = letters_of(s);
    const Expr *other = expr_name(w->arena, p->other->name), *f = letters.potential;
    const Expr *own = p->by == s->x ? letters.m : letters.n, *second = p->by == s->x ? letters.n : letters.m;
    const Expr *rest = taken_at(w, letters.rest, other);
    const Expr *rate =
        taken_at(w, expr_derivative(w->arena, letters.rest, 1, SPELLING_PRIMES, other->text), other);
    say(w, "exact.first");
    check(w, DEFINITION(w, NULL, letters.rest, xy_form(s, p->rest)));
    show(w, DEFINITION(w, NULL, f, plus(w, xy_form(s, p->first), rest)));
    mark_step(s, STAGE_INTEGRALS);
    put(w, "partial", DEFINITION(w, partial_by(s, f, p->by), subscripted(s, f, p->by), own));
    put(w, "name", IDENTITY(w, NULL, expr_name(w->arena, p->by->name)));
    say(w, "exact.second");
    put(w, "partial", DEFINITION(w, partial_by(s, f, p->other), subscripted(s, f, p->other), second));
    Formula found = formula_simplified(s->a, formula_derivative(s->a, p->first, p->other));
    show(w, IDENTITY(w, second, plus(w, xy_form(s, found), rate), xy_form(s, p->by == s->x ? p->n : p->m)));
    bool plain = formula_to_poly(s->a, p->rest_rate, p->other, &(Poly){0});
    say(w, plain ? "exact.rest" : "exact.rate");
    put(w, "rate", IDENTITY(w, NULL, rate, xy_form(s, p->rest_rate)));
    if (!plain) {
        integrate(&s->integrator, "exact.integral", NULL, p->rest_rate, p->other);
        say(w, "exact.take");
        check(w, DEFINITION(w, NULL, letters.rest, xy_form(s, p->rest)));
        check(w, IDENTITY(w, NULL, f, plus(w, xy_form(s, p->first), rest)));
    }
    put(w, "rest", IDENTITY(w, NULL, rest, xy_form(s, p->rest)));
    state(w, "exact.level");
    Formula potential = formula_add(s->a, p->first, p->rest);
    Scalar multiplier = tidying_multiplier(s, potential, (Formula){0});
    const Expr *constant = scalar_equal(w->field, multiplier, SCALAR_ONE) ? s->constant : s->first_constant;
    show_integral(s, (Integral){potential, .scale = formula_integer(s->a, 1)}, constant);
    check(w, IDENTITY(w, NULL, constant, f));
    mark_step(s, STAGE_INTEGRALS);
    if (constant != s->constant)
        rescale_integral(s, multiplier);
}

static void work(FirstOrder *s)
{
    Formula factor = s->exactness.factor_of ? work_factor(s) : formula_integer(s->a, 1);
    /* A search has a limit on its work, so a second one need not succeed. */
    Potential p = *s->exactness.tried;
    if (!formula_same(s->a, factor, p.factor) && !find_potential(s, factor, &p))
        work_refuse(s->a->field->work, s->equation.span, OUT_OF_REACH,
                    "this exact equation leads to an integral that no rule finds");
    if (s->exactness.factor_of) {
        Writer *w = s->writer;
        Letters letters = letters_of(s);
        Known multiplied = introduce(w, NULL, times(w, letters.factor, letters.n));
        if (s->exactness.factor_of == s->y && has_powers(s->a, factor.items[0], -1))
            note_constant_solutions(s, "exact.constants");
        compare_partials(s, "exact.multiplied", "exact.now", p.m, p.n);
        premise(w, IDENTITY(w, NULL, letters.n, multiplied.key));
    }
    bare_logs_of_squares(s, p.first);
    work_potential(s, &p);
}

static const char *hint(const FirstOrder *s)
{
    return s->exactness.factor_of ? "hint.exact.factor" : "hint.exact";
}

const MethodRow exact_method = {
    "exact", "M_y is not N_x, and no factor in one variable makes it so", fits, recognise, succeeds, work,
    hint};

/* y' + p y = q y^n: v = y^(1 - n) makes it linear. With n = 0 it is so already. */
#include "families/nonlinear/solver.h"

static bool fits(FirstOrder *s)
{
    Algebra *a = s->a;
    Bernoulli b = {0};
    Formula terms = formula_expanded(a, s->slope);
    EACH (m, terms) {
        Scalar power = monomial_exponent(*m, s->y);
        Formula rest = formula_of_monomial(a, monomial_without(a, *m, s->y));
        bool linear = scalar_equal(a->field, power, SCALAR_ONE);
        if (formula_mentions(rest, s->y) || scalar_is_zero(a->field, power) ||
            (!linear && b.q.count && !scalar_equal(a->field, power, b.n)))
            return false;
        if (linear)
            b.p = formula_sub(a, b.p, rest);
        else
            b = (Bernoulli){b.p, formula_add(a, b.q, rest), power};
    }
    s->bernoulli = (Bernoulli){formula_simplified(a, b.p), formula_simplified(a, b.q), b.n};
    return b.p.count && b.q.count;
}

static bool is_linear(FirstOrder *s)
{
    Algebra *a = s->a;
    Formula p = formula_negate(a, in_factors(s, formula_derivative(a, s->slope, s->y)));
    if (formula_mentions(p, s->y))
        return false;
    Formula q = in_factors(s, formula_add(a, s->slope, formula_mul(a, p, formula_of_base(a, s->y))));
    s->linear = (Bernoulli){p, formula_simplified(a, q)};
    return true;
}

/* A formula's root of y is then one of -y. */
static bool is_root_of_negative(const FirstOrder *s, Scalar exponent)
{
    return s->y->value < 0 && !scalar_to_integer(exponent, &(int){0});
}

static const Expr *power_of_unknown(const FirstOrder *s, Scalar exponent)
{
    if (is_root_of_negative(s, exponent))
        return xy_form(s, formula_raised(s->a, s->y, exponent));
    return expr_binary(s->writer->arena, EXPR_POWER, s->writer->y, number(s->writer, exponent));
}

static void show_standard_form(FirstOrder *s, const Bernoulli *b)
{
    Writer *w = s->writer;
    const Expr *right = scalar_is_zero(w->field, b->n)
                            ? xy_form(s, b->q)
                            : formula_before(s->a, b->q, power_of_unknown(s, b->n));
    show(w, equation(w, s->normal.key, plus(w, derivative(w, w->y, 1), formula_before(s->a, b->p, w->y)),
                     right));
}

static void recognise(FirstOrder *s)
{
    state(s->writer, "bernoulli.recognise");
    mention(s->writer, "unknown", s->writer->y);
    show_standard_form(s, &s->bernoulli);
}

static void recognise_linear(FirstOrder *s)
{
    state(s->writer, "kind.linear");
    show_standard_form(s, &s->linear);
}

static Scalar new_power(const FirstOrder *s, const Bernoulli *b)
{
    return scalar_sub(s->a->field, SCALAR_ONE, b->n);
}

/* The right side of the linear equation: (1 - n) q, with the sign that dividing by a root of -y brings. */
static Formula new_forcing(const FirstOrder *s, const Bernoulli *b)
{
    Formula forcing = formula_scale(s->a, b->q, new_power(s, b));
    return is_root_of_negative(s, b->n) ? formula_negate(s->a, forcing) : forcing;
}

static Formula integrand_of(const FirstOrder *s, const Bernoulli *b, Formula factor)
{
    return formula_simplified(s->a, formula_mul(s->a, factor, new_forcing(s, b)));
}

static bool has_integrals(FirstOrder *s, const Bernoulli *b)
{
    Formula found;
    return b->p.count && b->q.count &&
           find_antiderivative(&s->integrator, formula_scale(s->a, b->p, new_power(s, b)), s->x, &found) &&
           integrates_by_x(s, integrand_of(s, b, formula_exp(s->a, found)));
}

static bool succeeds(FirstOrder *s)
{
    return has_integrals(s, &s->bernoulli);
}

static bool linear_succeeds(FirstOrder *s)
{
    return has_integrals(s, &s->linear);
}

/* Solves the linear equation for `v`, whose derivative by y is `rate`. */
static Integral integrate_linear(FirstOrder *s, const Bernoulli *b, const Expr *v, Formula rate)
{
    Writer *w = s->writer;
    Algebra *a = s->a;
    Symbols symbols = symbols_borrow(&w->symbols);
    const Expr *name = symbols_name(&symbols, "mu rho nu");
    Formula p = formula_scale(a, b->p, new_power(s, b));
    Formula factor = formula_exp(a, integrate(&s->integrator, "bernoulli.exponent", NULL, p, s->x).value);
    say(w, "nonlinear.factor");
    show(w, DEFINITION(w, NULL, name, xy_form(s, factor)));
    mark_step(s, STAGE_FACTOR);
    check(w, IDENTITY(w, NULL, primed(w, name, 1), times(w, name, xy_form(s, p))));
    say(w, "bernoulli.product");
    Formula integrand = integrand_of(s, b, factor), scale = formula_power(a, factor, scalar_integer(-1));
    show(w, rearranged(s, formula_mul(a, factor, rate), primed(w, formula_before(a, factor, v), 1),
                       xy_form(s, integrand)));
    Formula found = integrate(&s->integrator, "bernoulli.integral", NULL, integrand, s->x).value;
    return (Integral){formula_raised(a, s->y, new_power(s, b)),
                      formula_simplified(a, formula_mul(a, found, scale)), scale};
}

static void work(FirstOrder *s)
{
    Writer *w = s->writer;
    Algebra *a = s->a;
    const Bernoulli *b = &s->bernoulli;
    const Expr *v = expr_name(w->arena, s->v->name);
    Scalar power = new_power(s, b);
    Formula rate = formula_derivative(a, formula_raised(a, s->y, power), s->y);
    note_special(s, "nonlinear.constants", formula_of_base(a, s->y), NULL, s->y, formula_of_base(a, s->y));
    state(w, "bernoulli.substitute");
    put(w, "substitution", DEFINITION(w, NULL, v, power_of_unknown(s, power)));
    put(w, "rate", IDENTITY(w, NULL, derivative(w, v, 1), formula_before(a, rate, derivative(w, w->y, 1))));
    show(w, rearranged(s, rate,
                       plus(w, derivative(w, v, 1), formula_before(a, formula_scale(a, b->p, power), v)),
                       xy_form(s, new_forcing(s, b))));
    mark_step(s, STAGE_FORM);
    Integral integral = integrate_linear(s, b, v, rate);
    state(w, "bernoulli.back");
    mention(w, "name", v);
    show_integral(s, integral, s->constant);
    mark_step(s, STAGE_INTEGRALS);
}

static void work_linear(FirstOrder *s)
{
    Integral integral = integrate_linear(s, &s->linear, s->writer->y, formula_integer(s->a, 1));
    state(s->writer, "bernoulli.divide");
    show_integral(s, integral, s->constant);
    mark_step(s, STAGE_INTEGRALS);
}

static const char *hint(const FirstOrder *s)
{
    return s->solution->method == &linear_method ? "hint.integrating-factor" : "hint.bernoulli";
}

const MethodRow bernoulli_method = {
    "bernoulli", "it is not y' + p y = q y^n", fits, recognise, succeeds, work, hint};

const MethodRow linear_method = {"integrating-factor", "it is not linear", is_linear, recognise_linear,
                                 linear_succeeds,      work_linear,        hint};

#include "technique/linear/integrating_factor.h"

static Formula plain_exponential(Algebra *a, Formula exponent)
{
    Formula product = formula_exp(a, exponent);
    bool waves = monomial_part(a, product.items[0], KINDS_CIRCULAR).count || product.count > 1;
    return waves ? formula_compact(a, product) : product;
}

Formula reciprocal_of_factor(Algebra *a, Formula mu)
{
    Formula reciprocal = formula_power(a, mu, scalar_integer(-1));
    return formula_holds(mu, BASE_SIN) || formula_holds(mu, BASE_COS) ? formula_compact(a, reciprocal)
                                                                      : reciprocal;
}

static bool has_bars(const Expr *expr)
{
    for (int i = 0; i < expr->count; i++)
        if (has_bars(expr->parts[i]))
            return true;
    return expr->kind == EXPR_CALL && expr->function == CALL_ABS;
}

static Function find_factor(const Standard *e, const Expr *mu)
{
    Writer *w = e->in->writer;
    Algebra *a = e->in->algebra;
    Function p = e->coefficients.items[0];
    say(w, "factor.why");
    mention(w, "y", e->unknown);
    e->in->beside = e->forcing.value;
    Antiderivative exponent = integrate(e->in, is_brief(w) ? "factor.why.brief" : "", NULL, p.value, a->x);
    check(w, IDENTITY(w, NULL, primed(w, exponent.known.key, 1), p.known.key));
    Formula exact = plain_exponential(a, exponent.value), plain = without_content(a, exact);
    Scalar multiple = scalar_div(w->field, plain.items[0].coefficient, exact.items[0].coefficient);
    bool barred = has_bars(exponent.known.form),
         same = !barred && scalar_equal(w->field, multiple, SCALAR_ONE);
    const Expr *power = expr_exp(w->arena, formula_tree(a, exponent.value)), *form = formula_tree(a, plain);
    bool rewritten = expr_holds(exponent.known.form, EXPR_CALL) || !same;
    state(w, "factor.found");
    show(w, DEFINITION(w, expr_exp(w->arena, exponent.known.key), mu, rewritten ? power : NULL,
                       same ? form : NULL));
    if (!same) {
        const Expr *meaning = times(w, number(w, multiple), keep(w).key);
        state(w, barred ? "factor.unbarred" : "factor.scaled");
        put(w, "factor", DEFINITION(w, meaning, mu, form));
    }
    return function_kept(w, plain);
}

static const Expr *product_form(Algebra *a, Formula mu, const Expr *y)
{
    return mu.count == 1 ? formula_around(a, mu.items[0], y) : formula_before(a, mu, y);
}

static void multiply_through(const Standard *e, Function mu, Formula right, FirstOrder *result)
{
    Writer *w = e->in->writer;
    Algebra *a = e->in->algebra;
    const Expr *y = e->unknown;
    const Expr *meaning = times(w, mu.known.key, minus(w, standard_applied(e, y), e->forcing.known.key));
    if (is_full(w)) {
        Formula both[] = {formula_compact(a, formula_mul(a, mu.value, e->coefficients.items[0].value)),
                          mu.value};
        say(w, "factor.multiply");
        mention(w, "mu", mu.known.name);
        show(w, equation(w, meaning, left_side_form(w, a, (Formulas){both, 2}, y), formula_tree(a, right)));
    }
    state(w, is_full(w) ? "factor.product.rule" : "factor.product");
    if (!is_full(w))
        mention(w, "mu", mu.known.name);
    Claim line = equation(w, meaning, derivative(w, product_form(a, mu.value, y), 1), formula_tree(a, right));
    show(w, line);
    PUSH(w->arena, result->factor_lines, line.relation);
}

static const Expr *solution_form(const Standard *e, const Expr *constant, Formula mu, Formula integral,
                                 const FirstOrder *found)
{
    Algebra *a = e->in->algebra;
    const Expr *particular = found->particular.known.form;
    if (!constant || e->intermediate)
        return expr_plus(a->arena, constant ? formula_after(a, constant, found->basis.value) : NULL,
                         particular);
    const Expr *form = answer_tree_with_constant(a, constant, found->basis.value, found->particular.value);
    const Expr *quotient =
        expr_over(a->arena, expr_plus(a->arena, formula_tree(a, integral), constant), formula_tree(a, mu));
    return mu.count > 1 && expr_size(quotient) <= expr_size(form) ? quotient : form;
}

FirstOrder solve_by_factor(const Standard *e, const Expr *constant)
{
    Integrator *in = e->in;
    Writer *w = in->writer;
    Algebra *a = in->algebra;
    Symbols symbols = symbols_borrow(&w->symbols);
    const Expr *y = e->unknown;
    FirstOrder result = {0};
    bool direct = e->coefficients.items[0].value.count == 0;
    if (direct) {
        say(w, "factor.needless");
        mention(w, "y", y);
    }
    Function mu = direct ? function_introduced(in, NULL, formula_integer(a, 1))
                         : find_factor(e, symbols_name(&symbols, "mu rho"));
    Formula right = formula_mul(a, mu.value, e->forcing.value);
    right = right.count == 1 && !formula_holds(right, BASE_SUM) ? right : formula_simplified(a, right);
    if (!direct) {
        PUSH(w->arena, result.factor_lines, last_relation(w));
        multiply_through(e, mu, right, &result);
    }
    Antiderivative integral = {0};
    if (right.count) {
        if (!direct)
            say(w, "factor.integrate");
        in->beside = mu.value;
        integral = integrate(in, "", NULL, right, a->x);
        check(w, IDENTITY(w, NULL, primed(w, integral.known.key, 1),
                          times(w, mu.known.key, e->forcing.known.key)));
    }
    state(w, !constant ? "factor.any" : right.count ? "factor.constant" : "factor.zero");
    if (constant)
        declare_constant(w, constant->text);
    const Expr *found = plus(w, integral.known.key, constant);
    Claim line = equation(w, minus(w, times(w, mu.known.key, y), found), product_form(a, mu.value, y),
                          plus(w, formula_tree(a, integral.value), constant));
    Formula basis = reciprocal_of_factor(a, mu.value);
    Formula particular =
        formula_collected(a, formula_simplified(a, formula_div(a, integral.value, mu.value)));
    if (!direct) {
        show(w, line);
        state(w, "factor.divide");
        mention(w, "mu", mu.known.name);
    }
    result.basis = function_introduced(in, expr_over(w->arena, NULL, mu.known.key), basis);
    result.particular = function_introduced(in, NULL, particular);
    const Expr *form = solution_form(e, constant, mu.value, integral.value, &result);
    Claim solution = DEFINITION(w, expr_over(w->arena, found, mu.known.key), y, form);
    show(w, solution);
    result.solution = keep(w);
    PUSH(w->arena, result.integral_lines, direct ? solution.relation : line.relation);
    check_solves(e, result.solution.key, true);
    check_solves(e, result.particular.known.key, true);
    return result;
}

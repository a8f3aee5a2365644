#include "families/constant_coefficients/methods/expansion.h"

enum { LONGEST_PRODUCT = 4, WANTED_TERMS = 3, USUAL_STEPS = 4, MANY_STEPS = 8 };

Scalar recurrence_weight(Solver *s, int n, int k)
{
    Scalar weight = s->ode->op.items[k];
    for (int i = 1; i <= k; i++)
        weight = scalar_mul(s->field, weight, scalar_integer(n + i));
    return weight;
}

/* The next Taylor coefficient. `scaled` is the function's k-th derivative over k!, and moves on to k + 1. */
static Scalar taylor_next(Field *field, Quasi *scaled, int k, Scalar centre)
{
    Scalar coefficient = quasi_at(field, *scaled, centre);
    *scaled = quasi_scale(field, quasi_derivative(field, *scaled, 1), scalar_ratio(field, 1, k + 1));
    return coefficient;
}

static Scalars starting_values(Solver *s)
{
    int order = ode_order(s->ode);
    Scalars values = {NEW_ARRAY(s->arena, Scalar, order), order, order};
    EACH (condition, s->problem->conditions) {
        ConditionTerm term = condition->terms.items[0];
        Scalar value = scalar_div(s->field, condition->value, term.weight);
        for (int i = 2; i <= term.order; i++)
            value = scalar_div(s->field, value, scalar_integer(i));
        values.items[term.order] = value;
    }
    return values;
}

/* The recurrence gives zeros for good once the forcing has run out and all that it reads is zero. */
static bool has_ended(Solver *s, const Expansion *e, Quasi forcing_left)
{
    int order = ode_order(s->ode);
    for (int k = poly_lowest_power(s->field, s->ode->op); k < order; k++)
        if (!scalar_is_zero(s->field, e->solution.items[e->forcing.count + k]))
            return false;
    return quasi_is_zero(forcing_left);
}

/* Enough to show a pattern and to feel the forcing. Coefficients that are not plain numbers grow fast. */
static bool has_enough(Solver *s, const Expansion *e)
{
    Poly solution = poly_of(s->field, e->solution.items, e->solution.count);
    bool felt = s->forcing.count == 0 || !poly_is_zero(poly_of(s->field, e->forcing.items, e->forcing.count));
    int steps = e->forcing.count;
    if (s->request->terms)
        return poly_term_count(s->field, solution) >= s->request->terms;
    return felt && solution.count == e->solution.count &&
           steps >= USUAL_STEPS - !!poly_holds(s->field, solution) &&
           (poly_term_count(s->field, solution) >= WANTED_TERMS || steps >= MANY_STEPS);
}

/* A polynomial is followed to its end. */
static void run_recurrence(Solver *s, Expansion *e)
{
    Field *field = s->field;
    int order = ode_order(s->ode);
    Quasi forcing = s->ode->forcing;
    Poly whole;
    bool finite = quasi_to_poly(field, s->solution, &whole);
    e->solution = starting_values(s);
    do {
        int n = e->forcing.count;
        Scalar rest = taylor_next(field, &forcing, n, e->centre);
        PUSH(s->arena, e->forcing, rest);
        for (int k = 0; k < order; k++)
            rest = scalar_sub(field, rest,
                              scalar_mul(field, recurrence_weight(s, n, k), e->solution.items[n + k]));
        PUSH(s->arena, e->solution, scalar_div(field, rest, recurrence_weight(s, n, order)));
        e->ends = has_ended(s, e, forcing);
    } while (!e->ends && ((finite && e->forcing.count <= whole.count) || !has_enough(s, e)));
}

Expansion expansion_of(Solver *s)
{
    Writer *w = s->writer;
    Symbols names = symbols_borrow(&w->symbols);
    Expansion e = {.centre = s->problem->conditions.items[0].terms.items[0].point};
    e.n = expr_name(s->arena, symbols_take(&names, "n k j m"));
    e.a = symbols_take(&names, "a A h");
    e.b = symbols_take(&names, "b B g f");
    e.base = polynomial(w, poly_linear(s->field, e.centre));
    run_recurrence(s, &e);
    return e;
}

const Expr *coefficient_name(Solver *s, const char *letter, int place)
{
    return expr_name(s->arena, arena_format(s->arena, "%s_%d", letter, place));
}

static const Expr *index_plus(Writer *w, const Expansion *e, int offset)
{
    return plus(w, e->n, integer(w, offset));
}

const Expr *general_element(Solver *s, const Expansion *e, const char *letter, int offset)
{
    Expr *node = expr_new(s->arena, EXPR_INDEXED, 1);
    node->text = letter;
    node->parts[0] = index_plus(s->writer, e, offset);
    return node;
}

static const Expr *general_power(Writer *w, const Expansion *e, int offset)
{
    return expr_binary(w->arena, EXPR_POWER, e->base, index_plus(w, e, offset));
}

const Expr *power_series(Solver *s, const Expansion *e, const Expr *coefficient, int from)
{
    Expr *node = expr_new(s->arena, EXPR_SERIES, 1);
    node->text = e->n->text;
    node->order = from;
    node->parts[0] = expr_binary(s->arena, EXPR_PRODUCT, coefficient, general_power(s->writer, e, -from));
    return node;
}

const Expr *brought_down(Solver *s, const Expansion *e, int k, bool shifted)
{
    Writer *w = s->writer;
    if (k > LONGEST_PRODUCT)
        return expr_over(s->arena, expr_unary(s->arena, EXPR_FACTORIAL, index_plus(w, e, shifted ? k : 0)),
                         expr_unary(s->arena, EXPR_FACTORIAL, index_plus(w, e, shifted ? 0 : -k)));
    const Expr *product = integer(w, 1);
    for (int i = 0; i < k; i++)
        product = times(w, product, index_plus(w, e, shifted ? i + 1 : -i));
    return product;
}

const Expr *general_term(Solver *s, const Expansion *e, int k)
{
    return times(s->writer, brought_down(s, e, k, true), general_element(s, e, e->a, k));
}

const Expr *first_terms(Solver *s, const Expansion *e, Scalars coefficients)
{
    /* The brackets keep 2 + (x - 2) from running together. */
    const Expr *base = e->base->kind == EXPR_SUM ? expr_unary(s->arena, EXPR_BRACKETS, e->base) : e->base;
    return poly_form(s->field, poly_of(s->field, coefficients.items, coefficients.count), base,
                     POWERS_RISING);
}

const Expr *ellipsis_of(Solver *s, const Expr *name, int from)
{
    Expr *node = expr_new(s->arena, EXPR_ELLIPSIS, 0);
    node->text = name->text;
    node->order = from;
    return node;
}

const Expr *solution_terms(Solver *s, const Expansion *e)
{
    Writer *w = s->writer;
    return plus(w, first_terms(s, e, e->solution), e->ends ? NULL : ellipsis_of(s, w->y, e->solution.count));
}

/* At least `count` Taylor coefficients of a function that is not zero, and not all of them zero. */
static Scalars taylor_coefficients(Solver *s, const Expansion *e, Quasi f, int count)
{
    Scalars coefficients = {0};
    for (bool zeros = true; zeros || coefficients.count < count;) {
        PUSH(s->arena, coefficients, taylor_next(s->field, &f, coefficients.count, e->centre));
        zeros = zeros && scalar_is_zero(s->field, coefficients.items[coefficients.count - 1]);
    }
    return coefficients;
}

const Expr *taylor_form(Solver *s, const Expansion *e, const Expr *name, Quasi f, int count)
{
    Writer *w = s->writer;
    Poly whole;
    Scalars coefficients = taylor_coefficients(s, e, f, count);
    bool all = quasi_to_poly(s->field, f, &whole) && whole.count <= coefficients.count;
    return plus(w, worked(w, first_terms(s, e, coefficients)),
                all ? NULL : ellipsis_of(s, name, coefficients.count));
}

/* What comes before any method: the equation in standard form, and the forcing as groups. */
#include "families/constant_coefficients/equation_forms.h"

void start_solving(Solver *s)
{
    Writer *w = s->writer;
    s->forcing = groups_of(s->field, s->ode->forcing);
    s->forms.forcing = function(w, s->ode->forcing);
    aside(w, "statement");
    check_statement(w);
    const Expr *p = NULL;
    EACH (coefficient, s->ode->op) {
        Known known = introduce(w, NULL, number(w, *coefficient));
        p = plus(w, p, times(w, known.key, expr_power(s->arena, s->names.D, s->forms.coefficients.count)));
        PUSH(s->arena, s->forms.coefficients, known.form);
    }
    check(w, DEFINITION(w, NULL, the_operator(w), p));
    check(w, DEFINITION(w, NULL, the_forcing(w), s->forms.forcing));
    check(w, DEFINITION(w, NULL, s->names.r, s->names.D));
    const Expr *left_over = residual(w, w->y, the_forcing(w));
    check(w, IDENTITY(w, NULL, the_statement(w),
                      s->ode->negated ? expr_negate(s->arena, left_over) : left_over));
}

static bool is_standard(Solver *s)
{
    Writer *w = s->writer;
    const Problem *problem = s->problem;
    const Expr *const *sides = problem->statement.equation.sides.items;
    if (s->ode->negated || problem->eliminated || expr_mentions(sides[1], w->y->text))
        return false;
    int terms = sides[0]->kind == EXPR_SUM ? sides[0]->count : 1;
    bool as_operator = problem->statement.spelling == SPELLING_OPERATOR && terms == 1;
    return quasi_equal(s->field, evaluate_function(&w->scope, sides[1]), s->ode->forcing) &&
           (as_operator || terms == poly_term_count(s->field, s->ode->op));
}

/* The product of the sines, cosines and their kin that a term multiplies; NULL if it has none. */
static const Expr *calls_of(Writer *w, const Expr *term)
{
    const Expr *calls = NULL;
    int count = term->kind == EXPR_PRODUCT ? term->count : 1;
    for (int i = 0; i < count; i++) {
        const Expr *factor = term->kind == EXPR_PRODUCT ? term->parts[i] : term;
        const Expr *base = factor->kind == EXPR_POWER ? factor->parts[0] : factor;
        if (base->kind == EXPR_CALL && expr_mentions(base, w->x->text))
            calls = times(w, calls, factor);
    }
    return calls;
}

/* The pieces of a forcing that an identity rewrites, such as the sin^2 x of 6x sin^2 x. */
static void collect_rewritten(Writer *w, const Expr *expr, Exprs *pieces)
{
    const Expr *calls = calls_of(w, expr);
    if (calls && !is_typed_in_groups(w, calls, function(w, evaluate_function(&w->scope, calls)))) {
        EACH (piece, *pieces)
            if (expr_same(*piece, calls))
                return;
        PUSH(w->arena, *pieces, calls);
    } else if (expr->kind != EXPR_CALL) {
        for (int i = 0; i < expr->count; i++)
            collect_rewritten(w, expr->parts[i], pieces);
    }
}

static void rewrite_forcing(Solver *s, const Expr *typed)
{
    Writer *w = s->writer;
    Exprs pieces = {0};
    collect_rewritten(w, typed, &pieces);
    if (is_brief(w) || (pieces.count == 1 && expr_same(pieces.items[0], typed)))
        pieces.count = 0;
    s->rewritten = true;
    state(w, pieces.count ? "opening.identities" : "opening.rewrite");
    EACH (piece, pieces)
        put(w, "identities", IDENTITY(w, NULL, *piece, function(w, evaluate_function(&w->scope, *piece))));
    show(w, IDENTITY(w, the_forcing(w), typed, s->forms.forcing));
}

static void rewrite_powers(Solver *s)
{
    Writer *w = s->writer;
    bool said = false;
    EACH (group, s->forcing) {
        const Expr *power = exponential_form(s->field, group->growth, group->offset, w->x);
        if (power->kind != EXPR_POWER || power->parts[0]->kind == EXPR_E || !expr_mentions(power, w->x->text))
            continue;
        if (!said)
            state(w, "opening.powers");
        said = true;
        const Expr *exponent = linear_form(s->field, group->growth, SCALAR_ZERO, w->x);
        put(w, "identities", IDENTITY(w, NULL, power, expr_exp(s->arena, exponent)));
    }
}

void need_opening(Solver *s)
{
    Writer *w = s->writer;
    if (s->opened)
        return;
    s->opened = true;
    const Problem *problem = s->problem;
    const Expr *typed = problem->statement.equation.sides.items[1];
    if (!is_standard(s)) {
        state(w, problem->eliminated ? "opening.assumed" : "opening.standard");
        declare_function(w, w->y);
        show(w, equation(w, residual(w, w->y, the_forcing(w)),
                         operator_form(problem, s->ode->op, w->y, problem->statement.spelling),
                         s->forms.forcing));
    } else if (!is_typed_in_groups(w, typed, s->forms.forcing)) {
        rewrite_forcing(s, typed);
    }
    rewrite_powers(s);
}

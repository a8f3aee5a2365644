/* What JSON and templates are told of an equation. The solver needs none of it, so it is checked here. */
#include "families/laplace/solver.h"

/* Returns the name of the operator. */
static const Expr *list_coefficients(LaplaceSolver *s)
{
    Writer *w = s->writer;
    const Expr *symbol = problem_operator_symbol(s->problem), *op = NULL;
    Exprs coefficients = {0};
    aside(w, "coefficients");
    for (int order = 0; order <= ode_order(s->ode); order++) {
        Known coefficient = introduce(w, NULL, number(w, s->ode->op.items[order]));
        PUSH(w->arena, coefficients, coefficient.form);
        op = plus(w, op, times(w, coefficient.key, expr_power(w->arena, symbol, order)));
    }
    check(w, DEFINITION(w, NULL, expr_name(w->arena, OPERATOR_NAME), op));
    op = expr_name(w->arena, OPERATOR_NAME);
    Known forcing =
        introduce(w, NULL, steps_form(&s->laplace->jumps, jumps_from_zero(w->field, s->ode->forcing)));
    declare_function(w, w->y);
    const Expr *difference = minus(w, applied(w, op, w->y), forcing.key);
    check(w, IDENTITY(w, NULL, the_statement(w),
                      s->ode->negated ? expr_negate(w->arena, difference) : difference));
    PUSH(w->arena, s->solved->facts, (Fact){"coefficients", FACT_FORMULAS, .formulas = coefficients});
    add_formula_fact(w->arena, s->solved, "forcing", forcing.form);
    return op;
}

typedef LIST(Known) Basis;

static void add_atoms(Writer *w, Basis *basis, const Factor *factor, Root root, const Expr *op)
{
    const Group group = {.growth = root.re, .frequency = root.im};
    for (int power = 0; power < factor->multiplicity; power++)
        for (int sine = 0; sine < (group_oscillates(w->field, &group) ? 2 : 1); sine++) {
            const Expr *atom = atom_form(w->field, &group, power, sine ? CALL_SIN : CALL_COS, w->x);
            check(w, CHAIN(w, CLAIM_ATOM, op, atom));
            PUSH(w->arena, *basis, keep(w));
        }
}

/* The functions that the values at 0 multiply, or else those of the roots. */
static Basis find_basis(LaplaceSolver *s, const Expr *op)
{
    Writer *w = s->writer;
    Basis basis = {0};
    aside(w, "basis");
    Quasis multiplied =
        s->whole.fitting.basis.count == ode_order(s->ode) ? s->whole.fitting.basis : (Quasis){0};
    EACH (value, multiplied) {
        Known known = introduce(w, NULL, function(w, *value));
        check(w, IDENTITY(w, NULL, applied(w, op, known.key), integer(w, 0)));
        PUSH(w->arena, basis, known);
    }
    if (basis.count)
        return basis;
    EACH (factor, s->whole.response.below)
        EACH (root, factor->roots)
            add_atoms(w, &basis, factor, *root, op);
    return basis;
}

static Known without_constants(LaplaceSolver *s)
{
    Writer *w = s->writer;
    const LaplaceSolution *e = &s->whole;
    const Expr *meaning = e->general.key;
    for (int i = 0; i < e->constants.count; i++)
        meaning = minus(
            w, meaning,
            times(w, expr_name(w->arena, e->constants.items[i]), function(w, e->fitting.basis.items[i])));
    return introduce(w, meaning, steps_form(&s->laplace->jumps, e->fitting.particular));
}

/* Where the conditions gave the values at 0, the solution itself serves as the particular one. */
static void list_general(LaplaceSolver *s, const Expr *op)
{
    Writer *w = s->writer;
    const LaplaceSolution *e = &s->whole;
    Basis basis = find_basis(s, op);
    Series series = e->constants.count
                        ? (Series){0}
                        : symbols_open_series(&w->symbols, s->solved->request->names.constants, "c C K A");
    Strings constants =
        e->constants.count ? e->general_constants : symbols_series(&w->symbols, &series, basis.count);
    aside(w, "general solution");
    const Expr *sum = NULL, *meaning = NULL;
    Exprs forms = {0};
    for (int i = 0; i < basis.count; i++) {
        declare_constant(w, constants.items[i]);
        const Expr *constant = expr_name(w->arena, constants.items[i]);
        sum = plus(w, sum, times(w, constant, basis.items[i].form));
        meaning = plus(w, meaning, times(w, constant, basis.items[i].key));
        PUSH(w->arena, forms, basis.items[i].form);
    }
    Known homogeneous = introduce(w, meaning, sum);
    Known particular = e->constants.count ? without_constants(s) : e->solution;
    Known general = introduce(w, plus(w, homogeneous.key, particular.key), plus(w, sum, particular.form));
    if (e->constants.count == basis.count)
        check(w, IDENTITY(w, NULL, general.key, e->general.key));
    PUSH(w->arena, s->solved->facts, (Fact){"basis", FACT_FORMULAS, .formulas = forms});
    PUSH(w->arena, s->solved->facts, (Fact){"constants", FACT_WORDS, .words = constants});
    add_formula_fact(w->arena, s->solved, "homogeneous", sum);
    add_formula_fact(w->arena, s->solved, "particular", particular.form);
    add_formula_fact(w->arena, s->solved, "general", general.form);
}

void list_equation_facts(LaplaceSolver *s)
{
    const Writer *w = s->writer;
    Outcome outcome = s->whole.fitting.outcome;
    if (quasi_is_zero(s->ode->kernel) && !s->problem->statement.input)
        list_general(s, list_coefficients(s));
    PUSH(w->arena, s->solved->facts, (Fact){"outcome", FACT_WORD, .word = outcome_words[outcome]});
    add_formula_fact(w->arena, s->solved, "solution",
                     outcome == OUTCOME_NONE ? NULL : s->whole.solution.form);
    add_formula_fact(w->arena, s->solved, "transform", s->whole.transform.form);
}

/* The solutions of the homogeneous equation: from characteristic roots, from indicial ones, or as they are
 * given. */
#include "derivation/premises.h"
#include "families/variable_coefficients/solver.h"
#include "technique/linear/parameters.h"

static void add_solutions(Algebra *a, Formulas *solutions, Root root, int power, Formula t)
{
    Formula size = formula_mul(a, formula_exp(a, formula_scale(a, t, root.re)),
                               formula_power(a, t, scalar_integer(power)));
    Formula angle = formula_scale(a, t, root.im);
    PUSH(a->arena, *solutions, formula_mul(a, size, formula_call(a, BASE_COS, angle)));
    if (angle.count)
        PUSH(a->arena, *solutions, formula_mul(a, size, formula_call(a, BASE_SIN, angle)));
}

Formulas solutions_of_roots(Algebra *a, Factors factors, Formula t)
{
    Formulas solutions = {0};
    EACH (factor, factors)
        EACH (root, factor->roots)
            for (int power = 0; power < factor->multiplicity; power++)
                add_solutions(a, &solutions, *root, power, t);
    for (int i = 0; i < solutions.count; i++)
        solutions.items[i] = without_content(a, solutions.items[i]);
    return solutions;
}

/* Roots are found among quasi-polynomials, where r is an indeterminate. `form` is p(r). */
static void find_roots(LinearSolver *s, Poly p, const Expr *r, const Expr *form, bool indicial)
{
    Writer *w = s->writer;
    const Expr *op = expr_name(w->arena, OPERATOR_NAME);
    w->scope.domain = NULL;
    aside(w, "operator");
    check(w, DEFINITION(w, NULL, r, problem_operator_symbol(s->problem)));
    check(w, DEFINITION(w, NULL, op, form));
    int first = w->all.count;
    s->roots = (Characteristic){w, p, symbols_name(&w->symbols, "p P L"), r, op};
    derive_roots(&s->roots);
    for (int i = first; indicial && i < w->all.count; i++) {
        Step *step = w->all.items[i];
        if (same_string(step->phrase, "characteristic"))
            step->phrase = "euler.indicial";
        else if (same_string(step->phrase, "characteristic.brief"))
            step->phrase = "euler.indicial.brief";
    }
    w->scope.domain = s->equation->domain;
    s->lines[LINES_ROOTS] = s->roots.lines;
    if (w->named.count)
        work_refuse(w->field->work, s->problem->typed.span,
                    "In a set, an `answer` is checked by substitution.",
                    "the %s polynomial has roots with no closed form, which this kind of equation needs",
                    indicial ? "indicial" : "characteristic");
}

/* Adds to {solutions} those of the complex roots, or else those that a repeated root brings. */
static void put_solutions(LinearSolver *s, bool repeated)
{
    int at = 0;
    EACH (factor, s->roots.factors)
        EACH (root, factor->roots) {
            int width = scalar_is_zero(s->writer->field, root->im) ? 1 : 2;
            for (int i = 0; i < width * factor->multiplicity; i++, at++)
                if (repeated ? factor->multiplicity > 1 && (width == 1 || i > 1) : width == 2 && i < 2)
                    quote(s->writer, "solutions", s->basis.items[at].known);
        }
}

static void take_basis(LinearSolver *s, Formula t, bool indicial)
{
    Writer *w = s->writer;
    Formulas solutions = solutions_of_roots(s->algebra, s->roots.factors, t);
    aside(w, "basis");
    EACH (solution, solutions) {
        PUSH(w->arena, s->basis, function_introduced(&s->integrator, NULL, *solution));
        check_solves(&s->standard, s->basis.items[s->basis.count - 1].known.key, false);
    }
    const Expr *variable = indicial ? formula_tree(s->algebra, t) : w->x;
    Known factor = introduce(w, NULL, variable);
    const Expr *s_form = formula_tree(s->algebra, formula_expanded(s->algebra, formula_exp(s->algebra, t)));
    check(w, IDENTITY(w, NULL, expr_exp(w->arena, factor.key), s_form));
    if (has_complex_root(&s->roots)) {
        say(w, indicial ? "euler.complex" : "basis.complex");
        put_solutions(s, false);
        if (indicial)
            quote(w, "x", factor);
    }
    if (has_repeated_root(&s->roots)) {
        say(w, "basis.repeated");
        quote(w, "x", factor);
        put_solutions(s, true);
    }
    show_homogeneous(s, s->equation->forcing.count ? "homogeneous.solution" : "homogeneous.general");
}

/* The left side for `trial`, with r an arbitrary number. */
static const Expr *bind_trial(LinearSolver *s, const Expr *r, const Expr *trial, const char *slot)
{
    Writer *w = s->writer;
    declare_constant(w, r->text);
    put(w, slot, DEFINITION(w, NULL, w->y, trial));
    return standard_applied(&s->standard, w->y);
}

void basis_from_constants(LinearSolver *s, Poly p)
{
    Writer *w = s->writer;
    const Expr *r = symbols_name(&w->symbols, "r s lambda m"),
               *form = poly_form(w->field, p, r, POWERS_FALLING);
    if (!formula_to_constant(s->equation->coefficients.items[s->equation->order], &(Scalar){0}))
        need_standard_form(s);
    need_interval(s);
    aside(w, "characteristic polynomial");
    const Expr *left = bind_trial(s, r, expr_exp(w->arena, times(w, r, w->x)), NULL);
    check(w, IDENTITY(w, times(w, number(w, poly_leading(p)), left), times(w, form, w->y)));
    find_roots(s, p, r, form, false);
    take_basis(s, formula_of_base(s->algebra, s->algebra->x), false);
}

/* a r(r - 1) + b r + c */
static const Expr *falling_form_of(Writer *w, const EulerForm *form, const Expr *r)
{
    const Expr *sum = NULL;
    for (int k = form->weights.count - 1; k >= 0; k--) {
        const Expr *product = integer(w, 1);
        for (int j = 0; j < k; j++)
            product = times(w, product, minus(w, r, integer(w, j)));
        Scalar weight = scalar_mul(w->field, form->weights.items[k], scalar_pow(w->field, form->slope, k));
        sum = plus(w, sum, scalar_times(w->field, weight, product));
    }
    return sum;
}

const Expr *euler_multiple(LinearSolver *s, const EulerForm *form, const Expr *standard)
{
    Algebra *a = s->algebra;
    Formula lead = formula_mul(a, form->multiplier, s->equation->coefficients.items[s->equation->order]);
    return times(s->writer, formula_tree(a, formula_compact(a, lead)), standard);
}

static void show_euler_form(LinearSolver *s, const EulerForm *form)
{
    Writer *w = s->writer;
    Algebra *a = s->algebra;
    Formula multiplier = formula_compact(a, form->multiplier);
    if (formula_to_constant(multiplier, &(Scalar){0}))
        return;
    Formulas coefficients = {0};
    for (int k = 0; k < form->weights.count; k++)
        PUSH(w->arena, coefficients,
             formula_scale(a, formula_power(a, form->s, scalar_integer(k)), form->weights.items[k]));
    say(w, "euler.multiply");
    declare_function(w, w->y);
    const Expr *meaning = euler_multiple(
        s, form, minus(w, standard_applied(&s->standard, w->y), s->standard.forcing.known.key));
    const Expr *statement = oriented_statement(s);
    put(w, "factor", IDENTITY(w, expr_over(w->arena, meaning, statement), formula_tree(a, multiplier)));
    show(w,
         equation(w, meaning, left_side_form(w, a, coefficients, w->y),
                  formula_tree(a, formula_simplified(a, formula_mul(a, multiplier, s->equation->forcing)))));
}

void basis_from_indices(LinearSolver *s, const EulerForm *form)
{
    Writer *w = s->writer;
    Algebra *a = s->algebra;
    const Expr *r = symbols_name(&w->symbols, "r m lambda s");
    const Expr *trial = expr_binary(w->arena, EXPR_POWER, formula_tree(a, form->s), r);
    Poly p = indicial_polynomial(w->field, form);
    need_interval(s);
    show_euler_form(s, form);
    say(w, "euler.try");
    const Expr *left = euler_multiple(s, form, bind_trial(s, r, trial, "trial"));
    const Expr *falling = falling_form_of(w, form, r), *expanded = poly_form(w->field, p, r, POWERS_FALLING);
    show(w, IDENTITY(w, left, times(w, falling, trial)));
    check(w, IDENTITY(w, NULL, falling, expanded));
    find_roots(s, p, r, expanded, true);
    Formula t = formula_log(a, form->s);
    EACH (m, t)
        if (m->count)
            a->bases.items[m->items[0].base->index]->positive = true;
    take_basis(s, t, true);
}

void basis_from_known(LinearSolver *s)
{
    Writer *w = s->writer;
    const Equation *e = s->equation;
    need_known(s);
    need_interval(s);
    s->basis = s->known;
    s->basis.count = e->order;
    if (e->known.count > e->order ||
        !wronskian_value(s->algebra, wronskian_of(s->algebra, s->basis), -1).count)
        work_refuse(w->field->work, expr_span(e->known.items[e->known.count - 1].typed),
                    "Give independent solutions, and no more of them than the order.",
                    "this known solution is a combination of the others");
    if (!e->forcing.count) {
        Symbols symbols = symbols_borrow(&w->symbols);
        say(w, "known.independent");
        premise_nonzero(
            w, show_wronskian(&s->integrator, symbols_name(&symbols, "W Delta"), s->basis).known.key);
    }
    show_homogeneous(s, e->forcing.count ? "known.homogeneous" : "homogeneous.general");
}

/* The general solution, and the one that the conditions pick. */
#include "calculus/factored.h"
#include "calculus/hyperbolic.h"
#include "families/constant_coefficients/short_names.h"
#include "families/constant_coefficients/solution_forms.h"

/* For an undamped oscillator in time, whose y_p holds t cos ωt or t sin ωt at its own frequency. */
static void remark_on_resonance(Solver *s)
{
    Writer *w = s->writer;
    Field *field = s->field;
    if (ode_order(s->ode) != 2 || !same_string(w->x->text, "t") || !has_complex_root(&s->roots) ||
        !scalar_is_zero(field, s->ode->op.items[1]) || is_brief(w) ||
        (s->problem->conditions.count > 0 && !conditions_share_point(s->problem)))
        return;
    Root root = s->roots.factors.items[0].roots.items[0];
    Poly factor = quasi_factor(field, s->particular, root_value(field, root));
    if (poly_degree(factor) != 1)
        return;
    const Expr *atom = times(w, w->x, exponential_form(field, root_value(field, root), SCALAR_ZERO, w->x));
    const Expr *share = expr_call2(s->arena, CALL_COEFFICIENT, s->forms.particular.key, atom);
    field_note_nonzero(field, poly_leading(factor));
    say(w, "unbounded");
    premise(w, CHAIN(w, CLAIM_ROOT, the_operator(w), root_form(w, root)));
    premise_sign(w, share, RELATION_UNEQUAL);
    check(w, citation(w, s->forms.particular));
    mention(w, "x", w->x);
    mention(w, "y_p", s->names.y_p);
}

void need_general(Solver *s, Methods methods)
{
    Writer *w = s->writer;
    need_particular(s, methods);
    if (s->general_done)
        return;
    s->general_done = true;
    s->solution = quasi_add(s->field, s->homogeneous, s->particular);
    s->forms.solution = s->forms.general = s->forms.homogeneous;
    if (s->forcing.count == 0)
        return;
    remark_on_resonance(s);
    heading(w, "heading.general");
    state(w, "general");
    check(w, citation(w, s->forms.homogeneous));
    check(w, citation(w, s->forms.particular));
    s->forms.solution = s->forms.general =
        show_briefly(s,
                     DEFINITION(w, NULL, w->y, plus(w, s->names.y_h, s->names.y_p),
                                plus(w, s->forms.homogeneous.form, s->forms.particular.form)),
                     NULL);
}

/* For a meaning: the general solution, with the values that its constants have now. */
static const Expr *fitted_general(Solver *s)
{
    return plus(s->writer, s->forms.homogeneous.form, s->forms.particular.key);
}

/* A derivative of the solution. Where y_p is in cosh and sinh, its share stays in those. */
static const Expr *derivative_form(Solver *s, Quasi derived, int order)
{
    Writer *w = s->writer;
    if (!holds_hyperbolic(s->forms.particular.form, w->x->text))
        return function(w, derived);
    Quasi share = quasi_derivative(s->field, s->particular, order);
    const Expr *form = as_hyperbolic(w, share);
    return form ? plus(w, function(w, quasi_sub(s->field, derived, share)), form) : function(w, derived);
}

static const Expr *named_derivative_form(void *solver, Quasi derived, int order)
{
    return with_root_names(solver, derivative_form(solver, derived, order));
}

/* NULL if it is best left term by term. */
static const Expr *neater_form(Solver *s, Quasi solution)
{
    const Expr *form = as_hyperbolic(s->writer, solution);
    return form ? form : common_factor_form(s->field, solution, s->writer->x);
}

/* The two exponentials with their constants as those were found, and over one denominator where they share
 * it. */
static const Expr *fitted_exponentials(Solver *s)
{
    Writer *w = s->writer;
    const Relation *lines = s->stages[STAGE_CONSTANTS].items;
    const Expr *apart = NULL, *above = NULL, *below[2] = {0};
    for (int i = 0; i < 2; i++) {
        const Expr *value = lines[i].sides.items[1],
                   *size = value->kind == EXPR_NEGATION ? value->parts[0] : value;
        if (expr_holds(size->kind == EXPR_QUOTIENT ? size->parts[0] : size, EXPR_E))
            return function(w, quasi_sub(s->field, s->solution, s->particular));
        apart = plus(w, apart, times(w, value, s->forms.basis.items[i]));
        if (size->kind != EXPR_QUOTIENT)
            continue;
        const Expr *term = times(w, size->parts[0], s->forms.basis.items[i]);
        above = plus(w, above, size == value ? term : expr_negate(s->arena, term));
        below[i] = size->parts[1];
    }
    return below[0] && below[1] && expr_same(below[0], below[1]) ? expr_over(s->arena, above, below[0])
                                                                 : apart;
}

static void show_hyperbolic_solution(Solver *s, const Expr *hyperbolic)
{
    Writer *w = s->writer;
    state(w, "hence");
    check(w, DEFINITION(w, fitted_general(s), w->y, hyperbolic));
    s->forms.solution = keep(w);
    show(w, IDENTITY(w, NULL, w->y, plus(w, fitted_exponentials(s), s->forms.particular.form)));
    state(w, "hyperbolic");
    show(w, citation(w, s->forms.solution));
}

static void open_solution(Solver *s)
{
    Writer *w = s->writer;
    bool trivial = quasi_is_zero(s->solution) && !conditions_share_point(s->problem);
    state(w, s->outcome == OUTCOME_FAMILY ? "conditions.solutions" : trivial ? "conditions.only" : "hence");
    EACH (constant, s->constants)
        if (trivial)
            premise(w, IDENTITY(w, NULL, expr_name(s->arena, *constant), integer(w, 0)));
}

/* `brief` is the solution in the names of its roots, or NULL. */
static void show_solution(Solver *s, const Expr *brief)
{
    enum { LONGEST_REPEATED = 40 };
    Writer *w = s->writer;
    const Expr *hyperbolic = boundary_hyperbolic_form(s), *beats = beats_form(s);
    if (hyperbolic) {
        show_hyperbolic_solution(s, hyperbolic);
    } else {
        const Expr *terms = derivative_form(s, s->solution, 0), *neater = neater_form(s, s->solution);
        bool both = !neater || (!brief && expr_size(terms) <= LONGEST_REPEATED);
        open_solution(s);
        s->forms.solution =
            show_briefly(s, DEFINITION(w, fitted_general(s), w->y, both ? terms : NULL, neater), brief);
    }
    if (beats) {
        say(w, "beats.product");
        show(w, IDENTITY(w, NULL, w->y, with_root_names(s, beats)));
        say(w, "beats");
    }
    aside(w, "substitution into the conditions");
    check_conditions(w);
}

/* Fits the constants with a letter for each named root, so that they come out in those. Returns the solution
 * so written. Initial conditions have one solution whatever the roots are, so nothing hangs on their values.
 */
static const Expr *fit_in_names(Solver *s, Fitting *fitting)
{
    Field *field = s->field;
    fitting->basis = basis_in_names(s);
    fitting->solution = s->particular;
    for (int i = s->basis.count - 1; i >= 0; i--) {
        Scalar constant = scalar_unknown(field, s->constants.items[i]);
        fitting->solution =
            quasi_add(field, quasi_scale(field, fitting->basis.items[i], constant), fitting->solution);
    }
    field->unnoted = true;
    fit_constants(fitting);
    const Expr *brief = neater_form(s, fitting->solution);
    brief = brief ? brief : derivative_form(s, fitting->solution, 0);
    field->unnoted = false;
    fitting->solution = value_of_named(s, brief);
    return brief;
}

/* A marker's lines may stand far from the names. */
static Relations with_names_defined(Solver *s, Relations lines)
{
    Writer *w = s->writer;
    Relations all = {0};
    aside(w, "names of the roots");
    EACH (root, s->findings->root_names) {
        Claim name = IDENTITY(w, NULL, root->name, root->exact);
        check(w, name);
        PUSH(s->arena, all, name.relation);
    }
    EACH (line, lines)
        PUSH(s->arena, all, *line);
    return all;
}

static void check_rounded(Solver *s)
{
    Writer *w = s->writer;
    aside(w, "substitution into the conditions");
    check(w, DEFINITION(w, NULL, w->y, s->forms.general.form));
    s->forms.solution = keep(w);
    EACH (condition, s->problem->conditions)
        check(w, approximation(w, condition_residual(w, condition),
                               expr_leaf(s->arena, EXPR_NUMBER, "0.00000000000000000000")));
}

static void show_particular_alone(Solver *s)
{
    Writer *w = s->writer;
    show(w, DEFINITION(w, fitted_general(s), w->y, s->forms.particular.form));
    s->forms.solution = keep(w);
    check_conditions(w);
}

void need_solution(Solver *s, Methods methods)
{
    Writer *w = s->writer;
    need_general(s, methods);
    if (s->solution_done)
        return;
    s->solution_done = true;
    if (s->problem->conditions.count == 0)
        return;
    heading(w, conditions_share_point(s->problem) ? "heading.initial" : "heading.boundary");
    w->step->count = s->problem->conditions.count;
    aside(w, "general solution");
    check(w, citation(w, s->forms.general));

    Fitting fitting = {s->writer, s->constants, s->basis, s->particular, named_derivative_form,
                       s,         s->solution};
    const Expr *brief = NULL;
    if (s->findings->root_names.count && conditions_are_initial(s->problem, s->basis.count))
        brief = fit_in_names(s, &fitting);
    else
        fit_constants(&fitting);
    s->solution = fitting.solution;
    s->outcome = fitting.outcome;
    s->rounded = fitting.how == FITTED_NUMERICALLY;
    s->stages[STAGE_CONSTANTS] = brief ? with_names_defined(s, fitting.lines) : fitting.lines;
    if (s->outcome == OUTCOME_NONE)
        s->forms.solution = (Known){0};
    else if (fitting.how == FITTED_EXACTLY)
        show_solution(s, brief);
    else if (fitting.how == FITTED_AS_ZEROS)
        show_particular_alone(s);
    else
        check_rounded(s);
}

/* The fundamental matrix, and what is made of it: e^(At), and variation of parameters. */
#include "calculus/matrix.h"
#include "families/systems/solver.h"

static const Expr *square_form(const SystemSolver *s, Quasis columns)
{
    return entries_form(&s->problem->jumps, side_by_side(s->field, columns), columns.count, columns.count);
}

static const Expr *inverse_form(Writer *w, const Expr *matrix)
{
    return expr_binary(w->arena, EXPR_POWER, matrix, integer(w, -1));
}

static Known need_fundamental_matrix(SystemSolver *s)
{
    Writer *w = s->writer;
    if (s->fundamental_matrix.key)
        return s->fundamental_matrix;
    Exprs keys = {0};
    EACH (known, s->fundamental.known)
        PUSH(s->arena, keys, known->key);
    state(w, "systems.fundamental");
    show(w, DEFINITION(w, columns_meaning(w, keys), taken_at(w, symbols_name(&w->symbols, "Phi Psi M"), w->x),
                       square_form(s, s->fundamental.values)));
    return s->fundamental_matrix = keep(w);
}

Claim find_exponential(SystemSolver *s)
{
    Writer *w = s->writer;
    need_fundamental(s, "heading.exponential");
    Known phi = need_fundamental_matrix(s);
    Numbers start = values_at_zero(s->field, s->fundamental.values, s->form.a.rows);
    const Expr *at_zero = taken_at(w, bare_name(phi.name), integer(w, 0));
    say(w, "systems.exponential.start")->layout = LAYOUT_ROW;
    show(w, IDENTITY(w, NULL, at_zero, numbers_form(w, start)));
    show(w, IDENTITY(w, NULL, inverse_form(w, at_zero), numbers_form(w, inverse_of_matrix(s->field, start))));
    const Expr *form = square_form(s, normalised(s->field, s->fundamental.values));
    const Expr *power = expr_exp(s->arena, times(w, s->form.matrix.name, w->x));
    state(w, "systems.exponential");
    check(w, DEFINITION(w, times(w, phi.key, inverse_form(w, taken_at(w, phi.key, integer(w, 0)))),
                        expr_name(s->arena, EXPONENTIAL_NAME), form));
    show(w, IDENTITY(w, NULL, power, times(w, phi.name, inverse_form(w, at_zero)), form));
    return IDENTITY(w, NULL, power, form);
}

/* f(-t) */
static Quasi reflected(Field *field, Quasi f)
{
    Quasi mirror = {0};
    EACH (mode, f) {
        Mode back = {scalar_negate(field, mode->rate), .component = mode->component};
        mirror = quasi_add(
            field, mirror,
            quasi_like(field, &back,
                       poly_compose(field, mode->factor, poly_monomial(field, scalar_integer(-1), 1))));
    }
    return mirror;
}

/* Φ(t)^(-1) is Φ(0)^(-1) e^(-At). */
static Quasis inverse_columns(const SystemSolver *s)
{
    Field *field = s->field;
    Numbers back = inverse_of_matrix(field, values_at_zero(field, s->fundamental.values, s->form.a.rows));
    Quasis columns = normalised(field, s->fundamental.values);
    EACH (column, columns)
        *column = transformed(field, back, reflected(field, *column));
    return columns;
}

Quasi by_parameters(SystemSolver *s, const Run *run)
{
    Writer *w = s->writer;
    const JumpStyle *style = &s->problem->jumps;
    const MatrixForm *form = &s->form;
    (void)run;
    heading(w, "heading.parameters");
    Known phi = need_fundamental_matrix(s);
    Quasis inverse = inverse_columns(s);
    Quasi rates = combined(s->field, inverse, form->f), weights = integrated_by_parts(s->field, rates);
    const Expr *u = as_vector(s, symbols_name(&w->symbols, "u w z")), *product = times(w, phi.name, u);
    say(w, "systems.parameters");
    check(w, DEFINITION(w, NULL, u, entries_form(style, weights, form->a.rows, 1)));
    Known integral = keep(w);
    put(w, "trial", IDENTITY(w, times(w, phi.key, integral.key), product));
    put(w, "condition",
        IDENTITY(w, form->forcing.key, times(w, phi.name, derivative(w, u, 1)), form->forcing.name));
    show(w, IDENTITY(w, NULL, inverse_form(w, phi.name), square_form(s, inverse)));
    state(w, is_brief(w) ? "systems.parameters.brief" : "hence");
    show(w, IDENTITY(w, NULL, derivative(w, u, 1), times(w, inverse_form(w, phi.name), form->forcing.name),
                     entries_form(style, rates, form->a.rows, 1)));
    mark_stage(s, MARK_REDUCED);
    state(w, "systems.integrate");
    show(w, citation(w, integral));
    mark_stage(s, MARK_REDUCED);
    Quasi particular = unknowns_in(s, combined(s->field, s->fundamental.values, weights));
    bool augmented = form->shape == SHAPE_AUGMENTED;
    state(w, augmented ? "systems.parameters.rows" : "hence");
    if (augmented)
        put(w, "product", IDENTITY(w, times(w, phi.key, integral.key), product));
    show(w, DEFINITION(w, unknowns_meaning(s, times(w, phi.key, integral.key)), s->particular_name,
                       augmented ? NULL : product, solution_form(s, particular)));
    return particular;
}

/* The real solutions that the roots give, and y_h. */
#include "families/constant_coefficients/equation_forms.h"
#include "families/constant_coefficients/short_names.h"

/* Adds an atom to the basis, and returns its constant. */
static const Expr *add_atom(Solver *s, Group atom, int power, CallKind wave)
{
    const char *constant = s->constants.items[s->basis.count];
    *(wave == CALL_SIN ? &atom.sine : &atom.cosine) = poly_monomial(s->field, SCALAR_ONE, power);
    Quasi value = group_value(s->field, &atom);
    PUSH(s->arena, s->basis, value);
    PUSH(s->arena, s->forms.basis, atom_form(s->field, &atom, power, wave, s->writer->x));
    s->homogeneous =
        quasi_add(s->field, s->homogeneous, quasi_scale(s->field, value, scalar_unknown(s->field, constant)));
    return expr_name(s->arena, constant);
}

/* The terms of y_h for one root and power: c_1 x e^(ax), or x e^(ax) (c_1 cos bx + c_2 sin bx). */
static const Expr *add_solutions(Solver *s, Root root, int power)
{
    Writer *w = s->writer;
    Field *field = s->field;
    const Expr *x = w->x;
    Group atom = {.growth = root.re, .frequency = root.im};
    const Expr *first = add_atom(s, atom, power, CALL_COS);
    if (!group_oscillates(field, &atom))
        return times(w, first, atom_form(field, &atom, power, CALL_COS, x));
    const Expr *second = add_atom(s, atom, power, CALL_SIN);
    if (scalar_is_zero(field, root.re))
        return plus(w, times(w, first, atom_form(field, &atom, power, CALL_COS, x)),
                    times(w, second, atom_form(field, &atom, power, CALL_SIN, x)));
    const Expr *waves = plus(w, times(w, first, wave_form(field, &atom, CALL_COS, x)),
                             times(w, second, wave_form(field, &atom, CALL_SIN, x)));
    return times(w, atom_form(field, &(Group){.growth = root.re}, power, CALL_COS, x), waves);
}

/* Returns y_h. */
static const Expr *build_basis(Solver *s)
{
    s->constants = symbols_series(&s->writer->symbols, &s->names.constants, ode_order(s->ode));
    Exprs terms = {0};
    EACH (factor, s->roots.factors)
        EACH (root, factor->roots)
            for (int power = 0; power < factor->multiplicity; power++)
                PUSH(s->arena, terms, add_solutions(s, *root, power));
    return expr_sum(s->arena, terms);
}

/* Adds the solutions for one root and power to {solutions}. */
static void put_solutions(Solver *s, Root root, int power)
{
    Writer *w = s->writer;
    Group atom = {.growth = root.re, .frequency = root.im};
    for (int wave = 0; wave < (group_oscillates(s->field, &atom) ? 2 : 1); wave++) {
        const Expr *form = atom_form(s->field, &atom, power, wave ? CALL_SIN : CALL_COS, w->x);
        put(w, "solutions", IDENTITY(w, atom_meaning(w, &atom, power, wave), with_root_names(s, form)));
        premise_solving(w, form, true);
    }
}

static void explain_complex_roots(Solver *s)
{
    Writer *w = s->writer;
    say(w, "basis.complex");
    EACH (factor, s->roots.factors)
        EACH (root, factor->roots)
            if (!scalar_is_zero(s->field, root->im))
                put_solutions(s, *root, 0);
}

/* The first solutions of a complex pair have been named already. */
static void explain_repeated_roots(Solver *s)
{
    Writer *w = s->writer;
    say(w, "basis.repeated");
    mention(w, "x", w->x);
    EACH (factor, s->roots.factors)
        EACH (root, factor->roots)
            for (int power = !scalar_is_zero(s->field, root->im);
                 factor->multiplicity > 1 && power < factor->multiplicity; power++)
                put_solutions(s, *root, power);
}

/* A long list in a sentence would only say y_h twice. */
static void explain_basis(Solver *s)
{
    enum { LONGEST_LIST = 12 };
    if (!s->writer->page || is_brief(s->writer) || s->basis.count > LONGEST_LIST)
        return;
    if (has_complex_root(&s->roots))
        explain_complex_roots(s);
    if (has_repeated_root(&s->roots))
        explain_repeated_roots(s);
}

/* Whether explain_basis has just listed the whole of it. */
static bool is_basis_named(const Solver *s)
{
    return s->basis.count == 2 && (has_complex_root(&s->roots) || has_repeated_root(&s->roots));
}

/* For y'' = k^2 y, whose solutions a book often writes in cosh and sinh. */
static void offer_hyperbolic_basis(Solver *s)
{
    Writer *w = s->writer;
    if (s->basis.count != 2 || s->forcing.count > 0 || is_basis_named(s) ||
        !scalar_is_zero(s->field, s->ode->op.items[1]))
        return;
    const Expr *const *basis = s->forms.basis.items;
    const Expr *argument = linear_form(s->field, s->basis.items[0].items[0].rate, SCALAR_ZERO, w->x);
    say(w, "basis.hyperbolic");
    for (int i = 0; i < 2; i++) {
        const Expr *half = expr_over(s->arena, (i ? minus : plus)(w, basis[0], basis[1]), integer(w, 2));
        put(w, "solutions",
            as_premise(IDENTITY(w, half, expr_call(s->arena, i ? CALL_SINH : CALL_COSH, argument))));
    }
}

static void state_solution(Solver *s)
{
    Writer *w = s->writer;
    if (is_full(w) && s->basis.count > 1 && !is_basis_named(s))
        say(w, "basis")->layout = LAYOUT_ATOMS;
    else
        aside(w, "basis");
    Exprs terms = {0};
    for (int i = 0; i < s->forms.basis.count; i++) {
        show(w,
             as_premise(CHAIN(w, CLAIM_ATOM, the_operator(w), with_root_names(s, s->forms.basis.items[i]))));
        const Expr *atom = keep(w).key;
        if (with_root_names(s, s->forms.basis.items[i]) != s->forms.basis.items[i])
            check(w, IDENTITY(w, atom, s->forms.basis.items[i]));
        declare_constant(w, s->constants.items[i]);
        PUSH(s->arena, terms, times(w, expr_name(s->arena, s->constants.items[i]), atom));
    }
    if (is_full(w))
        offer_hyperbolic_basis(s);
    bool forced = s->forcing.count > 0;
    state(w, forced ? "homogeneous.solution" : "homogeneous.general");
    s->forms.homogeneous =
        show_briefly(s,
                     as_premise(DEFINITION(w, expr_sum(s->arena, terms), forced ? s->names.y_h : w->y,
                                           s->forms.combination)),
                     NULL);
    PUSH(s->arena, s->stages[STAGE_HOMOGENEOUS], w->step->claims.items[0].relation);
}

/* Where the characteristic polynomial comes from. For these lines r is a number, and no indeterminate. */
static void try_exponential(Solver *s)
{
    Writer *w = s->writer;
    const Expr *r = s->names.r, *exponential = expr_exp(s->arena, times(w, r, w->x));
    say(w, "characteristic.why");
    declare_constant(w, r->text);
    put(w, "exponential", DEFINITION(w, NULL, w->y, exponential));
    const Expr *polynomial = polynomial_in_r(s, s->ode->op);
    put(w, "identity", as_premise(substitution(s, w->y, NULL, times(w, polynomial, exponential))));
    check(w, IDENTITY(w, NULL, taken_at(w, w->y, integer(w, 0)), integer(w, 1)));
    mention(w, "r", r);
    declare_function(w, w->y);
    check(w, DEFINITION(w, NULL, r, s->names.D));
}

void need_roots(Solver *s)
{
    if (s->roots.writer) {
        recall_roots(&s->roots);
        return;
    }
    need_opening(s);
    if (is_full(s->writer))
        try_exponential(s);
    s->roots = (Characteristic){s->writer, s->ode->op, s->names.p, s->names.r, the_operator(s->writer)};
    derive_roots(&s->roots);
    s->stages[STAGE_ROOTS] = s->roots.lines;
}

/* All that is said of the homogeneous equation where its roots are not found. */
static void need_polynomial(Solver *s)
{
    Writer *w = s->writer;
    if (s->polynomial_named || s->forcing.count == 0)
        return;
    s->polynomial_named = true;
    say(w, "characteristic");
    check(w, DEFINITION(w, NULL, s->names.p, the_operator(w)));
    show(w, IDENTITY(w, NULL, taken_at(w, s->names.p, s->names.r), polynomial_in_r(s, s->ode->op)));
}

void need_basis(Solver *s)
{
    if (s->basis.count > 0)
        return;
    need_opening(s);
    if (s->rootless) {
        need_polynomial(s);
        return;
    }
    heading(s->writer, "heading.roots");
    need_roots(s);
    s->forms.combination = build_basis(s);
}

void need_homogeneous(Solver *s)
{
    Writer *w = s->writer;
    if (s->forms.homogeneous.key)
        return;
    need_opening(s);
    if (s->rootless) {
        need_polynomial(s);
        return;
    }
    if (s->forcing.count > 0)
        heading(w, "heading.homogeneous");
    else if (s->problem->conditions.count > 0)
        heading(w, "heading.general");
    need_roots(s);
    if (s->basis.count == 0)
        s->forms.combination = build_basis(s);
    name_long_roots(s);
    explain_basis(s);
    state_solution(s);
}

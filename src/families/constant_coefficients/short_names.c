#include "families/constant_coefficients/short_names.h"

const Expr *frequency_name(Solver *s, bool plain)
{
    Writer *w = s->writer;
    if (s->findings->frequency_name)
        return s->findings->frequency_name;
    Sign friction = scalar_sign(s->field, poly_coefficient(s->ode->op, 1));
    const char *name = friction == SIGN_ZERO ? "omega_0" : friction == SIGN_POSITIVE ? "omega_d" : "omega_1";
    /* A bare omega is left to the forcing, where there is one. */
    if (plain && s->forcing.count == 0 && !problem_uses(s->problem, "omega"))
        name = "omega";
    name = strings_hold(w->symbols.taken, name) ? symbols_take(&w->symbols, "mu nu Omega")
                                                : symbols_reserve(&w->symbols, name);
    return s->findings->frequency_name = expr_name(s->arena, name);
}

/* √(k/m) and √(p^2 - w^2) are long, but √λ and k√2 are not. */
static bool has_long_radical(const Expr *form)
{
    enum { LONG_RADICAL = 4 };
    for (int i = 0; i < form->count; i++)
        if (has_long_radical(form->parts[i]))
            return true;
    return form->kind == EXPR_ROOT && expr_holds(form, EXPR_NAME) && expr_size(form) >= LONG_RADICAL;
}

static void name_root(Solver *s, const Expr *name, Scalar value)
{
    Writer *w = s->writer;
    Quantity root = {name, value, number(w, value)};
    PUSH(s->arena, s->findings->root_names, root);
    show(w, DEFINITION(w, NULL, name, root.exact));
}

static void name_frequency(Solver *s, Root root)
{
    Writer *w = s->writer;
    if (s->findings->angular_frequency.name) {
        PUSH(s->arena, s->findings->root_names, s->findings->angular_frequency);
        return;
    }
    const Expr *name = frequency_name(s, false);
    state(w, "names.frequency");
    name_root(s, name, root.im);
    premise(w, CHAIN(w, CLAIM_ROOT, the_operator(w),
                     plus(w, number(w, root.re), times(w, number(w, SCALAR_I), name))));
    premise_sign(w, name, RELATION_GREATER);
}

void name_long_roots(Solver *s)
{
    Writer *w = s->writer;
    if (s->findings->root_names.count || ode_order(s->ode) != 2 ||
        !(poly_holds(s->field, s->ode->op) & HOLDS_LETTER))
        return;
    Roots roots = s->roots.factors.items[0].roots;
    if (has_long_radical(number(w, roots.items[0].im))) {
        name_frequency(s, roots.items[0]);
        return;
    }
    if (roots.count != 2 || scalar_is_zero(s->field, s->ode->op.items[1]) ||
        !has_long_radical(number(w, roots.items[0].re)))
        return;
    state(w, "names.roots")->layout = LAYOUT_ROW;
    for (int i = 0; i < 2; i++) {
        const Expr *name = expr_name(s->arena, arena_format(s->arena, "%s_%d", s->names.r->text, i + 1));
        name_root(s, name, roots.items[i].re);
        premise(w, CHAIN(w, CLAIM_ROOT, the_operator(w), name));
    }
}

static const Expr *replaced(Arena *arena, const Expr *tree, const Expr *old, const Expr *name)
{
    if (expr_same(tree, old))
        return name;
    Expr *copy = NULL;
    for (int i = 0; i < tree->count; i++) {
        const Expr *part = replaced(arena, tree->parts[i], old, name);
        if (part == tree->parts[i])
            continue;
        copy = copy ? copy : expr_copy(arena, tree);
        copy->parts[i] = part;
    }
    return copy ? copy : tree;
}

const Expr *with_root_names(Solver *s, const Expr *form)
{
    Writer *w = s->writer;
    EACH (root, s->findings->root_names) {
        form = replaced(s->arena, form, linear_form(s->field, root->value, SCALAR_ZERO, w->x),
                        times(w, root->name, w->x));
        form = replaced(s->arena, form, root->exact, root->name);
    }
    return form;
}

Quasis basis_in_names(Solver *s)
{
    Field *field = s->field;
    Quasis basis = {0};
    const Quantity *names = s->findings->root_names.items;
    Root root = s->roots.factors.items[0].roots.items[0];
    for (int i = 0; i < 2; i++) {
        bool real = s->findings->root_names.count == 2;
        Group atom = {.growth = real ? scalar_real_letter(field, names[i].name->text) : root.re,
                      .frequency = real ? SCALAR_ZERO : scalar_letter(field, names[0].name->text)};
        *(i && !real ? &atom.sine : &atom.cosine) = poly_monomial(field, SCALAR_ONE, 0);
        PUSH(s->arena, basis, group_value(field, &atom));
    }
    return basis;
}

Quasi value_of_named(Solver *s, const Expr *form)
{
    Scope scope = s->writer->scope;
    EACH (root, s->findings->root_names)
        scope_bind(&scope, root->name->text, denote_constant(root->value));
    return evaluate_function(&scope, form);
}

Known show_briefly(Solver *s, Claim definition, const Expr *brief)
{
    Writer *w = s->writer;
    Exprs sides = definition.relation.sides;
    const Expr *last = sides.items[sides.count - 1];
    brief = with_root_names(s, brief ? brief : last);
    if (brief == last) {
        show(w, definition);
        return keep(w);
    }
    check(w, definition);
    Known known = keep(w);
    const Expr *middle = sides.count > 2 ? with_root_names(s, sides.items[1]) : NULL;
    show(w, IDENTITY(w, NULL, known.name, middle, brief));
    PUSH(s->arena, s->findings->short_forms, (ShortForm){known.key, brief});
    return known;
}

const Expr *short_form(Solver *s, Known known)
{
    EACH (each, s->findings->short_forms)
        if (each->key == known.key)
            return each->form;
    return with_root_names(s, known.form);
}

void show_root_names(Solver *s, const Expr *form)
{
    EACH (root, s->findings->root_names)
        if (expr_mentions(form, root->name->text))
            show(s->writer, IDENTITY(s->writer, NULL, root->name, root->exact));
}

void give_briefly(Solver *s, Answer *answer, Known known)
{
    Writer *w = s->writer;
    const Expr *brief = answer->goal.kind == GOAL_FUNCTION ? short_form(s, known) : known.form;
    bool named = false;
    EACH (root, s->findings->root_names)
        named = named || expr_mentions(brief, root->name->text);
    if (!named) {
        give(w, answer, citation(w, known));
        return;
    }
    check(w, citation(w, known));
    give(w, answer, IDENTITY(w, NULL, known.name, brief));
    answer->goal.value = known.form;
    w->step->layout = LAYOUT_ROW;
    show_root_names(s, brief);
}

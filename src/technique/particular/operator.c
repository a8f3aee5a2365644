#include "technique/particular/operator.h"

#include "calculus/sequence.h"

MethodNames method_names(Writer *w, const Names *chosen)
{
    Symbols *symbols = &w->symbols;
    bool discrete = w->field->discrete;
    MethodNames names = {.D = discrete ? expr_leaf(w->arena, EXPR_OPERATOR, "Delta")
                                       : problem_operator_symbol(w->problem)};
    symbols_reserve(symbols, names.D->text);
    names.y_h = symbols_solution(symbols, &chosen->homogeneous, "h");
    names.y_p = symbols_solution(symbols, &chosen->particular, "p");
    names.constants = symbols_open_series(symbols, chosen->constants, "c C K A");
    names.unknowns = symbols_open_series(symbols, chosen->unknowns, "d A B");
    names.E = discrete ? symbols_name(symbols, "E S T") : names.D;
    names.r = symbols_name(symbols, "r s lambda m");
    names.p = symbols_name(symbols, "p P L");
    names.q = symbols_name(symbols, "q N M");
    names.z = symbols_name(symbols, "z w Z");
    names.u = symbols_name(symbols, "u v U");
    names.Q = symbols_name(symbols, "Q S W");
    names.gamma = symbols_name(symbols, "gamma sigma mu");
    return names;
}

const Expr *the_operator(Writer *w)
{
    return expr_name(w->arena, OPERATOR_NAME);
}

const Expr *the_forcing(Writer *w)
{
    return expr_name(w->arena, "#g");
}

const Expr *residual(Writer *w, const Expr *f, const Expr *g)
{
    return minus(w, applied(w, the_operator(w), f), g);
}

Root characteristic_root(Field *field, const Group *group)
{
    return (Root){field->discrete ? base_of_rate(field, group->growth) : group->growth, group->frequency};
}

Group group_of_root(Field *field, Root root)
{
    return (Group){.growth = field->discrete ? rate_of_base(field, root.re) : root.re, .frequency = root.im};
}

const Expr *atom_meaning(Writer *w, const Group *root, int power, int wave)
{
    const Expr *value = number(w, root_value(w->field, characteristic_root(w->field, root)));
    const Expr *growth = w->field->discrete ? expr_binary(w->arena, EXPR_POWER, value, w->x)
                                            : expr_exp(w->arena, times(w, value, w->x));
    return expr_call(w->arena, wave ? CALL_IM : CALL_RE, times(w, expr_power(w->arena, w->x, power), growth));
}

void premise_solving(Writer *w, const Expr *f, bool solving)
{
    (solving ? premise_zero : premise_nonzero)(w, applied(w, the_operator(w), f));
}

const Expr *advanced(Writer *w, const Expr *name, int order)
{
    if (!w->field->discrete)
        return derivative(w, name, order);
    Expr *term = expr_copy(w->arena, taken_at(w, name, plus(w, w->x, integer(w, order))));
    term->order = (int)w->problem->statement.vocabulary.indexing - INDEX_BRACKETED;
    return term;
}

const Expr *left_side_of(Writer *w, Poly p, const Expr *name)
{
    Exprs terms = {0};
    for (int order = poly_degree(p); order >= 0; order--)
        PUSH(w->arena, terms, scalar_times(w->field, p.items[order], advanced(w, name, order)));
    return expr_sum(w->arena, terms);
}

const Expr *left_side_with(Writer *w, Poly p, const Expr *const *forms)
{
    const Expr *sum = NULL;
    for (int order = poly_degree(p); order >= 0; order--) {
        const Expr *form = forms[order];
        if (!scalar_is_zero(w->field, p.items[order]) && !expr_is_number(form, "0"))
            sum = plus(
                w, sum,
                written_product(w, number(w, p.items[order]),
                                form->kind == EXPR_SUM ? expr_unary(w->arena, EXPR_BRACKETS, form) : form));
    }
    return sum;
}

Claim substitution_in(Writer *w, Poly p, const Expr *name, const Expr *put_in, const Expr *result)
{
    return applying(IDENTITY(w, NULL, left_side_of(w, p, name), put_in, result),
                    applied(w, the_operator(w), name));
}

const Known *introduce_terms(Writer *w, Groups groups)
{
    Known *terms = NEW_ARRAY(w->arena, Known, groups.count);
    Exprs keys = {0};
    aside(w, "terms of the forcing");
    for (int i = 0; i < groups.count; i++) {
        terms[i] = introduce(w, NULL, falling_form(w, &groups.items[i]));
        PUSH(w->arena, keys, terms[i].key);
    }
    check(w, IDENTITY(w, NULL, expr_sum(w->arena, keys), the_forcing(w)));
    return terms;
}

/* The exponentials, sines, cosines and powers of brackets: what a forcing in groups is recognised by. */
static void collect_shapes(Writer *w, const Expr *expr, Exprs *shapes)
{
    if (!expr_mentions(expr, w->x->text))
        return;
    bool power_of_x = expr->kind == EXPR_POWER && expr->parts[0]->kind == EXPR_NAME &&
                      !expr_mentions(expr->parts[1], w->x->text);
    if (expr->kind == EXPR_CALL || (expr->kind == EXPR_POWER && !power_of_x))
        PUSH(w->arena, *shapes, expr);
    else
        for (int i = 0; i < expr->count; i++)
            collect_shapes(w, expr->parts[i], shapes);
}

/* Whether two factors of a product hold the variable in the same way: x (x + 1), or sin x cos x. */
static bool multiplies_alike(Writer *w, const Expr *expr)
{
    int calls = 0, sums = 0;
    for (int i = 0; i < expr->count; i++) {
        const Expr *part = expr->parts[i];
        if (multiplies_alike(w, part))
            return true;
        bool varies = expr->kind == EXPR_PRODUCT && expr_mentions(part, w->x->text);
        calls += varies && part->kind == EXPR_CALL;
        sums += varies && part->kind == EXPR_SUM;
    }
    return calls > 1 || sums > 1;
}

static bool has_each(Writer *w, Exprs some, Exprs others)
{
    EACH (shape, some) {
        bool found = false;
        EACH (other, others)
            found = found || expr_same(*shape, *other);
        EACH (other, others)
            found = found || quasi_equal(w->field, evaluate_function(&w->scope, *shape),
                                         evaluate_function(&w->scope, *other));
        if (!found)
            return false;
    }
    return true;
}

bool is_typed_in_groups(Writer *w, const Expr *typed, const Expr *groups)
{
    Exprs theirs = {0}, ours = {0};
    collect_shapes(w, typed, &theirs);
    collect_shapes(w, groups, &ours);
    if (expr_is_number(groups, "0"))
        return expr_is_number(typed, "0");
    return !multiplies_alike(w, typed) && has_each(w, theirs, ours) && has_each(w, ours, theirs);
}

const Expr *with_index(Writer *w, const Expr *form, const Expr *index)
{
    if (form->kind == EXPR_NAME && same_string(form->text, w->x->text))
        return index;
    if (!expr_mentions(form, w->x->text))
        return form;
    Expr *copy = expr_copy(w->arena, form);
    copy->span = NULL;
    for (int i = 0; i < form->count; i++) {
        const Expr *part = with_index(w, form->parts[i], index);
        bool term = form->kind == EXPR_SUM && part == index && index->kind != EXPR_NUMBER && i > 0;
        copy->parts[i] = term ? expr_unary(w->arena, EXPR_BRACKETS, part) : part;
    }
    return copy;
}

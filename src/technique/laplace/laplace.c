#include "technique/laplace/laplace.h"

#include "calculus/transform.h"
#include "formula/lexicon.h"

Laplace *laplace_new(Writer *w)
{
    const Problem *problem = w->problem;
    const char *frequency = problem->statement.vocabulary.frequency;
    symbols_reserve(&w->symbols, problem->jumps.step ? problem->jumps.step->text : "u");
    JumpStyle jumps = problem->jumps;
    if (!jumps.step && problem_uses(problem, "u")) {
        Expr *model = expr_new(w->arena, EXPR_STEP, 0);
        model->text = symbols_take(&w->symbols, "H U theta");
        jumps.step = model;
    }
    const Expr *s = expr_name(w->arena, frequency ? symbols_reserve(&w->symbols, frequency)
                                                  : symbols_take(&w->symbols, "s p z"));
    scope_bind(&w->scope, s->text, denote_frequency(w->field));
    return arena_copy(w->arena, &(Laplace){w, s, jumps, {w, s}}, sizeof(Laplace));
}

static const char *capital_of(Arena *arena, const char *name)
{
    char *capital = arena_copy(arena, name, strlen(name) + 1);
    bool has_capital = !is_letter(name[1]) || is_among(name, name_stem_length(name),
                                                       "gamma delta theta lambda xi sigma phi psi omega");
    if (has_capital && name[0] >= 'a')
        capital[0] ^= ' ';
    return capital;
}

const Expr *transform_name(Laplace *l, const char *function)
{
    Writer *w = l->writer;
    const char *name = capital_of(w->arena, function);
    bool free = !same_string(name, function) && !strings_hold(w->symbols.taken, name);
    name = free ? symbols_reserve(&w->symbols, name) : symbols_take(&w->symbols, "Y X W Z");
    return taken_at(w, expr_name(w->arena, name), l->s);
}

NamePair laplace_names(Laplace *l, const char *candidates)
{
    Writer *w = l->writer;
    const char *name = symbols_take(&w->symbols, candidates);
    for (int tries = 0;
         tries < 3 && (name[0] < 'a' || strings_hold(w->symbols.taken, capital_of(w->arena, name))); tries++)
        name = symbols_take(&w->symbols, candidates);
    return (NamePair){taken_at(w, expr_name(w->arena, name), w->x), transform_name(l, name)};
}

static const Expr *braced(const Laplace *l, const Expr *part, int order)
{
    Expr *transform = expr_new(l->writer->arena, EXPR_TRANSFORM, 1);
    transform->order = order;
    transform->parts[0] = part;
    return transform;
}

const Expr *transform_of_form(const Laplace *l, const Expr *function)
{
    return braced(l, function, 1);
}

const Expr *inverse_of_form(const Laplace *l, const Expr *transform)
{
    return braced(l, transform, -1);
}

const Expr *convolution_integral(Laplace *l, const Expr *f, const Expr *g)
{
    Writer *w = l->writer;
    Symbols symbols = symbols_borrow(&w->symbols);
    const Expr *tau = symbols_name(&symbols, "tau v sigma xi");
    Expr *integral = expr_new(w->arena, EXPR_DEFINITE, 3);
    integral->text = tau->text;
    integral->parts[0] = times(w, form_at(w->arena, f, w->x->text, minus(w, w->x, tau)),
                               form_at(w->arena, g, w->x->text, tau));
    integral->parts[1] = integer(w, 0);
    integral->parts[2] = w->x;
    return integral;
}

const Expr *delay_form(const Laplace *l, Scalar delay)
{
    Field *field = l->writer->field;
    if (scalar_is_zero(field, delay))
        return integer(l->writer, 1);
    return expr_exp(field->arena, linear_form(field, scalar_negate(field, delay), SCALAR_ZERO, l->s));
}

const Expr *with_delay(const Laplace *l, const Expr *form, Scalar delay)
{
    Writer *w = l->writer;
    const Expr *factor = delay_form(l, delay);
    if (form->kind == EXPR_NEGATION)
        return expr_negate(w->arena, with_delay(l, form->parts[0], delay));
    if (form->kind == EXPR_QUOTIENT && expr_mentions(form->parts[1], l->s->text))
        return expr_over(w->arena, times(w, form->parts[0], factor), form->parts[1]);
    return form->kind == EXPR_SUM ? times(w, factor, form) : times(w, form, factor);
}

bool is_new_line(Laplace *l, const Expr *left)
{
    EACH (shown, l->looked_up)
        if (expr_same(*shown, left))
            return false;
    PUSH(l->writer->arena, l->looked_up, left);
    return true;
}

void mark_laplace_line(Laplace *l, LaplaceLines stage)
{
    PUSH(l->writer->arena, l->lines[stage], last_relation(l->writer));
}

void cite_rule(Laplace *l, const char *rule)
{
    EACH (word, l->writer->step->words)
        if (same_string(word->phrase, rule))
            return;
    put_word(l->writer, "rules", rule, 0);
}

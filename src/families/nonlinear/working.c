/* What all the methods write with, and how they try what may be refused. */
#include "calculus/elementary/supplied.h"
#include "calculus/elementary/value.h"
#include "families/nonlinear/solver.h"

#include <math.h>

bool attempt_quietly(const FirstOrder *s, void (*task)(void *data), void *data)
{
    Work *work = s->writer->field->work;
    bool done = work_attempt_quietly(work, task, data, NULL);
    work_spend(work, 0);
    return done;
}

typedef struct {
    const FirstOrder *s;
    const Relation *relation;
    const Expr *f;
    bool holds;
    Scalar value;
} Trial;

static void try_curve(void *data)
{
    Trial *trial = data;
    trial->holds = curve_satisfies(trial->s->problem, trial->s->curves.domain, trial->relation, trial->f);
}

/* A proof that would take long is given up, so that the problem keeps its implicit answer. */
bool proved_to_satisfy(const FirstOrder *s, const Relation *relation, const Expr *f)
{
    Trial trial = {s, relation, f};
    return attempt_aside(s->writer->field->work, WORK_ALLOWANCE / 10, try_curve, &trial) == ATTEMPT_DONE &&
           trial.holds;
}

static void try_evaluation(void *data)
{
    Trial *trial = data;
    trial->value = elementary_value(&trial->s->a->scope, trial->f);
}

bool try_value(const FirstOrder *s, const Expr *tree, Scalar *value)
{
    Trial trial = {s, .f = tree};
    bool done = attempt_quietly(s, try_evaluation, &trial);
    *value = trial.value;
    return done;
}

/* Terms in x come first, then those in both variables, those in y, and the constants. In a product, the
 * constant of integration follows only a number. */
static int rank_of(const FirstOrder *s, const Expr *whole, const Expr *term)
{
    if (whole->kind == EXPR_PRODUCT)
        return term == whole->parts[0] && !expr_holds(term, EXPR_NAME) ? 0
               : s->constant && expr_same(term, s->constant)           ? 1
                                                                       : 2;
    if (whole->kind != EXPR_SUM)
        return 0;
    bool x = expr_mentions(term, s->x->name), y = expr_mentions(term, s->y->name);
    return x ? y : y || expr_mentions(term, s->v->name) ? 2 : 3;
}

/* A sum does not start with a minus if it has a choice. */
static const Expr *in_order(const FirstOrder *s, const Expr *expr)
{
    enum { RANKS = 4 };
    Expr *copy = expr_copy(s->writer->arena, expr);
    int count = 0;
    for (int rank = 0; rank < RANKS; rank++)
        for (int i = 0; i < expr->count; i++)
            if (rank == rank_of(s, expr, expr->parts[i]))
                copy->parts[count++] = in_order(s, expr->parts[i]);
    int lead = 0;
    while (expr->kind == EXPR_SUM && lead < count && copy->parts[lead]->kind == EXPR_NEGATION)
        lead++;
    for (; lead > 0 && lead < count; lead--) {
        const Expr *positive = copy->parts[lead];
        copy->parts[lead] = copy->parts[lead - 1];
        copy->parts[lead - 1] = positive;
    }
    return copy;
}

const Expr *xy_form(const FirstOrder *s, Formula f)
{
    return f.count ? in_order(s, formula_tree(s->a, f)) : integer(s->writer, 0);
}

bool starts_with_minus(const FirstOrder *s, Formula f)
{
    const Expr *form = xy_form(s, f);
    return (form->kind == EXPR_SUM ? form->parts[0] : form)->kind == EXPR_NEGATION;
}

int degree_in_unknown(const Expr *expr, const char *unknown)
{
    if (expr->kind == EXPR_NAME || expr->kind == EXPR_DERIVATIVE)
        return expr->kind == EXPR_DERIVATIVE || same_string(expr->text, unknown);
    bool linear = expr->kind == EXPR_SUM || expr->kind == EXPR_NEGATION || expr->kind == EXPR_PRODUCT;
    int degree = 0;
    for (int i = 0; i < expr->count; i++) {
        int own = degree_in_unknown(expr->parts[i], unknown) *
                  (linear || (expr->kind == EXPR_QUOTIENT && !i) ? 1 : 2);
        degree = expr->kind == EXPR_PRODUCT ? degree + own : own > degree ? own : degree;
    }
    return degree < 2 ? degree : 2;
}

Formula in_factors(const FirstOrder *s, Formula f)
{
    return formula_of_monomial(s->a, formula_factored(s->a, f));
}

Formula part_in(const FirstOrder *s, Monomial m, const Base *variable, bool holding)
{
    Monomial part = m;
    part.coefficient = holding ? SCALAR_ONE : m.coefficient;
    EACH (raised, m)
        if (formula_mentions(formula_of_base(s->a, raised->base), variable) != holding)
            part = monomial_without(s->a, part, raised->base);
    return formula_of_monomial(s->a, part);
}

void drop_bars(const FirstOrder *s, Formula logs)
{
    EACH (m, logs)
        if (m->count && m->items[0].base->kind == BASE_LOG)
            s->a->bases.items[m->items[0].base->index]->positive = true;
}

Formula with_base_replaced(const FirstOrder *s, Formula f, const Base *base, Formula value)
{
    Algebra *a = s->a;
    for (int i = 0, count = a->bases.count; i < count; i++) {
        const Base *log = a->bases.items[i];
        if (log->kind != BASE_LOG || !log->positive || !formula_mentions(f, log))
            continue;
        Formula logs = formula_with(a, formula_of_base(a, log), base, value);
        EACH (m, logs)
            if (m->count && !formula_same(a, m->items[0].base->argument, formula_of_base(a, s->x)))
                drop_bars(s, (Formula){m, 1});
    }
    return formula_with(a, f, base, value);
}

const Expr *partial_by(const FirstOrder *s, const Expr *f, const Base *by)
{
    return expr_call2(s->writer->arena, CALL_PARTIAL, f, expr_name(s->writer->arena, by->name));
}

Claim rearranged(const FirstOrder *s, Formula factor, const Expr *left, const Expr *right)
{
    return equation(s->writer, times(s->writer, xy_form(s, factor), s->normal.key), left, right);
}

void put_solution(FirstOrder *s, const char *slot, const Expr *f)
{
    Writer *w = s->writer;
    put(w, slot, DEFINITION(w, NULL, w->y, f));
    check(w, (Claim){CLAIM_IDENTITY, s->equation});
    declare_function(w, w->y);
}

double slope_at(const FirstOrder *s, double x, double y)
{
    Place place = s->curves.place;
    place.at[0] = x;
    place.at[1] = y;
    return tree_estimate(s->writer->field, s->curves.slope, &place);
}

void mark_step(FirstOrder *s, FirstOrderStage stage)
{
    PUSH(s->writer->arena, s->work->lines[stage], last_printed(s->writer));
}

/* The solution as a key prints it. */
#include "families/nonlinear/solver.h"

#include <math.h>

/* Gives the constant the meaning that the solution's lines were written with. */
static void recall_constant(FirstOrder *s, const Solution *solution)
{
    Writer *w = s->writer;
    declare_function(w, w->y);
    if (solution->branches.count)
        declare_constant(w, s->constant->text);
    else if (!s->curves.anchored)
        check(w, citation(w, solution->level));
}

Relations show_curves(FirstOrder *s, const Solution *solution)
{
    Writer *w = s->writer;
    Relations lines = {0};
    w->step->layout = LAYOUT_ROW;
    recall_constant(s, solution);
    if (!solution->branches.count)
        show(w, solution->implicit);
    EACH (branch, solution->branches)
        put_solution(s, NULL, *branch);
    EACH (curve, solution->lost)
        put_solution(s, NULL, *curve);
    EACH (claim, w->step->claims)
        if (claim_is_displayed(claim))
            PUSH(w->arena, lines, claim->relation);
    return lines;
}

bool solution_reaches(const FirstOrder *s, const Solution *solution, Scalar point)
{
    return solution && solution->interval && !solution->doubtful && !solution->interval->interval.local &&
           interval_holds(s->a->field, &solution->interval->interval, point);
}

static void say_interval(FirstOrder *s, const Solution *solution)
{
    Writer *w = s->writer;
    if (!solution->interval || solution->interval->interval.local) {
        state(w, "nonlinear.near");
        put(w, "point", equation(w, minus(w, w->x, number(w, s->x0)), w->x, number(w, s->x0)));
        return;
    }
    const Expr *interval = interval_form(w->field, &solution->interval->interval, w->x->text);
    state(w, interval ? "nonlinear.interval" : "nonlinear.everywhere")->domain = solution->interval;
    put(w, "interval", interval ? IDENTITY(w, integer(w, 1), interval) : IDENTITY(w, NULL, w->x));
}

/* Roots and bars were taken with the signs that they have at one point. This looks for a place where the
 * level then belongs to another equation, or has no value though the slope has. */
static bool depends_on_region(const FirstOrder *s, const Solution *solution)
{
    static const double SPOTS[] = {-2.3125, -0.4375, 0.6875, 3.0625};
    Field *field = s->a->field;
    Place place = s->curves.place;
    if (!solution->level.form || expr_holds(solution->level.form, EXPR_DEFINITE))
        return false;
    for (int i = 0; i < COUNT_OF(SPOTS) * COUNT_OF(SPOTS); i++) {
        place.at[0] = SPOTS[i / COUNT_OF(SPOTS)];
        place.at[1] = 0.875 * SPOTS[i % COUNT_OF(SPOTS)];
        double slope = tree_estimate(field, s->curves.slope, &place);
        if (isnan(slope) ||
            !interval_holds(field, &s->stated, scalar_ratio(field, (int)(16 * place.at[0]), 16)))
            continue;
        double across = tree_rate(field, solution->level.form, &place, 0);
        double up = tree_rate(field, solution->level.form, &place, 1) * slope;
        if (!(fabs(across + up) <= 1e-9 * (fabs(across) + fabs(up)) + 1e-18))
            return true;
    }
    return false;
}

static void say_remarks(FirstOrder *s, const Solution *solution)
{
    Writer *w = s->writer;
    EACH (unsolved, solution->unsolved) {
        const Claim *claim = &unsolved->equation;
        bool substituted = relation_mentions(&claim->relation, s->v->name);
        const Expr *name = substituted ? expr_name(w->arena, s->v->name) : w->y;
        state(w, "nonlinear.also");
        put(w, "name",
            substituted ? DEFINITION(w, NULL, name, xy_form(s, s->substitution.inner))
                        : IDENTITY(w, NULL, name));
        put(w, "equation", *claim);
    }
    if (depends_on_region(s, solution)) {
        state(w, "nonlinear.region");
        put(w, "point", equation(w, minus(w, w->x, number(w, s->x0)), w->x, number(w, s->x0)));
        put(w, "point", equation(w, minus(w, w->y, number(w, s->y0)), w->y, number(w, s->y0)));
    }
}

typedef struct {
    const FirstOrder *s;
    const Expr *curve, *rate;
} Differentiation;

static void differentiate(void *data)
{
    Differentiation *d = data;
    Algebra *a = d->s->a;
    d->rate = xy_form(d->s, formula_compact(a, formula_derivative(a, formula_read(a, d->curve), d->s->x)));
}

/* NULL if it has no real form. */
static const Expr *rate_of(const FirstOrder *s, const Expr *curve)
{
    Differentiation d = {s, curve};
    Scope scope = s->a->scope;
    scope_bind(&s->a->scope, s->constant->text,
               denote_constant(scalar_unknown(s->a->field, s->constant->text)));
    bool found = attempt_quietly(s, differentiate, &d) && !expr_holds(d.rate, EXPR_I);
    s->a->scope = scope;
    return found ? d.rate : NULL;
}

void show_curve_check(FirstOrder *s, const char *phrase, const Expr *branch)
{
    Writer *w = s->writer;
    state(w, phrase);
    declare_constant(w, s->constant->text);
    put(w, "solution", DEFINITION(w, NULL, w->y, branch));
    show(w, IDENTITY(w, NULL, derivative(w, w->y, 1), rate_of(s, branch), s->curves.slope));
    check_conditions(w);
    declare_function(w, w->y);
}

void show_level_check(FirstOrder *s, const Solution *solution)
{
    Writer *w = s->writer;
    Algebra *a = s->a;
    Formula level = level_of(s, &solution->integral);
    Formula across = formula_simplified(a, formula_derivative(a, level, s->x)),
            up = formula_simplified(a, formula_derivative(a, level, s->y));
    state(w, "nonlinear.check.implicit");
    quote(w, "level", solution->level);
    show(w, rearranged(s, up, plus(w, xy_form(s, across), formula_before(a, up, derivative(w, w->y, 1))),
                       integer(w, 0)));
}

void give_solution(FirstOrder *s, Answer *answer)
{
    Writer *w = s->writer;
    const Solution *solution = s->solution;
    /* The author's own answer, whose method has no word, has been checked already. */
    bool checked = s->solved->request->verify && solution->method->word;
    if (checked && s->curves.anchored && solution->branches.count)
        show_curve_check(s, "nonlinear.check", solution->branches.items[0]);
    else if (checked)
        show_level_check(s, solution);
    open_result(w, s->solved, answer, "");
    s->curves.lines = show_curves(s, solution);
    if (solution->branches.count == 1 && !solution->lost.count) {
        answer->goal.label = w->y;
        answer->goal.value = solution->branches.items[0];
    }
    if (s->singular)
        state(w, "nonlinear.singular");
    else if (s->curves.anchored)
        say_interval(s, solution);
    else
        say_remarks(s, solution);
    if (solution->doubtful && !s->singular)
        state(w, "nonlinear.others");
}

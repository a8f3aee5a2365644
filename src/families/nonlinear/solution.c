/* From a method's integral to the solution: the condition, the explicit form, its interval, and what is lost.
 */
#include "calculus/elementary/value.h"
#include "calculus/elementary/zeros.h"
#include "families/nonlinear/solver.h"

#include <math.h>

static const Expr *along(const FirstOrder *s, const Expr *f, const Expr *curve)
{
    return with_name_replaced(s->writer->arena, f, s->writer->y->text, curve);
}

/* Near the point of the condition, what stands between bars has one sign. */
static const Expr *without_bars(const FirstOrder *s, const Expr *f)
{
    if (f->kind == EXPR_CALL && f->function == CALL_ABS)
        return xy_form(s, formula_expanded(s->a, formula_abs(s->a, formula_read(s->a, f->parts[0]))));
    Expr *copy = expr_copy(s->writer->arena, f);
    for (int i = 0; i < f->count; i++)
        copy->parts[i] = without_bars(s, f->parts[i]);
    return copy;
}

typedef struct {
    FirstOrder *s;
    Formula right;
    Isolation isolation;
    Interval interval;
} Explicit;

static void find_branches(void *data)
{
    Explicit *e = data;
    e->isolation = isolate_unknown(e->s, e->s->work->integral.left, e->right);
    EACH (branch, e->isolation.branches)
        *branch = e->s->curves.anchored ? without_bars(e->s, *branch) : *branch;
}

/* The solution, and all of the equation along it, are smooth there, and y' has a coefficient. */
static void find_interval(void *data)
{
    Explicit *e = data;
    const FirstOrder *s = e->s;
    const Expr *curve = s->work->branches.items[0];
    narrow_by_tree(s->a, &e->interval, curve);
    EACH (limit, e->isolation.limits)
        narrow_by_zeros(s->a, s->x, &e->interval, *limit);
    EACH (side, s->equation.sides)
        narrow_by_tree(s->a, &e->interval, along(s, *side, curve));
    Monomial leading = formula_factored(s->a, s->n);
    EACH (raised, leading)
        if (raised->base->kind != BASE_EXP)
            narrow_by_tree(s->a, &e->interval,
                           expr_binary(s->writer->arena, EXPR_QUOTIENT, integer(s->writer, 1),
                                       along(s, xy_form(s, formula_of_base(s->a, raised->base)), curve)));
}

void bound_solution(FirstOrder *s, Formulas limits)
{
    Explicit e = {s, .isolation.limits = limits, .interval = s->curves.domain->interval};
    e.interval.local = false;
    if (!attempt_quietly(s, find_interval, &e) || !interval_holds(s->a->field, &e.interval, s->x0))
        e.interval.local = true;
    s->work->interval =
        arena_copy(s->writer->arena, &(Domain){e.interval, s->writer->y->text}, sizeof(Domain));
}

/* An arc of a tangent or a sine is not seen to be the angle, so the equation alone vouches for undoing one.
 */
static bool undoes_arc(const FirstOrder *s)
{
    return formula_holds(s->work->integral.left, BASE_ARCTAN) ||
           formula_holds(s->work->integral.left, BASE_ARCSIN);
}

static bool is_proved(const FirstOrder *s, const Expr *branch)
{
    EACH (condition, s->problem->conditions)
        if (!proved_to_satisfy(s, &condition->stated, branch))
            return false;
    return proved_to_satisfy(s, &s->equation, branch) &&
           (undoes_arc(s) || proved_to_satisfy(s, &s->work->implicit.relation, branch));
}

/* The branch that y is bound to is not just one of its curves. Some of those are not real at the sample. */
static void check_constant_matters(FirstOrder *s, const Expr *branch)
{
    static const int VALUES[] = {0, 1, -1, 2, -2, 3, -3};
    Writer *w = s->writer;
    for (int i = 0, checked = 0; i < COUNT_OF(VALUES) && checked < 2; i++) {
        const Expr *curve = with_name_replaced(w->arena, branch, s->constant->text, integer(w, VALUES[i]));
        if (try_value(s, curve, &(Scalar){0}) || (!checked && i == COUNT_OF(VALUES) - 1)) {
            check(w, comparison(IDENTITY(w, NULL, w->y, curve), RELATION_UNEQUAL));
            checked++;
        }
    }
}

static void write_branches(FirstOrder *s, const Isolation *isolation)
{
    Writer *w = s->writer;
    if (isolation->gathered.sides.count) {
        say(w, "nonlinear.gather");
        mention(w, "unknown", w->y);
        check(w, DEFINITION(w, NULL, w->y, isolation->branches.items[0]));
        show(w, (Claim){CLAIM_IDENTITY, isolation->gathered});
    }
    say(w, isolation->phrase)->layout = LAYOUT_ROW;
    mention(w, "unknown", w->y);
    EACH (branch, isolation->branches) {
        show(w, DEFINITION(w, NULL, w->y, *branch));
        mark_step(s, STAGE_EXPLICIT);
        check(w, (Claim){CLAIM_IDENTITY, s->equation});
        check_conditions(w);
        if (!undoes_arc(s))
            check(w, (Claim){CLAIM_IDENTITY, s->work->implicit.relation});
        else if (!s->curves.anchored)
            check_constant_matters(s, *branch);
    }
    declare_function(w, w->y);
}

/* The constant is given the value that it has on the curve through the sample. */
static Formula free_constant(FirstOrder *s)
{
    Field *field = s->a->field;
    const Integral *integral = &s->work->integral;
    double value = formula_estimate(s->a, formula_sub(s->a, integral->left, integral->offset)) /
                   formula_estimate(s->a, integral->scale);
    function_place_unknown(field, scalar_unknown(field, s->constant->text),
                           s->solution ? scalar_at_sample(field, scalar_unknown(field, s->constant->text))
                                       : value);
    return formula_of_base(s->a, algebra_variable(s->a, s->constant->text, value, false));
}

/* A formula in which the constant is scattered says less than the implicit one. */
static void make_explicit(FirstOrder *s)
{
    Writer *w = s->writer;
    Solution *solution = s->work;
    const Integral *integral = &solution->integral;
    Formula constant = s->curves.anchored ? formula_constant(s->a, apply_condition(s)) : free_constant(s);
    Explicit e = {s, formula_add(s->a, integral->offset, formula_mul(s->a, integral->scale, constant))};
    if (s->singular || !attempt_quietly(s, find_branches, &e) || !e.isolation.branches.count)
        return;
    EACH (branch, e.isolation.branches)
        if (expr_mention_count(*branch, s->constant->text) > 2 || expr_holds(*branch, EXPR_I) ||
            !is_proved(s, *branch))
            return;
    solution->branches = e.isolation.branches;
    aside(w, "constant");
    if (s->curves.anchored)
        bound_solution(s, e.isolation.limits);
    else
        declare_constant(w, s->constant->text);
    Steps *page = w->page;
    if (expr_same(solution->implicit.relation.sides.items[0], w->y) &&
        expr_same(solution->implicit.relation.sides.items[1], solution->branches.items[0]))
        turn_to(w, NULL);
    write_branches(s, &e.isolation);
    turn_to(w, page);
}

/* The constant 0 gives the solutions with sin y = 0, where the left side of the integral is sin y or tan y.
 */
static void regain_unsolved(FirstOrder *s)
{
    Writer *w = s->writer;
    Solution *solution = s->work;
    const Integral *integral = &solution->integral;
    if (solution->unsolved.count != 1 || integral->offset.count)
        return;
    Formula factor = solution->unsolved.items[0].factor;
    const Base *first = factor.items[0].count ? factor.items[0].items[0].base : s->y;
    if (!formula_same(s->a, integral->left, factor) &&
        !(first->kind == BASE_SIN &&
          formula_same(s->a, integral->left, formula_waves(s->a, first->argument, 1, -1))))
        return;
    say(w, "nonlinear.regained.all");
    check(w, citation(w, solution->level));
    put(w, "constant", equation(w, s->constant, s->constant, integer(w, 0)));
    put(w, "equation",
        equation(w, times(w, s->constant, xy_form(s, integral->scale)), xy_form(s, integral->left),
                 integer(w, 0)));
    if (solution->branches.count)
        declare_constant(w, s->constant->text);
    solution->unsolved.count = 0;
}

/* A curve is one of the family's if the level has one finite value on it. */
static void sort_special(FirstOrder *s)
{
    Writer *w = s->writer;
    Solution *solution = s->work;
    Step *step = NULL;
    Scalar last = SCALAR_ZERO;
    EACH (curve, solution->special) {
        const Expr *meaning = along(s, solution->level.form, *curve);
        Scalar value;
        if (!try_value(s, meaning, &value) || scalar_is_function(w->field, value)) {
            PUSH(w->arena, solution->lost, *curve);
            continue;
        }
        if (curve >= solution->special.items + solution->announced)
            continue;
        if (step && scalar_equal(w->field, value, last)) {
            check(w, IDENTITY(w, meaning, s->constant));
        } else {
            step = say(w, "nonlinear.regained");
            put(w, "constant", DEFINITION(w, meaning, s->constant, number(w, value)));
        }
        put_solution(s, "solutions", *curve);
        step->count++;
        last = value;
    }
    regain_unsolved(s);
    if (solution->lost.count)
        say(w, "nonlinear.apart")->count = solution->lost.count;
    EACH (curve, solution->lost)
        put_solution(s, "solutions", *curve);
}

static bool lies_on_special(FirstOrder *s)
{
    Solution *solution = s->work;
    EACH (curve, solution->special)
        if (!solution->steady && proved_to_satisfy(s, &s->problem->conditions.items[0].stated, *curve)) {
            PUSH(s->writer->arena, solution->branches, *curve);
            solution->steady = true;
        }
    return solution->steady;
}

static bool has_bars(const Expr *f)
{
    for (int i = 0; i < f->count; i++)
        if (has_bars(f->parts[i]))
            return true;
    return f->kind == EXPR_CALL && f->function == CALL_ABS;
}

static void write_steady(FirstOrder *s)
{
    Writer *w = s->writer;
    Solution *solution = s->work;
    const Condition *condition = s->problem->conditions.items;
    const Expr *rate = xy_form(s, formula_derivative(s->a, s->slope, s->y));
    solution->doubtful = s->singular || isnan(tree_estimate(w->field, rate, &s->curves.place)) ||
                         has_bars(s->curves.slope) ||
                         tree_estimate(w->field, xy_form(s, s->n), &s->curves.place) == 0;
    state(w, solution->doubtful ? "nonlinear.steady.doubtful" : "nonlinear.steady");
    put(w, "condition", stated(w, condition->stated, &condition->typed));
    mention(w, "unknown", w->y);
    put(w, "solution", DEFINITION(w, NULL, w->y, solution->branches.items[0]));
    mark_step(s, STAGE_CONDITION);
    check_conditions(w);
    check(w, (Claim){CLAIM_IDENTITY, s->equation});
    declare_function(w, w->y);
    bound_solution(s, (Formulas){0});
}

/* A condition that lies on a constant solution needs no integral, which is then found for the record. */
Solution *work_method(FirstOrder *s, const MethodRow *method)
{
    Writer *w = s->writer;
    Solution *solution = s->work = NEW(w->arena, Solution);
    solution->method = method;
    aside(w, "statement");
    declare_function(w, w->y);
    method->recognise(s);
    if (method->divides || s->curves.anchored)
        note_constant_solutions(s, method->divides ? "nonlinear.constants" : NULL);
    bool steady = s->curves.anchored && lies_on_special(s);
    solution->special.count = steady ? solution->special.count : solution->announced;
    Steps *page = turn_to(w, steady ? NULL : w->page);
    method->work(s);
    turn_to(w, page);
    note_constant_solutions(s, NULL);
    if (steady)
        memset(solution->lines, 0, sizeof solution->lines);
    if (s->curves.anchored && lies_on_special(s))
        write_steady(s);
    else
        make_explicit(s);
    if (!s->curves.anchored)
        sort_special(s);
    s->solution = s->solution ? s->solution : solution;
    return solution;
}

/* What comes before any method: the statement, the interval, and the standard form. */
#include "families/variable_coefficients/solver.h"
#include "technique/model.h"

void mark_last(LinearSolver *s, LineKind kind)
{
    PUSH(s->writer->arena, s->lines[kind], last_printed(s->writer));
}

const Expr *oriented_statement(const LinearSolver *s)
{
    Writer *w = s->writer;
    return s->equation->negated ? expr_negate(w->arena, the_statement(w)) : the_statement(w);
}

static void choose_names(LinearSolver *s)
{
    Symbols *symbols = &s->writer->symbols;
    const Names *chosen = &s->solved->request->names;
    s->y_h = symbols_solution(symbols, &chosen->homogeneous, "h");
    s->y_p = symbols_solution(symbols, &chosen->particular, "p");
    Series series = symbols_open_series(symbols, chosen->constants, "c C K A");
    if (s->equation->order == 1 && !series.listed.count && !problem_uses(s->problem, series.letter))
        PUSH(s->writer->arena, s->constants, series.letter);
    else
        s->constants = symbols_series(symbols, &series, s->equation->order);
}

static void read_model(LinearSolver *s)
{
    Writer *w = s->writer;
    Texts lines = s->solved->request->model;
    if (!lines.count)
        return;
    Steps *page = turn_to(w, &s->model);
    Model model = model_read(w, lines, (const char *const[]){NULL});
    model_show(&model);
    turn_to(w, page);
}

void start_linear(LinearSolver *s)
{
    Writer *w = s->writer;
    Equation *e = s->equation = equation_read(s->problem);
    conditions_warn_of_repeats(s->problem);
    problem_put_in_values(s->problem);
    w->scope.domain = e->domain;
    s->algebra = e->algebra;
    s->integrator = (Integrator){w, e->algebra};
    read_model(s);
    choose_names(s);
    aside(w, "statement");
    check_statement(w);
    if (!e->linear)
        return;
    const Expr *meaning = oriented_statement(s);
    s->standard = standard_form(&s->integrator, w->y, e->coefficients, e->forcing, meaning);
    Scalar lead;
    if (formula_to_constant(e->coefficients.items[e->order], &lead))
        field_note_nonzero(w->field, lead);
}

void need_interval(LinearSolver *s)
{
    const Interval *interval = &s->equation->domain->interval;
    if (!s->opening && !interval->local && (interval->from.bounded || interval->to.bounded))
        s->opening = say(s->writer, "interval.chosen");
}

static bool is_typed_so(const LinearSolver *s, const Claim *line)
{
    const Equation *e = s->equation;
    const Expr *const *typed = s->problem->statement.equation.sides.items;
    const Expr *left = line->relation.sides.items[0];
    Scalar lead;
    return formula_to_constant(e->coefficients.items[e->order], &lead) &&
           scalar_equal(s->writer->field, lead, SCALAR_ONE) && !e->negated &&
           !expr_mentions(typed[1], s->writer->y->text) && typed[0]->kind == left->kind &&
           typed[0]->count == left->count;
}

void need_standard_line(LinearSolver *s)
{
    Writer *w = s->writer;
    const Equation *e = s->equation;
    Claim line = standard_equation(&s->standard);
    if (s->standard_shown || is_typed_so(s, &line))
        return;
    s->standard_shown = true;
    Monomial factors = formula_factored(s->algebra, e->coefficients.items[e->order]);
    const Expr *lead = formula_tree(s->algebra, formula_of_monomial(s->algebra, factors));
    say(w, expr_is_number(lead, "1") ? "opening.standard" : "standard.divide");
    declare_function(w, w->y);
    const Expr *statement = oriented_statement(s);
    if (!expr_is_number(lead, "1"))
        put(w, "lead", IDENTITY(w, expr_over(w->arena, statement, line.meaning), lead));
    show(w, line);
}

void need_standard_form(LinearSolver *s)
{
    need_interval(s);
    need_standard_line(s);
}

void state_validity(LinearSolver *s)
{
    const Interval *interval = &s->equation->domain->interval;
    if (interval->local || interval->from.bounded || interval->to.bounded)
        PUSH(s->writer->arena, s->validities, state(s->writer, "interval.valid"));
}

static void fill_in(LinearSolver *s, Step *step, const char *local_phrase)
{
    Writer *w = s->writer;
    const Interval *interval = &s->equation->domain->interval;
    w->step = step;
    if (interval->local)
        step->phrase = local_phrase;
    else
        put(w, "interval", IDENTITY(w, integer(w, 1), interval_form(w->field, interval, w->x->text)));
}

void settle_interval(LinearSolver *s)
{
    if (s->opening) {
        s->opening->count = s->problem->conditions.count && conditions_share_point(s->problem);
        fill_in(s, s->opening, "interval.chosen.local");
    }
    EACH (step, s->validities)
        fill_in(s, *step, "interval.valid.local");
}

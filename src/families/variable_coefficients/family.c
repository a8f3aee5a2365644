#include "families/variable_coefficients/family.h"

#include "calculus/elementary/value.h"
#include "families/variable_coefficients/draws.h"
#include "families/variable_coefficients/solver.h"
#include "technique/linear/parameters.h"

static const char *const fact_names[] = {"coefficients", "forcing",    "basis",   "constants",
                                         "homogeneous",  "particular", "general", "outcome",
                                         "solution",     "interval",   NULL};

static const char *const answer_words[] = {"none", "verified", "everywhere", NULL};

static const Stage stages[LINE_KINDS] = {
    [LINES_EQUATION] = {"equation", 2, .copied = true},
    [LINES_ROOTS] = {"roots", 2},
    [LINES_HOMOGENEOUS] = {"homogeneous", 2},
    [LINES_FACTOR] = {"factor", 4, "homogeneous"},
    [LINES_REDUCED] = {"reduced", 3, "trial"},
    [LINES_WRONSKIAN] = {"wronskian", 2, "trial"},
    [LINES_INTEGRALS] = {"integrals", 3, "particular"},
    [LINES_PARTICULAR] = {"particular", 2},
    [LINES_RECURRENCE] = {"recurrence", 4},
    [LINES_SERIES] = {"series", 3},
    [LINES_CONSTANTS] = {"constants", 3},
};

static bool accepts(const Outline *outline)
{
    return !outline->needs_transform && (!outline->nonlinear || outline->answered);
}

/* That of the highest derivative as it is written, or past every limit for what is complex. */
static int written_order(const Expr *expr)
{
    int order = 0;
    for (int i = 0; i < expr->count; i++) {
        int own = written_order(expr->parts[i]);
        order = expr->kind == EXPR_PRODUCT ? order + own : own > order ? own : order;
    }
    if (expr->kind == EXPR_POWER && order && expr->parts[1]->kind == EXPR_NUMBER)
        return expr->parts[1]->text[1] || order > ORDER_LIMIT ? ORDER_LIMIT
                                                              : order * (expr->parts[1]->text[0] - '0');
    return expr->kind == EXPR_I
               ? ORDER_LIMIT
               : order + (expr->kind == EXPR_DERIVATIVE ? expr->order : expr->kind == EXPR_OPERATOR);
}

static bool is_series_alone(const MethodWords *methods)
{
    return methods->count == 1 && linear_method_named(methods->items[0]) == BY_SERIES;
}

/* One that was chosen for many problems at once must fit. */
static bool asks_for_ours(const Problem *problem, const MethodWords *methods)
{
    if (is_series_alone(methods))
        return !methods->shared && !problem->statement.conditions.count;
    int order = 0;
    for (int i = 0; i < methods->count; i++) {
        LinearMethod method = linear_method_named(methods->items[i]);
        if (method >= BY_SERIES)
            continue;
        EACH (side, problem->typed.sides)
            order = written_order(*side) > order ? written_order(*side) : order;
        if (!methods->shared || (method == BY_FACTOR && order == 1) ||
            (method == BY_PARAMETERS && order <= LARGEST_WRONSKIAN))
            return true;
    }
    return false;
}

/* Whether the first terms of a series are all that is wanted, and ours can give them. */
static bool wants_terms(const Problem *problem, const Request *request)
{
    bool wanted = request->terms && (request->asks.count || is_series_alone(&request->methods));
    EACH (ask, request->asks)
        wanted &= same_string(ask->row->word, linear_asks[LINEAR_SOLUTION].word) &&
                  is_series_alone(ask->methods.count ? &ask->methods : &request->methods);
    EACH (side, problem->typed.sides)
        wanted &= written_order(*side) <= HIGHEST_ORDER;
    Poly forcing;
    return wanted &&
           quasi_to_poly(problem->field, residual_of(problem, &(Residual){FORCING_WHOLE}).function,
                         &forcing) &&
           poly_degree(forcing) <= HIGHEST_SERIES_DEGREE;
}

/* An equation with constant coefficients is ours if it comes with known solutions, or with one of our
 * methods. */
static bool claims(const Problem *problem, const Request *request)
{
    bool ours =
        problem->known.count || asks_for_ours(problem, &request->methods) || wants_terms(problem, request);
    EACH (ask, request->asks)
        ours = ours || asks_for_ours(problem, &ask->methods);
    return ours;
}

static void list_equation(LinearSolver *s)
{
    Writer *w = s->writer;
    const Equation *e = s->equation;
    Exprs coefficients = {0};
    aside(w, "coefficients");
    declare_function(w, w->y);
    Function forcing = function_introduced(&s->integrator, NULL, e->forcing);
    const Expr *difference = expr_negate(w->arena, forcing.known.key);
    for (int k = 0; k <= e->order; k++) {
        Known own = function_introduced(&s->integrator, NULL, e->coefficients.items[k]).known;
        difference = plus(w, difference, times(w, own.key, primed(w, w->y, k)));
        PUSH(w->arena, coefficients, own.form);
    }
    check(w,
          IDENTITY(w, NULL, the_statement(w), e->negated ? expr_negate(w->arena, difference) : difference));
    PUSH(w->arena, s->solved->facts, (Fact){"coefficients", FACT_FORMULAS, .formulas = coefficients});
    add_formula_fact(w->arena, s->solved, "forcing", forcing.known.form);
}

static void list_facts(LinearSolver *s)
{
    Writer *w = s->writer;
    const Interval *interval = &s->equation->domain->interval;
    Exprs basis = {0};
    if (s->equation->linear)
        list_equation(s);
    EACH (function, s->basis)
        PUSH(w->arena, basis, function->known.form);
    if (basis.count)
        PUSH(w->arena, s->solved->facts, (Fact){"basis", FACT_FORMULAS, .formulas = basis});
    add_formula_fact(w->arena, s->solved, "homogeneous", s->homogeneous.form);
    add_formula_fact(w->arena, s->solved, "particular", s->particular.known.form);
    add_formula_fact(w->arena, s->solved, "general", s->general.form);
    add_formula_fact(w->arena, s->solved, "solution", s->solution.form);
    if (s->general.form || s->solution.form) {
        PUSH(w->arena, s->solved->facts, (Fact){"constants", FACT_WORDS, .words = s->constants});
        PUSH(w->arena, s->solved->facts,
             (Fact){"outcome", FACT_WORD, .word = outcome_words[s->fitting.outcome]});
    }
    const Expr *form = interval->local || s->terms ? NULL : interval_form(w->field, interval, w->x->text);
    aside(w, "interval");
    if (form)
        check(w, IDENTITY(w, integer(w, 1), form));
    add_formula_fact(w->arena, s->solved, "interval", form);
}

static Figure figure_of(const void *solver)
{
    const LinearSolver *s = solver;
    Figure figure = {.interval = &s->equation->domain->interval};
    if (s->fitting.outcome == OUTCOME_NONE)
        return (Figure){"plot.none"};
    if (!s->solution.form || s->terms || expr_holds(s->solution.form, EXPR_DEFINITE) ||
        figure.interval->local)
        return (Figure){"plot.unknown"};
    Scope scope = scope_with_constants(s->equation, s->solution.form);
    Scalar value = elementary_value(&scope, s->solution.form);
    figure.solution = quasi_constant(scope.field, value);
    figure.constants = free_names(&s->problem->scope, s->solution.form);
    const Scalar numbers[] = {value, figure.interval->anchor, figure.interval->from.at,
                              figure.interval->to.at};
    if (poly_holds(scope.field, (Poly){numbers, COUNT_OF(numbers)}) & HOLDS_LETTER)
        figure.obstacle = "plot.letters";
    return figure;
}

static Answer *modelling_answer(const LinearSolver *s)
{
    EACH (answer, s->solved->answers)
        if (linear_ask_of(answer) == LINEAR_EQUATION)
            return answer;
    return s->solved->answers.items;
}

/* The whole solution is on hand if any ask has led towards it. */
static void finish_working(LinearSolver *s)
{
    const MethodWords *methods = words_of_ask(s, NULL);
    bool wanted = s->solved->request->plotted || s->particular.known.key;
    if (wanted && !s->concluded && !s->solution.key && usual_method(s) != LINEAR_METHOD_COUNT)
        need_linear_solution(s, methods);
    Goal *whole = &s->solved->solution;
    *whole = (Goal){GOAL_FUNCTION, .value = s->solution.key ? s->solution.form : s->general.form,
                    .terms = s->terms, .residual = {FORCING_WHOLE, "reason.leftover"}};
    if (s->solution.key)
        whole->conditions = s->problem->conditions;
}

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    LinearSolver *s = NEW(w->arena, LinearSolver);
    *s = (LinearSolver){w, problem, solved};
    start_linear(s);
    modelling_answer(s)->working = s->model;
    screen_linear_methods(s, &solved->request->methods);
    EACH (answer, solved->answers) {
        screen_linear_methods(s, &answer->ask.methods);
        pose_ask(w, s, answer);
    }
    answer_each_ask(w, s, solved);
    finish_working(s);
    finish_each_ask(w, s, solved);
    settle_interval(s);
    list_facts(s);
    PUSH(w->arena, s->lines[LINES_EQUATION], problem->statement.equation);
    add_marked_stages(w->arena, solved, stages, s->lines, LINE_KINDS);
    conclude(w, solved, (Attempts){s, linear_mistakes, linear_reply}, answer_words, figure_of);
}

const Family variable_coefficients = {
    .name = "variable-coefficients",
    .accepts = accepts,
    .solve = solve,
    .asks = linear_asks,
    .method = linear_method_word,
    .rules = no_words,
    .facts = fact_names,
    .generator = &linear_generator,
    .appraisal = &linear_appraisal,
    .claims = claims,
};

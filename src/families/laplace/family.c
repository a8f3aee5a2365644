#include "families/laplace/family.h"

#include "families/laplace/draws.h"
#include "families/laplace/solver.h"
#include "technique/laws.h"

static const char *const fact_names[] = {"coefficients", "forcing",    "basis",   "constants",
                                         "homogeneous",  "particular", "general", "outcome",
                                         "solution",     "transform",  NULL};

static const char *const answer_words[] = {"none", NULL};

static bool accepts(const Outline *outline)
{
    return !outline->nonlinear && !outline->variable_coefficient &&
           (outline->needs_transform || !outline->elementary);
}

static const char *method_word(int index)
{
    return index == 0 ? "laplace" : NULL;
}

static bool is_own_method(const MethodWords *methods)
{
    return methods->count == 1 && same_string(methods->items[0], method_word(0));
}

/* Whether a tree is complex, or may take a value before 0. */
static bool may_not_fit(const Expr *expr)
{
    bool unfit = expr->kind == EXPR_I || (expr->kind == EXPR_AT && expr_holds(expr->parts[1], EXPR_NEGATION));
    for (int i = 0; i < expr->count && !unfit; i++)
        unfit = may_not_fit(expr->parts[i]);
    return unfit;
}

/* An ordinary equation is ours if no other method is to be shown. */
static bool claims(const Problem *problem, const Request *request)
{
    bool own = request->asks.count || is_own_method(&request->methods);
    EACH (ask, request->asks)
        own &= is_own_method(ask->methods.count ? &ask->methods : &request->methods);
    Relations lines =
        own ? statement_lines(problem->field->arena, &problem->statement, true) : (Relations){0};
    EACH (line, lines)
        EACH (side, line->sides)
            own = own && !may_not_fit(*side);
    return own;
}

/* A method that was chosen for many problems at once is passed over where it does not fit. */
static void screen_methods(const LaplaceSolver *s, const MethodWords *methods)
{
    for (int i = 0; i < methods->count && !methods->shared; i++)
        if (!same_string(methods->items[i], method_word(0)))
            work_refuse(s->writer->field->work, methods->span, "Use `laplace`, or leave the methods out.",
                        "`%s` does not fit this problem, which needs the Laplace transform",
                        methods->items[i]);
}

static void finish_working(LaplaceSolver *s)
{
    Goal *whole = &s->solved->solution;
    if (!s->ode) {
        need_function(s);
        *whole = (Goal){GOAL_FUNCTION, .value = s->exercise.function.form};
        return;
    }
    if (s->struck.transform.key)
        need_equation_solution(s, &s->struck);
    need_equation_solution(s, &s->whole);
    *whole = fitted_goal(s->problem, &s->whole.fitting, s->whole.solution.form);
    list_equation_facts(s);
}

/* An inverse that needs no partial fractions earns their share for its use of the table, unless one line of
 * that is all there is to it. */
static void mark_table(const LaplaceSolver *s, Stage *fractions)
{
    Relations lines = s->laplace->table_lines;
    if (!fractions->reached && lines.count + has_delay(s) > 1)
        *fractions = (Stage){"table", fractions->weight, fractions->name, .reached = true, lines};
}

static void list_stages(LaplaceSolver *s)
{
    Arena *arena = s->writer->arena;
    Stage equation = {"equation", 2, .copied = true, .reached = s->ode};
    PUSH(arena, equation.lines, s->problem->statement.equation);
    PUSH(arena, s->solved->stages, equation);
    list_laplace_stages(arena, s->laplace, s->solved);
    if (s->problem->statement.form == FORM_TRANSFORM)
        mark_table(s, &s->solved->stages.items[1 + LINES_FRACTIONS]);
    Relations constants = s->whole.fitting.lines;
    PUSH(arena, s->solved->stages, (Stage){"constants", 3, .reached = constants.count, constants});
}

/* Three periods. */
static Quasi repeated(const LaplaceSolver *s)
{
    Field *field = s->writer->field;
    Scalar period = problem_period(s->problem);
    Quasi once = quasi_mul(field, s->exercise.original.value,
                           quasi_sub(field, quasi_constant(field, SCALAR_ONE), jumps_step(field, period)));
    Quasi twice = quasi_add(field, once, jumps_delayed(field, once, period));
    return quasi_add(field, once, jumps_delayed(field, twice, period));
}

static Figure figure_of(const void *solver)
{
    const LaplaceSolver *s = solver;
    Field *field = s->writer->field;
    bool struck = s->struck.solution.key && s->problem->statement.input;
    Figure figure = {.solution =
                         s->ode ? (struck ? &s->struck : &s->whole)->value : s->exercise.original.value,
                     .constants = s->whole.constants,
                     .from_zero = true};
    if (s->problem->statement.periodicity.sides.count) {
        figure.solution = repeated(s);
        figure.end = scalar_mul(field, problem_period(s->problem), scalar_integer(3));
    }
    figure.solution = jumps_from_zero(field, figure.solution);
    if (s->ode && !struck)
        figure.forcing = jumps_from_zero(field, s->ode->forcing);
    if (s->ode && s->whole.fitting.outcome == OUTCOME_NONE)
        figure.obstacle = "plot.none";
    else if ((quasi_holds(field, figure.solution) | quasi_holds(field, figure.forcing)) & HOLDS_LETTER ||
             (s->problem->statement.input && !struck))
        figure.obstacle = "plot.letters";
    else if (!s->writer->named.count &&
             !quasi_equal(field, figure.solution, quasi_conjugate(field, figure.solution)))
        figure.obstacle = "plot.complex";
    return figure;
}

static void start(LaplaceSolver *s)
{
    Writer *w = s->writer;
    Problem *problem = s->problem;
    if (problem->statement.form == FORM_EQUATION)
        s->ode = linear_ode_read(problem);
    conditions_warn_of_repeats(problem);
    problem_put_in_values(problem);
    if (s->ode)
        s->modelled = derive_model(w, s->ode, s->solved);
    else if (s->solved->request->model.count)
        work_refuse(w->field->work, s->solved->request->model.items[0].span, "Leave it out.",
                    "a model leads to an equation, and this problem has none");
    EACH (definition, problem->statement.definitions)
        symbols_reserve(&w->symbols, bare_name(definition->sides.items[0])->text);
    if (problem->statement.input)
        symbols_reserve(&w->symbols, problem->statement.input);
    s->laplace = laplace_new(w);
    problem->statement.vocabulary.frequency = s->laplace->s->text;
    problem->statement.vocabulary.steps = true;
    aside(w, "statement");
    if (s->ode)
        check_statement(w);
    else
        start_exercise(s);
}

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    LaplaceSolver *s = NEW(w->arena, LaplaceSolver);
    *s = (LaplaceSolver){w, problem, solved};
    start(s);
    screen_methods(s, &solved->request->methods);
    EACH (answer, solved->answers) {
        screen_methods(s, &answer->ask.methods);
        pose_ask(w, s, answer);
    }
    answer_each_ask(w, s, solved);
    finish_working(s);
    finish_each_ask(w, s, solved);
    list_stages(s);
    conclude(w, solved, (Attempts){s, laplace_mistakes, laplace_reply}, answer_words, figure_of);
}

const Family laplace_family = {
    .name = "laplace",
    .accepts = accepts,
    .solve = solve,
    .asks = laplace_asks,
    .method = method_word,
    .rules = no_words,
    .facts = fact_names,
    .generator = &laplace_generator,
    .appraisal = &laplace_appraisal,
    .claims = claims,
};

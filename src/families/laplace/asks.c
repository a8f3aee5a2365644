/* The table of what can be asked, and the answers. */
#include "families/laplace/solver.h"
#include "technique/laws.h"
#include "technique/point_value.h"

enum { MOST_PIECES_SHOWN = 6 };

static void require_form(const LaplaceSolver *s, const Answer *answer, StatementForm form)
{
    static const char *const needs[] = {"it needs a differential equation",
                                        "it needs a function of t, and this is none",
                                        "it needs a transform in s, and this is none"};
    if (s->problem->statement.form != form)
        refuse_ask(s->writer, &answer->ask, needs[form]);
}

static void give_known(LaplaceSolver *s, Answer *answer, const char *phrase, Known known)
{
    open_result(s->writer, s->solved, answer, phrase);
    give(s->writer, answer, citation(s->writer, known));
}

/* Named numbers would be written out in the pieces, which no one could read. */
static void give_in_pieces(LaplaceSolver *s, Known known, Quasi value)
{
    Writer *w = s->writer;
    const Expr *pieces = w->named.count || quasi_holds(w->field, value) & HOLDS_UNKNOWN
                             ? NULL
                             : pieces_form(&s->laplace->jumps, value);
    if (!pieces || pieces->count > 2 * MOST_PIECES_SHOWN)
        return;
    state(w, "laplace.in-pieces");
    show(w, IDENTITY(w, NULL, known.name, pieces));
}

static void answer_solution(void *solver, Answer *answer)
{
    LaplaceSolver *s = solver;
    Writer *w = s->writer;
    require_form(s, answer, FORM_EQUATION);
    const LaplaceSolution *e = &s->whole;
    need_equation_solution(s, &s->whole);
    Outcome outcome = e->fitting.outcome;
    Goal *goal = &answer->goal;
    *goal = (Goal){GOAL_FUNCTION,
                   e->names.function,
                   .rounded = e->fitting.how == FITTED_NUMERICALLY,
                   .single = outcome == OUTCOME_UNIQUE && !e->input_name,
                   .residual = {FORCING_WHOLE, e->input_name ? "reason.input" : "reason.leftover"},
                   .conditions = s->problem->conditions};
    allow_no_solution(w->arena, goal, outcome);
    if (outcome == OUTCOME_NONE) {
        open_result(w, s->solved, answer, "result.none");
        return;
    }
    if (s->solved->request->verify)
        show_substitution(s);
    give_known(s, answer, outcome == OUTCOME_FAMILY ? "result.family" : "", e->solution);
    give_in_pieces(s, e->solution, e->value);
}

/* The transform is held to the solution, which is found unseen if no part asks for it. */
static void answer_transform(void *solver, Answer *answer)
{
    LaplaceSolver *s = solver;
    if (s->ode && s->problem->conditions.count && !starts_at_zero(s->ode))
        refuse_ask(s->writer, &answer->ask, "the conditions do not give the values at 0");
    if (s->ode) {
        need_equation_transform(s, &s->whole);
    } else {
        require_form(s, answer, FORM_FUNCTION);
        need_transform(s);
    }
    give_known(s, answer, "", s->ode ? s->whole.transform : s->exercise.transform);
}

static void surround_transform(void *solver, Goal *goal)
{
    const LaplaceSolver *s = solver;
    goal->original = s->solved->solution.value;
}

static int pose_transform(void *solver, const Answer *answer)
{
    const LaplaceSolver *s = solver;
    (void)answer;
    return !s->ode ? 0 : ode_order(s->ode) > 0 ? 1 : 2;
}

/* An equation with no derivative has one solution, and no general one. */
static int pose_solution(void *solver, const Answer *answer)
{
    const LaplaceSolver *s = solver;
    Step *step = s->writer->step;
    (void)answer;
    if (s->ode && ode_order(s->ode) < 1)
        step->phrase = arena_format(s->writer->arena, "%.*s.integral-equation",
                                    (int)strcspn(step->phrase, "."), step->phrase);
    return s->problem->conditions.count;
}

static void give_exercise_function(LaplaceSolver *s, Answer *answer)
{
    need_function(s);
    give_known(s, answer, "", s->exercise.function);
    answer->goal.single = true;
    give_in_pieces(s, s->exercise.function, s->exercise.original.value);
}

static void answer_inverse(void *solver, Answer *answer)
{
    require_form(solver, answer, FORM_TRANSFORM);
    give_exercise_function(solver, answer);
}

static void answer_convolution(void *solver, Answer *answer)
{
    LaplaceSolver *s = solver;
    require_form(s, answer, FORM_FUNCTION);
    const Expr *form = s->problem->statement.equation.sides.items[1];
    if (!holds_convolution(form))
        refuse_ask(s->writer, &answer->ask,
                   "there is no convolution here, such as conv(t, sin t) or t ∗ sin t");
    give_exercise_function(s, answer);
}

static void answer_steps(void *solver, Answer *answer)
{
    LaplaceSolver *s = solver;
    Writer *w = s->writer;
    require_form(s, answer, FORM_FUNCTION);
    if (!expr_holds(s->problem->statement.equation.sides.items[1], EXPR_PIECES) ||
        s->problem->statement.periodicity.sides.count)
        refuse_ask(w, &answer->ask, "it needs a function that is given in pieces, and is not periodic");
    need_steps(s);
    open_result(w, s->solved, answer, "");
    give(w, answer, IDENTITY(w, NULL, s->exercise.names.function, s->exercise.original.form));
    answer->goal.stepped = true;
}

static void need_struck(LaplaceSolver *s, const Answer *answer, bool inverted)
{
    require_form(s, answer, FORM_EQUATION);
    if (ode_order(s->ode) < 1)
        refuse_ask(s->writer, &answer->ask, "it needs an equation with a derivative");
    (inverted ? need_equation_solution : need_equation_transform)(s, &s->struck);
}

static void answer_transfer(void *solver, Answer *answer)
{
    LaplaceSolver *s = solver;
    need_struck(s, answer, false);
    give_known(s, answer, "", s->struck.transform);
    answer->goal.aliases = "G H T W";
    answer->goal.residual.share = FORCING_STRUCK;
}

static void surround_transfer(void *solver, Goal *goal)
{
    const LaplaceSolver *s = solver;
    goal->original = s->struck.solution.form;
}

static void answer_impulse_response(void *solver, Answer *answer)
{
    LaplaceSolver *s = solver;
    need_struck(s, answer, true);
    give_known(s, answer, "", s->struck.solution);
    answer->goal.aliases = "g h w";
    answer->goal.residual.share = FORCING_STRUCK;
}

static void answer_equation(void *solver, Answer *answer)
{
    LaplaceSolver *s = solver;
    require_form(s, answer, FORM_EQUATION);
    give_modelled_statement(s->writer, s->solved, answer, s->modelled);
}

static int pose_value(void *solver, const Answer *answer)
{
    const LaplaceSolver *s = solver;
    require_form(s, answer, FORM_EQUATION);
    pose_sought(s->writer, &answer->ask);
    return 0;
}

static void answer_value(void *solver, Answer *answer)
{
    LaplaceSolver *s = solver;
    Writer *w = s->writer;
    const LaplaceSolution *e = &s->whole;
    Sought sought = read_sought(w, &answer->ask);
    need_equation_solution(s, &s->whole);
    if (e->fitting.outcome != OUTCOME_UNIQUE || e->input_name || e->fitting.how == FITTED_NUMERICALLY)
        refuse_ask(w, &answer->ask,
                   "a value needs a known forcing, and conditions that fix the solution exactly");
    if (jumps_compare(w->field, sought.point, SCALAR_ZERO) != SIGN_POSITIVE)
        refuse_ask(w, &answer->ask, "its point must come after 0, where the transform starts");
    w->field->work->place = answer->ask.text.span;
    Scalar value = quasi_at(w->field, quasi_derivative(w->field, e->value, sought.order), sought.point);
    open_section(w, "heading.value");
    aside(w, "solution");
    check(w, citation(w, e->solution));
    if (sought.order)
        say(w, "value.derivatives")->count = sought.order;
    for (int order = 1; order <= sought.order; order++)
        show(w, IDENTITY(w, NULL, derivative(w, w->y, order),
                         steps_form(&s->laplace->jumps, quasi_derivative(w->field, e->value, order))));
    give_value(w, s->solved, answer, sought, value);
}

static const char *hint_for_function(const Expr *form, Quasi value)
{
    if (expr_holds(form, EXPR_PIECES))
        return "hint.pieces";
    if (holds_convolution(form))
        return "hint.convolution";
    return quasi_jumps(value) ? "hint.delay" : "hint.table";
}

static void hint_transform(void *solver)
{
    const LaplaceSolver *s = solver;
    const Statement *statement = &s->problem->statement;
    state(s->writer, s->ode ? "hint.derivatives"
                     : statement->periodicity.sides.count
                         ? "hint.periodic"
                         : hint_for_function(statement->equation.sides.items[1], s->exercise.original.value));
}

static void hint_solution(void *solver)
{
    const LaplaceSolver *s = solver;
    bool convolves = s->whole.input_name || !quasi_is_zero(s->ode->kernel);
    state(s->writer, "hint.both");
    put_word(s->writer, "first", "hint.derivatives", 0);
    put_word(s->writer, "second",
             convolves                     ? "hint.convolution"
             : quasi_jumps(s->whole.value) ? "hint.aside"
                                           : "hint.fractions",
             0);
}

static void hint_inverse(void *solver)
{
    const LaplaceSolver *s = solver;
    state(s->writer, has_delay(s) ? "hint.aside" : "hint.fractions");
}

/* The first stage is the equation, and the last the constants. Those of the transforms lie between. */
enum {
    SETTING_UP = 1,
    FORWARD = SETTING_UP | 2 << LINES_STEPS | 2 << LINES_TRANSFORMED | 2 << LINES_TRANSFORM,
    BACKWARD = 2 << LINES_FRACTIONS | 2 << LINES_INVERSE,
    WHOLE = FORWARD | BACKWARD | 2 << LINES_COUNT,
};

/* clang-format off */
const AskRow laplace_asks[LAPLACE_ASK_COUNT + 1] = {
    [LAPLACE_SOLUTION] = {"solution", GOAL_FUNCTION, WHOLE, .lengthy = true, .uses_conditions = true,
        .pose = pose_solution, answer_solution, .choose_hint = hint_solution},
    [LAPLACE_TRANSFORM] = {"transform", GOAL_TRANSFORM, FORWARD, .uses_conditions = true,
        .pose = pose_transform, answer_transform, .choose_hint = hint_transform, surround_transform,
        .form = FORM_FUNCTION},
    [LAPLACE_INVERSE] = {"inverse", GOAL_FUNCTION, BACKWARD, .lengthy = true,
        .answer = answer_inverse, .choose_hint = hint_inverse, .form = FORM_TRANSFORM},
    [LAPLACE_STEPS] = {"steps", GOAL_FUNCTION, 2 << LINES_STEPS,
        .answer = answer_steps, .hint = "hint.pieces", .form = FORM_FUNCTION},
    [LAPLACE_CONVOLUTION] = {"convolution", GOAL_FUNCTION, FORWARD | BACKWARD, .lengthy = true,
        .answer = answer_convolution, .hint = "hint.convolution", .form = FORM_FUNCTION},
    [LAPLACE_TRANSFER] = {"transfer", GOAL_TRANSFORM,
        .answer = answer_transfer, .hint = "hint.struck", .surround = surround_transfer},
    [LAPLACE_IMPULSE_RESPONSE] = {"impulse-response", GOAL_FUNCTION, .lengthy = true,
        .answer = answer_impulse_response, .hint = "hint.struck"},
    [LAPLACE_EQUATION] = {"equation", GOAL_EQUATION, SETTING_UP, .uses_conditions = true,
        .answer = answer_equation, .hint = "hint.equation"},
    [LAPLACE_VALUE] = {"value", GOAL_NUMBER, .lengthy = true, .uses_conditions = true, .at_point = true,
        .pose = pose_value, answer_value, "hint.value"},
};
/* clang-format on */

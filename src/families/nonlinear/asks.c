/* The table of what can be asked, and the shorter answers. */
#include "calculus/elementary/value.h"
#include "families/nonlinear/solver.h"
#include "technique/point_value.h"

static void answer_solution(void *solver, Answer *answer)
{
    need_first_order_solution(solver, answer);
    give_solution(solver, answer);
}

static void hint_method(void *solver)
{
    const FirstOrder *s = solver;
    state(s->writer, s->solution->method->hint(s));
}

static void answer_kind(void *solver, Answer *answer)
{
    static const char *const suited[] = {"separable", "exact",   "bernoulli", "homogeneous",
                                         "linear",    "no-kind", NULL};
    FirstOrder *s = solver;
    Writer *w = s->writer;
    Strings kinds = {0};
    aside(w, "statement");
    declare_function(w, w->y);
    for (FirstOrderMethod method = 0; method < METHOD_COUNT; method++)
        if (is_of_kind(s, method)) {
            first_order_methods[method]->recognise(s);
            PUSH(w->arena, kinds, suited[method]);
        }
    if (!kinds.count) {
        state(w, "kind.none");
        PUSH(w->arena, kinds, "no-kind");
    }
    open_result(w, s->solved, answer, arena_format(w->arena, "result.%s", kinds.items[0]));
    for (int i = 1; i < kinds.count; i++)
        state(w, arena_format(w->arena, "result.%s", kinds.items[i]));
    answer->goal = (Goal){GOAL_WORDS, .words = kinds.items[0], .other_words = kinds, .suited_words = suited};
    answer->goal.wrong_words = arena_copy(w->arena, &(Step){"reason.kind"}, sizeof(Step));
}

/* The fields to choose from have no curve, so the condition is not mentioned. */
static int pose_field(void *solver, const Answer *answer)
{
    const FirstOrder *s = solver;
    Step *step = s->writer->step;
    if (answer->ask.chosen)
        step->phrase = step->phrase[0] == 'a' ? "ask.field-chosen" : "task.field-chosen";
    return s->problem->conditions.count;
}

static void answer_field(void *solver, Answer *answer)
{
    FirstOrder *s = solver;
    Writer *w = s->writer;
    if (s->problem->letters.count)
        refuse_ask(w, &answer->ask, "it needs numbers, and the problem has letters");
    state(w, "field.slope");
    declare_function(w, w->y);
    show(w, equation(w, s->normal.key, derivative(w, w->y, 1), s->curves.slope));
    if (!expr_mentions(s->curves.slope, w->x->text))
        say(w, "field.rows");
    else if (!expr_mentions(s->curves.slope, w->y->text))
        say(w, "field.columns");
    open_result(w, s->solved, answer, s->curves.anchored ? "field.curve" : "field.drawn");
}

static int pose_value(void *solver, const Answer *answer)
{
    const FirstOrder *s = solver;
    pose_sought(s->writer, &answer->ask);
    return s->problem->conditions.count;
}

static void answer_value(void *solver, Answer *answer)
{
    FirstOrder *s = solver;
    Writer *w = s->writer;
    if (!s->curves.anchored)
        refuse_ask(w, &answer->ask, "it needs a condition");
    Sought sought = read_sought(w, &answer->ask);
    need_first_order_solution(s, answer);
    if (sought.order)
        refuse_ask(w, &answer->ask, "only values of the unknown itself are found for this kind of equation");
    if (!solution_reaches(s, s->solution, sought.point))
        refuse_ask(w, &answer->ask, "no explicit solution is proved to reach that point");
    const Expr *solution = s->solution->branches.items[0];
    const Expr *there = with_name_replaced(w->arena, solution, w->x->text, number(w, sought.point));
    aside(w, "value");
    check(w, DEFINITION(w, NULL, w->y, solution));
    give_value(w, s->solved, answer, sought, elementary_value(&s->a->scope, there));
    declare_function(w, w->y);
}

enum { SOLVING = (1 << STAGE_COUNT) - 1, MARCHING = 3 << STAGE_COUNT };

/* clang-format off */
const AskRow first_order_asks[FIRST_ASK_COUNT + 1] = {
    [FIRST_SOLUTION] = {"solution", GOAL_CURVES, SOLVING, .lengthy = true, .uses_conditions = true,
        .answer = answer_solution, .choose_hint = hint_method},
    [FIRST_KIND] = {"kind", GOAL_WORDS, .answer = answer_kind, .hint = "hint.kind"},
    [FIRST_EQUILIBRIA] = {"equilibria", GOAL_CURVES, .pose = pose_equilibria, answer_equilibria,
        "hint.equilibria", .drawn = true},
    [FIRST_FIELD] = {"field", GOAL_CURVES, .uses_conditions = true, .pose = pose_field, answer_field,
        "hint.field", .pictured = true, .drawn = true},
    [FIRST_EULER] = {"euler", GOAL_NUMBER, MARCHING, .lengthy = true, .uses_conditions = true,
        .pose = pose_table, answer_table, "hint.euler"},
    [FIRST_HEUN] = {"heun", GOAL_NUMBER, MARCHING << 2, .lengthy = true, .uses_conditions = true,
        .pose = pose_table, answer_table, "hint.heun"},
    [FIRST_RUNGE_KUTTA] = {"runge-kutta", GOAL_NUMBER, MARCHING << 4, .lengthy = true, .uses_conditions = true,
        .pose = pose_table, answer_table, "hint.runge-kutta"},
    [FIRST_VALUE] = {"value", GOAL_NUMBER, SOLVING, .lengthy = true, .uses_conditions = true, .at_point = true,
        .pose = pose_value, answer_value, "hint.value"},
};
/* clang-format on */

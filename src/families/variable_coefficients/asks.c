/* The table of what can be asked, and the answers. */
#include "calculus/elementary/value.h"
#include "calculus/elementary/zeros.h"
#include "derivation/premises.h"
#include "families/variable_coefficients/solver.h"
#include "technique/linear/parameters.h"
#include "technique/point_value.h"

static void require_linear(const LinearSolver *s, const Answer *answer)
{
    if (!s->equation->linear)
        refuse_ask(s->writer, &answer->ask, "it needs a linear equation");
}

/* The only function of a problem that just verifies it is the unknown itself. */
static const Expr *name_in_prompt(const LinearSolver *s, int index)
{
    bool alone = s->equation->known.count == 1 && s->solved->answers.count == 1 &&
                 linear_ask_of(s->solved->answers.items) == LINEAR_VERIFY;
    return alone ? s->writer->y : known_name(s, index);
}

static void put_known(LinearSolver *s)
{
    for (int i = 0; i < s->known.count; i++) {
        Known known = s->known.items[i].known;
        put(s->writer, "known", DEFINITION(s->writer, known.key, name_in_prompt(s, i), known.form));
    }
}

static bool is_verified(const LinearSolver *s)
{
    EACH (answer, s->solved->answers)
        if (linear_ask_of(answer) == LINEAR_VERIFY)
            return true;
    return false;
}

/* The prompt goes on to give the known solutions, unless a part has the student verify them. */
static int pose_with_known(void *solver, const Answer *answer)
{
    LinearSolver *s = solver;
    Writer *w = s->writer;
    int count = s->problem->conditions.count;
    (void)answer;
    if (!s->equation->known.count || !s->equation->linear || is_verified(s))
        return count;
    need_known(s);
    put_word(w, "first", w->step->phrase, count);
    put_word(w, "second", s->equation->forcing.count ? "known.given.homogeneous" : "known.given",
             s->equation->known.count);
    w->step->phrase = "known.prompt";
    put_known(s);
    return 0;
}

static int pose_solution(void *solver, const Answer *answer)
{
    LinearSolver *s = solver;
    Step *step = s->writer->step;
    if (!is_by_series(s, words_of_ask(s, answer)))
        return pose_with_known(solver, answer);
    step->phrase = arena_format(s->writer->arena, "%.*s.powers%s", (int)strcspn(step->phrase, "."),
                                step->phrase, s->problem->conditions.count ? ".conditions" : "");
    pose_series(s);
    return 0;
}

static void give_function(LinearSolver *s, Answer *answer, const char *phrase, Claim claim, Residual residual)
{
    open_result(s->writer, s->solved, answer, phrase);
    give(s->writer, answer, claim);
    answer->goal.residual = residual;
    state_validity(s);
}

static void show_check(LinearSolver *s)
{
    Writer *w = s->writer;
    if (!s->solved->request->verify || s->method == BY_CHECKING || s->terms)
        return;
    heading(w, "heading.check");
    state(w, "substitution.answer");
    show_put_in(s, (Function){s->value, s->solution}, w->y, true);
    show_conditions_met(w, "check.conditions");
}

static void answer_solution(void *solver, Answer *answer)
{
    LinearSolver *s = solver;
    Writer *w = s->writer;
    need_linear_solution(s, words_of_ask(s, answer));
    Outcome outcome = s->fitting.outcome;
    Goal *goal = &answer->goal;
    *goal = (Goal){GOAL_FUNCTION,
                   w->y,
                   .single = outcome == OUTCOME_UNIQUE && !s->terms,
                   .terms = s->terms,
                   .residual = {FORCING_WHOLE, "reason.leftover"},
                   .conditions = s->problem->conditions};
    allow_no_solution(w->arena, goal, outcome);
    if (outcome == OUTCOME_NONE) {
        open_result(w, s->solved, answer, "result.none");
        return;
    }
    show_check(s);
    if (s->terms) {
        open_result(w, s->solved, answer, "");
        give(w, answer, citation(w, s->solution));
        return;
    }
    give_function(s, answer, outcome == OUTCOME_FAMILY ? "result.family" : "", citation(w, s->solution),
                  goal->residual);
}

static void answer_particular(void *solver, Answer *answer)
{
    LinearSolver *s = solver;
    Writer *w = s->writer;
    require_linear(s, answer);
    if (!s->equation->forcing.count)
        refuse_ask(w, &answer->ask, "the equation has no forcing");
    need_linear_particular(s, words_of_ask(s, answer));
    if (!s->particular.known.key)
        refuse_ask(w, &answer->ask, "no method finds a particular solution in closed form");
    equation_admit(s->equation, s->particular.known.form);
    answer->goal.any_one = true;
    give_function(s, answer, "", DEFINITION(w, s->particular.known.key, s->y_p, s->particular.known.form),
                  (Residual){FORCING_WHOLE, "reason.leftover"});
}

static void answer_homogeneous(void *solver, Answer *answer)
{
    LinearSolver *s = solver;
    require_linear(s, answer);
    need_linear_basis(s, words_of_ask(s, answer));
    if (!s->homogeneous.key)
        show_homogeneous(s, s->renamed ? "reduction.renamed" : NULL);
    equation_admit(s->equation, s->homogeneous.form);
    give_function(s, answer, "", citation(s->writer, s->homogeneous),
                  (Residual){FORCING_LEFT_OUT, "reason.leftover.homogeneous"});
}

static int pose_wronskian(void *solver, const Answer *answer)
{
    LinearSolver *s = solver;
    require_linear(s, answer);
    if (s->equation->order < 2)
        refuse_ask(s->writer, &answer->ask, "it needs an equation of order 2 or more");
    Step *step = s->writer->step;
    bool given = s->equation->known.count >= s->equation->order;
    step->phrase = arena_format(s->writer->arena, "%s%s", step->phrase,
                                !given                       ? ".basis"
                                : s->equation->forcing.count ? ".homogeneous"
                                                             : "");
    if (!given)
        return pose_with_known(solver, answer);
    need_known(s);
    put_known(s);
    return 0;
}

static void answer_wronskian(void *solver, Answer *answer)
{
    LinearSolver *s = solver;
    Writer *w = s->writer;
    bool given = s->equation->known.count >= s->equation->order;
    if (given)
        need_known(s);
    else
        need_linear_basis(s, words_of_ask(s, answer));
    if (s->renamed && !s->homogeneous.key)
        show_homogeneous(s, "reduction.renamed");
    Symbols symbols = symbols_borrow(&w->symbols);
    state(w, "wronskian");
    Function wronskian =
        show_wronskian(&s->integrator, symbols_name(&symbols, "W Delta"), given ? s->known : s->basis);
    mark_last(s, LINES_WRONSKIAN);
    say(w, wronskian.value.count ? "wronskian.independent" : "wronskian.dependent");
    premise_sign(w, wronskian.known.key, wronskian.value.count ? RELATION_UNEQUAL : RELATION_EQUAL);
    open_result(w, s->solved, answer, "");
    give(w, answer, citation(w, wronskian.known));
    answer->goal.scalable = !given;
}

/* What solves only the homogeneous equation is verified for that. */
static bool is_for_whole_equation(const LinearSolver *s)
{
    const Equation *e = s->equation;
    return !e->linear || !e->forcing.count || solves(s, e->known.items[0].typed, true) ||
           !solves(s, e->known.items[0].typed, false);
}

/* One function with no constant that is no start for the other parts. */
static bool is_for_conditions(const LinearSolver *s)
{
    return s->problem->conditions.count && s->equation->known.count == 1 && is_for_whole_equation(s) &&
           (s->equation->forcing.count || !s->equation->linear || s->solved->answers.count == 1);
}

static int pose_verify(void *solver, const Answer *answer)
{
    LinearSolver *s = solver;
    Writer *w = s->writer;
    if (!s->equation->known.count)
        refuse_ask(w, &answer->ask, "it needs the function to verify, as `known`");
    EACH (known, s->equation->known)
        admit_supplied(s, known->typed);
    const char *variant = is_for_conditions(s)       ? ".conditions"
                          : is_for_whole_equation(s) ? ""
                                                     : ".homogeneous";
    w->step->phrase = arena_format(w->arena, "%s%s", w->step->phrase, variant);
    introduce_known(s);
    put_known(s);
    if (is_for_conditions(s)) {
        declare_function(w, w->y);
        EACH (condition, s->problem->conditions)
            put(w, "conditions", stated(w, condition->stated, &condition->typed));
    }
    return s->equation->known.count;
}

static void answer_verify(void *solver, Answer *answer)
{
    static const char *const suited[] = {"verified", NULL};
    LinearSolver *s = solver;
    Writer *w = s->writer;
    bool whole = is_for_whole_equation(s);
    EACH (known, s->equation->known) {
        if (!solves(s, known->typed, whole))
            refuse_supplied(s, known->typed, "this is no solution", whole);
        state(w, "substitution.known");
        int index = (int)(known - s->equation->known.items);
        show_put_in(s, s->known.items[index], name_in_prompt(s, index), whole);
    }
    if (is_for_conditions(s)) {
        refuse_unmet_conditions(s, s->equation->known.items[0].typed);
        show_conditions_met(w, "check.conditions");
    }
    open_result(w, s->solved, answer, "result.verified");
    answer->goal.words = suited[0];
    answer->goal.suited_words = suited;
}

static void answer_interval(void *solver, Answer *answer)
{
    LinearSolver *s = solver;
    Writer *w = s->writer;
    Equation *e = s->equation;
    require_linear(s, answer);
    if (!conditions_are_initial(s->problem, e->order))
        refuse_ask(w, &answer->ask, "it needs initial conditions");
    if (e->continuous.local)
        refuse_ask(w, &answer->ask,
                   "the points where the coefficients are not continuous cannot be found exactly");
    Domain *domain = arena_copy(w->arena, e->domain, sizeof *e->domain);
    domain->interval = e->continuous;
    const Expr *form = interval_form(w->field, &domain->interval, w->x->text);
    need_standard_line(s);
    w->scope.domain = domain;
    state(w, form ? "interval.theorem" : "interval.theorem.everywhere");
    const End ends[] = {domain->interval.from, domain->interval.to};
    for (int i = 0; i < COUNT_OF(ends); i++)
        if (form && ends[i].bounded) {
            const Expr *end = form->parts[i && ends[0].bounded];
            put(w, "ends", equation(w, minus(w, w->x, end), w->x, number(w, ends[i].at)));
            w->step->count++;
        }
    open_result(w, s->solved, answer, form ? "" : "result.everywhere");
    if (form)
        give(w, answer, IDENTITY(w, integer(w, 1), form));
    answer->goal.words = form ? NULL : "everywhere";
    answer->goal.interval = &domain->interval;
    w->scope.domain = e->domain;
}

static void answer_equation(void *solver, Answer *answer)
{
    LinearSolver *s = solver;
    give_statement(s->writer, s->solved, answer);
}

static int pose_value(void *solver, const Answer *answer)
{
    const LinearSolver *s = solver;
    pose_sought(s->writer, &answer->ask);
    return s->equation->known.count ? pose_with_known(solver, answer) : 0;
}

static void answer_value(void *solver, Answer *answer)
{
    LinearSolver *s = solver;
    Writer *w = s->writer;
    const Interval *interval = &s->equation->domain->interval;
    Sought sought = read_sought(w, &answer->ask);
    need_linear_solution(s, words_of_ask(s, answer));
    if (s->fitting.outcome != OUTCOME_UNIQUE || s->terms)
        refuse_ask(w, &answer->ask, "a value needs a solution in closed form, and conditions that fix it");
    if (!interval_holds(w->field, interval, sought.point) || interval->local)
        refuse_ask(w, &answer->ask, "the solution is not known to reach its point");
    w->field->work->place = answer->ask.text.span;
    open_section(w, "heading.value");
    aside(w, "solution");
    check(w, citation(w, s->solution));
    if (sought.order)
        say(w, "value.derivatives")->count = sought.order;
    Formula f = s->value;
    for (int order = 1; order <= sought.order; order++) {
        f = tidy_derivative(s->algebra, f);
        show(w, IDENTITY(w, NULL, derivative(w, w->y, order), formula_tree(s->algebra, f)));
    }
    Scalar value = elementary_value(&s->algebra->scope, formula_tree(s->algebra, f));
    give_value(w, s->solved, answer, sought, function_at_point(w->field, value, sought.point));
}

static void hint_solution(void *solver)
{
    static const char *const hints[] = {[BY_FACTOR] = "hint.integrating-factor",
                                        [BY_PARAMETERS] = "hint.parameters",
                                        [BY_EULER] = "hint.cauchy-euler",
                                        [BY_REDUCTION] = "hint.reduction",
                                        [BY_SERIES] = "hint.powers",
                                        [BY_CHECKING] = "hint.verify"};
    const LinearSolver *s = solver;
    bool given = s->method == BY_PARAMETERS && !s->equation->forcing.count;
    state(s->writer, given ? "hint.combination" : hints[s->method]);
}

static void hint_homogeneous(void *solver)
{
    const LinearSolver *s = solver;
    LinearMethod method = usual_method(s);
    state(s->writer, method == BY_FACTOR      ? "hint.integrating-factor"
                     : method == BY_EULER     ? "hint.cauchy-euler"
                     : method == BY_REDUCTION ? "hint.reduction"
                     : s->roots.writer        ? "hint.roots"
                                              : "hint.combination");
}

enum {
    SETTING_UP = 1 << LINES_EQUATION,
    HOMOGENEOUS =
        SETTING_UP | 1 << LINES_ROOTS | 1 << LINES_HOMOGENEOUS | 1 << LINES_FACTOR | 1 << LINES_REDUCED,
    PARTICULAR = HOMOGENEOUS | 1 << LINES_WRONSKIAN | 1 << LINES_INTEGRALS | 1 << LINES_PARTICULAR,
    WHOLE = PARTICULAR | 1 << LINES_RECURRENCE | 1 << LINES_SERIES | 1 << LINES_CONSTANTS,
};

/* clang-format off */
const AskRow linear_asks[LINEAR_ASK_COUNT + 1] = {
    [LINEAR_SOLUTION] = {"solution", GOAL_FUNCTION, WHOLE, .lengthy = true, .uses_conditions = true,
        .pose = pose_solution, answer_solution, .choose_hint = hint_solution},
    [LINEAR_PARTICULAR] = {"particular", GOAL_FUNCTION, PARTICULAR, .lengthy = true,
        .pose = pose_with_known, answer_particular, .choose_hint = hint_solution},
    [LINEAR_HOMOGENEOUS] = {"homogeneous", GOAL_FUNCTION, HOMOGENEOUS,
        .pose = pose_with_known, answer_homogeneous, .choose_hint = hint_homogeneous},
    [LINEAR_WRONSKIAN] = {"wronskian", GOAL_FUNCTION, HOMOGENEOUS | 1 << LINES_WRONSKIAN,
        .pose = pose_wronskian, answer_wronskian, "hint.wronskian"},
    [LINEAR_VERIFY] = {"verify", GOAL_WORDS,
        .pose = pose_verify, answer_verify, "hint.verify"},
    [LINEAR_INTERVAL] = {"interval", GOAL_WORDS, .uses_conditions = true,
        .answer = answer_interval, .hint = "hint.interval"},
    [LINEAR_EQUATION] = {"equation", GOAL_EQUATION, SETTING_UP, .uses_conditions = true,
        .answer = answer_equation, .hint = "hint.equation"},
    [LINEAR_VALUE] = {"value", GOAL_NUMBER, .lengthy = true, .uses_conditions = true, .at_point = true,
        .pose = pose_value, answer_value, "hint.value"},
};
/* clang-format on */

/* The table of what can be asked, and the answers. */
#include "families/systems/equilibrium.h"
#include "technique/point_value.h"

static const MethodWords *methods_for(const SystemSolver *s, const Answer *answer)
{
    return answer->ask.methods.count ? &answer->ask.methods : &s->solved->request->methods;
}

static void require_matrix(const SystemSolver *s, const Answer *answer)
{
    if (s->form.shape == SHAPE_NONE)
        refuse_ask(s->writer, &answer->ask,
                   s->size || s->order > 1
                       ? "the system cannot be solved for a derivative of each unknown, or is too large"
                       : "it needs a system, or an equation of order 2 or more");
}

static int pose_size(void *solver, const Answer *answer)
{
    const SystemSolver *s = solver;
    require_matrix(s, answer);
    return s->form.a.rows;
}

/* Gives the open prompt the wording of another ask. */
static void reword(const SystemSolver *s, const char *word)
{
    Step *step = s->writer->step;
    step->phrase = arena_format(s->arena, "%.*s.%s", (int)strcspn(step->phrase, "."), step->phrase, word);
}

static int pose_portrait(void *solver, const Answer *answer)
{
    if (answer->ask.chosen)
        reword(solver, "portrait-chosen");
    return pose_size(solver, answer);
}

static int pose_equation(void *solver, const Answer *answer)
{
    const SystemSolver *s = solver;
    (void)answer;
    if (s->size)
        reword(s, s->problem->conditions.count ? "equations.conditions" : "equations");
    return s->problem->conditions.count;
}

static void answer_solution(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    Writer *w = s->writer;
    need_solution_by(s, methods_for(s, answer), true);
    const Run *run = s->whole;
    Outcome outcome = run->fitting.outcome;
    answer->goal = (Goal){GOAL_FUNCTION,
                          s->label,
                          .rounded = run->fitting.how == FITTED_NUMERICALLY,
                          .single = outcome == OUTCOME_UNIQUE,
                          .residual = {FORCING_WHOLE, "reason.leftover"},
                          .conditions = s->problem->conditions};
    allow_no_solution(s->arena, &answer->goal, outcome);
    if (outcome == OUTCOME_NONE) {
        open_result(w, s->solved, answer, "result.none");
        return;
    }
    if (s->solved->request->verify)
        show_system_check(s);
    open_result(w, s->solved, answer, outcome == OUTCOME_FAMILY ? "result.family" : "");
    check(w, citation(w, run->solution));
    give(w, answer, IDENTITY(w, run->solution.key, s->label, run->solution.form));
}

static void answer_particular(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    Writer *w = s->writer;
    if (!s->forced)
        refuse_ask(w, &answer->ask, "the system has no forcing");
    need_solution_by(s, methods_for(s, answer), false);
    need_general_solution(s);
    open_result(w, s->solved, answer, "");
    give(w, answer, DEFINITION(w, s->whole->particular.key, s->particular_name, s->whole->particular.form));
    answer->goal.slack = s->whole->basis.values;
    answer->goal.residual = (Residual){FORCING_WHOLE, "reason.leftover"};
}

static void give_eigenvalue(SystemSolver *s, Goal *goal, Known value, Vectors vectors)
{
    Writer *w = s->writer;
    show(w, equation(w, minus(w, s->roots.r, value.key), s->roots.r, value.form));
    EACH (vector, vectors)
        show(w, citation(w, vector->known));
    for (int i = w->step->claims.count - vectors.count - 1; i < w->step->claims.count; i++)
        PUSH(s->arena, goal->lines, w->step->claims.items[i].relation);
    w->step->layout = LAYOUT_ROW;
}

/* That of a single equation with a letter in it would be another question: for which values it has solutions.
 */
static int pose_eigenvalues(void *solver, const Answer *answer)
{
    const SystemSolver *s = solver;
    if (!s->size && !is_asked(s, SYSTEM_REWRITTEN))
        refuse_ask(s->writer, &answer->ask,
                   "it needs a system, so ask for the `system` of this equation too");
    return pose_size(solver, answer);
}

static void answer_eigenvalues(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    Writer *w = s->writer;
    need_eigenvectors(s);
    open_result(w, s->solved, answer, "");
    check(w, DEFINITION(w, NULL, s->roots.r, problem_operator_symbol(s->problem)));
    EACH (eigenvalue, s->eigenvalues) {
        if (eigenvalue > s->eigenvalues.items)
            state(w, "");
        give_eigenvalue(s, &answer->goal, eigenvalue->known, eigenvalue->vectors);
        if (eigenvalue->complex) {
            state(w, "");
            give_eigenvalue(s, &answer->goal, eigenvalue->conjugate, eigenvalue->conjugates);
        }
    }
    EACH (eigenvalue, s->eigenvalues)
        if (eigenvalue->multiplicity > 1) {
            state(w, "systems.multiplicity")->count = eigenvalue->multiplicity;
            premise_multiplicity(w, s->roots.meaning, eigenvalue->known.key, eigenvalue->multiplicity);
            quote(w, "value", eigenvalue->known);
        }
    answer->goal.statement = statement_for_replies(s);
}

static void answer_exponential(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    if (has_named_roots(s))
        refuse_ask(s->writer, &answer->ask, "the eigenvalues are only known as decimals");
    Claim claim = find_exponential(s);
    open_result(s->writer, s->solved, answer, "");
    give(s->writer, answer, claim);
    answer->goal.statement = statement_for_replies(s);
}

static void answer_stability(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    Equilibrium kind = need_equilibrium(s, &answer->ask);
    expect_kind(s, &answer->goal, kind);
    open_result(s->writer, s->solved, answer, arena_format(s->arena, "result.%s", equilibrium_words[kind]));
}

static void answer_portrait(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    Writer *w = s->writer;
    if (s->form.a.rows != 2)
        refuse_ask(w, &answer->ask, "a portrait is drawn in the plane, for two unknowns of first order");
    if (numbers_hold(s->field, s->form.a) & HOLDS_LETTER)
        refuse_ask(w, &answer->ask, "a matrix with letters has no portrait that could be drawn");
    if (portrait_of(s)) {
        need_eigenvalues(s);
        if (!s->eigenvalues.items[0].complex)
            need_eigenvectors(s);
    }
    Equilibrium kind = need_equilibrium(s, &answer->ask);
    expect_kind(s, &answer->goal, kind);
    explain_portrait(s, kind);
    turn_to(w, &answer->result);
    describe_portrait(w, s->form.a, s->form.matrix.key);
}

static void answer_rewritten(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    Writer *w = s->writer;
    if (s->form.shape != SHAPE_AUGMENTED)
        refuse_ask(w, &answer->ask, "the system is of first order already");
    need_state(s);
    say(w, "systems.first-order");
    open_result(w, s->solved, answer, "");
    answer->goal.statement = show_first_order(s);
}

static void answer_equation(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    give_statement(s->writer, s->solved, answer);
    answer->goal.statement = s->size ? &s->problem->statement : NULL;
}

/* The index of the unknown that a value is asked of. */
static int unknown_asked(const SystemSolver *s, const Ask *ask)
{
    const Expr *typed = read_expression(s->field->work, &ask->text, &s->problem->statement.vocabulary);
    for (int j = 0; j < s->unknowns.count; j++)
        if (expr_mentions(typed, s->unknowns.items[j]->text) || !s->size)
            return j;
    work_refuse(s->field->work, ask->text.span,
                arena_format(s->arena, "Ask for a value such as %s(2).", s->unknowns.items[0]->text),
                "`%.60s` is not the value of one of the unknowns at a point", ask->text.chars);
}

static int pose_value(void *solver, const Answer *answer)
{
    SystemSolver *s = solver;
    Writer *w = s->writer;
    const Expr *vector = w->y;
    w->y = s->unknowns.items[unknown_asked(s, &answer->ask)];
    Sought sought = read_sought(w, &answer->ask);
    w->y = vector;
    declare_function(w, w->y);
    if (s->size)
        put(w, "value", CHAIN(w, CLAIM_STATED, sought.typed, sought.form));
    else
        put(w, "value", IDENTITY(w, sought.typed, sought.form));
    return 0;
}

Sought sought_in(const SystemSolver *s, const Ask *ask, Quasi solution, Scalar *value)
{
    int unknown = unknown_asked(s, ask);
    Writer own = *s->writer;
    own.y = s->unknowns.items[unknown];
    Sought sought = read_sought(&own, ask);
    Quasi f = quasi_component(s->field, solution, component_at(s, unknown));
    *value = quasi_at(s->field, quasi_derivative(s->field, f, sought.order), sought.point);
    return sought;
}

static void answer_value(void *solver, Answer *answer)
{
    SystemSolver *s = solver;
    Writer *w = s->writer;
    need_solution_by(s, methods_for(s, answer), true);
    const Run *run = s->whole;
    if (run->fitting.outcome != OUTCOME_UNIQUE || run->fitting.how == FITTED_NUMERICALLY)
        refuse_ask(w, &answer->ask, "a value needs conditions that fix the solution exactly");
    s->field->work->place = answer->ask.text.span;
    Scalar value;
    Sought sought = sought_in(s, &answer->ask, run->value, &value);
    if (s->jumps && scalar_sign(s->field, sought.point) != SIGN_POSITIVE)
        refuse_ask(w, &answer->ask, "its point must come after 0, where the transform starts");
    open_section(w, "heading.value");
    aside(w, "solution");
    check(w, citation(w, run->solution));
    give_value(w, s->solved, answer, sought, value);
}

static void hint_solution(void *solver)
{
    static const char *const hints[] = {[BY_EIGENVECTORS] = "hint.eigenvectors",
                                        [BY_ELIMINATION] = "hint.elimination",
                                        [BY_PARAMETERS] = "hint.fundamental",
                                        [BY_LAPLACE] = "hint.transforms"};
    const SystemSolver *s = solver;
    SystemMethod method = 0;
    while (s->runs[method] != s->whole)
        method++;
    const char *more = method == BY_EIGENVECTORS && s->forced ? "hint.trial-vector" : NULL;
    EACH (eigenvalue, s->eigenvalues)
        if (method == BY_EIGENVECTORS && !s->forced &&
            (eigenvalue->complex || eigenvalue->vectors.count < eigenvalue->multiplicity))
            more = eigenvalue->complex ? "hint.real-parts" : "hint.chains";
    state(s->writer, more ? "hint.both" : hints[method]);
    if (more) {
        put_word(s->writer, "first", hints[method], 0);
        put_word(s->writer, "second", more, 0);
    }
}

enum {
    SPECTRUM = 1 << MARK_EQUATION | 1 << MARK_EIGENVALUES | 1 << MARK_EIGENVECTORS,
    CONCLUDED = SPECTRUM | 1 << MARK_CONCLUSION,
};

/* Those of a solution follow from its method. */
/* clang-format off */
const AskRow system_asks[SYSTEM_ASK_COUNT + 1] = {
    [SYSTEM_SOLUTION] = {"solution", GOAL_FUNCTION, .lengthy = true, .uses_conditions = true,
                         .answer = answer_solution, .choose_hint = hint_solution},
    [SYSTEM_PARTICULAR] = {"particular", GOAL_FUNCTION, .lengthy = true, .answer = answer_particular,
                           .choose_hint = hint_solution},
    [SYSTEM_EIGENVALUES] = {"eigenvalues", GOAL_SPECTRUM, SPECTRUM, .lengthy = true, .pose = pose_eigenvalues,
                            answer_eigenvalues, "hint.eigenvalues"},
    [SYSTEM_EXPONENTIAL] = {"exponential", GOAL_MATRIX, CONCLUDED, .lengthy = true, .pose = pose_size,
                            answer_exponential, "hint.exponential"},
    [SYSTEM_STABILITY] = {"stability", GOAL_WORDS, CONCLUDED ^ 1 << MARK_EIGENVECTORS, .pose = pose_size,
                          answer_stability, "hint.stability"},
    [SYSTEM_PORTRAIT] = {"portrait", GOAL_WORDS, CONCLUDED, .uses_conditions = true, .pose = pose_portrait,
                         answer_portrait, "hint.portrait", .pictured = true},
    [SYSTEM_REWRITTEN] = {"system", GOAL_SYSTEM, .uses_conditions = true, .pose = pose_size, answer_rewritten,
                          "hint.system"},
    [SYSTEM_EQUATION] = {"equation", GOAL_EQUATION, 1 << MARK_EQUATION, .uses_conditions = true,
                         .pose = pose_equation, answer_equation, "hint.equation"},
    [SYSTEM_VALUE] = {"value", GOAL_NUMBER, .lengthy = true, .uses_conditions = true, .at_point = true,
                      .pose = pose_value, answer_value, "hint.value"},
};
/* clang-format on */

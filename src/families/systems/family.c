#include "families/systems/family.h"

#include "calculus/coupled.h"
#include "calculus/evaluate.h"
#include "calculus/jumps.h"
#include "families/systems/draws.h"
#include "families/systems/equilibrium.h"
#include "grading/range.h"
#include "technique/laplace/stages.h"
#include "technique/model.h"

static const char *const fact_names[] = {"unknowns",  "matrix",      "forcing",    "basis",
                                         "constants", "homogeneous", "particular", "general",
                                         "outcome",   "solution",    NULL};

static const Stage stages[MARK_COUNT] = {
    [MARK_EQUATION] = {"equation", 2, .copied = true},
    [MARK_EIGENVALUES] = {"eigenvalues", 2},
    [MARK_EIGENVECTORS] = {"eigenvectors", 3},
    [MARK_REDUCED] = {"reduced", 3, .instead_of = "trial"},
    [MARK_HOMOGENEOUS] = {"homogeneous", 2},
    [MARK_TRIAL] = {"trial", 2},
    [MARK_PARTICULAR] = {"particular", 3},
    [MARK_CONCLUSION] = {"conclusion", 2},
};

static bool accepts(const Outline *outline)
{
    return !outline->nonlinear && !outline->variable_coefficient &&
           (outline->system || (!outline->needs_transform && !outline->elementary));
}

bool is_asked(const SystemSolver *s, SystemAsk ask)
{
    EACH (answer, s->solved->answers)
        if (system_ask_of(answer) == ask)
            return true;
    return false;
}

static bool names_method(const MethodWords *words, SystemMethod method)
{
    EACH (word, *words)
        if (same_string(*word, system_method_word(method)))
            return true;
    return false;
}

/* Normal modes serve unless something needs the system of first order. */
static bool allows_modes(const SystemSolver *s)
{
    bool parameters = names_method(&s->solved->request->methods, BY_PARAMETERS);
    EACH (answer, s->solved->answers)
        parameters |= names_method(&answer->ask.methods, BY_PARAMETERS);
    return !(parameters && s->forced) && !is_asked(s, SYSTEM_EXPONENTIAL) && !is_asked(s, SYSTEM_STABILITY) &&
           !is_asked(s, SYSTEM_PORTRAIT) && !is_asked(s, SYSTEM_REWRITTEN);
}

static void screen_system(SystemSolver *s)
{
    const Problem *problem = s->problem;
    Work *work = s->field->work;
    for (int i = 0; i < s->system->size; i++) {
        Quasi forcing = s->system->forcing[i];
        s->forced |= !quasi_is_zero(forcing);
        s->jumps |= quasi_jumps(forcing);
        if (!quasi_equal(s->field, forcing, quasi_conjugate(s->field, forcing)))
            work_refuse(work, problem->typed.span, "Write it with sines and cosines.",
                        "the forcing of a system must be real");
    }
    if (problem->statement.periodicity.sides.count)
        work_refuse(work, problem->statement.periodicity.span, "Write the periods that matter in steps.",
                    "the response to a periodic forcing has jumps without end, and is not solved");
    Poly determinant = polys_determinant(s->field, operators_of(s->field, s->system));
    s->order = poly_degree(determinant);
    if (s->order < 0)
        work_refuse(work, problem->typed.span, "Check that no equation follows from the others.",
                    "the equations are not independent, so they do not determine the unknowns");
    if (s->order == 0)
        work_refuse(
            work, problem->typed.span, NULL,
            "the derivatives cancel out of this system, which fixes the unknowns with no constant to find");
}

SystemSolver *system_solver_new(Problem *problem, Writer *w)
{
    SystemSolver *s = NEW(w->arena, SystemSolver);
    *s = (SystemSolver){w,
                        w->arena,
                        w->field,
                        problem,
                        .system = ode_system_of(problem),
                        problem_size(problem),
                        .label = w->y};
    screen_system(s);
    problem_read_conditions(problem, problem_open_scope(problem));
    EACH (name, problem->statement.vocabulary.unknowns)
        PUSH(w->arena, s->unknowns, expr_name(w->arena, *name));
    if (!s->size) {
        PUSH(w->arena, s->unknowns, w->y);
        w->scope.unknowns = arena_copy(w->arena, &(Unknowns){w->y->text}, sizeof(Unknowns));
    } else if (!relation_mentions(&problem->typed, w->y->text)) {
        s->label = expr_matrix(w->arena, s->unknowns, 1);
    }
    return s;
}

const Statement *statement_for_replies(const SystemSolver *s)
{
    Statement *statement = arena_copy(s->arena, &s->problem->statement, sizeof *statement);
    statement->vocabulary.unknown = s->form.z->text;
    statement->vocabulary.vector_mark = (VectorMark)s->form.z->order;
    statement->vocabulary.unknowns = (Strings){0};
    EACH (name, s->form.names)
        PUSH(s->arena, statement->vocabulary.unknowns, (*name)->text);
    return statement;
}

/* The model */

static Quasi as_row(Field *field, Coupled difference)
{
    return quasi_add(field, difference.operators, jumps_from_zero(field, difference.function));
}

/* A line with a derivative of an unknown, in which everything has a value, must follow from the equations. */
static void check_restatement(const SystemSolver *s, const Model *model, const Relation *line)
{
    Field *field = s->field;
    Scope scope = model->scope;
    scope_bind_unknown(&scope, s->writer->y->text);
    const Expr *first = line->sides.items[0], *last = line->sides.items[line->sides.count - 1];
    if (!s->size || line->kind != RELATION_EQUAL || !expr_holds(first, EXPR_DERIVATIVE) ||
        expr_holds(first, EXPR_AT) || free_names(&scope, first).count || free_names(&scope, last).count)
        return;
    Denotation gap = evaluate_difference(&scope, first, last);
    Hull rows = {0};
    for (int i = 0; i < s->size; i++) {
        Coupled row = {.function = quasi_scale(field, s->system->forcing[i], scalar_integer(-1))};
        for (int j = 0; j < s->size; j++)
            row.operators = quasi_add(field, row.operators,
                                      quasi_like(field, &(Mode){.component = j + 1}, s->system->ops[i][j]));
        hull_add(field, &rows, as_row(field, row));
    }
    if (gap.kind == DENOTES_COUPLED && hull_add(field, &rows, as_row(field, *gap.coupled)))
        work_refuse(field->work, line->span, "Correct the line, or the equations.",
                    "this line of the model does not follow from the problem's equations");
}

/* Its steps open the answer that sets the system up, or else the first. */
static void derive_model(SystemSolver *s)
{
    static const char *const laws[] = {"tanks", "spring", "circuit", NULL};
    Writer *w = s->writer;
    const Request *request = s->solved->request;
    Model model = model_read(w, request->model, laws);
    EACH (line, model.lines)
        check_restatement(s, &model, line);
    Answer *first = s->solved->answers.items;
    EACH (answer, s->solved->answers)
        first = !request->concealed && system_ask_of(answer) == SYSTEM_EQUATION ? answer : first;
    Steps *page = turn_to(w, &first->working);
    if (model.law)
        state(w, arena_format(s->arena, "systems.law.%s", model.law->chars));
    model_show(&model);
    turn_to(w, page);
}

/* The result */

static void list_facts(const SystemSolver *s)
{
    const Run *run = s->whole;
    Exprs basis = {0};
    EACH (known, run->basis.known)
        PUSH(s->arena, basis, known->form);
    if (s->size)
        PUSH(s->arena, s->solved->facts,
             (Fact){"unknowns", FACT_WORDS, .words = s->problem->statement.vocabulary.unknowns});
    add_formula_fact(s->arena, s->solved, "matrix", s->form.matrix.form);
    add_formula_fact(s->arena, s->solved, "forcing", s->size ? s->form.forcing.form : NULL);
    PUSH(s->arena, s->solved->facts, (Fact){"basis", FACT_FORMULAS, .formulas = basis});
    PUSH(s->arena, s->solved->facts, (Fact){"constants", FACT_WORDS, .words = run->constants});
    add_formula_fact(s->arena, s->solved, "homogeneous", run->homogeneous.form);
    add_formula_fact(s->arena, s->solved, "particular", run->particular.form);
    add_formula_fact(s->arena, s->solved, "general", run->general.form);
    PUSH(s->arena, s->solved->facts,
         (Fact){"outcome", FACT_WORD, .word = outcome_words[run->fitting.outcome]});
    add_formula_fact(s->arena, s->solved, "solution",
                     run->fitting.outcome == OUTCOME_NONE ? NULL : run->solution.form);
}

static unsigned stages_of_method(const SystemSolver *s)
{
    const unsigned eigenvectors =
        1U << MARK_EIGENVALUES | 1U << MARK_EIGENVECTORS | 1U << MARK_HOMOGENEOUS | 1U << MARK_PARTICULAR;
    if (s->whole == s->runs[BY_LAPLACE])
        return ((1U << LINES_COUNT) - 1) << MARK_COUNT;
    if (s->whole == s->runs[BY_ELIMINATION])
        return 1U << MARK_REDUCED | 1U << MARK_HOMOGENEOUS;
    return eigenvectors | 1U << (s->whole == s->runs[BY_PARAMETERS] ? MARK_REDUCED : MARK_TRIAL);
}

static void list_stages(SystemSolver *s)
{
    s->stages[MARK_EQUATION] =
        s->size ? statement_lines(s->arena, &s->problem->statement, false) : (Relations){0};
    s->stages[MARK_EQUATION].count = s->problem->statement.equations.count;
    for (SystemStage kind = 0; kind < MARK_COUNT; kind++) {
        Stage stage = stages[kind];
        stage.lines = s->stages[kind];
        stage.reached = stage.lines.count || kind == MARK_CONCLUSION;
        stage.name = kind == MARK_HOMOGENEOUS && (!s->forced || s->whole == s->runs[BY_ELIMINATION])
                         ? "general"
                         : stage.name;
        stage.name = kind == MARK_REDUCED && s->whole == s->runs[BY_PARAMETERS] ? "integrals" : stage.name;
        stage.instead_of = kind == MARK_HOMOGENEOUS ? "homogeneous" : stage.instead_of;
        PUSH(s->arena, s->solved->stages, stage);
    }
    list_laplace_stages(s->arena, s->laplace, s->solved);
    Relations constants = s->whole->fitting.lines;
    PUSH(s->arena, s->solved->stages, (Stage){"constants", 3, .reached = constants.count, constants});
    EACH (answer, s->solved->answers)
        if (system_ask_of(answer) <= SYSTEM_PARTICULAR)
            answer->stages = 1U << MARK_EQUATION | stages_of_method(s) |
                             (unsigned)answer->ask.row->uses_conditions << MARK_CONSTANTS;
}

/* Each unknown against time, unless the portrait is asked for or says more. */
static Figure figure_of(const void *solver)
{
    const SystemSolver *s = solver;
    Field *field = s->field;
    const Run *run = s->whole;
    Figure figure = {.solution = jumps_from_zero(field, run->value), run->constants, .from_zero = s->jumps};
    bool unique = run->fitting.outcome == OUTCOME_UNIQUE;
    if (is_asked(s, SYSTEM_PORTRAIT) || (s->size && !unique))
        figure.portrait = portrait_of(s);
    figure.components = s->size ? s->unknowns : (Exprs){0};
    if ((quasi_holds(field, run->value) | numbers_hold(field, s->form.a)) & HOLDS_LETTER)
        figure.obstacle = "plot.letters";
    else if (!figure.portrait && run->fitting.outcome == OUTCOME_NONE)
        figure.obstacle = "plot.none";
    else if (!figure.portrait && !unique && s->size)
        figure.obstacle = "plot.unfixed";
    else if (!s->writer->named.count && !quasi_equal(field, run->value, quasi_conjugate(field, run->value)))
        figure.obstacle = "plot.complex";
    return figure;
}

static void start(SystemSolver *s)
{
    Writer *w = s->writer;
    Problem *problem = s->problem;
    const Names *names = &s->solved->request->names;
    conditions_warn_of_repeats(problem);
    problem_put_in_values(problem);
    problem->statement.vocabulary.steps = s->jumps;
    EACH (definition, problem->statement.definitions)
        symbols_reserve(&w->symbols, bare_name(definition->sides.items[0])->text);
    if (s->jumps)
        symbols_reserve(&w->symbols, problem->jumps.step ? problem->jumps.step->text : "u");
    derive_model(s);
    symbols_reserve(&w->symbols, problem_operator_symbol(problem)->text);
    const Expr *homogeneous = symbols_solution(&w->symbols, &names->homogeneous, "h");
    const Expr *particular = symbols_solution(&w->symbols, &names->particular, "p");
    s->homogeneous_name = s->size ? as_vector(s, homogeneous) : homogeneous;
    s->particular_name = s->size ? as_vector(s, particular) : particular;
    s->constants = symbols_open_series(&w->symbols, names->constants, "c C K");
    s->form = matrix_form_of(s->field, s->system, allows_modes(s));
    aside(w, "statement");
    check_statement(w);
    const Expr *const *sides = problem->statement.equation.sides.items;
    check(w, IDENTITY(w, the_statement(w), minus(w, sides[0], sides[1])));
}

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    SystemSolver *s = system_solver_new(problem, w);
    s->solved = solved;
    start(s);
    screen_methods(s, &solved->request->methods);
    EACH (answer, solved->answers) {
        screen_methods(s, &answer->ask.methods);
        pose_ask(w, s, answer);
    }
    answer_each_ask(w, s, solved);
    /* Whatever was asked, the whole solution is on hand. */
    need_solution_by(s, &(MethodWords){0}, true);
    need_general_solution(s);
    solved->solution = fitted_goal(problem, &s->whole->fitting, s->whole->solution.form);
    finish_each_ask(w, s, solved);
    list_facts(s);
    list_stages(s);
    conclude(w, solved, (Attempts){s, system_mistakes, system_reply}, equilibrium_words, figure_of);
}

const Family systems_family = {
    .name = "system",
    .accepts = accepts,
    .solve = solve,
    .asks = system_asks,
    .method = system_method_word,
    .rules = no_words,
    .facts = fact_names,
    .generator = &system_generator,
    .appraisal = &system_appraisal,
    .takes_systems = true,
};

/* Runs the methods, fits the constants, and holds each later method to the first. */
#include "calculus/evaluate.h"
#include "calculus/jumps.h"
#include "families/systems/solver.h"
#include "formula/lexicon.h"

static const struct {
    const char *word, *heading;
    Quasi (*find_particular)(SystemSolver *, const Run *); /* for those that start from the eigenvectors */
} methods[SYSTEM_METHOD_COUNT] = {
    [BY_EIGENVECTORS] = {"eigenvectors", NULL, by_trial_vector},
    [BY_ELIMINATION] = {"elimination", "heading.elimination"},
    [BY_PARAMETERS] = {"parameters", NULL, by_parameters},
    [BY_LAPLACE] = {"laplace", "heading.laplace"},
};

const char *system_method_word(int method)
{
    return method < SYSTEM_METHOD_COUNT ? methods[method].word : NULL;
}

bool is_for_one_equation(const char *word)
{
    return is_one_of(word, "long-division oliveira annihilator undetermined shortest");
}

/* One for a single equation stands for elimination, unless it was chosen for many problems at once. */
static SystemMethod method_of(const MethodWords *words, const char *word)
{
    SystemMethod method = 0;
    while (method < SYSTEM_METHOD_COUNT && !same_string(methods[method].word, word))
        method++;
    return !words->shared && is_for_one_equation(word) ? BY_ELIMINATION : method;
}

static const char *obstacle_to(const SystemSolver *s, SystemMethod method)
{
    if (method == BY_LAPLACE)
        return obstacle_to_transforms(s);
    if (method == SYSTEM_METHOD_COUNT)
        return "that method is for a single equation";
    if (s->jumps)
        return "its steps or impulses need the Laplace transform";
    if (method == BY_PARAMETERS && s->forced && has_named_roots(s))
        return "its eigenvalues are only known as decimals, so its fundamental matrix cannot be inverted by "
               "hand";
    if (method == BY_ELIMINATION)
        return s->size ? NULL : "it is to be taken as a system, and elimination would undo that";
    return s->form.shape == SHAPE_NONE
               ? "it cannot be solved for a derivative of each unknown, or is too large"
               : NULL;
}

static SystemMethod usual_method(const SystemSolver *s)
{
    if (s->jumps)
        return BY_LAPLACE;
    if (s->form.shape == SHAPE_NONE)
        return BY_ELIMINATION;
    /* Roots that are only named keep their names throughout a problem. */
    bool spectral = !s->size || is_asked(s, SYSTEM_EIGENVALUES) || is_asked(s, SYSTEM_STABILITY);
    return spectral || !has_named_roots(s) ? BY_EIGENVECTORS : BY_ELIMINATION;
}

void screen_methods(const SystemSolver *s, const MethodWords *words)
{
    Work *work = s->field->work;
    if (s->jumps && obstacle_to_transforms(s))
        work_refuse(work, s->problem->typed.span, OUT_OF_REACH,
                    "steps and impulses need the Laplace transform, which does not fit this system: %s",
                    obstacle_to_transforms(s));
    for (int i = 0; i < words->count && !words->shared; i++) {
        const char *obstacle = obstacle_to(s, method_of(words, words->items[i]));
        if (obstacle)
            work_refuse(
                work, words->span,
                arena_format(s->arena, "Use `%s`, or leave the methods out.", methods[usual_method(s)].word),
                "`%s` does not fit this system: %s", words->items[i], obstacle);
    }
}

SystemMethod first_method(const SystemSolver *s, const MethodWords *words)
{
    EACH (word, *words)
        if (!obstacle_to(s, method_of(words, *word)))
            return method_of(words, *word);
    return usual_method(s);
}

Series constants_for(SystemSolver *s, const Run *run)
{
    return run == s->whole || s->whole->started
               ? s->constants
               : symbols_open_series(&s->writer->symbols, (Texts){0}, "C K B b");
}

Known show_unknowns(SystemSolver *s, const Expr *meaning, const Expr *between, const Expr *form)
{
    Writer *w = s->writer;
    (s->label == w->y ? show : check)(w, DEFINITION(w, meaning, w->y, between, form));
    Known known = keep(w);
    if (s->label != w->y)
        show(w, IDENTITY(w, known.key, s->label, between, form));
    return known;
}

/* The general solution */

/* Holds the unknowns, as they are bound now, to the equations. */
static void premise_solves(SystemSolver *s)
{
    const Expr *const *sides = s->problem->statement.equation.sides.items;
    if (!s->jumps)
        premise(s->writer, IDENTITY(s->writer, NULL, sides[0], sides[1]));
}

/* Solutions are independent just if their values at 0 are, with those of their lower derivatives. */
static void premise_independent(SystemSolver *s, const Basis *basis)
{
    Writer *w = s->writer;
    Exprs starts = {0};
    EACH (known, basis->known) {
        const Expr *start = taken_at(w, known->key, integer(w, 0));
        Exprs values = {0};
        for (int j = 0; j < s->system->size && s->form.shape != SHAPE_PLAIN; j++)
            for (int k = 0; k < s->system->orders[j] || k == 0; k++)
                PUSH(s->arena, values,
                     taken_at(w, primed(w, s->size ? row_of(w, known->key, j) : known->key, k),
                              integer(w, 0)));
        PUSH(s->arena, starts, values.count ? expr_matrix(s->arena, values, 1) : start);
    }
    if (starts.count == 1)
        premise_nonzero(w, starts.items[0]);
    else
        premise_rank(w, columns_meaning(w, starts), s->order);
}

static void split_general(SystemSolver *s, Run *run)
{
    Writer *w = s->writer;
    const Expr *sum = NULL, *meaning = NULL;
    aside(w, "the solutions that the constants multiply");
    run->particular_value = run->value;
    EACH (name, run->constants) {
        Scalar constant = scalar_unknown(s->field, *name);
        Quasi solution = quasi_coefficient(s->field, run->value, constant, 1);
        Known known = introduce(w, NULL, solution_form(s, solution));
        run->particular_value = quasi_coefficient(s->field, run->particular_value, constant, 0);
        PUSH(s->arena, run->basis.values, solution);
        PUSH(s->arena, run->basis.known, known);
        sum = plus(w, sum, times(w, expr_name(s->arena, *name), known.form));
        meaning = plus(w, meaning, times(w, expr_name(s->arena, *name), known.key));
    }
    run->homogeneous = introduce(w, meaning, sum);
    run->particular = introduce(w, NULL, solution_form(s, run->particular_value));
    check(w, IDENTITY(w, NULL, plus(w, run->homogeneous.key, run->particular.key),
                      s->size ? expr_matrix(s->arena, s->unknowns, 1) : w->y));
}

static const Expr *general_form(SystemSolver *s, const Run *run)
{
    return plus(s->writer, run->homogeneous.form,
                quasi_is_zero(run->particular_value) ? NULL : run->particular.form);
}

/* A sum of vectors of several terms each is no easier to read than the vector of the sums. */
static bool is_tidy(const Run *run)
{
    EACH (known, run->basis.known)
        if (known->form->kind == EXPR_SUM)
            return false;
    return true;
}

void take_solution(SystemSolver *s, Run *run, Quasi value)
{
    Writer *w = s->writer;
    const Expr *together = s->size ? expr_matrix(s->arena, s->unknowns, 1) : w->y;
    run->value = value;
    if (!run->started)
        split_general(s, run);
    const Expr *form = run->started               ? solution_form(s, value)
                       : is_tidy(run) || !s->size ? general_form(s, run)
                                                  : entries_form(&s->problem->jumps, value, s->size, 1);
    state(w, "systems.together")->role = STEP_PARAGRAPH;
    run->general = run->solution = show_unknowns(s, together, NULL, form);
}

static void add_particular(SystemSolver *s, Run *run, SystemMethod method)
{
    Writer *w = s->writer;
    run->particular_value = methods[method].find_particular(s, run);
    run->particular = keep(w);
    s->stages[MARK_PARTICULAR].count = 0;
    mark_stage(s, MARK_PARTICULAR);
    aside(w, "substitution of the particular solution");
    check(w, DEFINITION(w, NULL, w->y, run->particular.key));
    premise_solves(s);
}

static void by_eigenvectors(SystemSolver *s, Run *run, SystemMethod method)
{
    Writer *w = s->writer;
    find_homogeneous(s, run);
    if (!s->forced) {
        aside(w, "no forcing");
        run->particular =
            introduce(w, times(w, integer(w, 0), run->homogeneous.key), solution_form(s, (Quasi){0}));
        run->general = run->solution = run->homogeneous;
        return;
    }
    add_particular(s, run, method);
    run->value = quasi_add(s->field, run->value, run->particular_value);
    heading(w, "heading.general");
    state(w, "general");
    run->general = run->solution =
        show_unknowns(s, plus(w, run->homogeneous.key, run->particular.key),
                      plus(w, s->homogeneous_name, s->particular_name), general_form(s, run));
}

/* Where the conditions went in at the start, the solution itself serves as the particular one. */
static void find_general_unseen(SystemSolver *s, Run *run)
{
    Writer *w = s->writer;
    Run own = {0}, *whole = s->whole;
    Steps *page = turn_to(w, NULL);
    s->whole = &own;
    find_homogeneous(s, &own);
    s->whole = whole;
    aside(w, "general solution");
    run->constants = own.constants;
    run->basis = own.basis;
    run->homogeneous = own.homogeneous;
    run->particular_value = s->forced ? run->value : (Quasi){0};
    run->particular =
        s->forced ? run->solution
                  : introduce(w, times(w, integer(w, 0), own.homogeneous.key), solution_form(s, (Quasi){0}));
    run->general = introduce(w, plus(w, own.homogeneous.key, run->particular.key), general_form(s, run));
    turn_to(w, page);
}

/* The conditions */

static const Expr *derivative_form(void *solver, Quasi derived, int order)
{
    const SystemSolver *s = solver;
    (void)order;
    derived = jumps_from_zero(s->field, derived);
    return s->size ? entries_form(&s->problem->jumps, derived, s->size, 1) : solution_form(s, derived);
}

static void fit_run(SystemSolver *s, Run *run)
{
    Writer *w = s->writer;
    Fitting *fitting = &run->fitting;
    if (fitting->writer)
        return;
    *fitting = (Fitting){w,
                         run->constants,
                         run->basis.values,
                         run->particular_value,
                         derivative_form,
                         s,
                         run->value,
                         run->started ? OUTCOME_UNIQUE : OUTCOME_GENERAL};
    if (run->started || s->problem->conditions.count == 0)
        return;
    heading(w, conditions_share_point(s->problem) ? "heading.initial" : "heading.boundary");
    w->step->count = s->problem->conditions.count;
    aside(w, "general solution");
    EACH (constant, run->constants)
        declare_constant(w, *constant);
    check(w, citation(w, run->general));
    fit_constants(fitting);
    run->value = fitting->solution;
    if (fitting->outcome == OUTCOME_NONE)
        return;
    if (fitting->how == FITTED_NUMERICALLY) {
        aside(w, "solution");
        check(w, DEFINITION(w, NULL, w->y, run->general.form));
        run->solution = keep(w);
        premise_nonzero(w, run->solution.key);
        return;
    }
    state(w, fitting->outcome == OUTCOME_FAMILY ? "conditions.solutions" : "hence");
    Known fitted = introduce(w, NULL, run->general.form);
    run->solution = show_unknowns(s, fitted.key, NULL, solution_form(s, run->value));
    check_conditions(w);
}

/* The methods */

static bool is_exact(const Run *run)
{
    return run->fitting.outcome == OUTCOME_UNIQUE && run->fitting.how != FITTED_NUMERICALLY;
}

/* Two general solutions are the same, as each solves the system and has all its constants. */
static void compare_runs(SystemSolver *s, const Run *run)
{
    Writer *w = s->writer;
    bool unique = is_exact(run) && is_exact(s->whole);
    if (run->fitting.outcome == OUTCOME_NONE)
        return;
    if (unique || s->problem->conditions.count == 0)
        say(w, unique ? "laplace.same" : "systems.same");
    else
        aside(w, "general solution");
    if (unique)
        premise(w, IDENTITY(w, NULL, run->solution.key, s->whole->solution.key));
    check(w, DEFINITION(w, NULL, w->y, (unique ? run->solution : run->general).key));
    premise_solves(s);
}

static Run *run_from_eigenvectors(const SystemSolver *s)
{
    return s->runs[BY_EIGENVECTORS] ? s->runs[BY_EIGENVECTORS] : s->runs[BY_PARAMETERS];
}

/* For the second of the two methods that share their homogeneous solution. */
static Run *add_other_particular(SystemSolver *s, SystemMethod method)
{
    Writer *w = s->writer;
    const Run *first = run_from_eigenvectors(s);
    Run *run = arena_copy(s->arena, first, sizeof *run);
    Relations marked = s->stages[MARK_PARTICULAR];
    s->stages[MARK_PARTICULAR] = (Relations){0};
    add_particular(s, run, method);
    s->stages[MARK_PARTICULAR] = marked;
    bool same = quasi_equal(s->field, run->particular_value, first->particular_value);
    say(w, same ? "systems.same.particular" : "systems.same.homogeneous");
    (same ? premise_zero : premise_nonzero)(w, minus(w, run->particular.key, first->particular.key));
    return run;
}

static Run *start_run(SystemSolver *s, SystemMethod method, const MethodWords *words)
{
    Writer *w = s->writer;
    Run *run = NEW(s->arena, Run);
    s->whole = s->whole ? s->whole : run;
    if (methods[method].heading)
        heading(w, methods[method].heading);
    else if (run != s->whole)
        heading(w, "heading.by-eigenvectors");
    if (method == BY_ELIMINATION)
        by_elimination(s, run, words);
    else if (method == BY_LAPLACE)
        by_transforms(s, run);
    else
        by_eigenvectors(s, run, method);
    if (!run->started && !(quasi_holds(s->field, run->value) & HOLDS_NAMED_ROOT)) {
        aside(w, "independence of the solutions");
        premise_independent(s, &run->basis);
    }
    return run;
}

/* Only the first method leaves lines for a marker. */
static void run_method(SystemSolver *s, SystemMethod method, const MethodWords *words, bool fitted)
{
    Writer *w = s->writer;
    bool shares = methods[method].find_particular && run_from_eigenvectors(s), later = s->whole != NULL;
    if (s->runs[method] || (shares && !s->forced) || (later && s->solved->request->answers_only))
        return;
    Relations reduced = s->stages[MARK_REDUCED], homogeneous = s->stages[MARK_HOMOGENEOUS];
    Derivation derivation = {methods[method].word};
    Steps *page = w->page ? turn_to(w, &derivation.steps) : NULL;
    Run *run = s->runs[method] = shares ? add_other_particular(s, method) : start_run(s, method, words);
    if (fitted && !shares) {
        fit_run(s, run);
        if (later)
            compare_runs(s, run);
    }
    if (later) {
        s->stages[MARK_REDUCED] = reduced;
        s->stages[MARK_HOMOGENEOUS] = homogeneous;
    }
    turn_to(w, page);
    derivation.particular = (run->started ? run->solution : run->particular).form;
    derivation.effort = derivation.steps.count;
    EACH (step, derivation.steps)
        PUSH(s->arena, *page, *step);
    if (page)
        PUSH(s->arena, s->solved->derivations, derivation);
}

void need_solution_by(SystemSolver *s, const MethodWords *words, bool fitted)
{
    if (s->whole && fitted)
        fit_run(s, s->whole);
    if (!s->whole || words->count)
        run_method(s, first_method(s, words), words, fitted);
    EACH (word, *words)
        if (!obstacle_to(s, method_of(words, *word)))
            run_method(s, method_of(words, *word), words, fitted);
}

void need_general_solution(SystemSolver *s)
{
    if (s->whole->started && !s->whole->homogeneous.key)
        find_general_unseen(s, s->whole);
}

void show_system_check(SystemSolver *s)
{
    Writer *w = s->writer;
    const Run *run = s->whole;
    const Expr *const *sides = s->problem->statement.equation.sides.items;
    if (s->jumps || run->fitting.how == FITTED_NUMERICALLY)
        return;
    Scope scope = s->problem->scope;
    problem_bind_solution(s->problem, &scope, run->value);
    heading(w, "heading.check");
    state(w, "systems.check");
    check(w, citation(w, run->solution));
    for (int i = 0; i < 2; i++)
        if (!expr_is_number(sides[i], "0"))
            show(w, IDENTITY(w, sides[!i], expr_copy(s->arena, sides[i]),
                             derivative_form(s, evaluate_components(&scope, sides[i]), 0)));
    show_conditions_met(w, "check.conditions");
}

#include "families/recurrences/family.h"

#include "families/recurrences/draws.h"
#include "families/recurrences/solver.h"

static const char *const fact_names[] = {"coefficients", "forcing", "basis",   "constants", "homogeneous",
                                         "particular",   "general", "outcome", "solution",  NULL};

static const char *const answer_words[] = {"none", NULL};

/* The evaluator names a term that is not linear, or a coefficient that is not constant. */
static bool accepts(const Outline *outline)
{
    (void)outline;
    return true;
}

static const Method own_methods[] = {METHOD_LONG_DIVISION, METHOD_OLIVEIRA, METHOD_ANNIHILATOR,
                                     METHOD_UNDETERMINED, METHOD_SHORTEST};

static const char *own_method(int index)
{
    return index < COUNT_OF(own_methods) ? method_word((int)own_methods[index]) : NULL;
}

/* Refuses a method that is not for recurrences, unless it was chosen for many problems at once. */
static void screen_methods(const RecurrenceSolver *s, const MethodWords *words)
{
    EACH (word, *words) {
        int index = 0;
        while (own_method(index) && !same_string(own_method(index), *word))
            index++;
        if (!own_method(index) && !words->shared)
            work_refuse(s->field->work, words->span,
                        "Use `long-division`, `oliveira`, `annihilator` or `undetermined`.",
                        "`%s` does not fit this problem, which is a recurrence", *word);
    }
}

static void list_facts(RecurrenceSolver *s)
{
    Arena *arena = s->writer->arena;
    Outcome outcome = s->fitting.outcome;
    add_formula_fact(arena, s->solved, "forcing", s->forced.form);
    PUSH(arena, s->solved->facts, (Fact){"basis", FACT_FORMULAS, .formulas = s->forced.basis_forms});
    PUSH(arena, s->solved->facts, (Fact){"constants", FACT_WORDS, .words = s->fitting.constants});
    add_formula_fact(arena, s->solved, "homogeneous", s->forced.homogeneous.form);
    add_formula_fact(arena, s->solved, "particular", s->forced.particular.form);
    add_formula_fact(arena, s->solved, "general", s->general.form);
    PUSH(arena, s->solved->facts, (Fact){"outcome", FACT_WORD, .word = outcome_words[outcome]});
    add_formula_fact(arena, s->solved, "solution", outcome == OUTCOME_NONE ? NULL : s->solution.form);
}

/* The stages are those of the method that is shown. */
static void list_stages(RecurrenceSolver *s)
{
    static const Stage stages[MARK_COUNT] = {
        [MARK_EQUATION] = {"equation", 2, .copied = true},
        [MARK_ROOTS] = {"roots", 2},
        [MARK_HOMOGENEOUS] = {"homogeneous", 2},
        [MARK_TRIAL] = {"trial", 2},
        [MARK_REDUCED] = {"reduced", 2, .instead_of = "trial"},
        [MARK_PARTICULAR] = {"particular", 3},
        [MARK_CONSTANTS] = {"constants", 3},
    };
    Arena *arena = s->writer->arena;
    Relations lines[MARK_COUNT] = {[MARK_ROOTS] = s->roots.lines, [MARK_CONSTANTS] = s->fitting.lines};
    EACH (answer, s->solved->answers)
        if (answer->stages >> MARK_PARTICULAR & 1 &&
            reduced_lines(&s->forced, recurrence_methods(s, &answer->ask), &lines[MARK_REDUCED]))
            answer->stages ^= 1U << MARK_TRIAL | 1U << MARK_REDUCED;
    lines[MARK_HOMOGENEOUS] = marked_line(s->writer, s->forced.homogeneous);
    lines[MARK_TRIAL] = s->forced.trial_line;
    lines[MARK_PARTICULAR] = s->forced.particular_line;
    PUSH(arena, lines[MARK_EQUATION], s->problem->statement.equation);
    EACH (condition, s->problem->statement.conditions)
        PUSH(arena, lines[MARK_EQUATION], *condition);
    add_marked_stages(arena, s->solved, stages, lines, MARK_COUNT);
    s->solved->stages.items[MARK_CONSTANTS].reached |= s->problem->conditions.count > 0;
}

static Figure figure_of(const void *solver)
{
    const RecurrenceSolver *s = solver;
    Figure figure = {.solution = s->fitting.solution, .constants = s->fitting.constants};
    if (s->fitting.outcome == OUTCOME_NONE)
        figure.obstacle = "plot.none";
    else if (quasi_holds(s->field, figure.solution) & HOLDS_LETTER)
        figure.obstacle = "plot.letters";
    EACH (condition, s->problem->conditions)
        if (!figure.obstacle && !scalar_is_real(s->field, condition->value))
            figure.obstacle = "plot.complex";
    return figure;
}

static RecurrenceSolver *start(Problem *problem, Writer *w, Solved *solved)
{
    RecurrenceSolver *s = NEW(w->arena, RecurrenceSolver);
    *s = (RecurrenceSolver){w, w->field, problem, solved, recurrence_read(problem)};
    if (solved->request->model.count)
        work_refuse(w->field->work, solved->request->model.items[0].span, "Leave it out.",
                    "a model leads to a differential equation, and this is a recurrence");
    conditions_warn_of_repeats(problem);
    problem_put_in_values(problem);
    screen_methods(s, &solved->request->methods);
    s->names = method_names(w, &solved->request->names);
    define_recurrence(s);
    field_note_nonzero(s->field, s->recurrence->p.items[0]);
    note_method_divisors(s->field, s->recurrence->p, s->forced.groups);
    return s;
}

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    RecurrenceSolver *s = start(problem, w, solved);
    EACH (answer, solved->answers) {
        screen_methods(s, &answer->ask.methods);
        pose_ask(w, s, answer);
    }
    answer_each_ask(w, s, solved);
    need_whole_solution(s, methods_named(&solved->request->methods));
    solve_by_trial(&s->forced);
    solved->solution = fitted_goal(problem, &s->fitting, s->solution.form);
    finish_each_ask(w, s, solved);
    list_facts(s);
    list_stages(s);
    conclude(w, solved, (Attempts){s, recurrence_mistakes, recurrence_reply}, answer_words, figure_of);
}

const Family recurrence_family = {
    .name = "recurrence",
    .accepts = accepts,
    .solve = solve,
    .asks = recurrence_asks,
    .method = own_method,
    .rules = rule_words,
    .facts = fact_names,
    .generator = &recurrence_generator,
    .appraisal = &recurrence_appraisal,
    .discrete = true,
};

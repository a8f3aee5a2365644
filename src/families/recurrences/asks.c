/* The table of what can be asked, and the answers. */
#include "families/recurrences/solver.h"

static void give_known(RecurrenceSolver *s, Answer *answer, const char *phrase, Known known)
{
    Writer *w = s->writer;
    open_result(w, s->solved, answer, phrase);
    give(w, answer, citation(w, known));
}

static void require_forced(const RecurrenceSolver *s, const Answer *answer)
{
    if (s->forced.groups.count == 0)
        refuse_ask(s->writer, &answer->ask, "the recurrence is homogeneous, so it has no forcing");
}

/* A later ask that names no method builds on the working that is there. */
static Methods methods_to_build_on(const RecurrenceSolver *s, const Ask *ask)
{
    if (s->solved->derivations.count == 0 || ask->methods.count)
        return recurrence_methods(s, ask);
    return (Methods){{method_named(s->solved->derivations.items[0].method)}, 1};
}

static void answer_solution(void *solver, Answer *answer)
{
    RecurrenceSolver *s = solver;
    Writer *w = s->writer;
    need_whole_solution(s, methods_to_build_on(s, &answer->ask));
    Outcome outcome = s->fitting.outcome;
    answer->goal = (Goal){GOAL_FUNCTION,
                          w->y,
                          .rounded = s->fitting.how == FITTED_NUMERICALLY,
                          .single = outcome == OUTCOME_UNIQUE,
                          .aliases = arena_format(w->arena, "%s_%s", w->y->text, w->x->text),
                          .residual = {FORCING_WHOLE, "reason.leftover"},
                          .conditions = s->problem->conditions};
    allow_no_solution(w->arena, &answer->goal, outcome);
    if (outcome == OUTCOME_NONE) {
        open_result(w, s->solved, answer, "result.none");
        return;
    }
    bool whole = outcome == OUTCOME_UNIQUE || (outcome == OUTCOME_GENERAL && s->forced.groups.count == 0);
    if (s->solved->request->verify && whole && !w->named.count)
        show_sequence_check(s, s->solution, s->fitting.solution);
    else if (s->solved->request->verify && s->forced.groups.count)
        show_sequence_check(s, s->forced.particular, s->forced.value);
    give_known(s, answer, outcome == OUTCOME_FAMILY ? "result.family" : "", s->solution);
}

static void answer_general(void *solver, Answer *answer)
{
    RecurrenceSolver *s = solver;
    need_general_sequence(s, methods_to_build_on(s, &answer->ask));
    give_known(s, answer, "", s->general);
    answer->goal.residual = (Residual){FORCING_WHOLE, "reason.leftover"};
}

static void answer_particular(void *solver, Answer *answer)
{
    RecurrenceSolver *s = solver;
    require_forced(s, answer);
    need_forced_solution(s, recurrence_methods(s, &answer->ask));
    if (s->solved->request->verify)
        show_sequence_check(s, s->forced.particular, s->forced.value);
    give_known(s, answer, "", s->forced.particular);
    answer->goal.slack = s->forced.basis;
    answer->goal.residual = (Residual){FORCING_WHOLE, "reason.leftover"};
}

static void answer_homogeneous(void *solver, Answer *answer)
{
    RecurrenceSolver *s = solver;
    need_free_solution(s);
    give_known(s, answer, "", s->forced.homogeneous);
    answer->goal.residual = (Residual){FORCING_LEFT_OUT, "reason.leftover.homogeneous"};
}

static void answer_trial(void *solver, Answer *answer)
{
    RecurrenceSolver *s = solver;
    Forced *f = &s->forced;
    Method method = trial_method(recurrence_methods(s, &answer->ask));
    require_forced(s, answer);
    (method == METHOD_UNDETERMINED && chosen_rule(f) == RULE_COMPARE ? need_free_solution : need_atoms)(s);
    if (!f->trial || f->trial_method != method) {
        heading(s->writer, "heading.trial");
        f->trial_alone = true;
        state_trial(f, method);
        f->trial_alone = false;
    }
    if (s->problem->letters.count)
        note_distinct_modes(s->field, f->forcing);
    give_known(s, answer, "", f->trial->known);
    answer->goal.slack = s->forced.basis;
    answer->goal.residual = (Residual){FORCING_WHOLE, "reason.leftover"};
}

static void answer_term(void *solver, Answer *answer)
{
    RecurrenceSolver *s = solver;
    need_whole_solution(s, methods_to_build_on(s, &answer->ask));
    give_term(s, answer);
}

static const char *hint_for_roots(const RecurrenceSolver *s)
{
    return has_repeated_root(&s->roots)  ? "hint.repeated"
           : has_complex_root(&s->roots) ? "recurrence.hint.complex"
                                         : "recurrence.hint.roots";
}

static const char *hint_for_forcing(const RecurrenceSolver *s)
{
    EACH (mode, s->recurrence->forcing)
        if (poly_multiplicity(s->field, s->recurrence->p, base_of_rate(s->field, mode->rate)) > 0)
            return "hint.resonance";
    return s->forced.groups.count > 1                           ? "hint.superposition"
           : group_oscillates(s->field, s->forced.groups.items) ? "hint.wave"
           : group_degree(s->forced.groups.items) > 0           ? "hint.polynomial"
                                                                : "hint.shape";
}

static void hint_free(void *solver)
{
    RecurrenceSolver *s = solver;
    state(s->writer, hint_for_roots(s));
}

static void hint_forced(void *solver)
{
    RecurrenceSolver *s = solver;
    state(s->writer, hint_for_forcing(s));
}

static void hint_general(void *solver)
{
    const RecurrenceSolver *s = solver;
    (s->forced.groups.count ? hint_forced : hint_free)(solver);
}

static void hint_whole(void *solver)
{
    RecurrenceSolver *s = solver;
    const char *first = s->forced.groups.count ? hint_for_forcing(s) : hint_for_roots(s);
    state(s->writer, s->problem->conditions.count ? "hint.both" : first);
    if (s->problem->conditions.count == 0)
        return;
    put_word(s->writer, "first", first, 0);
    put_word(s->writer, "second", s->forced.groups.count ? "hint.initial.forced" : "hint.initial", 0);
}

enum {
    TO_ROOTS = 1 << MARK_EQUATION | 1 << MARK_ROOTS,
    TO_PARTICULAR = TO_ROOTS | 1 << MARK_TRIAL | 1 << MARK_PARTICULAR,
    TO_GENERAL = TO_PARTICULAR | 1 << MARK_HOMOGENEOUS,
    TO_SOLUTION = TO_GENERAL | 1 << MARK_CONSTANTS,
};

/* clang-format off */
const AskRow recurrence_asks[SEEK_COUNT + 1] = {
    [SEEK_SOLUTION] = {"solution", GOAL_FUNCTION, TO_SOLUTION, .lengthy = true, .uses_conditions = true,
        .answer = answer_solution, .choose_hint = hint_whole},
    [SEEK_PARTICULAR] = {"particular", GOAL_FUNCTION, TO_PARTICULAR, .lengthy = true,
        .answer = answer_particular, .choose_hint = hint_forced},
    [SEEK_HOMOGENEOUS] = {"homogeneous", GOAL_FUNCTION, TO_ROOTS | 1 << MARK_HOMOGENEOUS,
        .answer = answer_homogeneous, .choose_hint = hint_free},
    [SEEK_TRIAL] = {"trial", GOAL_SPAN, TO_ROOTS | 1 << MARK_TRIAL,
        .answer = answer_trial, .choose_hint = hint_forced},
    [SEEK_TERM] = {"value", GOAL_NUMBER, .uses_conditions = true, .at_point = true,
        .pose = pose_term, answer_term, "recurrence.hint.term"},
    [SEEK_GENERAL] = {"general", GOAL_FUNCTION, TO_GENERAL, .lengthy = true,
        .answer = answer_general, .choose_hint = hint_general},
};
/* clang-format on */

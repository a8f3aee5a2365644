/* The table of what can be asked, and the asks that need no file of their own. */
#include "families/constant_coefficients/asks/asks.h"

#include "families/constant_coefficients/methods/laplace.h"
#include "families/constant_coefficients/methods/series.h"
#include "families/constant_coefficients/methods/trial.h"
#include "families/constant_coefficients/mistakes/attempt.h"
#include "families/constant_coefficients/short_names.h"
#include "technique/laws.h"

const MethodWords *words_for(const Solver *s, const Ask *ask)
{
    return ask->methods.count ? &ask->methods : &s->request->methods;
}

Methods methods_for(const Solver *s, const Ask *ask)
{
    Methods methods = methods_named(words_for(s, ask));
    if (!s->rootless)
        return methods;
    return (Methods){{holds_method(methods, METHOD_OLIVEIRA) && !holds_method(methods, METHOD_LONG_DIVISION)
                          ? METHOD_OLIVEIRA
                          : METHOD_LONG_DIVISION},
                     1};
}

Methods methods_to_show(const Solver *s, const Ask *ask)
{
    if (ask->methods.count == 0)
        EACH (derivation, s->solved->derivations)
            if (method_named(derivation->method) != METHOD_SERIES &&
                method_named(derivation->method) != METHOD_LAPLACE)
                return (Methods){{method_named(derivation->method)}, 1};
    return methods_for(s, ask);
}

bool reaches_solution(const Solver *s, const Ask *ask)
{
    EACH (answer, s->solved->answers)
        if (kind_of(answer) == ASK_SOLUTION && (&answer->ask == ask || ask->methods.count == 0))
            return true;
    return false;
}

void give_function(Solver *s, Answer *answer, const char *phrase, Known known)
{
    open_result(s->writer, s->solved, answer, phrase);
    give_briefly(s, answer, known);
}

void require_forcing(Solver *s, const Ask *ask)
{
    if (s->forcing.count == 0)
        refuse_ask(s->writer, ask, "the equation is homogeneous, so it has no forcing");
}

void require_solution(Solver *s, const Ask *ask)
{
    if (s->outcome == OUTCOME_NONE)
        refuse_ask(s->writer, ask, "no solution meets the conditions");
}

static Residual equation_residual(bool unforced)
{
    return unforced ? (Residual){FORCING_LEFT_OUT, "reason.leftover.homogeneous"}
                    : (Residual){FORCING_WHOLE, "reason.leftover"};
}

static void aim_at_solution(Solver *s, Goal *goal)
{
    goal->label = s->writer->y;
    goal->rounded = s->rounded;
    goal->single = s->outcome == OUTCOME_UNIQUE;
    goal->residual = equation_residual(false);
    goal->conditions = s->problem->conditions;
    allow_no_solution(s->arena, goal, s->outcome);
}

static void answer_solution(void *solver, Answer *answer)
{
    Solver *s = solver;
    Writer *w = s->writer;
    need_solution(s, methods_to_show(s, &answer->ask));
    need_laplace(s, methods_for(s, &answer->ask));
    need_series(s, methods_for(s, &answer->ask));
    aim_at_solution(s, &answer->goal);
    if (s->outcome == OUTCOME_NONE) {
        open_result(w, s->solved, answer, "result.none");
        return;
    }
    bool whole = !s->rounded && (s->outcome != OUTCOME_GENERAL || s->forcing.count == 0);
    if (s->request->verify && whole)
        show_check(s, s->forms.solution, s->solution, true);
    else if (s->request->verify)
        show_check(s, s->forms.particular, s->particular, false);
    give_function(s, answer, s->outcome == OUTCOME_FAMILY ? "result.family" : "", s->forms.solution);
}

static void answer_general(void *solver, Answer *answer)
{
    Solver *s = solver;
    need_general(s, methods_to_show(s, &answer->ask));
    give_function(s, answer, "", s->forms.general);
    answer->goal.residual = equation_residual(false);
}

static void answer_particular(void *solver, Answer *answer)
{
    Solver *s = solver;
    require_forcing(s, &answer->ask);
    need_particular_alone(s, methods_to_show(s, &answer->ask));
    if (s->request->verify)
        show_check(s, s->forms.particular, s->particular, false);
    give_function(s, answer, "", s->forms.particular);
    answer->goal.slack = s->basis;
    answer->goal.residual = equation_residual(false);
}

static void answer_homogeneous(void *solver, Answer *answer)
{
    Solver *s = solver;
    need_homogeneous(s);
    give_function(s, answer, "", s->forms.homogeneous);
    answer->goal.residual = equation_residual(s->forcing.count > 0);
}

static void answer_trial(void *solver, Answer *answer)
{
    Solver *s = solver;
    Writer *w = s->writer;
    require_forcing(s, &answer->ask);
    Method method = trial_method(methods_for(s, &answer->ask));
    bool shown = s->trial && s->trial_method == method;
    Steps *page = turn_to(w, shown ? NULL : w->page);
    prepare_trial(s, method);
    heading(w, "heading.trial");
    s->trial_alone = true;
    const Trial *trial = need_trial(s, method);
    s->trial_alone = false;
    turn_to(w, page);
    give_function(s, answer, "", trial->known);
    answer->goal.slack = s->basis;
    answer->goal.residual = equation_residual(false);
}

static void answer_annihilator(void *solver, Answer *answer)
{
    Solver *s = solver;
    Writer *w = s->writer;
    require_forcing(s, &answer->ask);
    need_opening(s);
    const Expr *form = find_annihilator(s);
    open_result(w, s->solved, answer, "");
    give(w, answer, IDENTITY(w, s->names.q, form));
    answer->goal.operand = s->ode->forcing;
    answer->goal.operator_symbol = s->names.D;
}

static void answer_equation(void *solver, Answer *answer)
{
    Solver *s = solver;
    give_modelled_statement(s->writer, s->solved, answer, s->modelled);
}

enum {
    SETTING_UP = 1 << STAGE_EQUATION,
    ROOTS = SETTING_UP | 1 << STAGE_ROOTS,
    TRIAL_AND_PARTICULAR = 1 << STAGE_TRIAL | 1 << STAGE_PARTICULAR,
    WHOLE_SOLUTION = ROOTS | 1 << STAGE_HOMOGENEOUS | TRIAL_AND_PARTICULAR | 1 << STAGE_CONSTANTS,
};

/* clang-format off */
const AskRow ask_table[ASK_COUNT + 1] = {
    [ASK_SOLUTION] = {"solution", GOAL_FUNCTION, WHOLE_SOLUTION, .lengthy = true, .uses_conditions = true,
        .answer = answer_solution, .choose_hint = hint_solution,
        .surround = surround_solution, .reply = reply_solution},
    [ASK_PARTICULAR] = {"particular", GOAL_FUNCTION, ROOTS | TRIAL_AND_PARTICULAR, .lengthy = true,
        .answer = answer_particular, .choose_hint = hint_particular,
        .surround = surround_forced, .reply = reply_particular, .caseless = true},
    [ASK_HOMOGENEOUS] = {"homogeneous", GOAL_FUNCTION, ROOTS | 1 << STAGE_HOMOGENEOUS,
        .answer = answer_homogeneous, .choose_hint = hint_homogeneous,
        .surround = surround_free, .reply = reply_homogeneous},
    [ASK_TRIAL] = {"trial", GOAL_SPAN, ROOTS | 1 << STAGE_TRIAL,
        .answer = answer_trial, .choose_hint = hint_particular,
        .surround = surround_forced, .reply = reply_trial},
    [ASK_ANNIHILATOR] = {"annihilator", GOAL_OPERATOR,
        .answer = answer_annihilator, .choose_hint = hint_annihilator, .reply = reply_annihilator},
    [ASK_EQUATION] = {"equation", GOAL_EQUATION, SETTING_UP, .uses_conditions = true,
        .answer = answer_equation, .hint = "hint.equation", .reply = reply_equation, .caseless = true},
    [ASK_DAMPING] = {"damping", GOAL_WORDS,
        .answer = answer_damping, .hint = "hint.damping"},
    [ASK_PERIOD] = {"period", GOAL_NUMBER,
        .pose = pose_free_motion, answer_period, "hint.oscillation",
        .surround = surround_period, .reply = reply_period},
    [ASK_FREQUENCY] = {"frequency", GOAL_NUMBER,
        .pose = pose_frequency, answer_frequency, "hint.oscillation",
        .surround = surround_frequency, .reply = reply_frequency},
    [ASK_AMPLITUDE_PHASE] = {"amplitude-phase", GOAL_FUNCTION, .lengthy = true, .uses_conditions = true,
        .pose = pose_amplitude_phase, answer_amplitude_phase, "hint.amplitude-phase",
        .surround = surround_phased, .reply = reply_phased},
    [ASK_STEADY_STATE] = {"steady-state", GOAL_FUNCTION, SETTING_UP | TRIAL_AND_PARTICULAR, .lengthy = true,
        .pose = pose_steady_state, answer_steady_state, "hint.long-run",
        .surround = surround_forced, .reply = reply_steady_state, .caseless = true},
    [ASK_TRANSIENT] = {"transient", GOAL_FUNCTION, .lengthy = true, .uses_conditions = true,
        .answer = answer_transient, .hint = "hint.long-run",
        .surround = surround_free, .reply = reply_transient},
    [ASK_VALUE] = {"value", GOAL_NUMBER, .uses_conditions = true, .at_point = true,
        .pose = pose_value, answer_value, "hint.value",
        .surround = surround_value, .reply = reply_value},
    [ASK_GENERAL] = {"general", GOAL_FUNCTION, WHOLE_SOLUTION & ~(1U << STAGE_CONSTANTS), .lengthy = true,
        .answer = answer_general, .choose_hint = hint_homogeneous, .reply = reply_general},
    [ASK_NATURAL_FREQUENCY] = {"natural-frequency", GOAL_NUMBER,
        .answer = answer_natural_frequency, .hint = "hint.natural", .reply = reply_number, .caseless = true},
    [ASK_RESONANCE] = {"resonance", GOAL_NUMBER,
        .answer = answer_resonance, .hint = "hint.peak", .reply = reply_number, .caseless = true},
    [ASK_CRITICAL] = {"critical", GOAL_NUMBER,
        .pose = pose_critical, answer_critical, "hint.damping", .reply = reply_number, .caseless = true},
    [ASK_LIMIT] = {"limit", GOAL_NUMBER, .lengthy = true, .uses_conditions = true,
        .pose = pose_limit, answer_limit, "hint.long-run", .reply = reply_number},
    [ASK_CROSSING] = {"crossing", GOAL_NUMBER, .lengthy = true, .uses_conditions = true,
        .answer = answer_crossing, .hint = "hint.crossing", .reply = reply_number},
    [ASK_REVERSE] = {"reverse", GOAL_FUNCTION,
        .pose = pose_reverse, answer_reverse, "hint.reverse", .reply = reply_equation},
};
/* clang-format on */

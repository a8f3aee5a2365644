#include "families/constant_coefficients/family.h"

#include "families/constant_coefficients/asks/asks.h"
#include "families/constant_coefficients/draws/appraise.h"
#include "families/constant_coefficients/draws/generate.h"
#include "families/constant_coefficients/methods/laplace.h"
#include "families/constant_coefficients/methods/series.h"
#include "families/constant_coefficients/mistakes/attempt.h"
#include "formula/lexicon.h"
#include "technique/laws.h"

static const char *const fact_names[] = {"coefficients", "forcing",    "basis",   "constants",
                                         "homogeneous",  "particular", "general", "outcome",
                                         "solution",     "cases",      NULL};

static const char *const answer_words[] = {"none",       "undamped", "underdamped", "critical",
                                           "overdamped", "no-peak",  "infinity",    "minus-infinity",
                                           "no-limit",   "never",    NULL};

static bool accepts(const Outline *outline)
{
    return !outline->nonlinear && !outline->variable_coefficient && !outline->needs_transform &&
           !outline->elementary;
}

static void list_facts(Solver *s)
{
    const Forms *forms = &s->forms;
    const Fact facts[] = {
        {"coefficients", FACT_FORMULAS, .formulas = forms->coefficients},
        {"forcing", FACT_FORMULA, .formula = forms->forcing},
        {"basis", FACT_FORMULAS, .formulas = forms->basis},
        {"constants", FACT_WORDS, .words = s->constants},
        {"homogeneous", FACT_FORMULA, .formula = forms->homogeneous.form},
        {"particular", FACT_FORMULA, .formula = forms->particular.form},
        {"general", FACT_FORMULA, .formula = forms->general.form},
        {"outcome", FACT_WORD, .word = outcome_words[s->outcome]},
        {"solution", FACT_FORMULA, .formula = forms->solution.form},
    };
    for (const Fact *fact = facts; fact < facts + COUNT_OF(facts); fact++)
        if (!s->rootless || is_one_of(fact->name, "coefficients forcing particular"))
            PUSH(s->arena, s->solved->facts, *fact);
}

static Goal whole_solution(const Solver *s)
{
    if (s->rootless)
        return (Goal){GOAL_FUNCTION, .value = s->forms.particular.form};
    if (s->outcome == OUTCOME_NONE)
        return (Goal){GOAL_FUNCTION, .value = s->forms.general.form};
    return (Goal){GOAL_FUNCTION, .value = s->forms.solution.form, .rounded = s->rounded,
                  .conditions = s->problem->conditions};
}

static const char *obstacle_to_plot(const Solver *s)
{
    Field *field = s->field;
    if (s->outcome == OUTCOME_NONE)
        return "plot.none";
    if (s->rootless || quasi_holds(field, s->solution) & HOLDS_LETTER)
        return "plot.letters";
    /* Rounded constants of a real problem may be off the real line in their last digits. */
    Quasi exact = s->rounded ? s->particular : s->solution;
    bool real = quasi_equal(field, exact, quasi_conjugate(field, exact));
    EACH (condition, s->problem->conditions)
        real = real && (!s->rounded || scalar_is_real(field, condition->value));
    return real ? NULL : "plot.complex";
}

static Figure figure_of(const void *solver)
{
    const Solver *s = solver;
    Figure figure = {obstacle_to_plot(s), s->solution, s->constants};
    if (!figure.obstacle)
        figure.steady = settling_of(s).steady;
    return figure;
}

static bool is_rootless(const Solver *s)
{
    EACH (answer, s->solved->answers)
        if (!answer->ask.row->caseless)
            return false;
    return has_cases(s->ode);
}

/* Whatever was asked, the whole solution is on hand, and has been found by a trial solution too. With no
 * roots there is only y_p, which the two methods that need none have found. */
static void finish_solution(Solver *s)
{
    if (!s->rootless) {
        need_solution(s, methods_named(&s->request->methods));
        confirm_by_trial(s);
        return;
    }
    Steps unseen = {0};
    Steps *page = turn_to(s->writer, &unseen);
    int shown = s->solved->derivations.count;
    need_particular(s, (Methods){{METHOD_LONG_DIVISION, METHOD_OLIVEIRA}, 2});
    s->solved->derivations.count = shown;
    turn_to(s->writer, page);
}

static void answer_asks(Solver *s)
{
    Solved *solved = s->solved;
    EACH (answer, solved->answers) {
        screen_series(s, &answer->ask);
        screen_laplace(s, &answer->ask);
        if (kind_of(answer) == ASK_REVERSE)
            prepare_reverse(s, answer);
        pose_ask(s->writer, s, answer);
    }
    EACH (answer, solved->answers)
        answer_ask(s->writer, s, solved, answer);
    finish_solution(s);
    EACH (answer, solved->answers)
        finish_ask(s->writer, s, answer);
}

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    Solver *s = NEW(w->arena, Solver);
    *s = (Solver){w, w->arena, w->field, solved->request, problem, linear_ode_read(problem), solved};
    conditions_warn_of_repeats(problem);
    problem_put_in_values(problem);
    s->modelled = derive_model(w, s->ode, solved);
    s->names = method_names(w, &s->request->names);
    s->findings = NEW(w->arena, Findings);
    s->rootless = is_rootless(s);
    if (s->rootless) {
        Request *worked = arena_copy(w->arena, s->request, sizeof *worked);
        worked->answers_only = false;
        s->request = worked;
    }
    start_solving(s);
    note_divisors(s);
    answer_asks(s);
    settle_stages(s);
    note_distinct_forcing(s);
    solved->solution = whole_solution(s);
    list_facts(s);
    conclude(w, solved, (Attempts){s, mistakes_for, attempted_reply}, answer_words,
             solved->figure.response ? NULL : figure_of);
    point_to_eigenvalues(s);
}

const Family constant_coefficients = {
    .name = "constant-coefficients",
    .accepts = accepts,
    .solve = solve,
    .asks = ask_table,
    .method = method_word,
    .rules = rule_words,
    .facts = fact_names,
    .generator = &equation_generator,
    .appraisal = &equation_appraisal,
    .rangeless = true,
};

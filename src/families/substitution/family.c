#include "families/substitution/family.h"

#include "families/substitution/checker.h"
#include "families/substitution/methodless.h"
#include "formula/print.h"
#include "grading/reading.h"

static const char *const fact_names[] = {"unknowns", "constants", "general", "outcome",
                                         "solution", "interval",  NULL};

static bool accepts(const Outline *outline)
{
    return outline->only_answered;
}

/* The answer */

Span answer_span(const Checker *c)
{
    return c->problem->answer.span;
}

Claim the_answer(const Checker *c)
{
    return IDENTITY(c->writer, NULL, c->label, c->form);
}

static Goal goal_of(const Checker *c)
{
    Writer *w = c->writer;
    return (Goal){GOAL_FUNCTION,
                  w->y,
                  c->form,
                  .single = !c->constants.count,
                  .aliases =
                      w->field->discrete ? arena_format(w->arena, "%s_%s", w->y->text, w->x->text) : NULL,
                  .residual = {FORCING_WHOLE, "reason.leftover"},
                  .conditions = c->problem->conditions};
}

/* It is read as a student's would be. */
static const Expr *read_authors_answer(const Checker *c)
{
    Writer *w = c->writer;
    Work *work = w->field->work;
    Goal goal = goal_of(c);
    Grader reader = {work, w->arena, w->field, c->solved, c->problem, .goal = &goal, w->x, w->y, w->scope};
    work->place = answer_span(c);
    AnswerReading reading = read_answer(&reader, &c->problem->answer, (TypedUnits){0});
    if (!reading.replies.count || reading.misnamed)
        work_refuse(work, answer_span(c), NULL, "this answer must be a formula in %s", w->x->text);
    return reading.replies.items[0].value;
}

static void refuse_wrong_answer(const Checker *c)
{
    Work *work = c->writer->field->work;
    const Substituted *result = &c->result;
    int wanted = written_order_of(c->problem) - c->problem->conditions.count;
    if (result->rest)
        work_refuse(work, answer_span(c), NULL,
                    "this answer is wrong: %s, the left side minus the right side is %.200s",
                    c->way->failure(c), printed(work->arena, result->rest, PRINT_TERMINAL));
    if (result->unmet)
        work_refuse(work, answer_span(c), NULL, "this answer is wrong: it fails the condition `%.100s`",
                    span_quote(work->arena, result->unmet->typed.span));
    if (result->constants < wanted)
        work_refuse(work, answer_span(c), "Give the general solution, or conditions that pick this one.",
                    "this answer has %d independent constant%s, and needs %d", result->constants,
                    result->constants == 1 ? "" : "s", wanted);
}

static void need_check(Checker *c)
{
    Writer *w = c->writer;
    if (c->shown)
        return;
    c->shown = true;
    c->way->show_check(c);
    show_conditions_met(w, w->field->discrete ? "recurrence.check.conditions" : "check.conditions");
}

/* Asks */

static void answer_solution(void *checker, Answer *answer)
{
    Checker *c = checker;
    bool family = c->problem->conditions.count && c->result.constants && c->result.proved;
    need_check(c);
    answer->goal = goal_of(c);
    open_result(c->writer, c->solved, answer, family ? "result.family" : "");
    give(c->writer, answer, the_answer(c));
    c->way->qualify(c);
}

static int pose_value(void *checker, const Answer *answer)
{
    Checker *c = checker;
    if (c->constants.count)
        refuse_ask(c->writer, &answer->ask, "a value needs conditions that fix the solution");
    Sought sought = c->way->sought(c, &answer->ask);
    put(c->writer, "value", CHAIN(c->writer, CLAIM_STATED, sought.typed, sought.form));
    return 0;
}

static void answer_value(void *checker, Answer *answer)
{
    Checker *c = checker;
    Writer *w = c->writer;
    Sought sought = c->way->sought(c, &answer->ask);
    need_check(c);
    give_value(w, c->solved, answer, sought, evaluate_constant(&w->scope, sought.form));
}

static const AskRow system_rows[] = {
    {"solution", GOAL_FUNCTION, .lengthy = true, .uses_conditions = true, .answer = answer_solution,
     "systems.hint.answered"},
    {"value", GOAL_NUMBER, .uses_conditions = true, .at_point = true, pose_value, answer_value, "hint.value"},
    {0},
};

static const AskRow sequence_rows[] = {
    {"solution", GOAL_FUNCTION, .lengthy = true, .uses_conditions = true, .answer = answer_solution,
     "recurrence.hint.answered"},
    {"value", GOAL_NUMBER, .uses_conditions = true, .at_point = true, pose_value, answer_value,
     "recurrence.hint.term"},
    {0},
};

/* Solving */

static void list_facts(const Checker *c)
{
    Arena *arena = c->writer->arena;
    Facts *facts = &c->solved->facts;
    if (problem_size(c->problem))
        PUSH(arena, *facts,
             (Fact){"unknowns", FACT_WORDS, .words = c->problem->statement.vocabulary.unknowns});
    PUSH(arena, *facts, (Fact){"constants", FACT_WORDS, .words = c->constants});
    PUSH(arena, *facts,
         (Fact){"general", FACT_FORMULA, .formula = c->problem->conditions.count ? NULL : c->form});
    PUSH(arena, *facts, (Fact){"outcome", FACT_WORD, .word = c->result.proved ? "checked" : "first-terms"});
    PUSH(arena, *facts, (Fact){"solution", FACT_FORMULA, .formula = c->form});
    if (problem_size(c->problem))
        PUSH(arena, *facts, (Fact){"interval", FACT_FORMULA, .formula = c->interval});
}

static void start(Checker *c)
{
    Writer *w = c->writer;
    Problem *problem = c->problem;
    start_without_methods(problem, c->solved);
    c->typed = read_authors_answer(c);
    c->constants = free_names(&problem->scope, c->typed);
    c->form = problem_with_values(problem, c->typed);
    c->way->place(c);
    w->scope.domain = c->domain;
    c->result = substitute(problem, &w->scope);
    refuse_wrong_answer(c);
    /* The verifier can then take a line about any index only at one of them. */
    if (!c->result.proved)
        c->domain->index = scalar_integer(first_index(problem, c->domain) + 2);
    c->domain->interval.local |= !c->result.proved;
}

static void solve(Problem *problem, Writer *w, Solved *solved)
{
    Checker *c = NEW(w->arena, Checker);
    *c = (Checker){w, problem, solved, problem_size(problem) ? &checking_a_system : &checking_a_sequence,
                   NEW(w->arena, Domain)};
    start(c);
    aside(w, "statement");
    if (!problem_size(problem))
        check_statement(w);
    pose_each_ask(w, c, solved);
    answer_each_ask(w, c, solved);
    finish_each_ask(w, c, solved);
    solved->solution = goal_of(c);
    list_facts(c);
    conclude(w, solved, no_attempts(problem), no_words, NULL);
    if (solved->request->plotted)
        solved->figure = c->way->figure(c);
}

const Family answered_systems = {
    .name = "system",
    .accepts = accepts,
    .solve = solve,
    .asks = system_rows,
    .method = no_method,
    .rules = no_words,
    .facts = fact_names,
    .appraisal = &any_draw,
    .takes_systems = true,
};

const Family answered_recurrences = {
    .name = "recurrence",
    .accepts = accepts,
    .solve = solve,
    .asks = sequence_rows,
    .method = no_method,
    .rules = no_words,
    .facts = fact_names,
    .appraisal = &any_draw,
    .discrete = true,
};

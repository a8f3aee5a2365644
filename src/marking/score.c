#include "marking/score.h"

#include "document/answer_table.h"
#include "marking/response.h"
#include "question/multiple_choice.h"
#include "question/own_choices.h"
#include "question/short_answer.h"
#include "question/verdicts.h"

#define NO_CHOICE "This is none of the choices."

typedef struct {
    Arena *arena;
    const Question *question;
    const Formatter *own;
    Formatter plain;
} Scoring;

static Score open_because(const char *doubt)
{
    return (Score){OUTCOME_OPEN, .doubt = doubt};
}

Score score_plainly(Arena *arena, const Question *question, Finding finding)
{
    Buffer comment = {arena};
    write_verdict(&comment, &question->worked->formatter, &(Verdict){finding});
    return (Score){finding <= FOUND_ROUNDED ? OUTCOME_RIGHT : OUTCOME_WRONG, buffer_string(&comment)};
}

static bool says(const Scoring *scoring, const Text *response, Buffer *wording)
{
    return wording->length && same_string(response_bare(scoring->arena, response->chars),
                                          response_bare(scoring->arena, buffer_string(wording)));
}

/* What is wrong only by a convention, such as the answer's name, is for the examiner to weigh. */
static Score score_of(const Scoring *scoring, const Verdict *verdict)
{
    Buffer comment = {scoring->arena}, plain = {scoring->arena};
    bool demanded = verdict->rough && scoring->question->subject->drawn->settings->digits;
    bool wrong = verdict->finding == FOUND_WRONG && !verdict->arguable && (!verdict->nearly || demanded);
    if (!wrong && !verdict_accepts(verdict)) {
        write_verdict(&plain, &scoring->plain, verdict);
        if (verdict->obstacle.message)
            buffer_format(&plain, "(%s)", verdict->obstacle.message);
        if (verdict->finding == FOUND_UNREADABLE && verdict->obstacle.mend)
            buffer_format(&plain, " %s", verdict->obstacle.mend);
        return open_because(buffer_string(&plain));
    }
    write_verdict(&comment, scoring->own, verdict);
    if (verdict->mistake)
        write_sentence(&plain, &scoring->plain, mistake_step(scoring->arena, verdict->mistake));
    return (Score){wrong ? OUTCOME_WRONG : OUTCOME_RIGHT, buffer_string(&comment),
                   .mistake = plain.length ? buffer_string(&plain) : NULL};
}

/* A paper shows the values of `vary` and not its letters, so a student's m is a unit and their k a constant.
 */
static const Question *as_printed(Arena *arena, const Question *question)
{
    Question *printed = arena_copy(arena, question, sizeof *question);
    Subject *subject = arena_copy(arena, question->subject, sizeof *subject);
    Solved *solved = arena_copy(arena, subject->solved, sizeof *solved);
    Problem *problem = arena_copy(arena, solved->problem, sizeof *problem);
    Strings given = {0}, declared = {0};
    EACH (each, solved->request->posed.givens) {
        PUSH(arena, given, each->name);
        scope_forget(&solved->scope, each->name);
        scope_forget(&problem->scope, each->name);
    }
    EACH (name, problem->statement.vocabulary.letters)
        if (!strings_hold(given, *name))
            PUSH(arena, declared, *name);
    problem->statement.vocabulary.letters = declared;
    problem->typed = problem->statement.equation;
    problem->typed_equations = problem->statement.equations;
    /* The goals share these, and their own check is over. */
    EACH (condition, problem->conditions)
        condition->typed = condition->stated;
    solved->problem = problem;
    subject->solved = solved;
    printed->subject = subject;
    return printed;
}

static Verdict verdict_on(const Scoring *scoring, const Question *question, const Text *response)
{
    Work *work = arena_copy(scoring->arena, &(Work){scoring->arena, scoring->own->faults}, sizeof *work);
    return grade_text(work, scoring->own->phrases, question, response,
                      question->subject->drawn->settings->digits);
}

static Score score_formula(const Scoring *scoring, const Text *response)
{
    const Question *question = scoring->question;
    Verdict verdict = verdict_on(scoring, as_printed(scoring->arena, question), response);
    if (verdict.finding == FOUND_WRONG && question->subject->solved->request->posed.givens.count &&
        verdict_on(scoring, question, response).finding <= FOUND_ROUNDED)
        return open_because("It is right if its letters stand for the drawn numbers.");
    return score_of(scoring, &verdict);
}

static Score score_authored(const Scoring *scoring, const Text *response)
{
    Text bare = scoring->question->own_choices.list.count ? response_to_choices(*response) : *response;
    Finding finding = mark_short_answer(scoring->arena, scoring->question, &bare);
    if (finding == FOUND_UNDECIDED)
        return open_because("The answer is the author's own, so it cannot be checked.");
    if (finding == FOUND_UNREADABLE)
        return open_because(scoring->question->own_choices.list.count ? NO_CHOICE
                                                                      : "This is no plain number.");
    return score_plainly(scoring->arena, scoring->question, finding);
}

/* Multiple choice */

/* A platform shuffles the choices, and so reports the text of one. A form may report "B) text". */
static uint32_t choice_spelled_out(const Scoring *scoring, const Text *response)
{
    const Question *question = scoring->question;
    EACH (choice, question->offered) {
        static const char *const leads[] = {"", "%)", "(%)", "%.", "%:"};
        for (int i = 0; i < 2 * COUNT_OF(leads); i++) {
            Buffer shown = {scoring->arena};
            for (const char *c = leads[i / 2]; *c; c++)
                buffer_add_char(&shown, *c == '%' ? choice_letter(question, choice) : *c);
            write_choice(&shown, i % 2 ? scoring->own : &scoring->plain, choice);
            if (says(scoring, response, &shown))
                return 1U << (choice - question->offered.items);
        }
    }
    return 0;
}

static Score score_wrong_choice(const Scoring *scoring, const Choice *choice)
{
    Buffer comment = {scoring->arena}, mistake = {scoring->arena};
    buffer_add(&comment, score_plainly(scoring->arena, scoring->question, FOUND_WRONG).comment);
    write_mistake(&comment, scoring->own, choice);
    write_mistake(&mistake, &scoring->plain, choice);
    return (Score){OUTCOME_WRONG, buffer_string(&comment),
                   .mistake = mistake.length ? buffer_string(&mistake) : NULL};
}

static Score score_choice(const Scoring *scoring, const Text *response)
{
    Choices offered = scoring->question->offered;
    uint32_t chosen = response_letters(response_to_choices(*response).chars);
    if (!chosen || chosen >> offered.count)
        chosen = choice_spelled_out(scoring, response);
    for (int i = 0; i < offered.count; i++)
        if (chosen == 1U << i)
            return !choice_is_right(&offered.items[i])
                       ? score_wrong_choice(scoring, &offered.items[i])
                       : score_plainly(scoring->arena, scoring->question, FOUND_RIGHT);
    if (chosen)
        return open_because("Several choices are named, where one is right.");
    Score as_formula = score_formula(scoring, response);
    bool sure = as_formula.outcome == OUTCOME_RIGHT ||
                (as_formula.outcome == OUTCOME_WRONG && strchr(response->chars, '='));
    return sure ? as_formula : open_because(NO_CHOICE);
}

Score score_response(Work *work, const Question *question, const Text *response)
{
    const Formatter *own = &question->worked->formatter;
    Scoring scoring = {work->arena, question, own, formatter_of(own->phrases, &medium_plain, own->faults)};
    if (!response->length)
        return (Score){OUTCOME_BLANK};
    Score score = (!question->answer         ? score_authored
                   : question->offered.count ? score_choice
                                             : score_formula)(&scoring, response);
    if (score.outcome == OUTCOME_WRONG && response_is_mangled(response))
        return open_because("A spreadsheet may have turned the answer into a date or an error.");
    Buffer key = {work->arena};
    if (score.outcome == OUTCOME_OPEN)
        write_key(&key, &scoring.plain, question);
    return says(&scoring, response, &key) ? score_plainly(work->arena, question, FOUND_RIGHT) : score;
}

#include "grading/grade.h"

#include "grading/curves.h"
#include "grading/judges/judges.h"
#include "grading/reading.h"
#include "grading/rounding/rounding.h"

#include <stdlib.h>
#include <strings.h>

typedef struct {
    const Text *typed;
    const char *words;
    int digits;
    TypedUnits units; /* those that were taken out of `typed` */
    AnswerReading reading;
    Verdict verdict;
} Grading;

typedef struct {
    const Reply *reply;
    const Meaning *meaning;
    Lapse lapse;
    bool same, to_the_term; /* the latter if not even a solution of the homogeneous equation was added */
} Suspicion;

static void test_suspicion(Grader *grader, void *data)
{
    Suspicion *suspicion = data;
    Reply reply = grader_attempt(grader, (Lapses){{suspicion->lapse}, 1});
    Meaning meaning = meaning_of(grader, &reply);
    bool same = meaning.range.constants == suspicion->meaning->range.constants &&
                meaning_same(grader, &meaning, suspicion->meaning, (Quasis){0});
    if (!same && grader->goal->kind == GOAL_NUMBER)
        same = unround(grader, suspicion->reply, &meaning.range, (Quasis){0}).kind == ROUNDING_MATCHED;
    suspicion->same = same && judge(grader, &reply).finding == FOUND_WRONG;
    suspicion->to_the_term = quasi_equal(grader->field, meaning.range.base, suspicion->meaning->range.base);
}

/* An answer of zero has too many causes to name one. */
static void name_mistake(Grader *grader, void *data)
{
    Verdict *verdict = data;
    Meaning meaning = meaning_of(grader, &verdict->reply);
    bool blank = quasi_is_zero(meaning.range.whole) && poly_is_zero(meaning.op) && !meaning.transform;
    Mistakes mistakes = blank ? (Mistakes){0} : grader_mistakes(grader);
    EACH (mistake, mistakes) {
        for (int variant = 0; mistake->rank != RANK_SLIP && variant < mistake->variants; variant++) {
            Suspicion suspicion = {&verdict->reply, &meaning, {mistake, variant}};
            grader_try(grader, test_suspicion, &suspicion, NULL);
            if (suspicion.same && (suspicion.to_the_term || !verdict->mistake))
                verdict->mistake = mistake->name;
            if (suspicion.same && suspicion.to_the_term)
                return;
        }
    }
}

/* A letter is read in another way only where the usual one does not make the reply right. */
static Verdict judge_each_way(Grader *grader, const Reply *reply)
{
    Verdict verdict = judge(grader, reply);
    if (verdict_accepts(&verdict) || !reply->value)
        return verdict;
    Reply other = *reply;
    other.value = with_plain_letters(grader, reply->value);
    if (other.value != reply->value)
        verdict = judge(grader, &other);
    const Expr *alike = with_like_reach(grader, other.value);
    if (verdict.finding == FOUND_UNDECIDED && alike != other.value) {
        other.value = alike;
        Verdict by_reach = judge(grader, &other);
        verdict = verdict_accepts(&by_reach) || by_reach.nearly ? by_reach : verdict;
    }
    if (verdict_accepts(&verdict))
        verdict.reply = *reply;
    return verdict;
}

static Verdict unchecked(const Grader *grader, const Expr *name)
{
    Verdict verdict = {FOUND_UNDECIDED};
    add_reason(grader, &verdict, "reason.unchecked", 0, (Mention[]){{"name", name}, {0}});
    return verdict;
}

/* The worst of the findings counts. But where all are accepted, the first form is the one to print. Once a
 * value is given well enough, it may be given roughly too. */
static Verdict judge_replies(Grader *grader, const AnswerReading *reading)
{
    bool begun = reading->constants.count > 0;
    Verdict verdict = begun ? judge_constants(grader, reading->constants) : (Verdict){FOUND_UNDECIDED};
    const Reply *settled = NULL;
    EACH (reply, reading->replies) {
        Verdict own = judge_each_way(grader, reply);
        bool counts;
        if (verdict_accepts(&own)) {
            settled = reply;
            counts = verdict.rough && verdict.reply.further == reply->further;
        } else if (own.rough && settled && settled->further == reply->further) {
            counts = false;
        } else {
            own = reply->further && reply->further->varies ? unchecked(grader, reply->further->name) : own;
            counts = own.finding > verdict.finding || (verdict.nearly && own.finding == FOUND_WRONG);
        }
        verdict = counts || !begun ? own : verdict;
        begun = true;
    }
    return verdict;
}

static void judge_reading(Grader *grader, void *data)
{
    Grading *grading = data;
    const AnswerReading *reading = &grading->reading;
    Verdict *verdict = &grading->verdict;
    grader->work->place = grading->typed->span;
    *verdict = judge_replies(grader, reading);
    verdict->restated = reading->restated;
    if (reading->misnamed || reading->mismeasured) {
        *verdict = (Verdict){FOUND_WRONG, .nearly = verdict_accepts(verdict)};
        if (reading->misnamed)
            REASON("reason.name", 0, {"name", reading->misnamed});
        else
            REASON("reason.unit", 0, {0});
    } else if (reading->unchecked && verdict_accepts(verdict)) {
        *verdict = unchecked(grader, reading->unchecked);
    }
}

static void read_typed(Grader *grader, void *data)
{
    Grading *grading = data;
    grader->work->place = grading->typed->span;
    EACH (unit, grading->units)
        if (unit->scaled)
            work_refuse(grader->work, unit->span,
                        "Give the answer in the units of the problem, and leave them out.",
                        "the unit `%s` cannot be checked", span_quote(grader->arena, unit->span));
    if (grading->words)
        PUSH(grader->arena, grading->reading.replies, (Reply){grading->words});
    else
        grading->reading = read_answer(grader, grading->typed, grading->units);
}

/* An answer is not called wrong on a reading that is in doubt. */
static void doubt_reading(Grader *grader, void *data)
{
    const Grading *grading = data;
    const Fault *doubt = &grading->reading.doubt;
    if (doubt->message)
        work_refuse(grader->work, doubt->span, doubt->mend, "%s", doubt->message);
    if (grading->verdict.reply.value)
        check_constants(grader, grading->verdict.reply.value);
}

static Verdict verdict_on(Grader *grader, Grading grading)
{
    Fault obstacle = {0};
    if (!grader_try(grader, read_typed, &grading, &obstacle))
        return (Verdict){FOUND_UNREADABLE, .obstacle = obstacle};
    if (!grader_try(grader, judge_reading, &grading, &obstacle))
        return (Verdict){FOUND_UNDECIDED, .obstacle = obstacle};
    bool refuted = grading.verdict.finding == FOUND_WRONG && !grading.verdict.nearly;
    if (refuted && !grader_try(grader, doubt_reading, &grading, &obstacle))
        return (Verdict){FOUND_UNREADABLE, .obstacle = obstacle};
    return grading.verdict;
}

/* What looks like a unit is one, unless the answer is right with it as a letter. */
static void pass_over_units(Grader *grader, Grading *grading)
{
    Verdict *verdict = &grading->verdict;
    Grading bare = *grading;
    Text text = without_units(grader, grading->typed, &bare.units);
    bare.typed = &text;
    if (bare.units.count == 0)
        return;
    Verdict without = verdict_on(grader, bare);
    EACH (unit, bare.units) {
        if (!unit->doubtful || grader->goal->kind == GOAL_NUMBER)
            continue;
        const char *message = arena_format(grader->arena, "`%s` has two readings: a unit, or a constant",
                                           span_quote(grader->arena, unit->span));
        if (verdict_accepts(&without))
            *verdict = (Verdict){FOUND_UNREADABLE,
                                 .obstacle = {FAULT_INPUT, unit->span, message, "Leave a unit out."}};
        return;
    }
    *verdict = without;
    if (verdict_accepts(verdict))
        REASON("remark.units", 0, {0});
}

static void grade_typed(Grader *grader, void *data)
{
    Grading *grading = data;
    Verdict *verdict = &grading->verdict;
    grader->digits = grading->digits ? grading->digits : FEWEST_DIGITS;
    if (grader->goal->interval && !(grading->words && grader->goal->words)) {
        *verdict = grading->words ? (Verdict){FOUND_WRONG} : judge_interval(grader, grading->typed);
        return;
    }
    *verdict = verdict_on(grader, *grading);
    if (!verdict_accepts(verdict) && !grading->words && grader->goal->kind != GOAL_TRANSFORM &&
        !work_is_spent(grader->work))
        pass_over_units(grader, grading);
    bool formula = verdict->reply.value || verdict->reply.equations.count;
    if (verdict->finding == FOUND_WRONG && formula && !verdict->nearly && !verdict->reply.further)
        grader_try(grader, name_mistake, verdict, NULL);
}

static void grade_eigenvalues(Grader *grader, void *data)
{
    Grading *grading = data;
    Verdict verdict;
    grader->work->place = grading->typed->span;
    judge_eigenfunctions(grader, grading->typed, &verdict);
    grading->verdict = verdict;
    grading->verdict.restated = true;
}

static Verdict grade_as_typed(Grader *grader, Grading grading)
{
    if (grader->goal->curves)
        return grade_curves(grader->work, grader->solved, grader->answer, grading.typed, grading.words);
    grading.verdict = (Verdict){FOUND_UNDECIDED};
    Fault *obstacle = &grading.verdict.obstacle;
    if (grader->goal->eigenvalues)
        grader_try_afresh(grader, grade_eigenvalues, &grading, obstacle);
    else
        grader_run(grader->work, grader->solved, grader->answer, grade_typed, &grading, obstacle);
    return grading.verdict;
}

static void grade_in_other_variable(Grader *grader, void *data)
{
    Grading *grading = data, renamed = *grading;
    const char *other = other_variable(grader);
    renamed.typed = other ? in_own_variable(grader, grading->typed, other) : NULL;
    if (!renamed.typed)
        return;
    Verdict second = grade_as_typed(grader, renamed), *verdict = &grading->verdict;
    if (second.finding == FOUND_UNREADABLE)
        return;
    *verdict = second;
    verdict->restated = true;
    verdict->reasons = (Steps){0};
    REASON("remark.variable", 0, {"typed", expr_name(grader->arena, other)}, {"variable", grader->x});
    EACH (reason, second.reasons)
        PUSH(grader->arena, verdict->reasons, *reason);
}

Verdict grade(Work *work, const Solved *solved, const Answer *answer, const Text *typed, const char *words,
              int digits)
{
    Grader grader = grader_of(work, solved, answer);
    Grading grading = {typed, words, digits};
    grading.verdict = grade_as_typed(&grader, grading);
    if (!verdict_accepts(&grading.verdict) && !words)
        grader_try(&grader, grade_in_other_variable, &grading, NULL);
    return grading.verdict;
}

bool read_digits(const char *typed, int *digits)
{
    if (strcasecmp(typed, "exact") == 0) {
        *digits = DIGITS_EXACT;
        return true;
    }
    char *end;
    long count = strtol(typed, &end, 10);
    if (*end || count < FEWEST_DIGITS || count > MOST_DEMANDED_DIGITS)
        return false;
    *digits = (int)count;
    return true;
}

Step *mistake_step(Arena *arena, const char *mistake)
{
    Step *step = NEW(arena, Step);
    step->phrase = arena_format(arena, "mistake.%s", mistake);
    return step;
}

#include "manuscript/judgement.h"

#include "number/scalar.h"
#include "question/verdicts.h"
#include "system/parallel.h"

const Worked *solve_for_answers(Work *work, const Phrases *phrases, const Request *request)
{
    static const Settings settings = {.show_equation = true, .points = NO_POINTS};
    Worked *worked = NEW(work->arena, Worked);
    *worked = (Worked){formatter_of(phrases, &medium_plain, work->faults),
                       {request->posed.equation.span, .settings = &settings, .has_equation = true, *request},
                       .answers_only = true};
    return worked_solve(worked, work) ? worked : NULL;
}

static Fault *add_fault(Faults *faults, const Verdict *verdict, Span span, int digits)
{
    const Fault *obstacle = &verdict->obstacle;
    if (verdict->finding == FOUND_UNREADABLE)
        return fault_add(faults, FAULT_INPUT, obstacle->span.source ? obstacle->span : span,
                         "this answer cannot be read: %s", obstacle->message);
    if (verdict->finding == FOUND_UNDECIDED)
        return fault_add(faults, FAULT_WARNING, span, "this answer cannot be checked");
    if (verdict->nearly && !(verdict->rough && digits))
        return fault_add(faults, FAULT_WARNING, span,
                         "this answer is nearly right, but would be marked wrong");
    return fault_add(faults, FAULT_INPUT, span, "this answer is wrong");
}

Judgement judge_answer(Work *work, const Worked *worked, const Text *answer, int digits)
{
    const Question *question = &worked->questions.items[0];
    Verdict verdict = grade_text(work, worked->formatter.phrases, question, answer, digits);
    Judgement judgement = {true, verdict.finding, verdict_reason(work->arena, question, &verdict),
                           in_plain_english(work->arena, question, question->result)};
    if (!verdict_accepts(&verdict))
        fault_mend(work->faults, add_fault(work->faults, &verdict, answer->span, digits),
                   "%s%sThe right answer: %s", judgement.reason, *judgement.reason ? "\n" : "",
                   judgement.right_answer);
    return judgement;
}

typedef struct {
    Arena *arena;
    const Phrases *phrases;
    const Marked *marked;
    Judgement *judgements;
} Judging;

/* The solver's advice is for the author of a set. */
static void advise_for_marks(Faults *faults, Fault *fault)
{
    Buffer mend = {&faults->arena};
    for (const char *line = fault->mend; line && *line;) {
        size_t length = strcspn(line, "\n");
        if (!strstr(arena_string(&faults->arena, line, length), "`text`"))
            buffer_format(&mend, "%.*s\n", (int)length, line);
        line += length + (line[length] == '\n');
    }
    static const char *const settings[] = {"assume", "letters", "variable"};
    for (int i = 0; fault->mend && i < COUNT_OF(settings); i++)
        if (strstr(fault->mend, arena_format(&faults->arena, "%s: ", settings[i])) ||
            strstr(fault->mend, arena_format(&faults->arena, "`%s`", settings[i])))
            buffer_format(&mend, "In a mark, that is the option [%s={...}].\n", settings[i]);
    fault->mend = mend.length ? tex_string(&faults->arena, tex_trimmed(tex_of(buffer_string(&mend)))) : NULL;
}

static void *produce(void *data, int index, Work *work)
{
    const Judging *judging = data;
    const MarkedAnswer *marked = &judging->marked->answers.items[index];
    const Worked *worked =
        marked->faulty ? NULL : solve_for_answers(work, judging->phrases, &marked->request);
    Judgement judgement =
        worked ? judge_answer(work, worked, &marked->answer, marked->digits) : (Judgement){0};
    EACH (fault, work->faults->list)
        advise_for_marks(work->faults, fault);
    return worked ? arena_copy(work->arena, &judgement, sizeof judgement) : NULL;
}

static bool consume(void *data, int index, void *result)
{
    Judging *judging = data;
    const Judgement *judgement = result;
    if (judgement)
        judging->judgements[index] =
            (Judgement){true, judgement->finding, tex_string(judging->arena, tex_of(judgement->reason)),
                        tex_string(judging->arena, tex_of(judgement->right_answer))};
    return true;
}

Judgement *judge_marked(Arena *arena, Faults *faults, const Phrases *phrases, const Marked *marked,
                        int threads)
{
    Judging judging = {arena, phrases, marked, NEW_ARRAY(arena, Judgement, marked->answers.count)};
    parallel_map(&(Parallel){marked->answers.count, threads, &judging, produce, consume, number_end_thread,
                             .activity = "checking", .faults = faults});
    return judging.judgements;
}

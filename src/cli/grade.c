#include "cli/loading.h"
#include "context/step_fields.h"
#include "question/verdicts.h"
#include "template/json.h"

static Drawn drawn_of(Call *call)
{
    Settings *settings = NEW(call->arena, Settings);
    *settings = (Settings){.show_equation = true, .points = NO_POINTS};
    if (call->digits && !read_digits(call->digits, &settings->digits))
        fault_add(call->faults, FAULT_CALL, (Span){0},
                  "--digits takes exact or a number from %d to %d, not '%.60s'", FEWEST_DIGITS,
                  MOST_DEMANDED_DIGITS, call->digits);
    Request request = request_of_call(call);
    return (Drawn){request.posed.equation.span, .settings = settings, .has_equation = true, request};
}

static const char *mend_of(const Verdict *verdict)
{
    return verdict->finding == FOUND_UNREADABLE ? verdict->obstacle.mend : NULL;
}

static void write_json(Buffer *out, const Worked *worked, const Verdict *verdict)
{
    Arena *arena = out->arena;
    Buffer reason = {arena};
    write_verdict(&reason, &worked->formatter, verdict);
    value_write_json(sink_to_buffer(out), OBJECT(arena, {"correct", value_boolean(verdict_accepts(verdict))},
                                                 {"reason", markup_value(&reason)},
                                                 {"finding", value_string(finding_names[verdict->finding])},
                                                 {"mistake", value_string(verdict->mistake)},
                                                 {"obstacle", value_string(verdict->obstacle.message)},
                                                 {"mend", value_string(mend_of(verdict))}));
}

static void write_text(Buffer *out, const Worked *worked, const Verdict *verdict)
{
    Formatter formatter = formatter_of(worked->formatter.phrases, &medium_terminal, worked->formatter.faults);
    Buffer passage = {out->arena};
    write_verdict(&passage, &formatter, verdict);
    terminal_wrap(out, buffer_string(&passage));
}

/* With several asks the last is graded, and the others are the parts before it. */
int command_grade(Call *call)
{
    Loader loader = loader_open(call);
    const Phrases *phrases = phrases_open(call->arena, loader.library, call->lang, (Span){0}, call->faults);
    Worked worked = {.drawn = drawn_of(call), .answers_only = true};
    if (!phrases || call->faults->status)
        return loader_close(&loader);
    worked.formatter = formatter_of(phrases, &medium_plain, call->faults);
    Work work = {call->arena, call->faults};
    if (!worked_solve(&worked, &work))
        return loader_close(&loader);

    const Solved *solved = worked.shared.solved;
    Question question = {&worked, &worked.shared,
                         .answer = &solved->answers.items[solved->answers.count - 1]};
    Verdict verdict = grade_text(&work, phrases, &question, &call->answer, worked.drawn.settings->digits);
    Buffer out = {call->arena};
    (same_string(call->format, "json") ? write_json : write_text)(&out, &worked, &verdict);
    fputs(buffer_string(&out), stdout);
    fflush(stdout);
    if (verdict.obstacle.message)
        fault_report(call->faults, FAULT_INPUT, verdict.obstacle.span, mend_of(&verdict), "%s",
                     verdict.obstacle.message);
    int status = loader_close(&loader);
    return status ? status : !verdict_accepts(&verdict);
}

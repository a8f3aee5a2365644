#include "base/hash.h"
#include "cli/loading.h"
#include "question/multiple_choice.h"
#include "template/json.h"
#include "template/render.h"

/* The call as a problem of a set. Several asks are its parts. */
static Drawn drawn_of(Call *call, MethodWords methods)
{
    Arena *arena = call->arena;
    Settings *settings = NEW(arena, Settings);
    *settings = (Settings){.show_equation = true, .choices = (int)call->choices.value, .points = NO_POINTS};
    Request request = request_of_call(call);
    request.methods = methods;
    Parts parts = {0};
    EACH (ask, request.asks) {
        settings->show_equation &= ask->row->goal != GOAL_EQUATION;
        settings->plot.wanted |= ask->row->drawn;
        if (request.asks.count > 1)
            PUSH(arena, parts,
                 (Part){ask->text.span, .ask = *ask, parts.count, settings->choices, NO_POINTS});
    }
    if (parts.count > MOST_PARTS)
        fault_add(call->faults, FAULT_CALL, (Span){0}, "--ask can be given at most %d times", MOST_PARTS);
    Drawn drawn = {request.posed.equation.span, .settings = settings, .parts = parts, true, request};
    drawn.rule = (DrawRule)call->draws.value;
    EACH (operand, call->operands)
        drawn.seed = hash_string(drawn.seed, operand->chars);
    return drawn;
}

/* The choices, or else the mistake behind each wrong one. */
static void write_choices(Buffer *out, const Formatter *formatter, const Question *question, bool explained)
{
    EACH (choice, question->offered) {
        if (explained && choice_is_right(choice))
            continue;
        buffer_format(out, "%s%c. ", explained ? "" : "  ", choice_letter(question, choice));
        (explained ? write_mistake : write_choice)(out, formatter, choice);
        buffer_add_char(out, '\n');
    }
}

static void write_text(Buffer *out, const Worked *worked)
{
    Formatter formatter = formatter_of(worked->formatter.phrases, &medium_terminal, worked->formatter.faults);
    Buffer passage = {out->arena};
    write_statement(&passage, &formatter, worked);
    write_steps(&passage, &formatter, worked->shared.solved->assumptions);
    EACH (question, worked->questions) {
        if (*question->letter)
            buffer_format(&passage, "\n(%s) ", question->letter);
        write_prompt(&passage, &formatter, question);
        write_choices(&passage, &formatter, question, false);
        write_working(&passage, &formatter, question);
        write_heading(&passage, &formatter, "label.answer");
        write_answer(&passage, &formatter, question);
        write_choices(&passage, &formatter, question, true);
    }
    terminal_wrap(out, buffer_string(&passage));
}

static void write_latex(Buffer *out, Library *library, Placed *placed)
{
    const Formatter *formatter = &placed->worked->formatter;
    Value context = set_value(out->arena, formatter, &(Set){0});
    value_set(context, "plots", value_boolean(placed->worked->shared.graph != NULL));
    value_set(context, "problem", problem_value(out->arena, placed));
    Buffer body = {out->arena};
    Rendering rendering = {library, MARKUP_LATEX, sink_to_buffer(&body), formatter->faults};
    render_block(&rendering, "solve.tex", "problem", context);
    placed->body = value_raw_bytes(body.chars, body.length);
    rendering.sink = sink_to_buffer(out);
    render_template(&rendering, "solve.tex", context);
}

int command_solve(Call *call)
{
    Loader loader = loader_open(call);
    const Phrases *phrases = phrases_open(call->arena, loader.library, call->lang, (Span){0}, call->faults);
    Worked worked = {.drawn = drawn_of(call, loader.overrides.methods)};
    if (!phrases || call->faults->status)
        return loader_close(&loader);
    worked.formatter = formatter_of(phrases, &medium_latex, call->faults);
    if (!worked_solve(&worked, &(Work){call->arena, call->faults}))
        return loader_close(&loader);

    Placed placed = {&worked, .number = 1};
    Buffer out = {call->arena};
    if (same_string(call->format, "json"))
        value_write_json(sink_to_buffer(&out), problem_value(call->arena, &placed));
    else if (same_string(call->format, "latex"))
        write_latex(&out, loader.library, &placed);
    else
        write_text(&out, &worked);
    if (!call->faults->status)
        fputs(buffer_string(&out), stdout);
    return loader_close(&loader);
}

/* What the student is asked: the statement of a problem, and the prompt of each part. */
#include "question/worked.h"

#include "question/set_method.h"
#include "solve/families.h"

static bool has_text(const Wording *wording)
{
    return wording->text.text.chars != NULL;
}

/* A step that states the equation gets any remark on where its variable lies. */
static Step with_range(Arena *arena, Step step, const Solved *solved)
{
    bool displayed = step_displays(&step), stated = displayed;
    Claims claims = {0};
    EACH (claim, step.claims) {
        stated |= same_string(claim->slot, "equation");
        PUSH(arena, claims, *claim);
    }
    if (stated && solved && solved->range.sides.count)
        PUSH(arena, claims, (Claim){CLAIM_STATED, solved->range, .slot = displayed ? NULL : "equation"});
    step.claims = claims;
    return step;
}

/* The statement: displayed after the author's text, or else in or under a sentence of ours. */
static void write_given(Buffer *out, const Formatter *formatter, const Solved *solved, bool after_text)
{
    const Statement *statement = &solved->problem->statement;
    Step step = {.layout = LAYOUT_ROW, .count = statement->conditions.count};
    bool displayed = after_text || statement_is_tall(statement);
    if (!after_text)
        step.phrase = displayed                          ? "posed.given"
                      : statement->form == FORM_EQUATION ? "statement.given"
                                                         : "posed.function";
    Relations lines = posed_lines(out->arena, statement);
    EACH (line, lines)
        PUSH(out->arena, step.claims,
             (Claim){CLAIM_EQUATION, *line,
                     .slot = displayed             ? NULL
                             : line == lines.items ? "equation"
                                                   : "conditions"});
    step = with_range(out->arena, step, solved);
    write_step(out, formatter, &step);
}

/* The same with no words, for a drill. */
static void write_bare(Buffer *out, const Formatter *formatter, const Solved *solved)
{
    const Statement *statement = &solved->problem->statement;
    Relations lines = posed_lines(out->arena, statement);
    if (solved->range.sides.count)
        PUSH(out->arena, lines, solved->range);
    buffer_add(out, formatter->medium->sentences.before);
    EACH (line, lines) {
        if (line > lines.items)
            buffer_add(out, formatter->style.decimal_comma && statement->decimals ? "; " : ", ");
        write_formula(out, formatter, line);
    }
    buffer_add(out, formatter->medium->sentences.after);
}

/* A prompt of ours, and after it any method that the question must be done by. */
static void write_task(Buffer *out, const Formatter *formatter, const Step *task, const Question *question)
{
    Step asked = with_range(out->arena, *task, question->subject->solved);
    Step method = {set_method_phrase(out->arena, question)};
    write_steps(out, formatter, (Steps){(Step *[]){&asked, &method}, 2});
}

/* The author's text and the equation. Without a text, a lone `question` gives the words. It may be NULL. */
static void write_subject(Buffer *out, const Formatter *formatter, const Subject *subject,
                          const Wording *wording, const Question *question)
{
    bool shown = subject->solved && subject->drawn->settings->show_equation;
    if (question && question->answer && !has_text(wording)) {
        write_task(out, formatter, shown ? question->answer->prompt : question->answer->task, question);
        return;
    }
    write_prose(out, formatter, &wording->text);
    if (shown)
        write_given(out, formatter, subject->solved, has_text(wording));
}

static bool is_bare_equation(const Question *question)
{
    return has_own_subject(question) && question->answer && !has_text(question->wording);
}

static const char *task_in_words(Arena *arena, const Question *question)
{
    Buffer out = {arena};
    write_step(&out, &question->worked->formatter, question->answer->task);
    return buffer_string(&out);
}

const Step *find_shared_task(Arena *arena, const Worked *worked)
{
    static const Step solve_each = {"statement.drill"};
    bool worded = has_text(&worked->drawn.wording), alike = true;
    const Question *first = NULL;
    EACH (question, worked->questions) {
        if (!is_bare_equation(question) && !worded)
            return NULL;
        if (!is_bare_equation(question))
            continue;
        first = first ? first : question;
        if (!same_string(ask_name(&question->answer->ask), ask_name(&first->answer->ask)) ||
            !same_string(set_method_phrase(arena, question), set_method_phrase(arena, first)))
            return NULL;
        alike &= same_string(task_in_words(arena, question), task_in_words(arena, first));
    }
    if (!first || worked->shared.solved)
        return NULL;
    return alike || worded                             ? first->answer->task
           : first->answer->ask.row == usual_ask().row ? &solve_each
                                                       : NULL;
}

void write_statement(Buffer *out, const Formatter *formatter, const Worked *worked)
{
    const Drawn *drawn = &worked->drawn;
    if (worked->shared_task && !has_text(&drawn->wording))
        write_task(out, formatter, worked->shared_task, worked->questions.items);
    else
        write_subject(out, formatter, &worked->shared, &drawn->wording,
                      drawn->parts.count ? NULL : worked->questions.items);
}

void write_assumptions(Buffer *out, const Formatter *formatter, const Subject *subject)
{
    if (subject->solved)
        write_steps(out, formatter, subject->solved->assumptions);
}

bool prints_equation_alone(const Question *question)
{
    return has_own_subject(question) && question->subject->solved && !has_text(question->wording) &&
           (question->worked->shared_task || !question->answer);
}

void write_prompt(Buffer *out, const Formatter *formatter, const Question *question)
{
    if (!*question->letter)
        return;
    if (prints_equation_alone(question))
        write_bare(out, formatter, question->subject->solved);
    else if (has_own_subject(question))
        write_subject(out, formatter, question->subject, question->wording, question);
    else if (question->answer && !has_text(question->wording))
        write_task(out, formatter, question->answer->task, question);
    else
        write_prose(out, formatter, &question->wording->text);
}

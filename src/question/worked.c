#include "question/worked.h"

#include "markup/prose.h"
#include "question/multiple_choice.h"
#include "question/own_choices.h"
#include "question/verdicts.h"
#include "solve/solve.h"

bool check_prose(const Prose *prose, Faults *faults)
{
    if (prose->markdown)
        return markdown_check(&prose->text, prose->one_line, faults);
    return !prose->text.chars || prose->latex || prose_check(&prose->text, faults);
}

/* An answer to something that the solver is asked is notation, not prose. */
static bool check_wording(const Wording *wording, bool asked, Faults *faults)
{
    bool sound = check_prose(&wording->text, faults);
    sound &= check_prose(&wording->hint, faults);
    sound &= asked || check_prose(&wording->answer, faults);
    sound &= check_prose(&wording->solution, faults);
    EACH (choice, wording->choices.list)
        sound &= check_prose(&choice->prose, faults);
    return sound;
}

static bool steps_mention(Steps steps, const char *name)
{
    EACH (step, steps)
        EACH (claim, (*step)->claims)
            EACH (side, claim->relation.sides)
                if (!claim->hidden && expr_mentions(*side, name))
                    return true;
    return false;
}

static bool steps_define(Steps steps, const char *name)
{
    EACH (step, steps)
        EACH (claim, (*step)->claims) {
            const Expr *first = claim->relation.sides.items[0];
            if (!claim->hidden && claim->relation.sides.count > 1 && first->kind == EXPR_NAME &&
                same_string(first->text, name))
                return true;
        }
    return false;
}

Steps result_explained(Arena *arena, const Solved *solved, Steps bare)
{
    if (!solved->where.count)
        return bare;
    Steps result = {0};
    EACH (step, bare)
        PUSH(arena, result, *step);
    Step *where = NEW(arena, Step);
    where->phrase = "answer.where";
    PUSH(arena, result, where);
    for (int known = -1; known < where->claims.count;) {
        known = where->claims.count;
        EACH (named, solved->where) {
            if (!steps_mention(result, named->name) || steps_define(result, named->name))
                continue;
            Relation value = relation_of(arena, expr_name(arena, named->name), named->shown);
            value.kind = RELATION_NEAR;
            PUSH(arena, where->claims, (Claim){CLAIM_IDENTITY, value, .slot = "values"});
        }
    }
    return where->claims.count ? result : bare;
}

static void add_question(Worked *worked, Arena *arena, Question question, int ask_index)
{
    const Solved *solved = question.subject->solved;
    question.worked = worked;
    if (solved && ask_index != NOT_ASKED) {
        question.answer = &solved->answers.items[ask_index];
        question.result = result_explained(arena, solved, question.answer->result);
        question.unboxed |= question.answer->ask.row->pictured && !question.choices;
    }
    PUSH(arena, worked->questions, question);
}

static void add_questions(Worked *worked, Arena *arena, const Subject *own)
{
    const Drawn *drawn = &worked->drawn;
    const Settings *settings = drawn->settings;
    if (!drawn->parts.count)
        add_question(worked, arena,
                     (Question){.subject = &worked->shared,
                                .wording = &drawn->wording,
                                .choices = settings->choices,
                                .points = settings->points,
                                .bonus = settings->bonus,
                                .unboxed = settings->unboxed,
                                .axes = settings->plot.axes,
                                .space = settings->space},
                     drawn->wording.choices.list.count ? NOT_ASKED : 0);
    for (int i = 0; i < drawn->parts.count; i++) {
        const Part *part = &drawn->parts.items[i];
        add_question(worked, arena,
                     (Question){.subject = part->own ? &own[i] : &worked->shared,
                                .letter = {(char)('a' + i)},
                                .wording = part->own ? &own[i].drawn->wording : &part->wording,
                                .choices = part->choices,
                                .points = part->points,
                                .bonus = part->bonus,
                                .unboxed = part->unboxed,
                                .axes = part->plot.axes,
                                .space = part->space},
                     part->ask_index);
    }
}

/* Where the set gives no name, the language does. */
static void name_by_phrase(Arena *arena, const Phrases *phrases, const char *key, Text *name)
{
    const Phrase *phrase = name->chars ? NULL : phrases_find(phrases, key, 0);
    if (phrase)
        *name = text_named(arena, key, phrase->text);
}

static void complete_request(Arena *arena, const Worked *worked, Drawn *drawn)
{
    Request *request = &drawn->request;
    request->model = drawn->wording.model;
    request->concealed = !drawn->settings->show_equation;
    request->answers_only = worked->answers_only;
    request->plotted = drawn->settings->plot.wanted;
    name_by_phrase(arena, worked->formatter.phrases, "symbol.steady", &request->names.steady);
    name_by_phrase(arena, worked->formatter.phrases, "symbol.transient", &request->names.transient);
}

static bool solve_subject(Subject *subject, Work *work, Drawn *drawn, const Worked *worked)
{
    const Plot *plot = &drawn->settings->plot;
    bool sound = check_wording(&drawn->wording, drawn->has_equation, work->faults);
    *subject = (Subject){drawn};
    if (!drawn->has_equation)
        return sound;
    work->place = drawn->span;
    complete_request(work->arena, worked, drawn);
    subject->solved = solve(work, &drawn->request);
    if (!subject->solved || !plot->wanted)
        return sound && subject->solved;
    subject->graph = plot_solution(subject->solved, plot);
    if (subject->graph && !graph_is_drawn(subject->graph) && plot->axes)
        fault_report(work->faults, FAULT_WARNING, drawn->span, "The key says why.",
                     "this solution cannot be plotted, so the student gets no axes");
    return sound && subject->graph;
}

bool worked_solve(Worked *worked, Work *work)
{
    Drawn *drawn = &worked->drawn;
    Subject *own = NEW_ARRAY(work->arena, Subject, drawn->parts.count);
    bool sound = solve_subject(&worked->shared, work, drawn, worked);
    for (int i = 0; i < drawn->parts.count; i++) {
        const Part *part = &drawn->parts.items[i];
        sound &= part->own ? solve_subject(&own[i], work, &drawn->own[i], worked)
                           : check_wording(&part->wording, part->ask_index != NOT_ASKED, work->faults);
    }
    if (!sound)
        return false;
    add_questions(worked, work->arena, own);
    worked->shared_task = find_shared_task(work->arena, worked);
    EACH (question, worked->questions)
        if (question->answer)
            sound &= check_claim(work, question) && offer_choices(work, question);
        else
            sound &= order_own_choices(work, question);
    return sound;
}

void write_bare_prose(Buffer *out, const Formatter *formatter, const Prose *prose)
{
    const Medium *medium = formatter->medium;
    if (prose->latex)
        medium->latex(out, prose->text.chars, prose->text.length);
    else if (prose->markdown)
        medium->markdown(out, markdown_read(out->arena, &prose->text, prose->one_line));
    else
        medium->prose(out, &prose->text, NULL);
}

void write_prose(Buffer *out, const Formatter *formatter, const Prose *prose)
{
    if (!prose->text.chars)
        return;
    bool blocks = prose->markdown && !prose->one_line;
    buffer_add(out, blocks ? "" : formatter->medium->sentences.before);
    write_bare_prose(out, formatter, prose);
    buffer_add(out, blocks ? "" : formatter->medium->sentences.after);
}

/* `hint: auto` takes the hint of the first part that has one and does not show it. */
void write_shared_hint(Buffer *out, const Formatter *formatter, const Worked *worked)
{
    if (!worked->drawn.parts.count)
        return;
    EACH (question, worked->questions)
        if (worked->drawn.wording.auto_hint && question->answer && question->answer->hint &&
            !question->wording->auto_hint && !has_own_subject(question)) {
            write_step(out, formatter, question->answer->hint);
            return;
        }
    write_prose(out, formatter, &worked->drawn.wording.hint);
}

void write_shared_working(Buffer *out, const Formatter *formatter, const Worked *worked)
{
    if (worked->drawn.parts.count)
        write_prose(out, formatter, &worked->drawn.wording.solution);
}

/* A problem's `hint: auto` goes to each part that has an equation of its own. */
void write_hint(Buffer *out, const Formatter *formatter, const Question *question)
{
    bool lent = has_own_subject(question) && question->worked->drawn.wording.auto_hint &&
                !question->wording->hint.text.chars;
    if ((question->wording->auto_hint || lent) && question->answer && question->answer->hint)
        write_step(out, formatter, question->answer->hint);
    else
        write_prose(out, formatter, &question->wording->hint);
}

void write_working(Buffer *out, const Formatter *formatter, const Question *question)
{
    if (question->answer && !question->wording->solution.text.chars)
        write_steps(out, formatter, question->answer->working);
    else
        write_prose(out, formatter, &question->wording->solution);
}

void write_answer(Buffer *out, const Formatter *formatter, const Question *question)
{
    write_right_choice(out, formatter, question);
    write_own_answer(out, formatter, question);
    if (question->answer)
        write_steps(out, formatter, question->result);
    else
        write_prose(out, formatter, &question->wording->answer);
}

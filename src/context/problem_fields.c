#include "context/problem_fields.h"

#include "context/field.h"
#include "context/picture_fields.h"
#include "context/plot_drawing.h"
#include "context/question_fields.h"
#include "context/step_fields.h"
#include "context/subject_fields.h"

Value prose_value(Arena *arena, const Formatter *formatter, const Prose *prose)
{
    Buffer out = {arena};
    if (is_for_page(formatter) && prose->one_line && prose->text.chars)
        write_bare_prose(&out, formatter, prose);
    else
        write_prose(&out, formatter, prose);
    return markup_value(&out);
}

bool placed_solve(const Placed *placed, Work *work)
{
    Worked *worked = placed->worked;
    if (worked->questions.count)
        return true;
    worked->drawn = paper_draw(work->arena, placed->paper, placed->slot);
    return worked_solve(worked, work);
}

static const Worked *worked_of(const Placed *placed)
{
    if (!placed->worked->questions.count) {
        Work *work = NEW(placed->arena, Work);
        *work = (Work){placed->arena, placed->worked->formatter.faults};
        placed_solve(placed, work);
    }
    return placed->worked;
}

static const Subject *shared_subject(const void *placed)
{
    return &worked_of(placed)->shared;
}

FIELD(problem_number, Placed, placed)
{
    return value_integer(placed->number);
}

FIELD(problem_id, Placed, placed)
{
    return value_string(worked_of(placed)->drawn.id);
}

FIELD(problem_points, Placed, placed)
{
    const Settings *settings =
        placed->paper ? placed->slot.exercise->settings : placed->worked->drawn.settings;
    return points_value(arena, &placed->worked->formatter, settings->points);
}

FIELD(problem_worth_field, Placed, placed)
{
    const Drawn *drawn = &placed->worked->drawn;
    const Settings *settings = placed->paper ? placed->slot.exercise->settings : drawn->settings;
    Parts parts = placed->paper ? placed->slot.exercise->parts : drawn->parts;
    return worth_value(arena, &placed->worked->formatter, problem_worth(settings, parts), settings->bonus);
}

FIELD(problem_statement, Placed, placed)
{
    Buffer out = {arena};
    write_statement(&out, &placed->worked->formatter, worked_of(placed));
    return markup_value(&out);
}

FIELD(problem_figure, Placed, placed)
{
    return picture_value(arena, &placed->worked->formatter, worked_of(placed)->drawn.wording.picture);
}

FIELD(problem_assumptions, Placed, placed)
{
    return assumptions_value(arena, &placed->worked->formatter, shared_subject(placed));
}

FIELD(problem_hint, Placed, placed)
{
    Buffer out = {arena};
    write_shared_hint(&out, &placed->worked->formatter, worked_of(placed));
    return markup_value(&out);
}

FIELD(problem_working, Placed, placed)
{
    Buffer out = {arena};
    write_shared_working(&out, &placed->worked->formatter, worked_of(placed));
    return markup_value(&out);
}

FIELD(problem_parts, Placed, placed)
{
    Value list = value_list(arena);
    const Worked *worked = worked_of(placed);
    EACH (question, worked->questions)
        value_push(list, question_view(question));
    return list;
}

/* With more frames than questions, the last question works on through them and has its box in the last. */
FIELD(problem_frames, Placed, placed)
{
    if (!placed->paper)
        return value_absent();
    AnswerSpaces frames = placed->frames ? *placed->frames : spaces_of_exercise(placed->slot.exercise);
    int last = worked_of(placed)->questions.count - 1;
    Value list = value_list(arena);
    for (int i = 0; i < frames.count; i++)
        value_push(list,
                   OBJECT(arena, {"prompt", value_integer(frames.items[i].prompt)},
                          {"room", value_integer(frames.items[i].room)},
                          {"grows", value_boolean(frames.items[i].grows)},
                          {"ticked", value_boolean(frames.items[i].ticked)},
                          {"part", value_integer(i < last ? i : last)}, {"opens", value_boolean(i <= last)},
                          {"closes", value_boolean(i < last || i == frames.count - 1)}));
    return list;
}

FIELD(problem_plot, Placed, placed)
{
    return drawn_plot_value(arena, &placed->worked->formatter, shared_subject(placed)->graph);
}

FIELD(problem_choices, Placed, placed)
{
    const Worked *worked = worked_of(placed);
    return worked->drawn.parts.count ? value_list(arena) : choices_value(arena, worked->questions.items);
}

FIELD(problem_drill, Placed, placed)
{
    const Worked *worked = worked_of(placed);
    bool drill = worked->shared_task != NULL;
    EACH (question, worked->questions)
        drill = drill && is_one_line(arena, question);
    return value_boolean(drill);
}

FIELD(problem_body, Placed, placed)
{
    return placed->body;
}

static const Getter fields_before_subject[] = {
    {"body", problem_body},     {"number", problem_number},       {"id", problem_id},
    {"points", problem_points}, {"statement", problem_statement}, {"assumptions", problem_assumptions},
    {"hint", problem_hint},     {"working", problem_working},
};

static const Getter fields_after_subject[] = {
    {"choices", problem_choices}, {"parts", problem_parts},       {"plot", problem_plot},
    {"frames", problem_frames},   {"worth", problem_worth_field}, {"drill", problem_drill},
    {"figure", problem_figure},
};

Value problem_value(Arena *arena, const Placed *placed)
{
    enum { ROOM = 64 }; /* for all of them, so that the list need not grow */
    Value problem = value_object_with_room(arena, ROOM);
    add_getters(arena, problem.object, fields_before_subject, COUNT_OF(fields_before_subject), placed);
    add_subject_fields(arena, problem.object,
                       (SubjectSource){shared_subject, placed, &placed->worked->formatter});
    add_getters(arena, problem.object, fields_after_subject, COUNT_OF(fields_after_subject), placed);
    return problem;
}

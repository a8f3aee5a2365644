#include "context/question_fields.h"

#include "context/field.h"
#include "context/picture_fields.h"
#include "context/plot_drawing.h"
#include "context/point_fields.h"
#include "context/practice_fields.h"
#include "context/step_fields.h"
#include "context/subject_fields.h"
#include "question/ending.h"
#include "question/marks.h"
#include "question/multiple_choice.h"
#include "question/own_choices.h"
#include "solve/families.h"

/* Defines a getter of a question that is the passage which `write` writes. */
#define PASSAGE_FIELD(function, write)                                                                       \
    FIELD(function, Question, question)                                                                      \
    {                                                                                                        \
        Buffer out = {arena};                                                                                \
        write(&out, &question->worked->formatter, question);                                                 \
        return markup_value(&out);                                                                           \
    }

static Value share_value(Arena *arena, const Question *question, Share share)
{
    const Worked *worked = question->worked;

    const Formatter *formatter = &worked->formatter;
    Step step = {.layout = LAYOUT_ROW};
    Relations relations = share.stage->lines;
    EACH (line, relations)
        PUSH(arena, step.claims, (Claim){CLAIM_IDENTITY, *line});
    Buffer label = {arena}, lines = {arena};
    write_phrase(&label, formatter, arena_format(arena, "stage.%s", share.stage->name), step.claims.count,
                 NULL);
    if (relations.count)
        write_step(&lines, formatter, &step);
    else
        write_answer(&lines, formatter, question);
    return OBJECT(arena, {"stage", value_string(share.stage->name)}, {"label", markup_value(&label)},
                  {"working", markup_value(&lines)},
                  {"points", points_value(arena, formatter, share.points)});
}

FIELD(question_marks, Question, question)
{
    Value list = value_list(arena);
    Shares shares = marks_of(question);
    for (int i = 0; i < shares.count; i++)
        value_push(list, share_value(arena, question, shares.items[i]));
    return list;
}

FIELD(question_letter, Question, question)
{
    return value_string(*question->letter ? question->letter : NULL);
}

FIELD(question_ask, Question, question)
{
    return value_string(question->answer ? ask_name(&question->answer->ask) : NULL);
}

FIELD(question_points, Question, question)
{
    return points_value(arena, &question->worked->formatter, question->points);
}

FIELD(question_worth, Question, question)
{
    const Worked *worked = question->worked;
    bool bonus_by_itself = question->bonus && !(*question->letter && worked->drawn.settings->bonus);
    return worth_value(arena, &worked->formatter, worth_of(question->points, question->bonus),
                       bonus_by_itself);
}

FIELD(question_space, Question, question)
{
    return value_raw(question->space.tex);
}

FIELD(question_figure, Question, question)
{
    return picture_value(arena, &question->worked->formatter,
                         *question->letter ? question->wording->picture : NULL);
}

FIELD(question_boxed, Question, question)
{
    return value_boolean(!question->unboxed);
}

FIELD(question_axes, Question, question)
{
    const Graph *graph = question->subject->graph;
    return value_boolean(question->axes && graph_is_drawn(graph));
}

Value assumptions_value(Arena *arena, const Formatter *formatter, const Subject *subject)
{
    return subject->solved ? passage_value(arena, formatter, subject->solved->assumptions) : value_none();
}

static const Subject *subject_of(const void *question)
{
    return ((const Question *)question)->subject;
}

FIELD(question_own, Question, question)
{
    const Formatter *formatter = &question->worked->formatter;
    if (!has_own_subject(question) || !question->subject->solved)
        return value_none();
    Value own = value_object(arena);
    add_subject_fields(arena, own.object, (SubjectSource){subject_of, question, formatter});
    value_set(own, "assumptions", assumptions_value(arena, formatter, question->subject));
    value_set(own, "plot", drawn_plot_value(arena, formatter, question->subject->graph));
    return own;
}

FIELD(question_prompt, Question, question)
{
    Buffer out = {arena}, assumed = {arena};
    write_prompt(&out, &question->worked->formatter, question);
    if (has_own_subject(question))
        write_assumptions(&assumed, &question->worked->formatter, question->subject);
    if (assumed.length && prints_equation_alone(question) && !is_for_page(&question->worked->formatter))
        buffer_add(&out, "\\quad\n");
    buffer_add(&out, buffer_string(&assumed));
    return markup_value(&out);
}

FIELD(question_authored, Question, question)
{
    return value_boolean(question->wording->solution.text.chars != NULL);
}

FIELD(question_value, Question, question)
{
    const Expr *value = question->answer ? question->answer->goal.value : NULL;
    return value ? formula_value(arena, &question->worked->formatter, value) : value_none();
}

FIELD(question_steps, Question, question)
{
    return steps_value(arena, &question->worked->formatter,
                       question->answer ? question->answer->working : (Steps){0});
}

FIELD(question_result, Question, question)
{
    return steps_value(arena, &question->worked->formatter, question->result);
}

static Value choice_value(Arena *arena, const Question *question, const Choice *choice)
{
    const Formatter *formatter = &question->worked->formatter;
    const Reply *reply = &choice->reply;
    Buffer shown = {arena}, feedback = {arena};
    write_choice(&shown, formatter, choice);
    write_mistake(&feedback, formatter, choice);
    Value mistakes = value_list(arena);
    EACH (name, choice->mistakes)
        value_push(mistakes, value_string(*name));
    Value value = reply->value   ? formula_value(arena, formatter, reply->value)
                  : reply->words ? value_none()
                                 : relation_value(arena, formatter, &reply->equations.items[0]);
    return OBJECT(arena, {"letter", value_string(arena_format(arena, "%c", choice_letter(question, choice)))},
                  {"value", value}, {"correct", value_boolean(choice_is_right(choice))},
                  {"mistake", value_string(choice_is_right(choice) ? NULL : choice->mistakes.items[0])},
                  {"mistakes", mistakes}, {"shown", markup_value(&shown)},
                  {"feedback", markup_value(&feedback)});
}

static Value own_choice_value(Arena *arena, const Question *question, const OwnChoice *choice)
{
    const Formatter *formatter = &question->worked->formatter;
    Buffer shown = {arena}, feedback = {arena};
    write_own_choice(&shown, formatter, question, choice);
    if (!choice->right)
        write_phrase(&feedback, formatter, "verdict.wrong", 0, NULL);
    return OBJECT(arena,
                  {"letter", value_string(arena_format(arena, "%c", own_choice_letter(question, choice)))},
                  {"value", value_none()}, {"correct", value_boolean(choice->right)},
                  {"mistake", value_none()}, {"mistakes", value_list(arena)}, {"shown", markup_value(&shown)},
                  {"feedback", markup_value(&feedback)});
}

FIELD(question_choosing, Question, question)
{
    const OwnChoices *own = &question->own_choices;
    return value_string(own->true_false                              ? "true-false"
                        : several_are_right(own)                     ? "several"
                        : own->list.count || question->offered.count ? "one"
                                                                     : NULL);
}

FIELD(question_abreast, Question, question)
{
    enum { LONGEST_ABREAST = 200 };
    const OwnChoices *own = &question->own_choices;
    bool pictures = question->offered.count && question->offered.items[0].picture;
    return value_boolean(pictures || (own->list.count && longest_own_choice(own) <= LONGEST_ABREAST));
}

FIELD(question_choices, Question, question)
{
    Value list = value_list(arena);
    EACH (choice, question->offered)
        value_push(list, choice_value(arena, question, choice));
    EACH (choice, question->own_choices.list)
        value_push(list, own_choice_value(arena, question, choice));
    return list;
}

PASSAGE_FIELD(question_hint, write_hint)
PASSAGE_FIELD(question_working, write_working)
PASSAGE_FIELD(question_answer, write_answer)
PASSAGE_FIELD(question_above_box, write_above_box)
PASSAGE_FIELD(question_box, write_box)

FIELD(question_led_in, Question, question)
{
    return value_boolean(box_ends_sentence(arena, question));
}

FIELD(question_room, Question, question)
{
    enum { MILLIMETRES_TO_A_LINE = 8, LONG = 5, SHORT = 3 };
    if (!is_for_page(&question->worked->formatter))
        return value_absent();
    if (question->space.tex)
        return value_integer((long long)(question->space.millimetres / MILLIMETRES_TO_A_LINE + 0.5));
    bool lengthy = !*question->letter || (question->answer && question->answer->ask.row->lengthy);
    return value_integer(question->own_choices.list.count ? 0 : lengthy ? LONG : SHORT);
}

FIELD(question_practice, Question, question)
{
    return is_for_page(&question->worked->formatter) ? practice_value(arena, question) : value_absent();
}

static const Getter question_fields[] = {
    {"letter", question_letter},       {"ask", question_ask},           {"points", question_points},
    {"space", question_space},         {"prompt", question_prompt},     {"hint", question_hint},
    {"working", question_working},     {"authored", question_authored}, {"answer", question_answer},
    {"value", question_value},         {"marks", question_marks},       {"steps", question_steps},
    {"worth", question_worth},         {"boxed", question_boxed},       {"axes", question_axes},
    {"result", question_result},       {"choices", question_choices},   {"choosing", question_choosing},
    {"abreast", question_abreast},     {"figure", question_figure},     {"own", question_own},
    {"above_box", question_above_box}, {"box", question_box},           {"led_in", question_led_in},
    {"room", question_room},           {"practice", question_practice},
};

Value question_view(const Question *question)
{
    return VIEW(question_fields, question);
}

Value choices_value(Arena *arena, const Question *question)
{
    return question_choices(arena, question);
}

bool is_one_line(Arena *arena, const Question *question)
{
    Buffer more = {arena};
    write_hint(&more, &question->worked->formatter, question);
    write_assumptions(&more, &question->worked->formatter, question->subject);
    return prints_equation_alone(question) && !more.length && !question->choices &&
           !question->own_choices.list.count && !question->wording->picture && !question->axes;
}

#include "context/practice_fields.h"

#include "base/hash.h"
#include "context/set_fields.h"
#include "context/step_fields.h"

static Value stage_value(Arena *arena, const Formatter *formatter, Steps steps)
{
    Buffer title = {arena};
    if (steps.items[0]->role == STEP_HEADING && !step_displays(steps.items[0])) {
        write_sentence(&title, formatter, steps.items[0]);
        steps = (Steps){steps.items + 1, steps.count - 1};
    }
    return OBJECT(arena, {"title", markup_value(&title)},
                  {"working", passage_value(arena, formatter, steps)});
}

/* Whether a stage that has displayed so many steps ends before `next`, which is not the first step. */
static bool ends_before(Step *const *next, int displays)
{
    enum { DISPLAYS_TO_A_STAGE = 2 };
    if ((*next)->role != STEP_SENTENCE)
        return (*next)->role == STEP_HEADING ? next[-1]->role != STEP_HEADING : displays > 0;
    bool worded = (*next)->phrase && *(*next)->phrase && !same_string((*next)->phrase, "hence");
    return worded && displays >= DISPLAYS_TO_A_STAGE && step_displays(next[-1]) && step_displays(*next);
}

static void add_stages(Value stages, Arena *arena, const Formatter *formatter, Steps steps)
{
    for (int first = 0, displays = 0, end = 1; end <= steps.count; end++) {
        displays += step_displays(steps.items[end - 1]);
        if (end < steps.count && !ends_before(steps.items + end, displays))
            continue;
        value_push(stages, stage_value(arena, formatter, (Steps){steps.items + first, end - first}));
        first = end;
        displays = 0;
    }
}

Value practice_value(Arena *arena, const Question *question)
{
    const Formatter *formatter = &question->worked->formatter;
    Value stages = value_list(arena);
    Buffer hint = {arena}, authored = {arena};
    write_hint(&hint, formatter, question);
    if (!hint.length && question->answer && question->answer->hint)
        write_step(&hint, formatter, question->answer->hint);
    write_prose(&authored, formatter, &question->wording->solution);
    if (authored.length)
        value_push(stages, OBJECT(arena, {"title", value_none()}, {"working", markup_value(&authored)}));
    else if (question->answer)
        add_stages(stages, arena, formatter, question->answer->working);
    return OBJECT(arena, {"hint", markup_value(&hint)}, {"stages", stages});
}

/* The draws of one of the set's problems. */
typedef struct {
    const DocumentView *view;
    int section;
    LIST(int) pieces; /* in the spool */
} ProblemDraws;

static Value bodies_value(Arena *arena, const void *data)
{
    const ProblemDraws *draws = data;
    Value bodies = value_list(arena);
    HashTable seen = {0};
    EACH (piece, draws->pieces) {
        Buffer body = {arena};
        if (!spool_read(draws->view->bodies, *piece, &body))
            return value_absent();
        if ((*hash_table_at(arena, &seen, hash_bytes(0, body.chars, body.length)))++ == 0)
            value_push(bodies, value_raw_bytes(body.chars, body.length));
    }
    return bodies;
}

static ProblemDraws *find_draws(Arena *arena, const DocumentView *view, int count)
{
    const Edition *edition = view->edition;
    ProblemDraws *all = NEW_ARRAY(arena, ProblemDraws, count);
    EACH (master, edition->paper_set->masters)
        for (int position = 0; position < edition->positions.count; position++) {
            Slot slot = edition_slot(edition, master->master, position);
            ProblemDraws *draws = &all[slot.index];
            draws->view = view;
            draws->section = edition->positions.items[position].section;
            if (!draws->pieces.count || exercise_varies(slot.exercise))
                PUSH(arena, draws->pieces, edition_index(edition, master, position));
        }
    return all;
}

Value topics_value(Arena *arena, const void *data)
{
    const DocumentView *view = data;
    int count = edition_problem_count(view->edition), number = 0;
    const ProblemDraws *all = find_draws(arena, view, count);
    Value topics = value_list(arena);
    for (int place = 0; place < view->edition->sheets[0].count; place++) {
        const Section *section = view->edition->sheets[0].items[place].section;
        Value problems = value_list(arena);
        for (int i = 0; i < count; i++) {
            if (!all[i].pieces.count || all[i].section != place)
                continue;
            number++;
            value_push(problems, OBJECT(arena, {"number", value_integer(number)},
                                        {"bodies", value_computed(bodies_value, &all[i])}));
        }
        value_push(topics,
                   OBJECT(arena, {"title", prose_value(arena, &view->formatter, &section->title)},
                          {"instructions", prose_value(arena, &view->formatter, &section->instructions)},
                          {"problems", problems}));
    }
    return topics;
}

#include "context/set_fields.h"

#include "context/practice_fields.h"
#include "context/step_fields.h"
#include "markup/markdown.h"
#include "markup/prose.h"
#include "sets/exercise.h"
#include "system/path.h"
#include "technique/laplace/sheet.h"

#include <stdlib.h>

enum { FORMAT = 1 };

#define LABEL_PREFIX "label."

/* A paper, or one section of it. */
typedef struct {
    const DocumentView *view;
    const Paper *paper;
    int section;
    int first; /* the position of the section's first problem */
} Portion;

static Sheet sheet_of(const Portion *portion)
{
    return portion->view->edition->sheets[portion->paper->master];
}

/* "% problem: 3 (spring) of paper B". A student's ID could hold anything, so it is made safe. */
static void write_problem_comment(Buffer *out, const Placed *placed)
{
    const char *id = exercise_id(out->arena, placed->slot.exercise, placed->slot.copy);
    buffer_add(out, "% problem: ");
    buffer_add_integer(out, placed->number);
    if (id)
        buffer_format(out, " (%s)", id);
    if (placed->paper->student || placed->paper->label) {
        buffer_add(out, " of paper ");
        buffer_add(out, path_safe_name(out->arena, paper_name(placed->paper)));
    }
    buffer_add_char(out, '\n');
}

static Value problem_at(Arena *arena, const DocumentView *view, const Paper *paper, int position)
{
    Placed *placed = edition_place(arena, view->edition, &view->formatter, paper, position);
    if (view->bodies) {
        Buffer body = {arena};
        if (!is_for_page(&view->formatter))
            write_problem_comment(&body, placed);
        if (!spool_read(view->bodies, edition_index(view->edition, paper, position), &body))
            return value_absent();
        placed->body = value_raw_bytes(body.chars, body.length);
    }
    return problem_value(arena, placed);
}

/* A section */

static Value make_problem(Arena *arena, void *data, int index)
{
    const Portion *portion = data;
    return problem_at(arena, portion->view, portion->paper, portion->first + index);
}

static Value section_number(Arena *arena, const void *data)
{
    (void)arena;
    return value_integer(((const Portion *)data)->section + 1);
}

static Value section_title(Arena *arena, const void *data)
{
    const Portion *portion = data;
    return prose_value(arena, &portion->view->formatter,
                       &sheet_of(portion).items[portion->section].section->title);
}

static Value section_instructions(Arena *arena, const void *data)
{
    const Portion *portion = data;
    return prose_value(arena, &portion->view->formatter,
                       &sheet_of(portion).items[portion->section].section->instructions);
}

static Value section_problems(Arena *arena, const void *data)
{
    const Portion *portion = data;
    return value_lazy_list(sheet_of(portion).items[portion->section].slots.count, make_problem,
                           arena_copy(arena, portion, sizeof *portion));
}

static Value section_value(Arena *arena, Portion portion)
{
    static const Getter fields[] = {{"number", section_number},
                                    {"title", section_title},
                                    {"instructions", section_instructions},
                                    {"problems", section_problems}};
    return VIEW(fields, arena_copy(arena, &portion, sizeof portion));
}

/* A version */

static Value version_id(Arena *arena, const void *data)
{
    (void)arena;
    const Paper *paper = ((const Portion *)data)->paper;
    return value_string(paper->label ? paper->label : paper_name(paper));
}

static Value version_label(Arena *arena, const void *data)
{
    (void)arena;
    return value_string(((const Portion *)data)->paper->label);
}

static Value version_student(Arena *arena, const void *data)
{
    const Student *student = ((const Portion *)data)->paper->student;
    if (!student)
        return value_none();
    return OBJECT(arena, {"id", value_string(student->id.chars)},
                  {"name", value_string(student->name.chars ? student->name.chars : "")});
}

static Value version_sitting(Arena *arena, const void *data)
{
    (void)arena;
    return value_integer(((const Portion *)data)->paper->paper_set->sitting);
}

static Value version_fingerprint(Arena *arena, const void *data)
{
    (void)arena;
    return value_string(((const Portion *)data)->paper->fingerprint);
}

static Worth sheet_worth(Sheet sheet)
{
    Worth total = {NO_POINTS, NO_POINTS};
    EACH (section, sheet)
        EACH (slot, section->slots)
            total = worth_sum(total, problem_worth(slot->exercise->settings, slot->exercise->parts));
    return total;
}

static Value version_points(Arena *arena, const void *data)
{
    const Portion *portion = data;
    return points_value(arena, &portion->view->formatter, sheet_worth(sheet_of(portion)).counted);
}

static Value version_worth(Arena *arena, const void *data)
{
    const Portion *portion = data;
    return worth_value(arena, &portion->view->formatter, sheet_worth(sheet_of(portion)), false);
}

static Value version_sections(Arena *arena, const void *data)
{
    Portion portion = *(const Portion *)data;
    Sheet sheet = sheet_of(&portion);
    Value list = value_list(arena);
    for (; portion.section < sheet.count; portion.section++) {
        value_push(list, section_value(arena, portion));
        portion.first += sheet.items[portion.section].slots.count;
    }
    return list;
}

static Value version_value(Arena *arena, const DocumentView *view, const Paper *paper)
{
    static const Getter fields[] = {{"id", version_id},
                                    {"label", version_label},
                                    {"student", version_student},
                                    {"sitting", version_sitting},
                                    {"fingerprint", version_fingerprint},
                                    {"points", version_points},
                                    {"worth", version_worth},
                                    {"sections", version_sections}};
    return VIEW(fields, arena_copy(arena, &(Portion){view, paper}, sizeof(Portion)));
}

static Value make_version(Arena *arena, void *data, int index)
{
    const DocumentView *view = data;
    return version_value(arena, view, &view->papers.items[index]);
}

/* The key by problem */

typedef struct {
    const Paper *master;
    int position;
} Occurrence;

typedef struct {
    const DocumentView *view;
    LIST(Occurrence) occurrences;
    bool varies;
} Tally;

static Value make_draw(Arena *arena, void *data, int index)
{
    const Tally *tally = data;
    Occurrence at = tally->occurrences.items[index];
    Value problem = problem_at(arena, tally->view, at.master, at.position);
    if (problem.kind == VALUE_ABSENT)
        return problem;
    return OBJECT(arena, {"version", version_value(arena, tally->view, at.master)}, {"problem", problem});
}

static Tally *tally_problems(Arena *arena, const DocumentView *view, int count)
{
    const Edition *edition = view->edition;
    Tally *tallies = NEW_ARRAY(arena, Tally, count);
    EACH (master, edition->paper_set->masters)
        for (int position = 0; position < edition->positions.count; position++) {
            Position at = edition->positions.items[position];
            Slot slot = edition_slot(edition, master->master, position);
            Tally *tally = &tallies[slot.index];
            tally->view = view;
            tally->varies = exercise_varies(slot.exercise) || exercise_has_choices(slot.exercise) ||
                            edition->frames[at.section];
            if (tally->varies || !tally->occurrences.count)
                PUSH(arena, tally->occurrences, (Occurrence){master, position});
        }
    return tallies;
}

/* Each problem with its draws. One that is the same, and in the same place, on every paper has one. */
static Value questions_value(Arena *arena, const void *data)
{
    const DocumentView *view = data;
    int count = edition_problem_count(view->edition);
    Tally *tallies = tally_problems(arena, view, count);
    Value list = value_list(arena);
    for (int i = 0; i < count; i++)
        if (tallies[i].occurrences.count)
            value_push(
                list,
                OBJECT(arena, {"number", value_integer(i + 1)}, {"varies", value_boolean(tallies[i].varies)},
                       {"draws", value_lazy_list(tallies[i].occurrences.count, make_draw, &tallies[i])}));
    return list;
}

/* The set */

static int by_name(const void *a, const void *b)
{
    return strcmp(((const ValueField *)a)->name, ((const ValueField *)b)->name);
}

static void add_labels(Value labels, PhraseTable table)
{
    EACH (phrase, table)
        if (phrase->key && strncmp(phrase->key, LABEL_PREFIX, strlen(LABEL_PREFIX)) == 0)
            value_set(labels, phrase->key + strlen(LABEL_PREFIX), value_string(phrase->text));
}

static Value labels_value(Arena *arena, const Formatter *formatter)
{
    Value labels = value_object(arena);
    add_labels(labels, formatter->phrases->english);
    add_labels(labels, formatter->phrases->own);
    Buffer page = {arena};
    write_phrase(&page, formatter, "page", 0,
                 (Filling[]){{"page", "\\thepage{}"}, {"pages", "\\odesheetpages{}"}, {0}});
    value_set(labels, "page_of", markup_value(&page));
    qsort(labels.object->items, (size_t)labels.object->count, sizeof(ValueField), by_name);
    return labels;
}

static Value formula_sheet_value(Arena *arena, const Formatter *formatter, const Set *set)
{
    Value list = value_list(arena);
    EACH (text, set->formulas)
        value_push(list, prose_value(arena, formatter, text));
    return list;
}

static Value formula_table_value(Arena *arena, const Formatter *formatter, const Set *set)
{
    Value rows = value_list(arena);
    Work *work = arena_copy(arena, &(Work){arena, formatter->faults}, sizeof *work);
    Steps rules = set->laplace_table ? laplace_sheet(work) : (Steps){0};
    EACH (rule, rules) {
        Buffer name = {arena};
        Value lines = value_list(arena);
        write_sentence(&name, formatter, *rule);
        EACH (claim, (*rule)->claims)
            value_push(lines, relation_value(arena, formatter, &claim->relation));
        value_push(rows, OBJECT(arena, {"name", markup_value(&name)}, {"lines", lines}));
    }
    return rows;
}

static Value pledge_value(Arena *arena, const Formatter *formatter, const Set *set)
{
    if (!set->pledged || set->pledge.text.chars)
        return prose_value(arena, formatter, &set->pledge);
    Buffer usual = {arena};
    write_phrase(&usual, formatter, "label.pledge", 0, NULL);
    return markup_value(&usual);
}

static Value plain_value(Arena *arena, const Prose *line)
{
    if (!line->text.chars)
        return value_none();
    return value_string(prose_words(
        arena, line->markdown ? markdown_words(arena, &line->text) : line->text.chars, line->latex));
}

static Value style_value(Arena *arena, const Style *style)
{
    return OBJECT(arena, {"compact", value_boolean(style->compact)},
                  {"centred", value_boolean(style->centred)}, {"black", value_boolean(style->black)});
}

static bool depends_on_seed(const Set *set)
{
    EACH (section, set->sections)
        EACH (exercise, section->exercises)
            if (section->pick || section->shuffle || exercise_varies(exercise) ||
                exercise_has_choices(exercise))
                return true;
    return false;
}

Value set_value(Arena *arena, const Formatter *formatter, const Set *set)
{
    const Phrase *babel = phrases_find(formatter->phrases, "language.babel", 0);
    return OBJECT(
        arena, {"format", value_integer(FORMAT)}, {"labels", labels_value(arena, formatter)},
        {"title", prose_value(arena, formatter, &set->title)},
        {"course", prose_value(arena, formatter, &set->course)},
        {"author", prose_value(arena, formatter, &set->author)},
        {"date", prose_value(arena, formatter, &set->date)},
        {"duration", prose_value(arena, formatter, &set->duration)},
        {"instructions", prose_value(arena, formatter, &set->instructions)},
        {"lang", value_string(formatter->phrases->language)},
        {"babel", value_string(babel ? babel->text : NULL)},
        {"paper", value_string(set->paper == PAPER_LETTER ? "letter" : "a4")},
        {"columns", value_integer(set->columns > 1 ? set->columns : 1)},
        {"seed", value_integer((long long)set->seed)}, {"plots", value_boolean(set_plots(set))},
        {"axes", value_boolean(set_gives_axes(set))},
        {"formula_sheet", formula_sheet_value(arena, formatter, set)},
        {"formula_table", formula_table_value(arena, formatter, set)},
        {"pledge", pledge_value(arena, formatter, set)}, {"spare_pages", value_integer(set->spare_pages)},
        {"preamble", value_raw(set->preamble.chars)}, {"random", value_boolean(depends_on_seed(set))},
        {"style", style_value(arena, &set->style)}, {"plain_title", plain_value(arena, &set->title)},
        {"plain_author", plain_value(arena, &set->author)});
}

static Value copy_of(Arena *arena, Value object)
{
    return value_object_of(arena, object.object->items, object.object->count);
}

Value document_context(Arena *arena, Value set, const DocumentView *view)
{
    Value context = copy_of(arena, set);
    value_set(context, "versions",
              value_lazy_list(view->papers.count, make_version, arena_copy(arena, view, sizeof *view)));
    if (view->edition->key_by_problem)
        value_set(context, "questions", value_computed(questions_value, view));
    if (is_for_page(&view->formatter))
        value_set(context, "topics", value_computed(topics_value, view));
    return context;
}

Value problem_context(Arena *arena, Value set, const DocumentView *view, const Placed *placed)
{
    int position = placed->number - 1;
    Position at = view->edition->positions.items[position];
    Value context = value_object_with_room(arena, 3 + set.object->count);
    value_set(context, "problem", problem_value(arena, placed));
    value_set(context, "version", version_value(arena, view, placed->paper));
    value_set(context, "section",
              section_value(arena, (Portion){view, placed->paper, at.section, position - at.place}));
    EACH (field, *set.object)
        *PUSH_ROOM(arena, *context.object) = *field;
    return context;
}

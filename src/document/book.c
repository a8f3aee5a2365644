#include "document/book.h"

#include "base/ascii.h"
#include "document/image_copies.h"
#include "sets/exercise.h"
#include "system/path.h"
#include "template/render.h"

typedef enum { PIECE_STATEMENT, PIECE_HINT, PIECE_ANSWER, PIECE_SOLUTION, PIECE_COUNT } Piece;

/* Each is a block of book/problem.tex, and a field of an entry. */
static const char *const piece_words[PIECE_COUNT] = {"statement", "hint", "answer", "solution"};

static const Set *set_of(const Draft *draft)
{
    return draft->view.edition->paper_set->set;
}

/* Selections */

static const Selection *selection_of(const Draft *draft, Piece piece)
{
    const Set *set = set_of(draft);
    return piece == PIECE_HINT     ? &set->appendix.hints
           : piece == PIECE_ANSWER ? &set->appendix.answers
                                   : &set->appendix.solutions;
}

/* The id of any problem that was joined into a drill names the drill. */
static bool names_part(Arena *arena, const char *name, const Exercise *exercise)
{
    EACH (part, exercise->parts)
        if (part->own && same_string(name, exercise_id(arena, part->own, part->copy)))
            return true;
    return false;
}

/* The id of an exercise with a `count` stands for all its problems. */
static bool is_named(Arena *arena, const Selection *selection, const Exercise *exercise, const char *id)
{
    EACH (name, selection->ids)
        if (id && (same_string(name->chars, id) || same_string(name->chars, exercise->id.chars) ||
                   names_part(arena, name->chars, exercise)))
            return true;
    return false;
}

static bool goes_by_number(const Selection *selection)
{
    if (selection->kind == SELECT_LISTED)
        return selection->numbers.count || selection->dotted_numbers.count;
    return selection->kind != SELECT_NONE;
}

/* As the package reads it: "odd", or "1,5,3.2.7". */
static const char *selection_rule(Arena *arena, const Selection *selection)
{
    static const char *const words[] = {"all", "odd", "even", "none"};
    if (selection->kind != SELECT_LISTED)
        return words[selection->kind];
    Buffer rule = {arena};
    EACH (number, selection->numbers)
        buffer_format(&rule, "%s%d", rule.length ? "," : "", *number);
    EACH (number, selection->dotted_numbers)
        buffer_format(&rule, "%s%s", rule.length ? "," : "", number->chars);
    return buffer_string(&rule);
}

/* The first round. What is spooled for a problem is where each piece ends, and then the pieces. */

static bool render_piece(Buffer *out, const Draft *draft, const Placed *placed, Piece piece)
{
    const DocumentView *view = &draft->view;
    Rendering rendering = {view->edition->library, MARKUP_LATEX, sink_to_buffer(out), view->formatter.faults};
    size_t start = out->length;
    if (!render_block(&rendering, "book/problem.tex", piece_words[piece],
                      problem_context(out->arena, draft->set, view, placed)))
        return false;
    while (out->length > start && out->chars[out->length - 1] == '\n')
        out->length--;
    if (out->length > start)
        buffer_add_char(out, '\n');
    return true;
}

static bool spool_wanted(Buffer *out, const Draft *draft, const Placed *placed, const bool *wanted)
{
    size_t start = out->length, ends[PIECE_COUNT] = {0};
    buffer_add_bytes(out, (const char *)ends, sizeof ends);
    for (int piece = 0; piece < PIECE_COUNT; piece++) {
        if (wanted[piece] && !render_piece(out, draft, placed, (Piece)piece))
            return false;
        ends[piece] = out->length - start;
    }
    memcpy(out->chars + start, ends, sizeof ends);
    return true;
}

bool spool_exercise(Buffer *out, const Draft *draft, const Placed *placed)
{
    return spool_wanted(out, draft, placed, (bool[PIECE_COUNT]){[PIECE_STATEMENT] = true});
}

bool spool_appendix_entries(Buffer *out, const Draft *draft, const Placed *placed)
{
    bool wanted[PIECE_COUNT];
    for (int piece = PIECE_HINT; piece < PIECE_COUNT; piece++) {
        const Selection *selection = selection_of(draft, (Piece)piece);
        wanted[piece] = goes_by_number(selection) ||
                        is_named(out->arena, selection, placed->slot.exercise, placed->worked->drawn.id);
    }
    wanted[PIECE_STATEMENT] = wanted[PIECE_SOLUTION];
    return spool_wanted(out, draft, placed, wanted);
}

bool spool_pieces(Buffer *out, const Draft *draft, const Placed *placed)
{
    bool named = placed->worked->drawn.id != NULL;
    return spool_wanted(out, draft, placed, (bool[PIECE_COUNT]){named, named, named, named});
}

/* The context of the second round */

/* One section of the book's only paper. */
typedef struct {
    const Draft *draft;
    const SheetSection *section;
    int first; /* the position of its first problem */
} PlacedSection;

typedef LIST(PlacedSection) PlacedSections;

static PlacedSections place_sections(Arena *arena, const Draft *draft)
{
    PlacedSections placed_sections = {0};
    int first = 0;
    EACH (section, draft->view.edition->sheets[draft->view.papers.items->master]) {
        PUSH(arena, placed_sections, (PlacedSection){draft, section, first});
        first += section->slots.count;
    }
    return placed_sections;
}

static const char *id_at(Arena *arena, const PlacedSection *placed_section, int place)
{
    Slot slot = placed_section->section->slots.items[place];
    return slot.exercise->id.chars ? paper_draw(arena, placed_section->draft->view.papers.items, slot).id
                                   : NULL;
}

static Value make_entry(Arena *arena, void *data, int place)
{
    const PlacedSection *placed_section = data;
    const DocumentView *view = &placed_section->draft->view;
    int position = placed_section->first + place;
    Buffer spooled = {arena};
    if (!spool_read(view->bodies, edition_index(view->edition, view->papers.items, position), &spooled))
        return value_absent();
    size_t ends[PIECE_COUNT], start = sizeof ends;
    memcpy(ends, spooled.chars, sizeof ends);

    const char *id = id_at(arena, placed_section, place);
    const Exercise *exercise = placed_section->section->slots.items[place].exercise;
    Value named = value_list(arena);
    Value entry =
        OBJECT(arena, {"number", value_integer(position + 1)}, {"id", value_raw(id)}, {"named", named});
    for (int piece = 0; piece < PIECE_COUNT; start = ends[piece++]) {
        value_set(entry, piece_words[piece], value_raw_bytes(spooled.chars + start, ends[piece] - start));
        if (piece != PIECE_STATEMENT &&
            is_named(arena, selection_of(placed_section->draft, (Piece)piece), exercise, id))
            value_push(named, value_string(piece_words[piece]));
    }
    return entry;
}

static Value sections_value(Arena *arena, PlacedSection *placed_sections, int count)
{
    Value list = value_list(arena);
    for (PlacedSection *placed_section = placed_sections; placed_section < placed_sections + count;
         placed_section++) {
        const Formatter *formatter = &placed_section->draft->view.formatter;
        const Section *section = placed_section->section->section;
        value_push(list, OBJECT(arena, {"title", prose_value(arena, formatter, &section->title)},
                                {"instructions", prose_value(arena, formatter, &section->instructions)},
                                {"entries", value_lazy_list(placed_section->section->slots.count, make_entry,
                                                            placed_section)}));
    }
    return list;
}

/* The set's name as it stands in labels, where only ASCII is safe under every engine and package. */
static const char *label_stem(Arena *arena, const Draft *draft)
{
    Buffer stem = {arena};
    for (const char *c = draft_stem(arena, draft); *c; c++) {
        if (is_letter(*c) || is_digit(*c) || *c == '-')
            buffer_add_char(&stem, *c);
        else
            buffer_format(&stem, "+%02X", (unsigned char)*c);
    }
    return buffer_string(&stem);
}

static Value book_context(Arena *arena, const Draft *draft)
{
    Value context = value_object_of(arena, draft->set.object->items, draft->set.object->count);
    value_set(context, "stem", value_raw(label_stem(arena, draft)));
    return context;
}

/* The second round */

static bool write_file(OutputFile *file, const Draft *draft, const char *template, Value context)
{
    const Edition *edition = draft->view.edition;
    Rendering rendering = {edition->library, MARKUP_LATEX, sink_to_output(file), draft->view.formatter.faults,
                           edition->positions.count};
    bool done = render_template(&rendering, template, context);
    output_finish(file);
    return done;
}

bool write_exercises(Destination *destination, const Draft *draft)
{
    Arena *arena = destination->arena;
    PlacedSections placed_sections = place_sections(arena, draft);
    Value context = book_context(arena, draft);
    value_set(context, "whole", value_boolean(true));
    value_set(context, "sections", sections_value(arena, placed_sections.items, placed_sections.count));
    bool done = write_file(draft_create(destination, draft, ".tex"), draft, "book/exercises.tex", context);
    value_set(context, "whole", value_boolean(false));
    for (int i = 0; done && i < placed_sections.count; i++) {
        value_set(context, "sections", sections_value(arena, &placed_sections.items[i], 1));
        OutputFile *file = draft_create(destination, draft, arena_format(arena, "-%d.tex", i + 1));
        done = write_file(file, draft, "book/exercises.tex", context);
    }
    return done;
}

bool write_appendix(Destination *destination, const Draft *draft)
{
    Arena *arena = destination->arena;
    PlacedSections placed_sections = place_sections(arena, draft);
    Value context = book_context(arena, draft), selections = value_object(arena);
    for (int piece = PIECE_HINT; piece < PIECE_COUNT; piece++)
        value_set(selections, piece_words[piece],
                  value_raw(selection_rule(arena, selection_of(draft, (Piece)piece))));
    value_set(context, "selections", selections);
    value_set(context, "sections", sections_value(arena, placed_sections.items, placed_sections.count));
    return write_file(draft_create(destination, draft, ".tex"), draft, "book/appendix.tex", context);
}

/* The package spells the name in the same way. Not every file system takes a colon. */
static const char *piece_file_name(Arena *arena, const char *id)
{
    char *name = arena_format(arena, "odesheet-pieces/%s.tex", id);
    for (char *c = name; *c; c++)
        *c = (char)(*c == ':' ? '+' : lower_case(*c));
    return name;
}

static bool write_pieces(Destination *destination, PlacedSection *placed_section, int place, Arena *scratch)
{
    const Draft *draft = placed_section->draft;
    const char *id = id_at(scratch, placed_section, place);
    if (!id)
        return true;
    Value context = book_context(scratch, draft), entry = make_entry(scratch, placed_section, place);
    if (entry.kind == VALUE_ABSENT)
        return false;
    value_set(context, "entry", entry);
    OutputFile *file =
        output_create(destination->output, piece_file_name(scratch, id), set_of(draft)->files.items[0]);
    return write_file(file, draft, "book/pieces.tex", context);
}

/* The package has an empty context, as all the sets in a folder share it. */
bool write_package(Destination *destination, const Draft *draft)
{
    bool done = destination->packaged ||
                write_file(output_create(destination->output, "odesheet.sty", set_of(draft)->files.items[0]),
                           draft, "book/odesheet.sty", value_object(destination->arena));
    destination->packaged = true;
    copy_images(destination, set_of(draft));
    PlacedSections placed_sections = place_sections(destination->arena, draft);
    Arena scratch = {0};
    EACH (placed_section, placed_sections)
        for (int place = 0; done && place < placed_section->section->slots.count; place++) {
            done = write_pieces(destination, placed_section, place, &scratch);
            arena_reset(&scratch);
        }
    arena_free(&scratch);
    return done;
}

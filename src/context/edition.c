#include "context/edition.h"

static void check_texts(const Set *set, Faults *faults)
{
    const Prose *const texts[] = {&set->title, &set->course,       &set->author,
                                  &set->date,  &set->instructions, &set->duration};
    for (int i = 0; i < COUNT_OF(texts); i++)
        check_prose(texts[i], faults);
    check_prose(&set->pledge, faults);
    EACH (text, set->formulas)
        check_prose(text, faults);
    EACH (section, set->sections) {
        check_prose(&section->title, faults);
        check_prose(&section->instructions, faults);
    }
}

static void find_positions(Edition *edition, Arena *arena, Sheet sheet)
{
    edition->frames = NEW_ARRAY(arena, const AnswerSpaces *, sheet.count);
    for (int i = 0; i < sheet.count; i++) {
        const Section *section = sheet.items[i].section;
        for (int place = 0; place < sheet.items[i].slots.count; place++)
            PUSH(arena, edition->positions, (Position){i, place});
        if (section->pick || section->shuffle) {
            AnswerSpaces shared = spaces_of_section(section);
            edition->frames[i] = arena_copy(arena, &shared, sizeof shared);
        }
    }
}

/* A sheet is made in scratch memory and copied, as its lists leave their outgrown blocks behind. */
static Sheet compact_sheet(Arena *arena, Arena *scratch, const Paper *master)
{
    arena_reset(scratch);
    Sheet sheet = paper_sheet(scratch, master);
    sheet.items = arena_copy(arena, sheet.items, (size_t)sheet.count * sizeof *sheet.items);
    EACH (section, sheet)
        section->slots.items =
            arena_copy(arena, section->slots.items, (size_t)section->slots.count * sizeof(Slot));
    return sheet;
}

static const Phrases *in_style(Arena *arena, const Phrases *phrases, const Style *style)
{
    Phrases *styled = arena_copy(arena, phrases, sizeof *phrases);
    styled->habits.bracketed = style->bracketed;
    styled->habits.round_matrices = style->round_matrices;
    styled->centred = style->centred;
    return styled;
}

bool edition_lay_out(Edition *edition, Arena *arena, Faults *faults)
{
    const PaperSet *paper_set = edition->paper_set;
    edition->phrases = in_style(arena, edition->phrases, &paper_set->set->style);
    check_texts(paper_set->set, faults);
    find_positions(edition, arena, paper_sheet(arena, paper_set->masters.items));
    if ((int64_t)paper_set->papers.count * edition->positions.count > MOST_PRINTED_PROBLEMS) {
        Fault *fault =
            fault_add(faults, FAULT_INPUT, (Span){0}, "%d papers of %d problems are more than %d problems",
                      paper_set->papers.count, edition->positions.count, MOST_PRINTED_PROBLEMS);
        fault_mend(faults, fault, "Make fewer versions, or split the set.");
        return false;
    }
    Arena scratch = {0};
    edition->sheets = NEW_ARRAY(arena, Sheet, paper_set->masters.count);
    for (int master = 0; master < paper_set->masters.count; master++)
        edition->sheets[master] = compact_sheet(arena, &scratch, &paper_set->masters.items[master]);
    arena_free(&scratch);
    return true;
}

int edition_problem_count(const Edition *edition)
{
    int count = 0;
    EACH (section, edition->paper_set->set->sections)
        EACH (exercise, section->exercises)
            count += exercise->count;
    return count;
}

Slot edition_slot(const Edition *edition, int master, int position)
{
    Position at = edition->positions.items[position];
    return edition->sheets[master].items[at.section].slots.items[at.place];
}

Placed *edition_place(Arena *arena, const Edition *edition, const Formatter *formatter, const Paper *paper,
                      int position)
{
    Position at = edition->positions.items[position];
    Worked *worked = NEW(arena, Worked);
    worked->formatter = *formatter;
    worked->answers_only = edition->answers_only;
    Slot slot = edition_slot(edition, paper->master, position);
    Placed placed = {worked, arena, paper, slot, position + 1, edition->frames[at.section]};
    return arena_copy(arena, &placed, sizeof placed);
}

const char *paper_name(const Paper *paper)
{
    return paper->student ? paper->student->id.chars : paper->label ? paper->label : "A";
}

/* Marks a table of answers to a small set, with a roster and with versions, and writes the summary. */
#include "marking/marking.h"
#include "fuzz/target.h"
#include "marking/reports.h"
#include "template/built_in.h"

static const char set_text[] = "sections:\n"
                               "  - problems: [{equation: y' = k y, vary: {k: 1..5}, choices: 3}]\n"
                               "  - shuffle: true\n"
                               "    problems:\n"
                               "      - {text: Why?, answer: Because.}\n"
                               "      - {equation: y'' + y = 0, parts: [{ask: damping}, {ask: period}]}\n";
static const char roster_text[] = "ID,Name,Email\n1,Ann Lee,ann@example.edu\n2,Bo Roy,bo@example.edu\n";

static const Edition *edition_for(Arena *arena, bool rostered)
{
    Faults faults = {0};
    Set *set = NEW(arena, Set);
    set_read(set, arena, &faults, text_named(arena, "set.yaml", set_text).span.source, NULL);
    PaperOptions options = {2};
    if (rostered)
        options.roster =
            roster_read(arena, &faults, "class.csv", roster_text, strlen(roster_text), &(RosterOptions){0});
    Edition *edition = NEW(arena, Edition);
    *edition =
        (Edition){paper_set_make(arena, &faults, set, &options), built_in_library(), .answers_only = true};
    edition->phrases = phrases_open(arena, edition->library, NULL, (Span){0}, &faults);
    if (faults.status || !edition_lay_out(edition, arena, &faults))
        abort();
    faults_free(&faults);
    return edition;
}

/* Every row is some script's or is warned of, and nothing earns more than it is worth. */
static void check(const Marking *marking, const Faults *faults)
{
    int rows = 0;
    EACH (script, marking->scripts) {
        Total total = total_of(marking, script);
        rows += script->cells.count > 0;
        if (total.earned < 0 || total.earned > total.worth ||
            (script->cells.count && !script->paper && !total.open))
            abort();
    }
    if (rows != marking->sheet->rows.count && !faults->list.count)
        abort();
}

static void mark_with(const Edition *edition, const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    Faults faults = {0};
    Buffer table = {&arena}, out = {&arena};
    buffer_add_bytes(&table, (const char *)bytes, size);
    const AnswerSheet *sheet = answer_sheet_read(&arena, &faults, "answers.csv", &table, edition, NULL);
    const Marking *marking = sheet ? marking_make(&arena, &faults, edition, sheet, 1) : NULL;
    if ((marking != NULL) == (faults.status != FAULT_WARNING) || faults.status > FAULT_INPUT)
        abort();
    if (marking) {
        check(marking, &faults);
        write_summary(&out, marking);
    }
    describe_and_free(&arena, &faults);
    arena_free(&arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static Arena lasting;
    static const Edition *editions[2];
    for (int i = 0; i < COUNT_OF(editions); i++) {
        editions[i] = editions[i] ? editions[i] : edition_for(&lasting, i);
        mark_with(editions[i], bytes, size);
    }
    return 0;
}

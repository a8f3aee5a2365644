/* Reads a set, deals three versions of what is sound in it, and draws every problem. Those of the first
 * version are solved and rendered. Includes reach nothing, as the set's folder does not exist. */
#include "document/rendering.h"
#include "fuzz/target.h"
#include "system/decode.h"

static void check_places(const Text *text)
{
    for (size_t at = 0; text->chars && at <= text->length; at++) {
        Span span = text_span(text, at, text->length);
        if (span.start > span.source->length || span.end > span.source->length)
            abort();
    }
}

static void draw_all(Arena *arena, const Paper *paper, bool render)
{
    Sheet sheet = paper_sheet(arena, paper);
    EACH (section, sheet)
        EACH (slot, section->slots) {
            Drawn drawn = paper_draw(arena, paper, *slot);
            check_places(&drawn.request.posed.equation);
            check_places(&drawn.wording.text.text);
            EACH (condition, drawn.request.posed.conditions)
                check_places(condition);
            if (render)
                solve_and_render(drawn);
        }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    Faults faults = {0};
    Set set;
    const Source *source =
        source_decode(&arena, &faults, "no-such-folder/set.yaml", (const char *)bytes, size);
    bool sound = source && set_read(&set, &arena, &faults, source, NULL);
    const PaperSet *paper_set = source ? paper_set_make(&arena, &faults, &set, &(PaperOptions){3}) : NULL;
    if ((sound && paper_set) == (faults.status != FAULT_WARNING))
        abort();
    for (int i = 0; paper_set && i < paper_set->papers.count; i++)
        draw_all(&arena, &paper_set->papers.items[i], sound && i == 0);
    describe_and_free(&arena, &faults);
    arena_free(&arena);
    return 0;
}

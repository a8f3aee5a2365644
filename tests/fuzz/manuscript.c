/* Reads a manuscript and its marks, and drafts a set of it, which must then be read without a fault. Inputs
 * reach nothing outside the manuscript's folder, which does not exist. */
#include "fuzz/target.h"
#include "manuscript/drafting.h"
#include "manuscript/judgement.h"
#include "system/decode.h"
#include "template/built_in.h"

static void check_marks(Arena *arena, Faults *faults, const Phrases *phrases, const Source *source)
{
    Manuscript manuscript;
    if (!manuscript_read(&manuscript, arena, faults, source, &(ManuscriptOptions){.reserved = MARK_COMMANDS}))
        return;
    Marked marked = marked_read(&manuscript, faults);
    EACH (answer, marked.answers)
        for (size_t at = 0; at <= answer->answer.length; at++) {
            Span span = text_span(&answer->answer, at, answer->answer.length);
            if (span.start > span.end || span.end > span.source->length)
                abort();
        }
    judge_marked(arena, faults, phrases, &marked, 1);
}

static void check_draft(Arena *arena, Faults *faults, const Phrases *phrases, const Source *source)
{
    Manuscript manuscript;
    ItemGroups groups;
    if (!manuscript_read(&manuscript, arena, faults, source,
                         &(ManuscriptOptions){.reserved = IMPORT_COMMANDS}) ||
        !items_find(&groups, &manuscript, faults) || !items_draft(groups, arena, faults, phrases).problems)
        return;
    Text yaml = text_named(arena, "no-such-folder/draft.yaml", draft_yaml(groups, &manuscript, source->name));
    Faults of_draft = {0};
    Set set;
    if (!set_read(&set, arena, &of_draft, yaml.span.source, NULL)) {
        faults_print(&of_draft, stderr);
        abort();
    }
    faults_free(&of_draft);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    Faults faults = {0};
    Library *library = built_in_library();
    const Phrases *phrases = phrases_open(&arena, library, NULL, (Span){0}, &faults);
    const Source *source =
        source_decode(&arena, &faults, "no-such-folder/book.tex", (const char *)bytes, size);
    if (source) {
        check_marks(&arena, &faults, phrases, source);
        check_draft(&arena, &faults, phrases, source);
    }
    describe_and_free(&arena, &faults);
    library_close(library);
    arena_free(&arena);
    return 0;
}

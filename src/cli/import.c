#include "cli/loading.h"
#include "manuscript/drafting.h"
#include "system/path.h"

static const char *plural(int count)
{
    return count == 1 ? "" : "s";
}

static void print_counts(DraftCounts counts)
{
    int questions = counts.equations + counts.texts;
    printf("%d problem%s", counts.problems, plural(counts.problems));
    if (questions != counts.problems)
        printf(" with %d question%s", questions, plural(questions));
    printf(": %d with an equation, %d as text\n", counts.equations, counts.texts);
    if (counts.right || counts.doubted)
        printf("the source's answers to those equations: %d right, %d to look at\n", counts.right,
               counts.doubted);
}

/* So that --force can never replace the manuscript itself. */
static bool names_a_set(Call *call, const char *path)
{
    if (is_yaml_path(path))
        return true;
    fault_add(call->faults, FAULT_CALL, (Span){0}, "--output takes a file that ends in .yaml, not '%.60s'",
              path);
    return false;
}

static bool write_draft(Call *call, const char *path, const char *yaml)
{
    Output *output = output_open(path_folder(call->arena, path), call->force, call->faults);
    if (!output)
        return false;
    output_write(output_create(output, path_name(path), NULL), yaml, strlen(yaml));
    bool written = output_commit(output, stdout);
    output_close(output);
    return written;
}

static void import(Call *call, const Phrases *phrases, const char *source, const char *draft)
{
    Manuscript *manuscript = load_manuscript(call, source, IMPORT_COMMANDS);
    ItemGroups groups;
    if (!manuscript || call->faults->status || !items_find(&groups, manuscript, call->faults))
        return;
    DraftCounts counts = items_draft(groups, call->arena, call->faults, phrases);
    if (!counts.problems)
        fault_report(call->faults, FAULT_INPUT, (Span){0},
                     "It looks for `exercise`, `problem` and `question` environments, the exam class's\n"
                     "\\question, and the items of lists.",
                     "%s has no exercises that import can find", source);
    else if (write_draft(call, draft, draft_yaml(groups, manuscript, source)))
        print_counts(counts);
}

int command_import(Call *call)
{
    const char *source = call->operands.items[0].chars;
    const char *draft =
        call->draft ? call->draft : arena_format(call->arena, "%s.yaml", path_stem(call->arena, source));
    Loader loader = loader_open(call);
    const Phrases *phrases = phrases_open(call->arena, loader.library, NULL, (Span){0}, call->faults);
    if (phrases && names_a_set(call, draft))
        import(call, phrases, source, draft);
    return loader_close(&loader);
}

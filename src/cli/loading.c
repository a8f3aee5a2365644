#include "cli/loading.h"

#include "base/embedded.h"
#include "solve/families.h"
#include "system/decode.h"
#include "system/path.h"

#include <sys/stat.h>

/* The usual one for NULL. */
static Detail detail_named(const char *word)
{
    for (int i = 0; detail_words[i]; i++)
        if (same_string(detail_words[i], word))
            return (Detail)i;
    return (Detail)0;
}

static Library *open_templates(Call *call)
{
    struct stat status;
    const char *folder = call->templates;
    if (folder && (stat(folder, &status) != 0 || !S_ISDIR(status.st_mode))) {
        Fault *fault = fault_add(call->faults, FAULT_INPUT, (Span){0}, "there is no folder '%s'", folder);
        fault_mend(call->faults, fault, "'odesheet templates %s' makes it, with the built-in templates.",
                   folder);
    }
    int count = 0;
    for (; embedded_templates[count].name; count++)
        if (folder)
            PUSH(call->arena, call->read, path_join(call->arena, folder, embedded_templates[count].name));
    return library_open(folder, embedded_templates, count);
}

Loader loader_open(Call *call)
{
    Loader loader = {
        call,
        open_templates(call),
        {(int)call->versions.value, NULL, call->only, .sitting = (int)call->sitting.value,
         (int)call->jobs.value},
        {.lang = call->lang, .seed = call->seed.given ? &call->seed.value : NULL, .trusted = call->trust}};
    MethodWords *methods = &loader.overrides.methods;
    EACH (word, call->methods)
        methods->items[methods->count++] = *word;
    Detail detail = detail_named(call->detail);
    if (call->detail)
        loader.overrides.detail = arena_copy(call->arena, &detail, sizeof detail);
    if (call->roster) {
        loader.paper_options.roster =
            roster_load(call->arena, call->faults, call->roster,
                        &(RosterOptions){call->id_column.chars, call->name_columns});
        if (!loader.paper_options.roster)
            loader.paper_options.only = NULL;
    }
    return loader;
}

Request request_of_call(Call *call)
{
    Texts conditions = {call->operands.items + 1, call->operands.count - 1};
    Request request = {{call->operands.items[0], conditions, call->variable, call->assume, call->letters,
                        .known = call->known},
                       .rule = call->rule,
                       .detail = detail_named(call->detail),
                       .verify = call->verify,
                       .step = call->step,
                       .until = call->until,
                       .terms = (int)call->terms.value};
    EACH (text, call->ask) {
        Ask ask;
        ask_read(&ask, text, call->faults);
        ask.chosen = call->choices.given;
        PUSH(call->arena, request.asks, ask);
    }
    return request;
}

Documents loader_documents(const Loader *loader)
{
    Call *call = loader->call;
    unsigned pages = (call->html ? AS_HTML : 0) | (call->docx ? AS_WORD : 0);
    unsigned forms = pages | (call->pdf || !pages ? AS_LATEX : 0);
    return documents_named(call->arena, call->docs, forms, call->versions.given || call->roster,
                           call->faults);
}

int loader_close(Loader *loader)
{
    Faults *faults = loader->call->faults;
    int status = (int)faults->status;
    faults_print(faults, stderr);
    faults_free(faults);
    *faults = (Faults){0};
    library_close(loader->library);
    return status;
}

/* With a fault in the language, English lets the search for other faults go on. */
static const Phrases *open_phrases(Loader *loader, const Set *set)
{
    Call *call = loader->call;
    const char *language = call->lang ? call->lang : set->lang.chars;
    const Phrases *phrases =
        phrases_open(call->arena, loader->library, language, set->lang.span, call->faults);
    if (phrases && call->templates)
        PUSH(call->arena, call->read,
             arena_format(call->arena, "%s/phrases/%s.txt", call->templates, phrases->language));
    return phrases ? phrases : phrases_open(call->arena, loader->library, NULL, (Span){0}, call->faults);
}

/* paper_set_make gives up at any fault in its list, so it gets one of its own. */
static const PaperSet *deal(Call *call, const Set *set, const PaperOptions *paper_options, bool quietly)
{
    Faults faults = {0};
    const PaperSet *paper_set =
        set->sections.count ? paper_set_make(call->arena, &faults, set, paper_options) : NULL;
    if (!quietly || faults.status)
        faults_append(call->faults, &faults);
    faults_free(&faults);
    return paper_set;
}

/* Solves the problems that no paper is sure to hold: one draw of those that `pick` may pass over, or all the
 * fixed ones if the set could not be dealt. So their faults don't wait for a later run. */
static void check_undealt(Call *call, Edition edition, const Set *set)
{
    Set *rest = arena_copy(call->arena, set, sizeof *set);
    memset(&rest->sections, 0, sizeof rest->sections);
    EACH (section, set->sections) {
        Section unsure = {section->span};
        EACH (exercise, section->exercises)
            if (edition.paper_set ? section->pick != 0 : !exercise_varies(exercise))
                PUSH(call->arena, unsure.exercises, *exercise);
        if (unsure.exercises.count)
            PUSH(call->arena, rest->sections, unsure);
    }
    edition.paper_set = deal(call, rest, &(PaperOptions){0}, true);
    if (edition.paper_set && edition_lay_out(&edition, call->arena, call->faults))
        assemble_documents(&(Assembly){&edition, .threads = (int)call->jobs.value, .faults = call->faults},
                           call->arena);
}

const Edition *loader_edition(Loader *loader, const char *path, Documents documents)
{
    Call *call = loader->call;
    Set *set = NEW(call->arena, Set);
    set_load(set, call->arena, call->faults, path, &loader->overrides);
    EACH (section, set->sections)
        if (loader->every_problem)
            section->pick = section->shuffle = false;
    EACH (file, set->files)
        PUSH(call->arena, call->read, *file);
    EACH (file, set->image_files)
        PUSH(call->arena, call->read, *file);

    Edition *edition = NEW(call->arena, Edition);
    *edition = (Edition){.library = loader->library, .key_by_problem = same_string(call->key_by, "problem")};
    edition->phrases = open_phrases(loader, set);
    if (!edition->phrases)
        return NULL;
    /* A user's template may print any field. */
    edition->answers_only = documents.count && !call->templates;
    EACH (document, documents)
        edition->answers_only &= !(*document)->working;
    loader->paper_options.decimal_comma = edition->phrases->habits.decimal_comma;
    /* Too few draws for versions that nobody asked for deserve no warning. */
    edition->paper_set =
        deal(call, set, &loader->paper_options, loader->paper_options.versions && !call->versions.given);
    check_undealt(call, *edition, set);
    if (!edition->paper_set || !documents_suit(documents, edition->paper_set, call->faults))
        return NULL;
    return edition_lay_out(edition, call->arena, call->faults) ? edition : NULL;
}

Manuscript *load_manuscript(Call *call, const char *path, const char *reserved)
{
    const Source *source = source_load(call->arena, call->faults, path, (Span){0});
    if (!source)
        return NULL;
    Manuscript *manuscript = NEW(call->arena, Manuscript);
    bool whole = manuscript_read(manuscript, call->arena, call->faults, source,
                                 &(ManuscriptOptions){call->preamble, reserved, call->trust});
    EACH (file, manuscript->paths)
        PUSH(call->arena, call->read, *file);
    return whole ? manuscript : NULL;
}

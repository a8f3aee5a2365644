#include "document/documents.h"

#include "document/answer_table.h"
#include "document/book.h"
#include "document/image_copies.h"
#include "document/pages.h"
#include "markup/script.h"
#include "system/path.h"
#include "template/render.h"

#include <stdlib.h>
#include <strings.h>

static const Document table[] = {
    {"worksheet", "worksheet.tex", .handout = true, .splits = true, write_problem_block, write_standalone},
    {"key", "key.tex", .write_problem = write_problem_block, write_standalone},
    {"solutions", "solutions.tex", .working = true, .splits = true, write_problem_block, write_standalone},
    {"exam", "exam.tex", .handout = true, .splits = true, write_problem_block, write_standalone},
    {"exercises", .fragment = true, .write_problem = spool_exercise, write_exercises},
    {"appendix", .fragment = true, .write_problem = spool_appendix_entries, write_appendix},
    {"practice", "web/practice.html", .working = true, .write_problem = write_problem_block, write_page,
     AS_HTML},
};

enum { USUAL_DOCUMENTS = 3 };

static const Document answer_table = {"answers", .handout = true, .write_problem = write_answer_rows,
                                      write_answer_table};

static const Document package = {"package", .working = true, .write_problem = spool_pieces, write_package};

static const Document *document_named(const char *name)
{
    for (int i = 0; i < COUNT_OF(table); i++)
        if (same_string(table[i].name, name))
            return &table[i];
    return NULL;
}

static const Document *as_page(Arena *arena, const Document *document, DocumentForm form)
{
    Document *page = arena_copy(arena, document, sizeof *document);
    page->template = arena_format(arena, "web/%s.html", document->name);
    page->write_files = write_page;
    page->page = form;
    return page;
}

static void add_forms(Arena *arena, Documents *documents, const Document *document, unsigned forms)
{
    bool has_pages = document->write_files == write_standalone;
    if (!has_pages || forms & AS_LATEX)
        PUSH(arena, *documents, document);
    if (has_pages && forms & AS_HTML)
        PUSH(arena, *documents, as_page(arena, document, AS_HTML));
    if (has_pages && forms & AS_WORD)
        PUSH(arena, *documents, as_page(arena, document, AS_WORD));
}

Documents documents_named(Arena *arena, Strings names, unsigned forms, bool class, Faults *faults)
{
    Documents documents = {0};
    bool keyed = false, packaged = false;
    for (int i = 0; i < (names.count ? names.count : USUAL_DOCUMENTS); i++) {
        const Document *document = names.count ? document_named(names.items[i]) : &table[i];
        if (document)
            add_forms(arena, &documents, document, forms);
        else
            fault_add(faults, FAULT_CALL, (Span){0}, "there is no document '%s'", names.items[i]);
        keyed |= document && same_string(document->name, "key");
        packaged |= document && document->fragment;
    }
    if (packaged)
        PUSH(arena, documents, &package);
    if (keyed && class)
        PUSH(arena, documents, &answer_table);
    return documents;
}

bool documents_have_page(Documents documents)
{
    EACH (document, documents)
        if ((*document)->page)
            return true;
    return false;
}

bool documents_suit(Documents documents, const PaperSet *paper_set, Faults *faults)
{
    EACH (document, documents)
        if ((*document)->fragment && paper_set->masters.count > 1) {
            Fault *fault = fault_add(faults, FAULT_CALL, (Span){0},
                                     "a book holds one version, and there are %d", paper_set->masters.count);
            fault_mend(faults, fault,
                       "Choose one with --only, or build `%s` without --versions and --roster.",
                       (*document)->name);
            return false;
        }
    return true;
}

static Markup markup_of(const Draft *draft)
{
    return draft->document->page ? MARKUP_HTML : MARKUP_LATEX;
}

bool write_problem_block(Buffer *out, const Draft *draft, const Placed *placed)
{
    const DocumentView *view = &draft->view;
    Rendering rendering = {view->edition->library, markup_of(draft), sink_to_buffer(out),
                           view->formatter.faults};
    return render_block_if_any(&rendering, draft->document->template, "problem",
                               problem_context(out->arena, draft->set, view, placed));
}

static const char *set_path(const Draft *draft)
{
    return draft->view.edition->paper_set->set->files.items[0];
}

const char *draft_stem(Arena *arena, const Draft *draft)
{
    int sitting = draft->view.edition->paper_set->sitting;
    const char *stem = path_stem(arena, set_path(draft));
    return sitting > 1 ? arena_format(arena, "%s-sitting%d", stem, sitting) : stem;
}

static const char *stem_of(Arena *arena, const Draft *draft, const char *paper)
{
    return arena_format(arena, "%s-%s%s%s", draft_stem(arena, draft), draft->document->name, paper ? "-" : "",
                        paper ? path_safe_name(arena, paper) : "");
}

OutputFile *draft_create(Destination *destination, const Draft *draft, const char *ending)
{
    Arena *arena = destination->arena;
    const char *name = arena_format(arena, "%s%s", stem_of(arena, draft, destination->only), ending);
    return output_create(destination->output, name, set_path(draft));
}

static bool write_to_output(void *file, const char *bytes, size_t length)
{
    output_write(file, bytes, length);
    return true;
}

Sink sink_to_output(OutputFile *file)
{
    return (Sink){write_to_output, file};
}

static int by_name_then_place(const void *first, const void *second)
{
    const char **a = *(const char **const *)first, **b = *(const char **const *)second;
    int order = strcasecmp(*a, *b);
    return order ? order : (a > b) - (a < b);
}

/* IDs that give the same safe name, in either case, are told apart by a count: no safe name has a point. */
static Strings part_names(Arena *arena, const Draft *draft)
{
    Strings names = {0};
    EACH (paper, draft->view.papers)
        PUSH(arena, names, stem_of(arena, draft, paper_name(paper)));
    const char ***sorted = NEW_ARRAY(arena, const char **, names.count);
    for (int i = 0; i < names.count; i++)
        sorted[i] = &names.items[i];
    qsort(sorted, (size_t)names.count, sizeof *sorted, by_name_then_place);
    const char *previous = "";
    for (int i = 0, twins = 1; i < names.count; i++) {
        const char *name = *sorted[i];
        twins = strcasecmp(name, previous) == 0 ? twins + 1 : 1;
        *sorted[i] =
            twins > 1 ? arena_format(arena, "%s.%d.pdf", name, twins) : arena_format(arena, "%s.pdf", name);
        previous = name;
    }
    return names;
}

enum { SEAM = 32 };

/* Writes to a file, and watches for text that pdfLaTeX cannot print. Its mark may straddle two pieces. */
typedef struct {
    OutputFile *file;
    bool needs_unicode;
    char seam[2 * SEAM];
    size_t kept;
} Stream;

static bool write_to_file(void *data, const char *bytes, size_t length)
{
    Stream *stream = data;
    output_write(stream->file, bytes, length);
    if (stream->needs_unicode || length == 0)
        return true;
    size_t edge = length < SEAM ? length : SEAM, joined = stream->kept + edge;
    memcpy(stream->seam + stream->kept, bytes, edge);
    stream->needs_unicode =
        latex_needs_unicode_engine(stream->seam, joined) || latex_needs_unicode_engine(bytes, length);
    stream->kept = joined < SEAM ? joined : SEAM;
    memmove(stream->seam, length < SEAM ? stream->seam + joined - stream->kept : bytes + length - SEAM,
            stream->kept);
    return true;
}

bool draft_render(Arena *arena, const Draft *draft, Sink sink)
{
    const DocumentView *view = &draft->view;
    int64_t problems = (int64_t)view->papers.count * view->edition->positions.count;
    Rendering rendering = {view->edition->library, markup_of(draft), sink, view->formatter.faults, problems};
    return render_template(&rendering, draft->document->template, document_context(arena, draft->set, view));
}

bool write_standalone(Destination *destination, const Draft *draft)
{
    Arena *arena = destination->arena;
    const DocumentView *view = &draft->view;
    Stream stream = {draft_create(destination, draft, ".tex")};
    if (!draft_render(arena, draft, (Sink){write_to_file, &stream}))
        return false;
    output_finish(stream.file);
    PdfRequest request = {stream.file, stream.needs_unicode ? "xelatex" : NULL,
                          view->edition->paper_set->set->raw_latex.source != NULL, set_path(draft)};
    request.images = copy_images(destination, view->edition->paper_set->set);
    request.separable = !request.raw_latex && library_is_built_in(view->edition->library);
    const Paper *first = view->papers.items;
    if (destination->split && draft->document->splits && !destination->only &&
        (first->student || first->label))
        request.parts = part_names(arena, draft);
    PUSH(arena, destination->pdfs, request);
    return true;
}

/* Parses and renders templates, and passes the same bytes through every escaper. Form feeds part the input
 * into the templates "a", "b" and "c", so that they can include and extend one another. */
#include "fuzz/target.h"
#include "markup/escape.h"
#include "markup/prose.h"
#include "markup/script.h"
#include "template/render.h"

static Value make_problem(Arena *arena, void *data, int index)
{
    (void)data;
    return OBJECT(arena, {"id", value_string(arena_format(arena, "p_%d", index))},
                  {"latex", value_raw("x^2")}, {"hint", index ? value_none() : value_absent()});
}

static bool discard(void *data, const char *bytes, size_t length)
{
    (void)data;
    (void)bytes;
    (void)length;
    return true;
}

static void check_faults(Arena *arena, Faults *faults, bool done)
{
    if (done == (faults->status != FAULT_WARNING))
        abort();
    describe_and_free(arena, faults);
}

static void render(Arena *arena, const char *chars, size_t size, const char *block)
{
    Source sources[] = {{"a", ""}, {"b", ""}, {"c", ""}};
    for (size_t at = 0, i = 0; at < size && i < 3; at += sources[i++].length + 1) {
        const char *end = memchr(chars + at, '\f', size - at);
        sources[i].chars = chars + at;
        sources[i].length = end ? (size_t)(end - chars) - at : size - at;
    }
    Library *library = library_open(NULL, sources, COUNT_OF(sources));
    Faults faults = {0};
    Rendering rendering = {library, MARKUP_LATEX, {discard}, &faults};
    Value context =
        OBJECT(arena, {"n", value_integer(3)}, {"s", value_string("R&D é")},
               {"l", value_lazy_list(3, make_problem, NULL)}, {"p", make_problem(arena, NULL, 0)});
    check_faults(arena, &faults,
                 block ? render_block(&rendering, "a", block, context)
                       : render_template(&rendering, "a", context));
    library_close(library);
}

/* Braces balance, no line is blank, and no ^^ or # gets through. */
static void check_latex(const Buffer *latex)
{
    int depth = 0;
    for (size_t at = 0; at < latex->length; at++) {
        char c = latex->chars[at];
        depth += (c == '{') - (c == '}');
        bool doubled = at + 1 < latex->length && latex->chars[at + 1] == c;
        if (depth < 0 || c == '#' || c == '$' || c == '\0' || (doubled && (c == '^' || c == '\n')))
            abort();
        at += c == '\\';
    }
    if (depth)
        abort();
}

static void escape(Arena *arena, const char *chars, size_t size)
{
    Buffer latex = {arena}, other = {arena};
    escape_latex(&latex, chars, size);
    if (latex_needs_unicode_engine(latex.chars, latex.length) !=
        (strstr(buffer_string(&latex), "\\odesheetscript{") != NULL))
        abort();
    Text prose = text_named(arena, "prose", arena_string(arena, chars, size));
    Faults faults = {0};
    check_faults(arena, &faults, prose_to_latex(&latex, &prose, &faults));
    check_latex(&latex);
    prose_to_html(&other, &prose, NULL);
    escape_csv(&other, chars, size);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    render(&arena, (const char *)bytes, size, NULL);
    render(&arena, (const char *)bytes, size, "x");
    escape(&arena, (const char *)bytes, size);
    arena_free(&arena);
    return 0;
}

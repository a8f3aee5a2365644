/* Reads a text as Markdown, as a block and as one line, and writes it in every medium. */
#include "markup/markdown.h"
#include "base/ascii.h"
#include "fuzz/target.h"

static size_t count_of(const char *chars, const char *piece)
{
    size_t count = 0;
    for (; *chars; chars++)
        count += *chars == *piece && strncmp(chars, piece, strlen(piece)) == 0;
    return count;
}

/* No letter is lost, added or moved. */
static void check_plain(const char *plain, const char *typed)
{
    do {
        while (*plain && !is_letter(*plain))
            plain++;
        while (*typed && !is_letter(*typed))
            typed++;
        if (*plain++ != *typed)
            abort();
    } while (*typed++);
}

/* Braces balance, and no # or $ gets through. */
static void check_latex(const char *latex)
{
    int depth = 0;
    for (; *latex; latex += *latex == '\\' && latex[1] ? 2 : 1) {
        depth += (*latex == '{') - (*latex == '}');
        if (depth < 0 || *latex == '#' || *latex == '$')
            abort();
    }
    if (depth)
        abort();
}

/* Each tag is one of ours, and is closed. */
static void check_html(const char *html)
{
    static const char *const tags[] = {"p>",  "em>", "strong>", "span>", "ul>", "ol",
                                       "li>", "div", "table",   "tr>",   "th",  "td"};
    size_t known = count_of(html, "<br/>");
    for (int i = 0; i < COUNT_OF(tags); i++) {
        char opening[16], closing[16];
        snprintf(opening, sizeof opening, "<%s", tags[i]);
        snprintf(closing, sizeof closing, "</%s", tags[i]);
        size_t count = count_of(html, opening);
        if (count != count_of(html, closing))
            abort();
        known += 2 * count;
    }
    if (known != count_of(html, "<"))
        abort();
}

static void convert(Arena *arena, const Text *text, bool one_line)
{
    Faults faults = {0};
    if (markdown_check(text, one_line, &faults) == (faults.status != FAULT_WARNING))
        abort();
    describe_and_free(arena, &faults);
    const Markdown *markdown = markdown_read(arena, text, one_line);
    Buffer plain = {arena}, latex = {arena}, html = {arena};
    markdown_to_plain(&plain, markdown);
    check_plain(buffer_string(&plain), text->chars);
    markdown_to_latex(&latex, markdown);
    check_latex(buffer_string(&latex));
    markdown_to_html(&html, markdown);
    check_html(buffer_string(&html));
    if (one_line && (strstr(html.chars, "<li>") || strstr(html.chars, "<table")))
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    Arena arena = {0};
    Text text = text_named(&arena, "text", arena_string(&arena, (const char *)bytes, size));
    convert(&arena, &text, false);
    convert(&arena, &text, true);
    if (markdown_lines(&text, 80) < 1)
        abort();
    arena_free(&arena);
    return 0;
}

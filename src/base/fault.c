#include "base/fault.h"

#include "base/utf8.h"

enum {
    CONTEXT = 50,         /* bytes of a long line that are shown before the caret */
    LONGEST_LINE = 120,   /* bytes of a line that are shown in all */
    RECENT_FAULTS = 1000, /* how far back a twin is looked for */
    MOST_PRINTED = 500,
};

static bool same_fault(const Fault *a, const Fault *b)
{
    return a->span.source == b->span.source && a->span.start == b->span.start &&
           same_string(a->message, b->message);
}

static Fault *add(Faults *faults, Fault fault)
{
    if (fault.kind > faults->status)
        faults->status = fault.kind;
    for (int i = faults->list.count - 1; i >= 0 && i >= faults->list.count - RECENT_FAULTS; i--)
        if (same_fault(&faults->list.items[i], &fault))
            return &faults->list.items[i];
    PUSH(&faults->arena, faults->list, fault);
    return &faults->list.items[faults->list.count - 1];
}

Fault *fault_add(Faults *faults, FaultKind kind, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Fault *fault = add(faults, (Fault){kind, span, arena_vformat(&faults->arena, format, arguments)});
    va_end(arguments);
    return fault;
}

void fault_mend(Faults *faults, Fault *fault, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fault->mend = arena_vformat(&faults->arena, format, arguments);
    va_end(arguments);
}

void fault_report(Faults *faults, FaultKind kind, Span span, const char *mend, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    Fault *fault = add(faults, (Fault){kind, span, arena_vformat(&faults->arena, format, arguments)});
    va_end(arguments);
    if (mend)
        fault_mend(faults, fault, "%s", mend);
}

void faults_append(Faults *faults, const Faults *from)
{
    EACH (fault, from->list)
        fault_report(faults, fault->kind, fault->span, fault->mend, "%s", fault->message);
}

/* Control characters become spaces, so that no input can steer the terminal. Returns the width. */
static int add_printable(Buffer *out, const char *chars, size_t from, size_t to)
{
    int width = 0;
    while (from < to) {
        uint32_t character = utf8_next(chars, to, &from);
        if (character < ' ' || (character >= 0x7F && character < 0xA0))
            character = ' ';
        utf8_add(out, character);
        width += utf8_width(character);
    }
    return width;
}

static size_t character_start(const char *chars, size_t at)
{
    while (at > 0 && utf8_continues(chars[at]))
        at--;
    return at;
}

static size_t line_start(const char *chars, size_t at)
{
    while (at > 0 && chars[at - 1] != '\n')
        at--;
    return at;
}

static void add_excerpt(Buffer *out, Span span)
{
    const char *chars = span.source->chars;
    size_t first = line_start(chars, span.start), last = span.start;
    while (last < span.source->length && chars[last] != '\n' && chars[last] != '\r')
        last++;
    bool cut_front = last - first > LONGEST_LINE && span.start - first > CONTEXT;
    size_t from = cut_front ? character_start(chars, span.start - CONTEXT) : first;
    size_t to = last - from > LONGEST_LINE ? character_start(chars, from + LONGEST_LINE) : last;
    to = to < span.start ? span.start : to;
    size_t marked_end = span.end < span.start ? span.start : span.end < to ? span.end : to;

    buffer_add(out, cut_front ? "    ..." : "    ");
    int indent = (cut_front ? 7 : 4) + add_printable(out, chars, from, span.start);
    int marked = add_printable(out, chars, span.start, marked_end);
    add_printable(out, chars, marked_end, to);
    buffer_format(out, "%s\n%*s^", to < last ? "..." : "", indent, "");
    while (--marked > 0)
        buffer_add_char(out, '~');
    buffer_add_char(out, '\n');
}

static int span_column(Span span)
{
    int column = 1;
    for (size_t at = line_start(span.source->chars, span.start); at < span.start; column++)
        utf8_next(span.source->chars, span.start, &at);
    return column;
}

/* A ... Z, AA ... */
static void add_column_letters(Buffer *out, int column)
{
    if (column >= 26)
        add_column_letters(out, column / 26 - 1);
    buffer_add_char(out, (char)('A' + column % 26));
}

static void add_place(Buffer *out, Span span)
{
    const Source *source = span.source;
    add_printable(out, source->name, 0, strlen(source->name));
    if (!source->sheet) {
        buffer_format(out, ":%d:%d: ", span_line(span), span_column(span));
        return;
    }
    int tabs = 0;
    for (size_t at = line_start(source->chars, span.start); at < span.start; at++)
        tabs += source->chars[at] == '\t';
    buffer_add_char(out, ':');
    add_printable(out, source->sheet, 0, strlen(source->sheet));
    buffer_add_char(out, '!');
    add_column_letters(out, tabs);
    buffer_format(out, "%d: ", span_line(span));
}

void fault_describe(Buffer *out, const Fault *fault)
{
    Span span = fault->span;
    if (span.source) {
        span.start = span.start < span.source->length ? span.start : (uint32_t)span.source->length;
        add_place(out, span);
    } else {
        buffer_add(out, "odesheet: ");
    }
    buffer_add(out, fault->kind == FAULT_WARNING ? "warning: " : "error: ");
    add_printable(out, fault->message, 0, strlen(fault->message));
    buffer_add_char(out, '\n');
    if (span.source)
        add_excerpt(out, span);
    for (const char *line = fault->mend; line && *line;) {
        size_t length = strcspn(line, "\n");
        buffer_add(out, "  ");
        add_printable(out, line, 0, length);
        buffer_add_char(out, '\n');
        line += length + (line[length] == '\n');
    }
}

void faults_print(const Faults *faults, FILE *stream)
{
    Arena arena = {0};
    Buffer out = {&arena};
    for (int i = 0; i < faults->list.count && i < MOST_PRINTED; i++)
        fault_describe(&out, &faults->list.items[i]);
    if (faults->list.count > MOST_PRINTED)
        buffer_format(&out, "odesheet: and %d more faults\n", faults->list.count - MOST_PRINTED);
    fputs(buffer_string(&out), stream);
    arena_free(&arena);
}

void faults_free(Faults *faults)
{
    arena_free(&faults->arena);
    *faults = (Faults){0};
}

static const char *copy_of(Arena *arena, const char *string)
{
    return string ? arena_string(arena, string, strlen(string)) : NULL;
}

Fault fault_kept(Arena *arena, const Fault *fault)
{
    return (Fault){fault->kind, fault->span, copy_of(arena, fault->message), copy_of(arena, fault->mend)};
}

#include "markup/prose_writer.h"

#include "base/ascii.h"
#include "markup/escape.h"
#include "markup/math_command.h"
#include "markup/prose_math.h"
#include "markup/units.h"

enum { LONGEST_LINE = 1000, MOST_FAULTY_FORMULAS = 20 };

ProseWriter prose_writer_start(Buffer *out, const Text *prose, bool tex, Faults *faults)
{
    return (ProseWriter){tex, prose, out, faults, {"\\[", "\\]"}, .line_start = out->length};
}

void prose_writer_end(ProseWriter *writer)
{
    arena_free(&writer->scratch);
}

static void keep_line_short(ProseWriter *writer)
{
    if (writer->tex && writer->out->length - writer->line_start > LONGEST_LINE) {
        buffer_add(writer->out, "%\n");
        writer->line_start = writer->out->length;
    }
}

static bool ends_with_formula(const Buffer *out)
{
    return out->length > 2 && memcmp(out->chars + out->length - 2, "\\)", 2) == 0;
}

/* A number, or a formula, is tied to its unit. */
static void write_for_tex(ProseWriter *writer, const char *chars, size_t length)
{
    Buffer *out = writer->out;
    size_t from = 0;
    for (size_t at = 0; at + 1 < length; at++) {
        if (!is_space(chars[at]) || !(at ? is_digit(chars[at - 1]) : ends_with_formula(out)) ||
            !starts_with_unit(chars + at + 1, length - at - 1))
            continue;
        escape_latex(out, chars + from, at - from);
        buffer_add_char(out, '~');
        keep_line_short(writer);
        from = at + 1;
    }
    escape_latex(out, chars + from, length - from);
}

/* On a web page, MathJax would take a typed \( or \[ or $$ for the start of a formula, unless a tag parts
 * it. */
static void write_for_web(ProseWriter *writer, const char *chars, size_t length)
{
    size_t from = 0;
    for (size_t at = 1; at < length; at++)
        if ((chars[at - 1] == '\\' && (chars[at] == '(' || chars[at] == '[')) ||
            (chars[at - 1] == '$' && chars[at] == '$')) {
            escape_html(writer->out, chars + from, at - 1 - from);
            buffer_add(writer->out, chars[at] == '$' ? "<span>$</span>" : "<span>\\</span>");
            from = at;
        }
    escape_html(writer->out, chars + from, length - from);
}

void prose_write_words(ProseWriter *writer, const char *chars, size_t length)
{
    (writer->tex ? write_for_tex : write_for_web)(writer, chars, length);
}

typedef struct {
    Work work;
    const ProseWriter *writer;
    Fenced fenced;
    Buffer *formula;
} Rewriting;

static void rewrite(void *data)
{
    Rewriting *rewriting = data;
    prose_math_write(&rewriting->work, rewriting->formula, rewriting->writer->prose, rewriting->fenced.from,
                     rewriting->fenced.to, rewriting->writer->tex);
}

/* What is only likely to be a formula can be text instead, so its fault is a warning. */
static bool read_formula(ProseWriter *writer, Fenced fenced, Buffer *formula)
{
    Faults found = {0};
    Rewriting rewriting = {{formula->arena, &found}, writer, fenced, formula};
    bool read = work_attempt(&rewriting.work, rewrite, &rewriting);
    bool certain = fenced.kind == FENCED_CERTAIN;
    EACH (fault, found.list)
        if (writer->faults && writer->faulty[certain]++ < MOST_FAULTY_FORMULAS)
            fault_report(writer->faults, certain ? fault->kind : FAULT_WARNING, fault->span, fault->mend,
                         "%s%s", fault->message, certain ? "" : ", so the formula prints as typed");
    faults_free(&found);
    return read;
}

static void add_formula(ProseWriter *writer, Buffer *formula, bool displayed)
{
    if (writer->tagged) {
        buffer_add(writer->out, displayed ? "<span class=\"line\"><tex display>" : "<tex>");
        escape_xml(writer->out, formula->chars, formula->length);
        buffer_add(writer->out, displayed ? "</tex></span>" : "</tex>");
        return;
    }
    /* The braces hide a ] from a command that has the prose as an option. */
    bool braced = writer->tex && !displayed && strchr(buffer_string(formula), ']');
    buffer_add(writer->out, displayed ? writer->fences[0] : braced ? "{\\(" : "\\(");
    (writer->tex ? buffer_add_bytes : escape_xml)(writer->out, formula->chars, formula->length);
    buffer_add(writer->out, displayed ? writer->fences[1] : braced ? "\\)}" : "\\)");
}

bool prose_write_formula(ProseWriter *writer, size_t at, Fenced fenced)
{
    keep_line_short(writer);
    arena_reset(&writer->scratch);
    Buffer formula = {&writer->scratch};
    bool read = read_formula(writer, fenced, &formula);
    if (read)
        add_formula(writer, &formula, fenced.displayed);
    else
        prose_write_words(writer, writer->prose->chars + at, fenced.end - at);
    return read || fenced.kind != FENCED_CERTAIN;
}

static void warn(ProseWriter *writer, size_t from, size_t to, const char *message, const char *mend)
{
    if (writer->faults && !writer->warned)
        fault_report(writer->faults, FAULT_WARNING, text_span(writer->prose, from, to), mend, "%s", message);
    writer->warned = true;
}

void prose_warn_if_in_doubt(ProseWriter *writer, size_t at, Fenced fenced)
{
    const char *chars = writer->prose->chars + at;
    size_t letters = *chars == '\\' ? letters_at(chars + 1) : 0;
    if (fenced.kind == FENCED_DOUBTFUL && fenced.to)
        warn(writer, at, fenced.end, "this prints as typed, as its dollars may be prices",
             "If it is a formula, write it between \\( and \\).");
    else if (fenced.kind == FENCED_DOUBTFUL)
        warn(writer, at, fenced.end, "this prints as typed, as nothing in its paragraph closes it",
             "If it starts a formula, end that before the next blank line.");
    else if (letters > 1 && !writer->warned &&
             math_command_kind(arena_string(&writer->scratch, chars + 1, letters)))
        warn(writer, at, at + 1 + letters, "this command prints as typed, as it is in no formula",
             "Put mathematics between dollars, or the tag !latex before the whole value.");
}

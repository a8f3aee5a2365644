/* The name or number that a book puts before an equation: `(E) :`, `b)`, `\item[2.]`. Left in, it would be
 * read as a coefficient. */
#include "formula/lexicon.h"
#include "notation/token.h"

enum { LONGEST_LABEL = 20 };

static bool skip(const char **at, const char *chars)
{
    bool found = **at == *chars && strncmp(*at, chars, strlen(chars)) == 0;
    *at += found ? strlen(chars) : 0;
    return found;
}

/* Moves past room. True if it is more than one would leave between two factors. */
static bool skip_room(const char **at)
{
    static const char *const WIDE[] = {"$`", "$", "~", "\\ ", "\\(", "\\[", "\\quad", "\\qquad", "&"};
    bool wide = false;
    const char *start;
    do {
        start = *at;
        *at += strspn(*at, " \n");
        skip(at, "\\,");
        skip(at, "\\;");
        skip(at, "\\displaystyle");
        for (int i = 0; i < COUNT_OF(WIDE); i++)
            wide |= skip(at, WIDE[i]);
    } while (*at > start);
    return wide;
}

/* Moves past a name such as E_1, \mathcal{E}, iii, 2.4 or *. */
static bool skip_name(const char **at)
{
    const char *start = *at;
    skip(at, "\\mathcal");
    *at += strspn(*at, " {");
    size_t roman = strspn(*at, "iv");
    *at += roman ? roman : **at && strchr("abcdefghEHPS", **at);
    if (*at > start && strchr("EH", (*at)[-1]))
        *at += strspn(*at, "'");
    if (skip(at, "_"))
        *at += strspn(*at, "{hH");
    *at += strspn(*at, "0123456789.*}");
    return *at > start && *at - start <= LONGEST_LABEL;
}

static bool starts_formula(const char *at)
{
    return *at && !strchr("=+*/^)", *at) && !skip(&at, "\\cdot") && !skip(&at, "\\times");
}

/* Whether the left side goes on to bracket another plain coefficient, as programs do: (2) y + (-1) y'. */
static bool brackets_coefficients(const char *at)
{
    for (at += strcspn(at, "+="); skip(&at, "+"); at += strcspn(at, "+=")) {
        at += strspn(at, " ");
        if (!skip(&at, "("))
            continue;
        at += is_letter(*at) ? 1 : strspn(at, "-0123456789./");
        if (*at == ')')
            return true;
    }
    return false;
}

static _Noreturn void refuse_label(Work *work, const Text *text, const char *start, const char *end)
{
    Span span = text_span(text, (size_t)(start - text->chars), (size_t)(end - text->chars));
    work_refuse(work, span, "Leave out a label, and write a coefficient without its brackets.",
                "`%s` has two readings: the equation's label, or a coefficient",
                span_quote(work->arena, span));
}

/* Where the formula starts after a label at `start`, or `start` itself. */
static const char *past_label(Work *work, const Text *text, const char *start)
{
    const char *at = start;
    bool opened = skip(&at, "(");
    if (*at == '0' || !skip_name(&at))
        return start;
    bool numbered = !opened && at[-1] == '.', closed = skip(&at, ")");
    const char *end = at;
    bool wide = skip_room(&at);
    if (opened == closed && !is_digit(*start) && at[0] == ':' && at[1] != '=')
        return at + 1;
    if (skip(&at, "\\colon") || (closed && !opened) || (numbered && wide))
        return at;
    if (!closed || !starts_formula(at) || brackets_coefficients(at))
        return start;
    const char *lines = at;
    if (wide || skip(&lines, "\\left\\{") || skip(&lines, "\\begin") || (at > end && start[1] == 'E'))
        return at;
    if (at > end)
        refuse_label(work, text, start, end);
    return start;
}

/* One line of a book's own working, or of a quotation in Markdown. */
static bool skip_arrow(const char **at)
{
    static const char *const ARROWS[] = {"\\implies",
                                         "\\Rightarrow",
                                         "\\Longrightarrow",
                                         "\\iff",
                                         "\\Leftrightarrow",
                                         "\\therefore",
                                         "⇒",
                                         "⟹",
                                         "⇔",
                                         "∴",
                                         "=>",
                                         "<=>",
                                         ">"};
    for (int i = 0; i < COUNT_OF(ARROWS); i++)
        if (skip(at, ARROWS[i]))
            return true;
    return false;
}

const Text *without_label(Work *work, const Text *text)
{
    const char *at = text->chars;
    skip_room(&at);
    bool item = skip(&at, "\\item");
    if (item && *at == '[') {
        at += strcspn(at, "]");
        skip(&at, "]");
    }
    item |= skip_arrow(&at);
    skip_room(&at);
    const char *formula = past_label(work, text, at);
    if (formula == at && !item)
        return text;
    Text rest = text_slice(work->arena, text, (size_t)(formula - text->chars), text->length);
    return arena_copy(work->arena, &rest, sizeof rest);
}

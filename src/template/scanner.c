#include "template/scanner.h"

enum { DEEPEST_NESTING = 50, MOST_DIGITS = 18 };

static const char *const OPENINGS[] = {
    [TAG_VAR] = "\\VAR{",
    [TAG_BLOCK] = "\\BLOCK{",
    [TAG_COMMENT] = "\\COMMENT{",
};

/* Longer signs come before their prefixes. */
static const char *const SIGNS[] = {"==", "!=", "<=", ">=", "//", "<", ">", "=", "+", "-",
                                    "*",  "%",  "~",  "|",  ".",  ",", "(", ")", "[", "]"};

static Span span_of(const Scanner *scanner, size_t from, size_t to)
{
    return (Span){scanner->source, (uint32_t)from, (uint32_t)to};
}

static char char_at(const Scanner *scanner, size_t at)
{
    if (at >= scanner->source->length)
        return '\0';
    return scanner->source->chars[at];
}

static bool written_at(const Scanner *scanner, size_t at, const char *spelling)
{
    while (*spelling && char_at(scanner, at++) == *spelling)
        spelling++;
    return !*spelling;
}

static bool is_name_char(char c)
{
    return is_letter(c) || is_digit(c) || c == '_';
}

static void skip_white(Scanner *scanner)
{
    while (is_space(char_at(scanner, scanner->at)))
        scanner->at++;
}

/* Moves to the next tag, or to the end. */
static TagKind find_tag(Scanner *scanner)
{
    const Source *source = scanner->source;
    for (; scanner->at < source->length; scanner->at++)
        for (TagKind tag = TAG_VAR; source->chars[scanner->at] == '\\' && tag <= TAG_COMMENT; tag++)
            if (written_at(scanner, scanner->at, OPENINGS[tag]))
                return tag;
    return TAG_NONE;
}

/* A tag that opens with - takes all the white space before it. Any but \VAR takes its line's indentation,
 * unless it opens with +. */
static Span trimmed_before_tag(Span text, TagKind tag, char control)
{
    const char *chars = text.source->chars;
    uint32_t end = text.end;
    while (end > text.start && is_space(chars[end - 1]) && (control == '-' || chars[end - 1] != '\n'))
        end--;
    if (control == '-' || (control != '+' && tag != TAG_VAR && (end == 0 || chars[end - 1] == '\n')))
        text.end = end;
    return text;
}

/* Likewise - takes all the white space after a tag, and any but \VAR takes a newline unless + says not to. */
static void trim_after_tag(Scanner *scanner, char control)
{
    if (control == '-')
        skip_white(scanner);
    else if (control != '+' && scanner->tag != TAG_VAR && char_at(scanner, scanner->at) == '\n')
        scanner->at++;
}

static _Noreturn void refuse_unclosed(Scanner *scanner)
{
    work_refuse(scanner->work, scanner->opening, "End it with }.", "this tag is never closed");
}

static void skip_comment(Scanner *scanner)
{
    char control = '\0';
    for (; char_at(scanner, scanner->at) != '}'; scanner->at++) {
        if (scanner->at >= scanner->source->length)
            refuse_unclosed(scanner);
        control = char_at(scanner, scanner->at);
        if (control == '{')
            work_refuse(scanner->work, span_of(scanner, scanner->at, scanner->at + 1),
                        "A comment ends at its first }, so leave the braces out.",
                        "a comment cannot hold braces");
    }
    scanner->at++;
    trim_after_tag(scanner, control);
}

Span scan_text(Scanner *scanner)
{
    size_t start = scanner->at;
    scanner->tag = find_tag(scanner);
    Span text = span_of(scanner, start, scanner->at);
    if (scanner->tag == TAG_NONE)
        return text;
    scanner->at += strlen(OPENINGS[scanner->tag]);
    scanner->opening = span_of(scanner, text.end, scanner->at);
    char control = char_at(scanner, scanner->at);
    scanner->at += control == '-' || control == '+';
    if (scanner->tag == TAG_COMMENT)
        skip_comment(scanner);
    else
        scan_token(scanner);
    return trimmed_before_tag(text, scanner->tag, control);
}

void scan_close(Scanner *scanner)
{
    if (scanner->token.kind != TOKEN_CLOSE)
        scan_refuse(scanner, "}");
    trim_after_tag(scanner, char_at(scanner, scanner->token.span.start));
}

static Value scan_integer(Scanner *scanner)
{
    size_t start = scanner->at;
    long long integer = 0;
    for (; is_digit(char_at(scanner, scanner->at)) && scanner->at - start < MOST_DIGITS; scanner->at++)
        integer = 10 * integer + (char_at(scanner, scanner->at) - '0');
    char next = char_at(scanner, scanner->at);
    if (is_name_char(next) || next == '.' || (char_at(scanner, start) == '0' && scanner->at > start + 1))
        work_refuse(scanner->work, span_of(scanner, start, scanner->at + (next == '.')),
                    "Put a length or a decimal in quotes.",
                    "a number must be whole, with at most %d digits and no leading zero", MOST_DIGITS);
    return value_integer(integer);
}

/* Jinja would read the \t of "\textbf" as a tab and the \n of "\noindent" as a newline, so both are
 * refused. */
static char scan_escape(Scanner *scanner)
{
    char c = char_at(scanner, scanner->at++);
    if (c == '\\' || c == '"' || c == '\'')
        return c;
    if (c == 'n' && !is_name_char(char_at(scanner, scanner->at)))
        return '\n';
    work_refuse(scanner->work, span_of(scanner, scanner->at - 2, scanner->at - 1),
                "Double it, and mark LaTeX as safe: \"\\\\quad \"|safe", "a lone backslash in a string");
}

static Value scan_string(Scanner *scanner)
{
    size_t start = scanner->at++;
    Buffer string = {scanner->work->arena};
    for (;;) {
        if (scanner->at >= scanner->source->length)
            work_refuse(scanner->work, span_of(scanner, start, start + 1), "End it with the same quote.",
                        "this string is never closed");
        char c = char_at(scanner, scanner->at++);
        if (c == char_at(scanner, start))
            return value_string_bytes(string.chars, string.length);
        if (c == '\\')
            c = scan_escape(scanner);
        buffer_add_char(&string, c);
    }
}

static void scan_sign(Scanner *scanner)
{
    for (int i = 0; i < COUNT_OF(SIGNS); i++)
        if (written_at(scanner, scanner->at, SIGNS[i])) {
            scanner->at += strlen(SIGNS[i]);
            return;
        }
    if (scanner->at >= scanner->source->length)
        refuse_unclosed(scanner);
    work_refuse(scanner->work, span_of(scanner, scanner->at, scanner->at + 1),
                "Put text in quotes, or close the tag with } before it.",
                "this character has no meaning inside a tag");
}

void scan_token(Scanner *scanner)
{
    skip_white(scanner);
    size_t start = scanner->at;
    char c = char_at(scanner, start);
    Token token = {TOKEN_CONSTANT};
    if (c == '}' || written_at(scanner, start, "-}") ||
        (scanner->tag == TAG_BLOCK && written_at(scanner, start, "+}"))) {
        token.kind = TOKEN_CLOSE;
        scanner->at += c == '}' ? 1 : 2;
    } else if (is_digit(c)) {
        token.constant = scan_integer(scanner);
    } else if (c == '"' || c == '\'') {
        token.constant = scan_string(scanner);
    } else if (is_name_char(c)) {
        token.kind = TOKEN_NAME;
        while (is_name_char(char_at(scanner, scanner->at)))
            scanner->at++;
    } else {
        token.kind = TOKEN_SIGN;
        scan_sign(scanner);
    }
    token.span = span_of(scanner, start, scanner->at);
    scanner->previous = scanner->token.span;
    scanner->token = token;
}

bool scan_sees(const Scanner *scanner, const char *spelling)
{
    Span span = scanner->token.span;
    return written_at(scanner, span.start, spelling) && span.end - span.start == strlen(spelling);
}

bool scan_takes(Scanner *scanner, const char *spelling)
{
    if (!scan_sees(scanner, spelling))
        return false;
    scan_token(scanner);
    return true;
}

void scan_refuse(Scanner *scanner, const char *expected)
{
    work_refuse(scanner->work, scanner->token.span, NULL, "expected %s, but found %s", expected,
                span_quote(scanner->work->arena, scanner->token.span));
}

void scan_expect(Scanner *scanner, const char *spelling)
{
    if (!scan_takes(scanner, spelling))
        scan_refuse(scanner, spelling);
}

const char *scan_name(Scanner *scanner, const char *what)
{
    if (scanner->token.kind != TOKEN_NAME)
        scan_refuse(scanner, what);
    Span span = scanner->token.span;
    scan_token(scanner);
    return arena_string(scanner->work->arena, span.source->chars + span.start, span.end - span.start);
}

void scan_descend(Scanner *scanner)
{
    if (++scanner->depth > DEEPEST_NESTING)
        work_refuse(scanner->work, scanner->token.span, "Move the inner part to a set or an include.",
                    "this is nested more than %d deep", DEEPEST_NESTING);
}

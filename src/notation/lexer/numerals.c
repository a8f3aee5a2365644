/* Numbers as they are typed: 0.25, 0,25, 0{,}25, 1\,000 and 1.5e-3 all become plain digits. */
#include "base/buffer.h"
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"

static size_t digits_at(const Lexer *lexer, size_t at)
{
    return strspn(lexer->chars + at, "0123456789");
}

/* The length of a mark that only groups digits, or 0. `so_far` digits stand before it. */
static size_t grouping_at(const Lexer *lexer, size_t so_far)
{
    static const char *const THIN[] = {"\\,", "\u2009", "\u202F", "\u00A0"};
    if (lexer_looks_at(lexer, "\\allowbreak") && so_far > 3) {
        size_t length = strlen("\\allowbreak");
        length += strspn(lexer->chars + lexer->at + length, " \n");
        return digits_at(lexer, lexer->at + length) ? length : 0;
    }
    TokenKind before = lexer_last(lexer, 0)->kind;
    for (int i = 0; i < COUNT_OF(THIN) && before != TOKEN_CARET && before != TOKEN_FRAC; i++)
        if (lexer_looks_at(lexer, THIN[i]) && digits_at(lexer, lexer->at + strlen(THIN[i])) == 3)
            return strlen(THIN[i]);
    return 0;
}

static void take_digits(Lexer *lexer, Buffer *digits)
{
    size_t mark = 0;
    do {
        lexer->at += mark;
        size_t length = digits_at(lexer, lexer->at);
        buffer_add_bytes(digits, lexer->chars + lexer->at, length);
        lexer->at += length;
        mark = grouping_at(lexer, digits->length);
    } while (mark);
}

/* After an =, an inequality must be a new clause, so the comma of `= 1,0 < x` parts the two. So does any in a
 * list. */
static bool comma_parts_clauses(const Lexer *lexer)
{
    if (!lexer_looks_at(lexer, ","))
        return false;
    if (lexer->lists && lexer->brackets > 0)
        return true;
    if (!lexer->equated && !lexer_is_in_pieces(lexer))
        return false;
    const char *next = lexer->chars + lexer->at + 1 + digits_at(lexer, lexer->at + 1);
    next += strspn(next, " ");
    return *next == '<' ||
           (*next == '\\' && is_among(next + 1, strspn(next + 1, "leqsant"), "lt le leq leqslant"));
}

/* The length of a decimal point or comma that has a digit after it, or 0. */
static size_t decimal_mark_at(const Lexer *lexer)
{
    static const char *const MARKS[] = {".", ",", "{,}", "{.}", ",\\!"};
    for (int i = 0; i < COUNT_OF(MARKS); i++)
        if (lexer_looks_at(lexer, MARKS[i]) && is_digit(lexer->chars[lexer->at + strlen(MARKS[i])]))
            return strlen(MARKS[i]);
    return 0;
}

/* 1,500 is a thousand times more in English than in German. In LaTeX, only a closing zero raises the doubt.
 */
static void check_comma(const Lexer *lexer, const char *digits, size_t whole, bool braced)
{
    if (whole > 3 || digits[0] == '0' || strlen(digits) != whole + 3 || (braced && digits[whole + 2] != '0'))
        return;
    work_refuse(
        lexer->work, lexer_span(lexer),
        arena_format(lexer->work->arena, "Write %s or %.*s.%s.", digits, (int)whole, digits, digits + whole),
        "`%s` has two readings", lexer_quote(lexer));
}

static _Noreturn void refuse_length(const Lexer *lexer)
{
    work_refuse(lexer->work, lexer_span(lexer), "Use a shorter number, or a letter.",
                "this number is past the limit of %d digits", MOST_DIGITS);
}

/* The power of ten after a number, as in 1.5e-3, or 0. Without a point, 2e-1 may as well be 2e - 1. */
static long take_exponent(Lexer *lexer, const char *digits, bool pointed)
{
    const char *next = lexer->chars + lexer->at;
    if ((next[0] != 'e' && next[0] != 'E') || lexer_last(lexer, 0)->kind == TOKEN_CARET)
        return 0;
    size_t sign = next[1] == '-' || next[1] == '+', length = digits_at(lexer, lexer->at + 1 + sign);
    if (!length)
        return 0;
    lexer->at += 1 + sign + length;
    long exponent = 0;
    for (size_t i = 0; i < length && exponent <= MOST_DIGITS; i++)
        exponent = 10 * exponent + (next[1 + sign + i] - '0');
    if (exponent > MOST_DIGITS || strlen(digits) > MOST_DIGITS)
        refuse_length(lexer);
    if (!pointed) {
        const char *joint = !sign ? "^" : next[1] == '-' ? " - " : " + ";
        const char *raised = is_letter(lexer->chars[lexer->at]) ? " For an exponential, write e^(...)." : "";
        work_refuse(lexer->work, lexer_span(lexer),
                    arena_format(lexer->work->arena, "Write %.20s.0%.*s or %.20s%c%s%ld.%s", digits,
                                 (int)(1 + sign + length), next, digits, next[0], joint, exponent, raised),
                    "`%s` has two readings", lexer_quote(lexer));
    }
    return next[1] == '-' ? -exponent : exponent;
}

/* The digits with a point after the first `whole` of them, padded with zeros to reach it. */
static const char *with_point(Arena *arena, const char *digits, long whole)
{
    Buffer out = {arena};
    long length = (long)strlen(digits);
    for (long i = whole > 0 ? 0 : whole - 1; i < length || i < whole; i++) {
        if (i == whole)
            buffer_add_char(&out, '.');
        buffer_add_bytes(&out, i >= 0 && i < length ? digits + i : "0", 1);
    }
    return buffer_string(&out);
}

void lex_number(Lexer *lexer)
{
    Buffer digits = {lexer->work->arena};
    take_digits(lexer, &digits);
    size_t whole = digits.length, mark = comma_parts_clauses(lexer) ? 0 : decimal_mark_at(lexer);
    if (mark) {
        bool comma = memchr(lexer->chars + lexer->at, ',', mark) != NULL;
        lexer->at += mark;
        take_digits(lexer, &digits);
        if (comma)
            check_comma(lexer, buffer_string(&digits), whole, mark > 1);
    }
    long exponent = take_exponent(lexer, buffer_string(&digits), mark > 0);
    if (digits.length > MOST_DIGITS)
        refuse_length(lexer);
    const char *text = buffer_string(&digits);
    lexer_add(lexer, TOKEN_NUMBER, 0)->text =
        mark ? with_point(lexer->work->arena, text, (long)whole + exponent) : text;
}

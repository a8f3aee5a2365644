/* The lexer's main loop, and the list of tokens that it builds. */
#include "formula/lexicon.h"
#include "notation/lexer/lexer.h"
#include "notation/programs/translate.h"
#include "notation/recurrences/recurrences.h"

Token *lexer_add(Lexer *lexer, TokenKind kind, int value)
{
    PUSH(lexer->work->arena, lexer->tokens,
         (Token){.kind = kind,
                 .gap = lexer->gap,
                 .value = value,
                 .command = lexer->chars[lexer->start] == '\\',
                 .script = lexer->start && lexer->start == lexer->script_at,
                 .vector = lexer->start == lexer->vector_at ? lexer->vector : VECTOR_NONE,
                 .from = (uint32_t)lexer->start,
                 .to = (uint32_t)lexer->at});
    lexer->gap = GAP_NONE;
    lexer->thin_spaces = 0;
    if (value == '(' || value == '[')
        lexer->brackets += (kind == TOKEN_OPEN) - (kind == TOKEN_CLOSE);
    if (kind == TOKEN_RELATION || kind == TOKEN_SEPARATOR)
        lexer->equated = kind == TOKEN_RELATION && value == RELATION_EQUAL;
    return &lexer->tokens.items[lexer->tokens.count - 1];
}

void lexer_add_letter(Lexer *lexer, const char *name)
{
    lexer_add(lexer, TOKEN_LETTER, 0)->text = name;
}

const Token *lexer_last(const Lexer *lexer, int back)
{
    TokenRun all = tokens_before(lexer, lexer->tokens.count);
    return token_at(&all, all.end - 1 - back);
}

void lexer_add_prime(Lexer *lexer, int order, Spelling spelling)
{
    if (lexer_last(lexer, 0)->kind == TOKEN_CARET)
        lexer->tokens.count--;
    if (lexer_last(lexer, 0)->kind != TOKEN_PRIME)
        lexer_add(lexer, TOKEN_PRIME, 0)->spelling = spelling;
    Token *prime = &lexer->tokens.items[lexer->tokens.count - 1];
    prime->value += order;
    prime->to = (uint32_t)lexer->at;
    lexer->gap = GAP_NONE;
}

void lexer_widen_gap(Lexer *lexer, Gap gap)
{
    if (gap > lexer->gap)
        lexer->gap = gap;
}

void lexer_skip_spaces(Lexer *lexer)
{
    lexer->at += strspn(lexer->chars + lexer->at, " \t\r\n");
}

bool lexer_looks_at(const Lexer *lexer, const char *chars)
{
    const char *next = lexer->chars + lexer->at;
    return *next == *chars && strncmp(next, chars, strlen(chars)) == 0;
}

bool lexer_skip(Lexer *lexer, const char *chars)
{
    bool found = lexer_looks_at(lexer, chars);
    lexer->at += found ? strlen(chars) : 0;
    return found;
}

Span lexer_span(const Lexer *lexer)
{
    return text_span(lexer->text, lexer->start, lexer->at);
}

const char *lexer_quote(const Lexer *lexer)
{
    return span_quote(lexer->work->arena, lexer_span(lexer));
}

/* Maple's _C1, and Sage's _K1 and _C. */
static bool starts_constant(const Lexer *lexer, const char *chars)
{
    return chars[0] == '_' && (chars[1] == 'C' || chars[1] == 'K') &&
           (!token_ends_operand(lexer_last(lexer, 0)) || (lexer->gap && is_digit(chars[2])));
}

/* What a program leaves in a formula: XML's &amp;, Markdown's $`...`$, the % of Maxima's %e and %k1, and the
 * underscore before a constant. */
static bool skip_markup(Lexer *lexer)
{
    static const char *const MARKS[] = {"&amp;", "$`", "`$"};
    const char *next = lexer->chars + lexer->at;
    if (*next == '%' && is_among(next + 1, strspn(next + 1, "eipkc"), "e i pi k c"))
        return lexer_skip(lexer, "%");
    if (starts_constant(lexer, next))
        return lexer_skip(lexer, "_");
    for (int i = 0; i < COUNT_OF(MARKS); i++)
        if (*next == MARKS[i][0] && lexer_skip(lexer, MARKS[i])) {
            if (*next != '&' || !lex_table_mark(lexer, TOKEN_CELL))
                lexer_widen_gap(lexer, GAP_BREAK);
            return true;
        }
    return false;
}

/* Those of <1,2> and of Mathematica's {{1,2},{3,4}}, which mean other things too often to be counted. */
static bool has_uncounted_brackets(const char *chars, bool lists)
{
    return (lists && strchr(chars, '<') && strchr(chars, '>')) ||
           (strstr(chars, "{{") && (strstr(chars, "},{") || strstr(chars, "}, {")) && !strchr(chars, '\\') &&
            !strstr(chars, "olve"));
}

static TokenRun lex_all(Work *work, const Text *text, Strings names, bool lists)
{
    if (text->length > LONGEST_FORMULA)
        work_refuse(work, text->span, "Write a shorter one.", "this formula is past the limit of %d bytes",
                    LONGEST_FORMULA);
    text = in_plain_forms(work->arena, text);
    Lexer lexer = {work, text, text->chars, names, .primes_u = strstr(text->chars, "u'") != NULL};
    lexer.piecewise = strstr(text->chars, "iecewise") != NULL;
    bool uncounted = has_uncounted_brackets(text->chars, lists);
    lexer.lists = lists || uncounted || has_listed_arguments(text->chars);
    lexer.brackets = uncounted;
    while (lexer.at < text->length) {
        const char *next = lexer.chars + lexer.at;
        lexer.start = lexer.at;
        if (lexer.at == lexer.repeated.from && lexer.at < lexer.repeated.to)
            lexer.at = lexer.repeated.to;
        else if (is_digit(next[0]) && lex_counting(&lexer))
            continue;
        else if (is_digit(next[0]) || (next[0] == '.' && is_digit(next[1])))
            lex_number(&lexer);
        else if (is_letter(next[0]))
            lex_word(&lexer);
        else if (next[0] == '\\')
            lex_command(&lexer);
        else if (!skip_markup(&lexer) && !lex_digraph(&lexer))
            lex_character(&lexer);
    }
    EACH (group, lexer.groups)
        if (group->styles)
            lexer_add(&lexer, TOKEN_OPEN, '{');
    return run_paired(work, text, lexer.tokens);
}

TokenRun lex_translated(Work *work, const Text *text, Strings names)
{
    return lex_all(work, text, names, false);
}

TokenRun lex_lists(Work *work, const Text *text, Strings names)
{
    return lex_all(work, text, names, true);
}

TokenRun lex(Work *work, const Text *text, Strings names)
{
    Translation translation = translate(work, text, names);
    return lex_translated(work, translation.text, translation.names);
}

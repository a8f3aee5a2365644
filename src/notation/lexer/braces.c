/* TeX's braces. They matter round an argument, an exponent or a sum. Editors and converters put them round
 * much else, and there they are dropped, so that the grammar sees what a reader sees. */
#include "notation/lexer/lexer.h"

void lex_opening_brace(Lexer *lexer)
{
    TokenKind before = lexer_last(lexer, 0)->kind;
    bool styled =
        lexer->start == lexer->styled_at && lexer->start && before != TOKEN_CARET && before != TOKEN_FRAC;
    PUSH(lexer->work->arena, lexer->groups, (Brace){lexer->tokens.count, styled, lexer->style_start});
    if (!styled)
        lexer_add(lexer, TOKEN_OPEN, '{');
    /* Spanish books write an order with its closing bracket alone: y^{iv)}. */
    const char *order = lexer->chars + lexer->at;
    size_t length = before == TOKEN_CARET ? strspn(order, "0123456789ivIV") : 0;
    if (length && order[length] == ')' && order[length + 1] == '}')
        lexer_add(lexer, TOKEN_OPEN, '(');
}

/* Whether the brace at an index opens the argument of a command, where it matters even round one letter. */
static bool opens_argument(const Lexer *lexer, int open)
{
    TokenRun before = tokens_before(lexer, open);
    const Token *last = token_at(&before, open - 1);
    int previous = last->kind == TOKEN_CLOSE && last->value == '{' ? last->partner : open - 1;
    bool denominator = last->kind != TOKEN_OPEN && token_is(&before, previous - 1, TOKEN_FRAC);
    bool radicand = last->kind == TOKEN_ROOT ||
                    (token_is(&before, open - 4, TOKEN_ROOT) && token_opens(&before, open - 3, '['));
    return last->kind == TOKEN_CARET || last->kind == TOKEN_FRAC || denominator || radicand;
}

/* One short pair of round brackets, as in SymPy's y{(x)}. */
static bool is_bracketed(const TokenRun *held)
{
    enum { MOST_TOKENS = 15 };
    int count = held->end - held->first, depth = 0;
    if (count < 3 || count > MOST_TOKENS || !token_opens(held, held->first, '('))
        return false;
    for (int i = held->first; i < held->end; i++) {
        depth += token_is(held, i, TOKEN_OPEN) - token_is(held, i, TOKEN_CLOSE);
        if (depth == 0)
            return i == held->end - 1;
    }
    return false;
}

/* A function's name and its power, as in MathType's {\sin ^2}x. */
static bool is_raised_function(const TokenRun *held)
{
    int exponent = held->first + 2, braced = token_opens(held, exponent, '{');
    return token_is(held, held->first, TOKEN_FUNCTION) && token_is(held, held->first + 1, TOKEN_CARET) &&
           token_is(held, exponent + braced, TOKEN_NUMBER) && held->end == exponent + 1 + 2 * braced;
}

/* All of a cell, as equation editors brace each. */
static bool fills_cell(const Lexer *lexer, int open)
{
    const Token *before = lexer_last(lexer, lexer->tokens.count - open);
    const char *next = lexer->chars + lexer->at + strspn(lexer->chars + lexer->at, " \n");
    return (before->kind == TOKEN_CELL || before->kind == TOKEN_ROW ||
            (before->kind == TOKEN_OPEN && before->value == SHAPE_PIECES)) &&
           (*next == '&' || strncmp(next, "\\\\", 2) == 0 || strncmp(next, "\\end", strlen("\\end")) == 0);
}

/* What the group held takes over its place in the text. */
static void drop_braces(Lexer *lexer, int open)
{
    Token *brace = &lexer->tokens.items[open];
    int held = --lexer->tokens.count - open;
    if (held == 0) {
        lexer_widen_gap(lexer, brace->gap);
        return;
    }
    brace[1].gap = brace->gap;
    brace[1].from = brace->from;
    brace[held].to = (uint32_t)lexer->at;
    memmove(brace, brace + 1, (size_t)held * sizeof *brace);
    for (Token *token = brace; token < brace + held; token++)
        token->partner -= token->kind == TOKEN_CLOSE;
}

/* y^{\prime 2} is y'^{2}. */
static int lift_prime(Lexer *lexer, int open)
{
    Token *caret = &lexer->tokens.items[open - 1], prime = caret[2];
    memmove(caret + 1, caret, 2 * sizeof *caret);
    *caret = prime;
    return open + 1;
}

/* A message then quotes all of \operatorname{cosec}. */
static void cover_style(Lexer *lexer, const Brace *brace)
{
    if (lexer->tokens.count != brace->index + 1)
        return;
    lexer->tokens.items[brace->index].from = (uint32_t)brace->style_start;
    lexer->tokens.items[brace->index].to = (uint32_t)lexer->at;
}

void lex_closing_brace(Lexer *lexer)
{
    if (lex_plain_table_end(lexer))
        return;
    if (lexer->groups.count == 0) {
        lexer_add(lexer, TOKEN_CLOSE, '{')->partner = lexer->tokens.count;
        return;
    }
    const Brace *brace = &lexer->groups.items[--lexer->groups.count];
    if (brace->styles) {
        cover_style(lexer, brace);
        return;
    }
    TokenRun all = tokens_before(lexer, lexer->tokens.count);
    int open = brace->index, count = all.end - open - 1;
    TokenRun held = run_part(&all, open + 1, all.end);
    Token first = *token_at(&held, held.first);
    bool idle = count == 0 || (count == 1 && first.kind != TOKEN_NUMBER) || is_bracketed(&held) ||
                is_raised_function(&held) || fills_cell(lexer, open);
    if (first.kind == TOKEN_PRIME && count == 1) {
        lexer->tokens.count = open;
        lexer_add_prime(lexer, first.value, first.spelling);
    } else if (idle && !opens_argument(lexer, open)) {
        drop_braces(lexer, open);
    } else {
        if (first.kind == TOKEN_PRIME && token_is(&all, open - 1, TOKEN_CARET))
            open = lift_prime(lexer, open);
        lexer_add(lexer, TOKEN_CLOSE, '{')->partner = open;
    }
}

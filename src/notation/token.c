#include "notation/token.h"

#include "formula/lexicon.h"

const char *const OUT_OF_REACH =
    "To set it all the same, give the problem a `text` and an `answer` in place of its `equation`.";

bool token_starts_operand(const Token *token)
{
    return token->kind >= TOKEN_NUMBER && token->kind <= TOKEN_OPEN;
}

bool token_ends_operand(const Token *token)
{
    return token->kind == TOKEN_NUMBER || token->kind == TOKEN_LETTER || token->kind == TOKEN_CLOSE ||
           token->kind == TOKEN_PRIME || token->kind == TOKEN_BANG || token->kind == TOKEN_INFINITY ||
           token->kind == TOKEN_DUMMY;
}

bool token_relates(const Token *token)
{
    return token->kind >= TOKEN_RELATION && token->kind <= TOKEN_ARBITRARY;
}

int token_count(const Token *token)
{
    if (token->kind != TOKEN_NUMBER || strchr(token->text, '.'))
        return -1;
    int count = 0;
    for (const char *digit = token->text; *digit && count <= HIGHEST_ORDER; digit++)
        count = 10 * count + (*digit - '0');
    return count > HIGHEST_ORDER ? HIGHEST_ORDER + 1 : count;
}

static int roman_numeral(const TokenRun *run, int *at)
{
    static const char *const NUMERALS[] = {"i", "ii", "iii", "iv", "v", "vi", "vii", "viii"};
    char numeral[sizeof "viii"] = "";
    for (size_t length = 0; length + 1 < sizeof numeral && token_is(run, *at, TOKEN_LETTER); length++) {
        const char *name = token_at(run, *at)->text;
        if (!is_one_of(name, "i v I V"))
            break;
        numeral[length] = (char)(name[0] | ' ');
        ++*at;
    }
    for (int i = 0; i < COUNT_OF(NUMERALS); i++)
        if (same_string(NUMERALS[i], numeral))
            return i + 1;
    return 0;
}

int order_superscript(const TokenRun *run, int index, int *end)
{
    if (!token_is(run, index, TOKEN_CARET))
        return 0;
    int at = index + 1, brackets = 0;
    bool round = false;
    for (; brackets < 3 && (token_opens(run, at, '{') || token_opens(run, at, '(')); at++, brackets++)
        round |= token_opens(run, at, '(');
    int order =
        round && token_is(run, at, TOKEN_NUMBER) ? token_count(token_at(run, at++)) : roman_numeral(run, &at);
    for (; brackets > 0; brackets--)
        if (!token_is(run, at++, TOKEN_CLOSE))
            return 0;
    *end = at;
    return order > 0 ? order : 0;
}

TokenRun run_part(const TokenRun *run, int first, int end)
{
    return (TokenRun){run->work, run->text, run->tokens, first, end};
}

void run_append(Tokens *out, const TokenRun *run)
{
    for (int i = run->first; i < run->end; i++)
        PUSH(run->work->arena, *out, run->tokens[i]);
}

bool runs_match(const TokenRun *a, const TokenRun *b)
{
    if (a->end - a->first != b->end - b->first)
        return false;
    for (int i = 0; i < a->end - a->first; i++) {
        const Token *own = token_at(a, a->first + i), *other = token_at(b, b->first + i);
        if (own->kind != other->kind || own->value != other->value || !same_string(own->text, other->text))
            return false;
    }
    return true;
}

TokenRuns run_items(const TokenRun *run, int open)
{
    TokenRuns items = {0};
    int close = token_is(run, open, TOKEN_OPEN) ? token_at(run, open)->partner : open;
    for (int first = open + 1, i = first; i <= close; i = token_past(run, i))
        if (i == close || (token_is(run, i, TOKEN_SEPARATOR) && token_at(run, i)->value == JOINS_BY_MARK)) {
            PUSH(run->work->arena, items, run_part(run, first, i));
            first = i + 1;
        }
    return items;
}

int run_find(const TokenRun *run, TokenKind kind)
{
    for (int i = run->first; i < run->end; i++)
        if (run->tokens[i].kind == kind)
            return i;
    return -1;
}

int run_find_letter(const TokenRun *run, const char *name)
{
    for (int i = run->first; i < run->end; i++)
        if (token_is_letter(run, i, name))
            return i;
    return -1;
}

bool run_has_derivative(const TokenRun *run)
{
    return run_find(run, TOKEN_PRIME) >= 0 || run_find(run, TOKEN_DERIVE) >= 0;
}

bool run_is_enclosed(const TokenRun *run)
{
    return token_is(run, run->first, TOKEN_OPEN) && token_past(run, run->first) == run->end;
}

bool clauses_hold_letter(TokenRuns clauses, const TokenRun *except, const char *name)
{
    EACH (clause, clauses)
        if (clause != except && run_find_letter(clause, name) >= 0)
            return true;
    return false;
}

Span run_span(const TokenRun *run, int first, int end)
{
    if (run->first >= run->end)
        return run->text->span;
    if (first >= run->end)
        return text_span(run->text, run->tokens[run->end - 1].to, run->tokens[run->end - 1].to);
    uint32_t from = run->tokens[first].from;
    uint32_t to = end > first ? run->tokens[(end < run->end ? end : run->end) - 1].to : from;
    return text_span(run->text, from, to > from ? to : from);
}

const char *run_quote(const TokenRun *run, int first, int end)
{
    return span_quote(run->work->arena, run_span(run, first, end));
}

static _Noreturn void refuse_bracket(const TokenRun *run, int index, const char *complaint)
{
    work_refuse(run->work, run_span(run, index, index + 1), "Give each bracket a partner of its own shape.",
                "the bracket `%s` %s", run_quote(run, index, index + 1), complaint);
}

static void pair_brackets(const TokenRun *run)
{
    int open[DEEPEST_NESTING], depth = 0;
    for (int i = run->first; i < run->end; i++) {
        Token *token = &run->tokens[i];
        if (token->kind == TOKEN_OPEN) {
            if (depth == DEEPEST_NESTING)
                work_refuse(run->work, run_span(run, i, i + 1), "Write it with fewer levels.",
                            "brackets are nested past the limit of %d levels", DEEPEST_NESTING);
            open[depth++] = i;
        } else if (token->kind == TOKEN_CLOSE) {
            if (depth == 0)
                refuse_bracket(run, i, "closes nothing");
            token->partner = open[--depth];
            if (run->tokens[token->partner].value != token->value)
                refuse_bracket(run, token->partner,
                               arena_format(run->work->arena, "is closed by `%s`", run_quote(run, i, i + 1)));
            run->tokens[token->partner].partner = i;
        }
    }
    if (depth > 0)
        refuse_bracket(run, open[depth - 1], "is never closed");
}

TokenRun run_paired(Work *work, const Text *text, Tokens tokens)
{
    TokenRun all = {work, text, tokens.items, 0, tokens.count};
    pair_brackets(&all);
    return all;
}

/* Folds the spellings of a derivative that put its sign before or round its operand, so that the survey and
 * the grammar meet only an operand and a prime: \frac{d^2y}{dx^2}(0) becomes y''(0).
 *
 * Each match_ function looks at the tokens from one index, and fills in a Derivative if they are its own. */
#include "formula/lexicon.h"
#include "notation/token.h"

typedef struct {
    TokenRun operand; /* empty for a bare d/dx */
    const char *variable;
    int order;
    int lower_order; /* the one below the line */
    Spelling spelling;
    int end;
} Derivative;

/* The inside of a run that brackets enclose whole; any other is its own. */
static TokenRun unwrapped(TokenRun run)
{
    while (token_is(&run, run.first, TOKEN_OPEN) && !token_opens(&run, run.first, '|') &&
           !token_opens_table(&run, run.first) && token_at(&run, run.first)->partner == run.end - 1)
        run = run_part(&run, run.first + 1, run.end - 1);
    return run;
}

static TokenRun argument_at(const TokenRun *run, int index)
{
    return unwrapped(run_part(run, index, token_past(run, index)));
}

static const Token *only_token(const TokenRun *run)
{
    return token_at(run, run->end - run->first == 1 ? run->first : run->end);
}

int take_order(const TokenRun *run, int *at)
{
    if (!token_is(run, *at, TOKEN_CARET))
        return 1;
    TokenRun exponent = argument_at(run, *at + 1);
    *at = token_past(run, *at + 1);
    return token_count(only_token(&exponent));
}

/* dx, dx^2, {dx}^2 or (dx^2) at an index. The index past it, or 0. */
static int take_denominator(const TokenRun *run, int at, Derivative *found)
{
    if (token_is(run, at, TOKEN_OPEN)) {
        TokenRun inside = argument_at(run, at);
        if (inside.first == at || take_denominator(&inside, inside.first, found) != inside.end)
            return 0;
        at = token_past(run, at);
    } else {
        TokenRun variable = argument_at(run, at + 1);
        if (!token_is_letter(run, at, "d") || token_opens(run, at + 1, '('))
            return 0;
        int next = variable.first + 1;
        if (!token_is(&variable, variable.first, TOKEN_LETTER))
            return 0;
        found->variable = token_at(&variable, variable.first)->text;
        found->lower_order = take_order(&variable, &next);
        if (next != variable.end)
            return 0;
        at = token_past(run, at + 1);
    }
    if (found->lower_order == 1)
        found->lower_order = take_order(run, &at);
    return at;
}

/* d, d^2 or {d^2} at the start of a numerator. The index past it, or 0. */
static int take_sign(const TokenRun *numerator, Derivative *found)
{
    int at = numerator->first;
    if (token_opens(numerator, at, '{')) {
        TokenRun inside = argument_at(numerator, at);
        return take_sign(&inside, found) == inside.end ? token_past(numerator, at) : 0;
    }
    if (!token_is_letter(numerator, at++, "d"))
        return 0;
    found->order = take_order(numerator, &at);
    return at;
}

static bool match_parts(TokenRun numerator, TokenRun denominator, Derivative *found)
{
    numerator = unwrapped(numerator);
    int at = take_sign(&numerator, found);
    if (!at || denominator.first >= denominator.end ||
        take_denominator(&denominator, denominator.first, found) != denominator.end)
        return false;
    found->operand = run_part(&numerator, at, numerator.end);
    /* In (d + 1)/(d x) and (d x + 1)/(d x), d is a letter like any other. */
    for (int i = at; i < numerator.end; i = token_past(&numerator, i))
        if (token_is(&numerator, i, TOKEN_PLUS) || token_is(&numerator, i, TOKEN_MINUS) ||
            token_is(&numerator, i, TOKEN_TIMES))
            return false;
    return true;
}

/* \frac{d^2y}{dx^2} */
static bool match_frac(const TokenRun *run, int at, Derivative *found)
{
    int second = token_past(run, at + 1);
    found->end = token_past(run, second);
    return match_parts(run_part(run, at + 1, second), run_part(run, second, found->end), found);
}

/* {d^2y \over dx^2}, (d/dx) and (d^2y)/(dx^2) */
static bool match_bracketed(const TokenRun *run, int at, Derivative *found)
{
    int end = token_past(run, at), sign = at;
    while (token_is(run, sign, TOKEN_OPEN))
        sign++;
    if (!token_is_letter(run, sign, "d"))
        return false;
    for (int i = at + 1; i < end - 1; i = token_past(run, i))
        if (token_is(run, i, TOKEN_OVER) || token_is(run, i, TOKEN_SLASH)) {
            found->end = end;
            bool bare = token_is(run, i, TOKEN_OVER) || !token_is(run, i - 1, TOKEN_LETTER) || i == at + 2;
            return bare && match_parts(run_part(run, at + 1, i), run_part(run, i + 1, end - 1), found) &&
                   (token_is(run, i, TOKEN_OVER) || found->operand.first == found->operand.end);
        }
    found->end = token_is(run, end, TOKEN_SLASH) ? take_denominator(run, end + 1, found) : 0;
    return found->end && match_parts(run_part(run, at, end), run_part(run, end + 1, found->end), found);
}

/* d^2y/dx^2, dy(x)/dx and d/dx */
static bool match_slash(const TokenRun *run, int at, Derivative *found)
{
    int slash = at + 1;
    take_order(run, &slash);
    slash += token_is(run, slash, TOKEN_LETTER);
    if (token_is(run, slash, TOKEN_OPEN))
        slash = token_past(run, slash);
    found->end = token_is(run, slash, TOKEN_SLASH) ? take_denominator(run, slash + 1, found) : 0;
    return found->end && match_parts(run_part(run, at, slash), run_part(run, slash + 1, found->end), found);
}

/* \dv[2]{y}{x} and \dv{x} */
static bool match_dv(const TokenRun *run, int at, Derivative *found)
{
    int first = at + 1 + token_is(run, at + 1, TOKEN_TIMES);
    found->order = 1;
    if (token_opens(run, first, '[')) {
        TokenRun order = argument_at(run, first);
        found->order = token_count(only_token(&order));
        first = token_past(run, first);
    }
    int second = token_past(run, first);
    bool braced = token_opens(run, second, '{') || (token_is(run, second, TOKEN_LETTER) &&
                                                    run->text->chars[token_at(run, second)->from] == '{');
    TokenRun variable = argument_at(run, braced ? second : first);
    found->operand = run_part(run, first, braced ? second : first);
    found->variable = only_token(&variable)->text;
    found->lower_order = found->order;
    found->end = braced ? token_past(run, second) : second;
    return only_token(&variable)->kind == TOKEN_LETTER;
}

/* diff(y, x, 2), diff(y(x), x, x), diff(y(x), x$2) and Derivative(y(x), (x, 2)) */
static bool match_diff(const TokenRun *run, int at, Derivative *found)
{
    found->end = token_past(run, at + 1);
    int comma = at + 2;
    while (comma < found->end - 1 && !token_is(run, comma, TOKEN_SEPARATOR))
        comma = token_past(run, comma);
    found->operand = run_part(run, at + 2, comma);
    for (int i = comma; i < found->end - 1; i++) {
        const Token *token = token_at(run, i);
        if (token->kind == TOKEN_LETTER && (!found->variable || same_string(found->variable, token->text))) {
            found->variable = token->text;
            found->order++;
        } else if (token_count(token) > 0) {
            found->order += token_count(token) - (found->order > 0);
        } else if (token->kind != TOKEN_SEPARATOR && token->kind != TOKEN_OPEN &&
                   token->kind != TOKEN_CLOSE) {
            return false;
        }
    }
    found->order += found->order == 0;
    found->lower_order = found->order;
    found->spelling = found->variable ? SPELLING_LEIBNIZ : SPELLING_PRIMES;
    return comma > at + 2;
}

/* \ddot x and \dot{x_1} */
static bool match_dots(const TokenRun *run, int at, Derivative *found)
{
    found->end = token_past(run, at + 1);
    found->operand = run_part(run, at + 1, found->end);
    found->order = found->lower_order = token_at(run, at)->value;
    found->spelling = SPELLING_DOTS;
    return token_is(run, at + 1, TOKEN_LETTER) || token_is(run, at + 1, TOKEN_OPEN);
}

static bool match(const TokenRun *run, int at, Derivative *found)
{
    *found = (Derivative){.spelling = SPELLING_LEIBNIZ};
    switch (token_at(run, at)->kind) {
    case TOKEN_FRAC:
        return match_frac(run, at, found);
    case TOKEN_OPEN:
        return match_bracketed(run, at, found);
    case TOKEN_LETTER:
        return token_is_letter(run, at, "d") && match_slash(run, at, found);
    case TOKEN_DV:
        return match_dv(run, at, found);
    case TOKEN_DIFF:
        return match_diff(run, at, found);
    case TOKEN_DOTS:
        return match_dots(run, at, found);
    default:
        return false;
    }
}

static void check_orders(const TokenRun *run, int at, const Derivative *found)
{
    if (found->order == found->lower_order && found->order > 0)
        return;
    work_refuse(run->work, run_span(run, at, found->end),
                "Write the same whole number above and below, as in d^2y/dx^2.",
                "the order of the derivative `%s` is not clear", run_quote(run, at, found->end));
}

static void fold(Tokens *out, const TokenRun *run);

/* What is folded is put in braces, so that it stays one argument of a \frac or a root. Each new token covers
 * all that was typed. */
static void add_derivative(Tokens *out, const TokenRun *run, int at, const Derivative *found)
{
    Arena *arena = run->work->arena;
    Token token = {.gap = token_at(run, at)->gap,
                   .from = token_at(run, at)->from,
                   .to = token_at(run, found->end - 1)->to};
    Token sign = token;
    sign.value = found->order;
    sign.text = found->variable;
    sign.spelling = found->spelling;
    sign.kind = found->operand.first == found->operand.end ? TOKEN_DERIVE : TOKEN_PRIME;
    if (sign.kind == TOKEN_DERIVE) {
        PUSH(arena, *out, sign);
        return;
    }
    TokenRun operand = unwrapped(found->operand);
    token.value = '{';
    token.kind = TOKEN_OPEN;
    PUSH(arena, *out, token);
    PUSH(arena, *out, token);
    fold(out, &operand);
    token.kind = TOKEN_CLOSE;
    token.gap = sign.gap = GAP_NONE;
    PUSH(arena, *out, token);
    PUSH(arena, *out, sign);
    PUSH(arena, *out, token);
}

/* The index past the side of a point, as in y(0^+) and y(0-); the index itself if there is none. */
static int past_side(const TokenRun *run, int at)
{
    bool limit = token_opens(run, at - 2, '{') && token_is(run, at - 3, TOKEN_LOWER);
    if (!(limit || token_opens(run, at - 2, '(')) || !token_is(run, at - 1, TOKEN_NUMBER))
        return at;
    int first = at + token_is(run, at, TOKEN_CARET), end = token_past(run, first);
    TokenRun side = argument_at(run, first);
    TokenKind sign = only_token(&side)->kind;
    return (sign == TOKEN_PLUS || sign == TOKEN_MINUS) && token_is(run, end, TOKEN_CLOSE) ? end : at;
}

static void fold(Tokens *out, const TokenRun *run)
{
    for (int at = run->first; at < run->end;) {
        Derivative found;
        TokenRun side = run_part(run, at, past_side(run, at));
        if (out->count && run_find(&side, TOKEN_PLUS) >= 0)
            out->items[out->count - 1].just_after = true;
        at = side.end;
        if (match(run, at, &found)) {
            check_orders(run, at, &found);
            add_derivative(out, run, at, &found);
            at = found.end;
        } else {
            PUSH(run->work->arena, *out, run->tokens[at]);
            at++;
        }
    }
}

TokenRun fold_derivatives(const TokenRun *run)
{
    Tokens out = tokens_with_room(run->work->arena, run->end - run->first);
    fold(&out, run);
    return run_paired(run->work, run->text, out);
}

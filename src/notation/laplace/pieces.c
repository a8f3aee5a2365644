/* Gathers the pieces of a function from running text and from programs' calls, and writes them as a table. */
#include "formula/lexicon.h"
#include "notation/laplace/laplace.h"

typedef struct {
    TokenRun value, place; /* an empty place is "otherwise" */
} Piece;

typedef LIST(Piece) Pieces;

static void gather(Tokens *out, const TokenRun *run);

static void add_mark(Tokens *out, const TokenRun *run, TokenKind kind, int index)
{
    const Token *at = &run->tokens[index];
    PUSH(run->work->arena, *out, (Token){kind, .value = SHAPE_PIECES, .from = at->from, at->to});
}

/* `typed` is all that the table stands for. */
static void add_table(Tokens *out, const TokenRun *typed, Pieces pieces, bool ordered)
{
    add_mark(out, typed, TOKEN_OPEN, typed->first);
    out->items[out->count - 1].ordered = ordered;
    EACH (piece, pieces) {
        gather(out, &piece->value);
        add_mark(out, typed, TOKEN_CELL, typed->end - 1);
        if (run_is_empty(&piece->place))
            add_mark(out, typed, TOKEN_OTHERWISE, typed->end - 1);
        run_append(out, &piece->place);
        add_mark(out, typed, TOKEN_ROW, typed->end - 1);
    }
    add_mark(out, typed, TOKEN_CLOSE, typed->end - 1);
}

/* Programs */

static bool compares(const TokenRun *run)
{
    for (int i = run->first; i < run->end; i = token_opens_table(run, i) ? token_past(run, i) : i + 1)
        if (token_relates(token_at(run, i)) || token_is(run, i, TOKEN_OTHERWISE))
            return true;
    return false;
}

static TokenRuns items_within(const TokenRun *bracketed)
{
    return run_is_enclosed(bracketed) ? run_items(bracketed, bracketed->first) : (TokenRuns){0};
}

static _Noreturn void refuse_call(const TokenRun *call)
{
    work_refuse(call->work, run_whole_span(call),
                "Write each value with its interval, as in Piecewise((t, t < 1), (1, True)).",
                "the pieces of `%s` cannot be read", run_quote(call, call->first, call->first + 1));
}

/* Sage's (0, 1), which is an open interval of the variable. */
static TokenRun interval_between(const TokenRun *call, TokenRuns ends)
{
    const Token *at = token_at(call, call->first);
    Token less = {TOKEN_RELATION, .value = RELATION_LESS, .from = at->from, at->to};
    Tokens tokens = {0};
    run_append(&tokens, &ends.items[0]);
    PUSH(call->work->arena, tokens, less);
    PUSH(call->work->arena, tokens, (Token){TOKEN_LETTER, .from = at->from, at->to, "t"});
    PUSH(call->work->arena, tokens, less);
    run_append(&tokens, &ends.items[1]);
    return run_paired(call->work, call->text, tokens);
}

/* SymPy's (value, condition), Mathematica's {value, condition}, and Sage's ((from, to), value). */
static Piece piece_of_pair(const TokenRun *call, const TokenRun *pair)
{
    TokenRuns items = items_within(pair);
    if (items.count < 2)
        refuse_call(call);
    TokenRun place = run_part(pair, items.items[1].first, pair->end - 1);
    if (compares(&place))
        return (Piece){items.items[0], place};
    TokenRuns ends = items_within(&items.items[0]);
    if (ends.count != 2)
        refuse_call(call);
    return (Piece){place, interval_between(call, ends)};
}

static Pieces pieces_of_call(const TokenRun *call)
{
    Arena *arena = call->work->arena;
    TokenRuns arguments = run_items(call, call->first + 1), listed = items_within(arguments.items);
    Pieces pieces = {0};
    int taken = 0;
    if (listed.count && items_within(listed.items).count > 1 &&
        !token_opens(call, arguments.items[0].first, '(')) {
        EACH (pair, listed)
            PUSH(arena, pieces, piece_of_pair(call, pair));
        taken = 1;
    } else if (listed.count > 1) {
        for (; taken < arguments.count; taken++)
            PUSH(arena, pieces, piece_of_pair(call, &arguments.items[taken]));
    } else {
        /* Maple and MATLAB put each condition before its value. */
        for (; taken + 1 < arguments.count; taken += 2)
            PUSH(arena, pieces, (Piece){arguments.items[taken + 1], arguments.items[taken]});
    }
    if (pieces.count == 0 || taken + 1 < arguments.count)
        refuse_call(call);
    if (taken < arguments.count)
        PUSH(arena, pieces, (Piece){arguments.items[taken]});
    return pieces;
}

/* Running text */

/* Whether a sign that compares comes at an index before any =, and before the formula ends. */
static bool starts_place(const TokenRun *run, int index)
{
    enum { FARTHEST_SIGN = 30 };
    if (token_opens(run, index, '(') && token_is(run, index + 1, TOKEN_OPEN))
        return false;
    for (int i = index + token_opens(run, index, '('), count = 0; i < run->end && count < FARTHEST_SIGN;
         i = token_past(run, i), count++) {
        const Token *token = token_at(run, i);
        if (token_relates(token))
            return !token_equates(token);
        if (token->kind == TOKEN_SEPARATOR || (i > index && token->gap >= GAP_BREAK))
            break;
    }
    return false;
}

/* Whether room alone ends a value or a place before an index. */
static bool parts_by_room(const TokenRun *run, int index, bool in_place)
{
    const Token *token = token_at(run, index);
    if (!token_ends_operand(token_at(run, index - 1)) ||
        !(token_starts_operand(token) || token->kind == TOKEN_MINUS))
        return false;
    if (in_place)
        return token->gap >= GAP_BREAK;
    TokenRun inside = run_part(run, index + 1, token_past(run, index) - 1);
    return token_opens(run, index, '(') ? token->gap && starts_place(&inside, inside.first)
                                        : token->gap == GAP_WIDE && starts_place(run, index);
}

/* The tokens from *at, which moves past them and the separators after them. */
static TokenRun take_phrase(const TokenRun *run, int *at)
{
    int first = *at, end = first;
    for (bool in_place = false; end < run->end; end = token_past(run, end)) {
        const Token *token = token_at(run, end);
        if (token->kind == TOKEN_SEPARATOR || token->kind == TOKEN_OTHERWISE ||
            (end > first && parts_by_room(run, end, in_place)))
            break;
        in_place |= token_relates(token) && !token_equates(token);
    }
    for (*at = end; token_is(run, *at, TOKEN_SEPARATOR);)
        ++*at;
    return run_part(run, first, end);
}

/* The index past the last = of a phrase, or its first. */
static int value_start(const TokenRun *phrase)
{
    int start = phrase->first;
    for (int i = phrase->first; i < phrase->end; i = token_past(phrase, i))
        if (token_equates(token_at(phrase, i)))
            start = i + 1;
    return start;
}

static bool is_braced(const TokenRun *run)
{
    return run->first > 0 && run->tokens[run->first - 1].kind == TOKEN_OPEN &&
           run->tokens[run->first - 1].value == '{';
}

/* Outside braces, `t = 0` is the point of a condition. */
static bool is_place(const TokenRun *run, const TokenRun *phrase)
{
    if (is_braced(run) && token_is_letter(phrase, phrase->first, "t") &&
        token_equates(token_at(phrase, phrase->first + 1)))
        return true;
    return is_remark(phrase) && run_find(phrase, TOKEN_ARBITRARY) < 0 &&
           (run_find_letter(phrase, "t") >= 0 || run_find_letter(phrase, "x") >= 0);
}

/* `t < 1`, or `t >= 0 and t < 1`. Empty, with nothing taken, if no place comes next. */
static TokenRun take_place(const TokenRun *run, int *at)
{
    TokenRun place = run_part(run, *at, *at);
    for (int next = *at, count = 0; count < 2; count++, *at = next) {
        TokenRun phrase = take_phrase(run, &next);
        if (!is_place(run, &phrase) || (count && !token_at(run, phrase.first - 1)->value))
            break;
        place.end = phrase.end;
    }
    return place;
}

/* Whether a later phrase is a value of the same function: bare, or after the same left side. That of
 * f(t) = f(t - 1) states a period. */
static bool continues(const TokenRun *head, const TokenRun *phrase)
{
    TokenRun own = run_part(phrase, phrase->first, value_start(phrase));
    TokenRun value = run_part(phrase, own.end, phrase->end);
    bool recurs = !run_is_empty(&own) && run_find_letter(&value, letter_at(head, head->first)) >= 0;
    return !run_is_empty(&value) && !is_remark(&value) && !recurs &&
           (run_is_empty(&own) || runs_match(head, &own));
}

/* Takes the pieces that start at *at, which moves to the end of the last. */
static Pieces take_pieces(const TokenRun *run, int *at, TokenRun *head)
{
    Pieces pieces = {0};
    for (int next = *at; next < run->end;) {
        bool otherwise = pieces.count && token_is(run, next, TOKEN_OTHERWISE);
        next += otherwise;
        TokenRun phrase = take_phrase(run, &next);
        if (pieces.count == 0)
            *head = run_part(run, phrase.first, value_start(&phrase));
        Piece piece = {run_part(run, value_start(&phrase), phrase.end)};
        if (pieces.count ? !continues(head, &phrase) : is_remark(&piece.value))
            break;
        if (otherwise || token_is(run, next, TOKEN_OTHERWISE)) {
            PUSH(run->work->arena, pieces, piece);
            *at = otherwise ? phrase.end : next + 1;
            break;
        }
        piece.place = take_place(run, &next);
        if (run_is_empty(&piece.place))
            break;
        PUSH(run->work->arena, pieces, piece);
        *at = piece.place.end;
    }
    return pieces;
}

/* Copies tokens, and gathers what their brackets and calls hold. */
static void gather_within(Tokens *out, const TokenRun *run)
{
    for (int i = run->first, end; i < run->end; i = end) {
        bool called = token_is(run, i, TOKEN_PIECEWISE) && token_is(run, i + 1, TOKEN_OPEN);
        end = token_past(run, i + called);
        TokenRun whole = run_part(run, i, end), inside = run_part(run, i + 1, end - 1);
        if (called) {
            add_table(out, &whole, pieces_of_call(&whole), true);
        } else if (token_is(run, i, TOKEN_OPEN) && !token_opens_table(run, i)) {
            PUSH(run->work->arena, *out, *token_at(run, i));
            gather(out, &inside);
            PUSH(run->work->arena, *out, *token_at(run, end - 1));
        } else {
            run_append(out, &whole);
        }
    }
}

/* One piece alone is a formula with a remark, unless it has braces of its own. */
static void gather(Tokens *out, const TokenRun *run)
{
    for (int at = run->first; at < run->end;) {
        int first = at;
        TokenRun head = *run;
        Pieces pieces = take_pieces(run, &at, &head);
        if (pieces.count > 1 || (pieces.count && is_braced(run) && run_is_empty(&head) && at == run->end)) {
            TokenRun typed = run_part(run, head.end, at);
            gather_within(out, &head);
            add_table(out, &typed, pieces, false);
            continue;
        }
        at = first;
        take_phrase(run, &at);
        at += at == first;
        TokenRun phrase = run_part(run, first, at);
        gather_within(out, &phrase);
    }
}

TokenRun gather_pieces(const TokenRun *run)
{
    bool compared = false;
    for (int i = run->first; i < run->end && !compared; i++)
        compared = token_is(run, i, TOKEN_PIECEWISE) ||
                   (token_relates(token_at(run, i)) && !token_equates(token_at(run, i)));
    if (!compared)
        return *run;
    Tokens out = {0};
    gather(&out, run);
    return run_paired(run->work, run->text, out);
}

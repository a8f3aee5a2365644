/* Gathers the entries of vectors and matrices from plain text, and writes them as a table. */
#include "formula/lexicon.h"
#include "notation/systems/systems.h"

typedef LIST(TokenRuns) Rows;

int find_matrix(const TokenRun *run)
{
    for (int i = run->first; i < run->end; i++)
        if (token_opens(run, i, SHAPE_MATRIX))
            return i;
    return -1;
}

static bool is_mark(const TokenRun *run, int index, char mark)
{
    return token_is(run, index, TOKEN_SEPARATOR) && run->text->chars[token_at(run, index)->from] == mark;
}

/* As in MATLAB, [1 -2] has two entries, and [1 - 2] has one. */
static bool starts_entry(const TokenRun *run, int index)
{
    const Token *token = token_at(run, index);
    bool sign = (token->kind == TOKEN_MINUS || token->kind == TOKEN_PLUS) && !token_at(run, index + 1)->gap;
    return token->gap && token_ends_operand(token_at(run, index - 1)) &&
           (sign || token_starts_operand(token));
}

/* The parts between the marks that no bracket holds. For a space, those that room parts. */
static TokenRuns parted_by(const TokenRun *run, char mark)
{
    TokenRuns parts = {0};
    int first = run->first;
    for (int i = first; i < run->end; i = token_past(run, i))
        if (mark == ' ' ? starts_entry(run, i) : is_mark(run, i, mark)) {
            PUSH(run->work->arena, parts, run_part(run, first, i));
            first = i + (mark != ' ');
        }
    if (first < run->end || parts.count == 0)
        PUSH(run->work->arena, parts, run_part(run, first, run->end));
    return parts;
}

static TokenRuns entries_of(const TokenRun *row, bool spaced)
{
    TokenRuns entries = parted_by(row, ',');
    return entries.count == 1 && spaced ? parted_by(row, ' ') : entries;
}

static TokenRun inside_of(const TokenRun *run, int open)
{
    return run_part(run, open + 1, token_past(run, open) - 1);
}

static bool is_bracketed(const TokenRun *run)
{
    return run_is_enclosed(run) && !token_opens_table(run, run->first) && !token_opens(run, run->first, '|');
}

/* Room parts the entries only where that makes the matrix square: [2 t; 1] is a vector. */
static Rows rows_of(TokenRuns lines)
{
    bool square = true;
    EACH (line, lines)
        square = square && entries_of(line, true).count == lines.count;
    Rows rows = {0};
    EACH (line, lines)
        PUSH(line->work->arena, rows, entries_of(line, square));
    return rows;
}

/* Whether room alone parts what some brackets hold: [1 2] and [a b]^T are vectors, but [a b] is a product. */
static bool is_spaced_list(const TokenRun *run, int open)
{
    TokenRun inside = inside_of(run, open);
    int raised = inside.end + 2 + token_opens(run, inside.end + 2, '{');
    if (token_is(run, inside.end + 1, TOKEN_CARET) && token_is_letter(run, raised, "T"))
        return true;
    for (int i = inside.first; i < inside.end && token_opens(run, open, '['); i = token_past(run, i))
        if (starts_entry(&inside, i) &&
            ((token_is(run, i - 1, TOKEN_NUMBER) && token_is(run, i, TOKEN_NUMBER)) ||
             (token_opens(run, open + 1, '[') && token_opens(run, i, '[')) ||
             (token_is(run, i, TOKEN_MINUS) && token_is(run, inside.end + 1, TOKEN_PRIME))))
            return true;
    return false;
}

/* No rows if what the brackets hold is no list. */
static Rows list_in(const TokenRun *inside, bool spaced)
{
    for (int i = inside->first; i < inside->end; i = token_past(inside, i))
        if (token_relates(token_at(inside, i)))
            return (Rows){0};
    TokenRuns lines = parted_by(inside, ';');
    if (lines.count > 1)
        return rows_of(lines);
    lines = entries_of(inside, spaced);
    if (lines.count < 2)
        return (Rows){0};
    bool nested = true;
    EACH (line, lines)
        nested &= is_bracketed(line);
    Rows column = {0};
    EACH (line, lines) {
        PUSH(inside->work->arena, column, (TokenRuns){line, 1, 1});
        *line = nested ? inside_of(line, line->first) : *line;
    }
    return nested ? rows_of(lines) : column;
}

/* The index of the > that closes <1, 2> at an index, or 0. In `t < 1, t > a` the signs compare. */
static int closing_angle(const TokenRun *run, int open)
{
    enum { MOST_TOKENS = 200 };
    const Token *sign = token_at(run, open);
    if (sign->kind != TOKEN_RELATION || sign->value != RELATION_LESS)
        return 0;
    for (int i = open + 1; i < run->end && i < open + MOST_TOKENS; i = token_past(run, i))
        if (token_relates(token_at(run, i)))
            return token_is(run, i, TOKEN_RELATION) && token_at(run, i)->value == RELATION_GREATER &&
                           !token_is(run, i + 1, TOKEN_NUMBER) &&
                           !(token_is_letter(run, open - 1, "t") && token_is_letter(run, i - 1, "t") &&
                             token_is(run, i - 2, TOKEN_SEPARATOR))
                       ? i
                       : 0;
    return 0;
}

static void gather(Tokens *out, const TokenRun *run);

static void add_mark(Tokens *out, const TokenRun *run, TokenKind kind, int index)
{
    const Token *at = token_at(run, index);
    PUSH(run->work->arena, *out, (Token){kind, at->gap, SHAPE_MATRIX, .from = at->from, at->to});
}

static void add_table(Tokens *out, const TokenRun *run, int open, int close, Rows rows)
{
    add_mark(out, run, TOKEN_OPEN, open);
    EACH (row, rows)
        for (int i = 0; i < row->count; i++) {
            const TokenRun *entry = &row->items[i];
            if (run_is_empty(entry))
                work_refuse(run->work, run_span(run, open, close + 1), "Write 0 where that is meant.",
                            "this list has an empty entry");
            gather(out, entry);
            add_mark(out, run, i + 1 < row->count ? TOKEN_CELL : TOKEN_ROW, entry->end - 1);
        }
    add_mark(out, run, TOKEN_CLOSE, close);
}

static bool takes_arguments(const Token *token)
{
    return token->kind == TOKEN_FUNCTION || token->kind == TOKEN_EXP || token->kind == TOKEN_AT ||
           (token->kind >= TOKEN_STEP && token->kind < TOKEN_OPEN);
}

static void gather(Tokens *out, const TokenRun *run)
{
    for (int i = run->first, close; i < run->end; i = close + 1) {
        const Token *before = token_at(run, i - 1);
        int angle = closing_angle(run, i);
        close = angle ? angle : token_past(run, i) - 1;
        TokenRun inside = run_part(run, i + 1, close), whole = run_part(run, i, close + 1);
        bool listed = angle || (is_bracketed(&whole) && !takes_arguments(before));
        Rows rows = listed ? list_in(&inside, !angle && is_spaced_list(run, i)) : (Rows){0};
        if (close == i || (before->kind == TOKEN_INTEGRAL && before->value) || (angle && !rows.count)) {
            run_append(out, &whole);
        } else if (rows.count) {
            add_table(out, run, i, close, rows);
        } else {
            PUSH(run->work->arena, *out, *token_at(run, i));
            gather(out, &inside);
            PUSH(run->work->arena, *out, *token_at(run, close));
        }
    }
}

TokenRun gather_lists(const TokenRun *run)
{
    Tokens out = {0};
    gather(&out, run);
    return run_paired(run->work, run->text, out);
}

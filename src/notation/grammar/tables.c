/* The rule for a matrix, and what it shares with that for pieces. */
#include "notation/grammar/parser.h"
#include "notation/survey/survey.h"

/* The runs between the marks of a kind that no bracket holds. */
static TokenRuns parted_at(const TokenRun *run, TokenKind mark)
{
    TokenRuns parts = {0};
    for (int first = run->first, i = first;; i = token_past(run, i)) {
        if (i < run->end && !token_is(run, i, mark))
            continue;
        PUSH(run->work->arena, parts, run_part(run, first, i));
        first = i + 1;
        if (i == run->end)
            return parts;
    }
}

TokenRuns parser_enter_table(Parser *parser)
{
    int open = parser->at;
    if (++parser->tables > DEEPEST_TABLES)
        work_refuse(parser->in.work, run_span(&parser->in, open, open + 1), "Write them as one.",
                    "pieces and matrices are nested past the limit of %d levels", DEEPEST_TABLES);
    parser->at = token_past(&parser->in, open);
    TokenRun inside = run_part(&parser->in, open + 1, parser->at - 1);
    return parted_at(&inside, TOKEN_ROW);
}

Expr *parser_leave_table(Parser *parser, ExprKind kind, int first, Exprs parts)
{
    parser->tables--;
    if (parts.count == 0)
        work_refuse(parser->in.work, run_span(&parser->in, first, parser->at), "Fill it in, or take it out.",
                    "this table is empty");
    return parser_list(parser, kind, first, parts);
}

static _Noreturn void refuse_size(const TokenRun *row)
{
    work_refuse(row->work, run_whole_span(row), "Use a smaller one.",
                "this matrix is past the limit of %d rows or columns", LARGEST_MATRIX);
}

/* matrix = open sum {(cell | row) sum} close. In a system, one row alone is a vector. */
const Expr *parse_matrix(Parser *parser)
{
    Work *work = parser->in.work;
    int first = parser->at, columns = 0;
    Exprs entries = {0};
    TokenRuns rows = parser_enter_table(parser);
    EACH (row, rows) {
        if (run_is_empty(row))
            continue;
        TokenRuns cells = parted_at(row, TOKEN_CELL);
        if (columns && cells.count != columns)
            work_refuse(work, run_whole_span(row), "Give each row as many entries.",
                        "this row has %d, but the first has %d", cells.count, columns);
        columns = cells.count;
        if (columns > LARGEST_MATRIX || entries.count == LARGEST_MATRIX * columns)
            refuse_size(row);
        EACH (cell, cells) {
            if (run_is_empty(cell))
                work_refuse(work, run_whole_span(row), "Write 0 where that is meant.",
                            "this row has an empty entry");
            PUSH(work->arena, entries, parse_part(parser, cell));
        }
    }
    Expr *matrix = parser_leave_table(parser, EXPR_MATRIX, first, entries);
    matrix->order = columns == entries.count && parser->vocabulary->unknowns.count ? 1 : columns;
    return matrix;
}

/* MATLAB's prime transposes. That of a vector of unknowns is a derivative, and any other could be either. */
static bool accept_transposing_prime(Parser *parser, const Expr *matrix)
{
    const Token *prime = parser_peek(parser, 0);
    const char *variable = parser->vocabulary->variable;
    if (prime->kind != TOKEN_PRIME || prime->value > 1 || prime->spelling != SPELLING_PRIMES ||
        mentions_unknown(matrix, parser->vocabulary))
        return false;
    if (variable && expr_mentions(matrix, variable))
        work_refuse(parser->in.work, run_span(&parser->in, parser->at, parser->at + 1),
                    "Write ^T for the transpose, or differentiate each entry.",
                    "this prime has two readings: a transpose, or a derivative");
    return parser_accept(parser, TOKEN_PRIME);
}

/* transposition = "^" ("T" | "t") | prime. In a system, a vector is a column however it is written. */
const Expr *parse_transposition(Parser *parser, const Expr *matrix)
{
    const TokenRun *in = &parser->in;
    int letter = parser->at + 1 + token_opens(in, parser->at + 1, '{');
    if (parser_sees(parser, TOKEN_CARET) && token_past(in, parser->at + 1) == 2 * letter - parser->at &&
        (token_is_letter(in, letter, "T") || token_is_letter(in, letter, "t")))
        parser->at = token_past(in, parser->at + 1);
    else if (!accept_transposing_prime(parser, matrix))
        return NULL;
    int columns = matrix->order, rows = matrix->count / columns;
    if (columns == 1 && parser->vocabulary->unknowns.count)
        return matrix;
    Expr *transposed = expr_copy(in->work->arena, matrix);
    transposed->order = rows;
    for (int i = 0; i < matrix->count; i++)
        transposed->parts[i % columns * rows + i / columns] = matrix->parts[i];
    return transposed;
}

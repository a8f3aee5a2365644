/* The rules for a function in pieces, and for the interval of each. */
#include "notation/grammar/parser.h"
#include "notation/survey/survey.h"

typedef struct {
    const Expr *from, *to, *point;
    int closed; /* IntervalEnds */
} Bounds;

static _Noreturn void refuse_interval(const Parser *parser, const TokenRun *typed, const char *complaint)
{
    Work *work = typed->work;
    const char *variable = parser->vocabulary->variable ? parser->vocabulary->variable : "t";
    work_refuse(work, run_whole_span(typed),
                arena_format(work->arena, "Give each piece one interval, as in 0 <= %s < 1 or %s >= 1.",
                             variable, variable),
                "`%s` %s", run_whole_quote(typed), complaint);
}

static bool is_infinite(const TokenRun *side, bool upper)
{
    bool signed_ = token_is(side, side->first, upper ? TOKEN_PLUS : TOKEN_MINUS);
    return (signed_ || upper) && token_is(side, side->first + signed_, TOKEN_INFINITY) &&
           side->end == side->first + signed_ + 1;
}

static const Expr *parse_end(Parser *parser, const TokenRun *side)
{
    if (run_find_letter(side, parser->vocabulary->variable) >= 0)
        refuse_interval(parser, side, "cannot be the end of an interval");
    return parse_part(parser, side);
}

static void set_end(Parser *parser, Bounds *bounds, const TokenRun *side, bool upper, bool closed)
{
    const Expr **end = upper ? &bounds->to : &bounds->from;
    if (is_infinite(side, upper))
        return;
    if (*end)
        refuse_interval(parser, side, upper ? "is a second upper end" : "is a second lower end");
    *end = parse_end(parser, side);
    bounds->closed |= !closed ? 0 : upper ? INTERVAL_TO_CLOSED : INTERVAL_FROM_CLOSED;
}

/* The lexer leaves a set as one token, so the ends of [0, 1) are lexed here. */
static TokenRun end_of_set(const Parser *parser, size_t from, size_t to)
{
    Work *work = parser->in.work;
    Text typed = text_slice(work->arena, parser->in.text, from, to);
    return lex_translated(work, arena_copy(work->arena, &typed, sizeof typed), parser->vocabulary->letters);
}

static void read_set(Parser *parser, Bounds *bounds, const TokenRun *chain, const Token *set)
{
    const char *chars = chain->text->chars;
    size_t open = set->from + strcspn(chars + set->from, "([]"), close = set->to - 1;
    size_t comma = open < close ? open + strcspn(chars + open, ",;") : close;
    if (comma >= close)
        refuse_interval(parser, chain, "is no interval");
    TokenRun from = end_of_set(parser, open + 1, comma), to = end_of_set(parser, comma + 1, close);
    set_end(parser, bounds, &from, false, chars[open] == '[');
    set_end(parser, bounds, &to, true, chars[close] == ']');
}

static int next_sign(const TokenRun *chain, int index)
{
    while (index < chain->end && !token_relates(token_at(chain, index)))
        index = token_past(chain, index);
    return index;
}

static bool is_variable(const Parser *parser, const TokenRun *side)
{
    return side->end == side->first + 1 && token_is_letter(side, side->first, parser->vocabulary->variable);
}

/* chain = side sign side [sign side], where the variable stands alone beside each sign */
static void read_chain(Parser *parser, Bounds *bounds, const TokenRun *chain)
{
    int first = chain->first, at = next_sign(chain, first);
    if (at == chain->end)
        refuse_interval(parser, chain, "is no interval");
    for (int end; at < chain->end; first = at + 1, at = end) {
        end = next_sign(chain, at + 1);
        const Token *sign = token_at(chain, at);
        TokenRun left = run_part(chain, first, at), right = run_part(chain, at + 1, end);
        bool leads = is_variable(parser, &left);
        const TokenRun *other = leads ? &right : &left;
        if (!leads && !is_variable(parser, &right))
            refuse_interval(parser, chain, "does not have the variable alone on a side");
        if (sign->kind == TOKEN_LOOSE && run_is_empty(&right))
            read_set(parser, bounds, chain, sign);
        else if (token_equates(sign) && !bounds->point)
            bounds->point = parse_end(parser, other);
        else if (sign->value == RELATION_LESS || sign->value == RELATION_GREATER)
            set_end(parser, bounds, other, leads == (sign->value == RELATION_LESS),
                    sign->kind == TOKEN_LOOSE);
        else
            refuse_interval(parser, chain, "is no interval");
    }
}

static bool is_filler(const TokenRun *row, int index)
{
    return token_is(row, index, TOKEN_SEPARATOR) || token_is(row, index, TOKEN_CELL);
}

/* place = (chain | "(" place ")" | "otherwise") {separator place}, all of which hold at once */
static void read_place(Parser *parser, Bounds *bounds, const TokenRun *place)
{
    for (int first = place->first, end; first < place->end; first = end + 1) {
        for (end = first;
             end < place->end && !is_filler(place, end) && !token_is(place, end, TOKEN_OTHERWISE);)
            end = token_past(place, end);
        TokenRun chain = run_part(place, first, end), inside = run_part(place, first + 1, end - 1);
        if (run_is_enclosed(&chain))
            read_place(parser, bounds, &inside);
        else if (first < end)
            read_chain(parser, bounds, &chain);
    }
}

static Bounds bounds_of(Parser *parser, const TokenRun *place)
{
    Bounds bounds = {0};
    read_place(parser, &bounds, place);
    if (bounds.point && (bounds.from || bounds.to))
        refuse_interval(parser, place, "is no interval");
    return bounds;
}

static const Expr *interval_of(Parser *parser, Bounds bounds, const TokenRun *place)
{
    const Expr *first = bounds.point ? bounds.point : bounds.from ? bounds.from : bounds.to;
    Parser past = parser_start(place, parser->vocabulary, parser->reading);
    past.at = place->end;
    Expr *interval = parser_node(&past, EXPR_INTERVAL, place->first, first, bounds.from ? bounds.to : NULL);
    interval->text = parser->vocabulary->variable;
    interval->order = bounds.closed | (bounds.from ? INTERVAL_FROM : 0) | (bounds.to ? INTERVAL_TO : 0) |
                      (bounds.point ? INTERVAL_POINT : 0);
    return interval;
}

const Expr *parse_interval(Parser *parser)
{
    return interval_of(parser, bounds_of(parser, &parser->in), &parser->in);
}

/* A program takes the first piece that holds, so that its t < 2 after t < 1 begins at 1. */
static Bounds after_earlier(Bounds own, Bounds earlier)
{
    if (own.to && !own.from && earlier.to && !earlier.from) {
        own.from = earlier.to;
        own.closed |= earlier.closed & INTERVAL_TO_CLOSED ? 0 : INTERVAL_FROM_CLOSED;
    } else if (own.from && !own.to && earlier.from && !earlier.to) {
        own.to = earlier.from;
        own.closed |= earlier.closed & INTERVAL_FROM_CLOSED ? 0 : INTERVAL_TO_CLOSED;
    }
    return own;
}

typedef struct {
    Exprs parts;
    bool ordered, has_otherwise;
    Bounds earlier;
} Table;

static void add_piece(Parser *parser, Table *table, const Expr *value, const TokenRun *place)
{
    Work *work = place->work;
    if (table->parts.count == 2 * MOST_PIECES)
        work_refuse(work, expr_span(value), "Use fewer, or state a period.",
                    "this is past the limit of %d pieces", MOST_PIECES);
    Bounds bounds = bounds_of(parser, place);
    const Expr *interval =
        interval_of(parser, table->ordered ? after_earlier(bounds, table->earlier) : bounds, place);
    if (interval->count == 0 && table->has_otherwise)
        refuse_interval(parser, place, "is said of two pieces");
    table->has_otherwise |= interval->count == 0;
    table->earlier = bounds;
    PUSH(work->arena, table->parts, value);
    PUSH(work->arena, table->parts, interval);
}

static bool is_alternative(const TokenRun *row, int index)
{
    return token_is(row, index, TOKEN_SEPARATOR) && token_at(row, index)->value == JOINS_BY_OR;
}

/* Only where nothing else parts a value from its place does room do so. */
static int value_end(const TokenRun *row)
{
    int gap = row->end;
    for (int i = row->first; i < row->end; i = token_past(row, i)) {
        if (is_filler(row, i) || token_is(row, i, TOKEN_OTHERWISE))
            return i;
        if (token_relates(token_at(row, i)))
            return gap;
        gap = i > row->first && token_at(row, i)->gap >= GAP_BREAK ? i : gap;
    }
    return row->end;
}

/* piece = sum separator place {"or" place} */
static void parse_piece(Parser *parser, Table *table, TokenRun row)
{
    while (is_filler(&row, row.first))
        row.first++;
    while (is_filler(&row, row.end - 1))
        row.end--;
    if (run_is_empty(&row))
        return;
    TokenRun typed = run_part(&row, row.first, value_end(&row));
    if (typed.end == row.end)
        refuse_interval(parser, &row, "needs both a value and an interval");
    const Expr *value = parse_part(parser, &typed);
    for (int first = typed.end, end; first < row.end; first = end + 1) {
        while (is_filler(&row, first))
            first++;
        for (end = first; end < row.end && !is_alternative(&row, end);)
            end = token_past(&row, end);
        TokenRun place = run_part(&row, first, end);
        add_piece(parser, table, value, &place);
    }
}

/* pieces = open piece {row piece} close */
const Expr *parse_pieces(Parser *parser)
{
    int first = parser->at;
    Table table = {.ordered = parser_peek(parser, 0)->ordered};
    TokenRuns rows = parser_enter_table(parser);
    EACH (row, rows)
        parse_piece(parser, &table, *row);
    return parser_leave_table(parser, EXPR_PIECES, first, table.parts);
}

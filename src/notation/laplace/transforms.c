/* The sign of a transform. An L is as often an inductance. */
#include "formula/lexicon.h"
#include "notation/grammar/parser.h"
#include "notation/laplace/laplace.h"

/* The index past the exponent -1 at an index, or the index itself. */
static int past_inverse(const TokenRun *run, int index)
{
    int braced = token_is(run, index + 1, TOKEN_OPEN), end = index + 3 + 2 * braced;
    bool inverse = token_is(run, index, TOKEN_CARET) && token_is(run, index + 1 + braced, TOKEN_MINUS) &&
                   token_count(token_at(run, index + 2 + braced)) == 1 &&
                   (!braced || token_at(run, index + 1)->partner == end - 1);
    return inverse ? end : index;
}

static bool is_transform(const TokenRun *run, int index, const char *unknown, Setting setting)
{
    if (!token_is_letter(run, index, "L"))
        return false;
    int open = past_inverse(run, index + 1);
    const Token *next = token_at(run, open);
    /* The braces of L{y} have been dropped, but the y has their place. */
    if (next->kind != TOKEN_END && run->text->chars[next->from] == '{')
        return true;
    if (next->kind != TOKEN_OPEN)
        return false;
    if (token_at(run, index)->script || next->value == '<' || next->value == SHAPE_PIECES)
        return true;
    if (setting != IN_SUBJECT)
        return token_is_letter(run, open + 1, unknown);
    if (next->value == '(' && open == index + 1 && index == run->first && token_past(run, open) == run->end) {
        const char *inside = run_quote(run, open + 1, run->end - 1);
        work_refuse(run->work, run_span(run, index, run->end),
                    arena_format(run->work->arena, "Write L{%s} or L*(%s).", inside, inside),
                    "`%s` has two readings: a transform, or a product", run_quote(run, index, run->end));
    }
    return next->value == '[' || open > index + 1;
}

void mark_transforms(TokenRun *run, const char *unknown, Setting setting)
{
    if (run_find_letter(run, "L") < 0)
        return;
    Tokens out = {0};
    for (int i = run->first; i < run->end; i++) {
        Token token = *token_at(run, i);
        if (is_transform(run, i, unknown, setting)) {
            int open = past_inverse(run, i + 1);
            token.kind = TOKEN_TRANSFORM;
            token.value = open > i + 1 ? -1 : 1;
            i = open - 1;
        }
        PUSH(run->work->arena, out, token);
    }
    *run = run_paired(run->work, run->text, out);
}

Transformed transformed_at(const TokenRun *run, int sign)
{
    int end = token_past(run, sign + 1);
    bool bracketed = token_is(run, sign + 1, TOKEN_OPEN) && !token_opens_table(run, sign + 1);
    TokenRuns items = bracketed ? run_items(run, sign + 1) : (TokenRuns){0};
    Transformed found = {items.count ? items.items[0] : run_part(run, sign + 1, end), .end = end};
    if (items.count > 1 && items.items[1].end == items.items[1].first + 1)
        found.variable = letter_at(run, items.items[1].first);
    if (lone_argument(run, end) && is_one_of(lone_argument(run, end), "s p t"))
        found.end = token_past(run, end);
    return found;
}

/* transform = ("ℒ" | "ℒ⁻¹") (open sum {"," letter} close | operand) ["(" letter ")"] */
const Expr *parse_transform(Parser *parser)
{
    int first = parser->at;
    Transformed found = transformed_at(&parser->in, first);
    const Expr *operand = parse_part(parser, &found.operand);
    parser->at = found.end;
    Expr *transform = parser_node(parser, EXPR_TRANSFORM, first, operand, NULL);
    transform->order = token_at(&parser->in, first)->value;
    return transform;
}

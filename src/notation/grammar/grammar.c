/* The rules for what joins operands: relations, sums, products and powers. */
#include "formula/lexicon.h"
#include "notation/differentials.h"
#include "notation/grammar/parser.h"
#include "notation/survey/survey.h"

static Expr *placed(Parser *parser, Expr *node, int first)
{
    Span span = run_span(&parser->in, first, parser->at);
    node->span = arena_copy(parser->in.work->arena, &span, sizeof span);
    return node;
}

Expr *parser_node(Parser *parser, ExprKind kind, int first, const Expr *a, const Expr *b)
{
    Expr *node = expr_new(parser->in.work->arena, kind, (a != NULL) + (b != NULL));
    if (a)
        node->parts[0] = a;
    if (a && b)
        node->parts[1] = b;
    return placed(parser, node, first);
}

Expr *parser_list(Parser *parser, ExprKind kind, int first, Exprs parts)
{
    Expr *node = expr_new(parser->in.work->arena, kind, parts.count);
    for (int i = 0; i < parts.count; i++)
        node->parts[i] = parts.items[i];
    return placed(parser, node, first);
}

static const Expr *joined(Parser *parser, ExprKind kind, int first, Exprs parts)
{
    return parts.count == 1 ? parts.items[0] : parser_list(parser, kind, first, parts);
}

const Expr *function_at(Arena *arena, const Expr *function, const Expr *point)
{
    Expr *value = expr_new(arena, EXPR_AT, 2);
    value->parts[0] = function;
    value->parts[1] = point;
    value->span = function->span;
    return value;
}

const Expr *parser_product(Parser *parser, int first, Exprs factors)
{
    return joined(parser, EXPR_PRODUCT, first, factors);
}

void parser_descend(Parser *parser)
{
    if (++parser->depth > DEEPEST_NESTING)
        work_refuse(parser->in.work, run_span(&parser->in, parser->at, parser->at + 1),
                    "Write it with fewer levels.", "this formula is nested past the limit of %d levels",
                    DEEPEST_NESTING);
}

bool parser_is_function(const Parser *parser, const char *name)
{
    return vocabulary_has_function(parser->vocabulary, name);
}

bool parser_sees_factor(const Parser *parser)
{
    if (parser->integrals && token_is_letter(&parser->in, parser->at, "d") &&
        parser_peek(parser, 1)->kind == TOKEN_LETTER)
        return false;
    return token_starts_operand(parser_peek(parser, 0)) || (parser_sees(parser, TOKEN_BAR) && !parser->bars);
}

bool parser_starts_function(const Parser *parser, int index)
{
    while (token_opens(&parser->in, index, '{'))
        index++;
    return token_is(&parser->in, index, TOKEN_FUNCTION) || token_is(&parser->in, index, TOKEN_EXP) ||
           (token_is_letter(&parser->in, index, "e") && token_is(&parser->in, index + 1, TOKEN_CARET));
}

/* A derivative of a derivative is one derivative, d/dx y(0) is y'(0), and that of a vector is taken entry by
 * entry. */
const Expr *parser_derivative(Parser *parser, int first, const Expr *function, const Token *sign)
{
    if (function->kind == EXPR_AT && parser->reading == READING_CONDITION)
        return parser_node(parser, EXPR_AT, first, parser_derivative(parser, first, function->parts[0], sign),
                           function->parts[1]);
    if (function->kind == EXPR_MATRIX) {
        Expr *matrix = expr_copy(parser->in.work->arena, function);
        for (int i = 0; i < matrix->count; i++)
            matrix->parts[i] = parser_derivative(parser, first, function->parts[i], sign);
        return matrix;
    }
    bool again = function->kind == EXPR_DERIVATIVE;
    Expr *derivative =
        parser_node(parser, EXPR_DERIVATIVE, first, again ? function->parts[0] : function, NULL);
    derivative->order = sign->value + (again ? function->order : 0);
    derivative->spelling = sign->spelling;
    derivative->text = sign->text ? sign->text : parser->vocabulary->variable;
    if (derivative->order > HIGHEST_ORDER)
        work_refuse(parser->in.work, *derivative->span, "Use a lower order.",
                    "this derivative is past the limit of order %d", HIGHEST_ORDER);
    return derivative;
}

static bool is_function(const Parser *parser, const Expr *expr)
{
    if (expr->kind == EXPR_DERIVATIVE)
        expr = expr->parts[0];
    return expr->kind == EXPR_NAME && parser_is_function(parser, expr->text);
}

/* Whether the bracket that was just closed is that of y^(4). */
static bool follows_order(const Parser *parser)
{
    return token_is(&parser->in, parser_peek(parser, -1)->partner - 1, TOKEN_CARET);
}

static bool follows_unknown(const Parser *parser)
{
    int letter = parser->at - 1 - token_is(&parser->in, parser->at - 1, TOKEN_PRIME);
    return !parser->dummy && !parser->vocabulary->indexing &&
           token_is_letter(&parser->in, letter, parser->vocabulary->unknown);
}

/* Whether the bracket in hand holds the argument of a function, and not the next factor. */
static bool sees_point(const Parser *parser)
{
    const Token *open = parser_peek(parser, 0);
    if (open->kind != TOKEN_OPEN || (open->value != '(' && open->value != '['))
        return false;
    if (parser->reading == READING_CONDITION)
        return true;
    if (parser_peek(parser, -1)->kind == TOKEN_CLOSE && parser_peek(parser, -1)->value != '{' &&
        !follows_order(parser))
        return false;
    bool one_token = open->partner == parser->at + 2;
    if (parser->reading == READING_FORMULA)
        return (one_token && token_is_letter(&parser->in, parser->at + 1, parser->vocabulary->variable)) ||
               (open->value == '(' && !open->gap);

    if (!one_token && starts_rate(&parser->in, open->partner + 1, parser->vocabulary->unknown))
        return false;
    if (follows_unknown(parser) && is_coefficient(&parser->in, parser->at, parser->vocabulary->variable))
        return false;

    /* y(1 - y) is a product. */
    TokenRun inside = run_part(&parser->in, parser->at + 1, open->partner);
    return (one_token || open->value == '(') && run_find_letter(&inside, parser->vocabulary->unknown) < 0;
}

/* named point = open variable "=" sum close */
static const Expr *parse_named_point(Parser *parser)
{
    parser->at++;
    if (!token_is_letter(&parser->in, parser->at, parser->vocabulary->variable))
        refuse_token(parser,
                     arena_format(parser->in.work->arena, "the variable %s", parser->vocabulary->variable));
    parser->at += 2;
    parser_descend(parser);
    const Expr *point = parse_sum(parser);
    parser->depth--;
    if (!parser_accept(parser, TOKEN_CLOSE))
        refuse_token(parser, "a closing bracket");
    return point;
}

static bool sees_named_point(const Parser *parser)
{
    return parser->vocabulary->variable && parser_sees(parser, TOKEN_OPEN) &&
           token_equates(parser_peek(parser, 2));
}

/* point = named point | brackets */
static const Expr *parse_point(Parser *parser, const Expr *function, int first)
{
    int open = parser->at, variable_at = parser->variable_at;
    const Expr *point = sees_named_point(parser) ? parse_named_point(parser) : parse_brackets(parser);
    bool kept = parser->vocabulary->indexing ||
                (parser->dummy && !same_string(parser->dummy, parser->vocabulary->variable)) ||
                (function->kind == EXPR_NAME && strings_hold(parser->vocabulary->forcings, function->text));
    if (point->kind == EXPR_NAME && same_string(point->text, parser->vocabulary->variable) && !kept) {
        parser->variable_at = variable_at;
        return function;
    }
    if (!parser->vocabulary->indexing)
        check_point(parser, function, first, open);
    Expr *value = parser_node(parser, EXPR_AT, first, function, point);
    value->order = parser->vocabulary->indexing ? (int)parser->vocabulary->indexing - INDEX_BRACKETED : 0;
    return value;
}

/* evaluation = "|_" (named point | argument) */
static const Expr *parse_evaluation(Parser *parser, const Expr *function, int first)
{
    if (!is_function(parser, function) || parser->reading == READING_EQUATION)
        refuse_token(parser, NULL);
    parser->at++;
    const Expr *point = sees_named_point(parser) ? parse_named_point(parser) : parse_argument(parser);
    return parser_node(parser, EXPR_AT, first, function, point);
}

static const Expr *parse_signed(Parser *parser, const Expr *(*parse)(Parser *))
{
    int first = parser->at;
    TokenKind sign = parser_peek(parser, 0)->kind;
    if (sign != TOKEN_PLUS && sign != TOKEN_MINUS && sign != TOKEN_PLUS_MINUS)
        return parse(parser);
    if (sign == TOKEN_PLUS_MINUS && parser->reading != READING_FORMULA)
        work_refuse(parser->in.work, run_span(&parser->in, first, first + 1),
                    "Set one problem for each sign.", "a problem cannot have a choice of sign");
    parser->at++;
    const Expr *operand = parse(parser);
    return sign == TOKEN_PLUS ? operand
                              : parser_node(parser, sign == TOKEN_MINUS ? EXPR_NEGATION : EXPR_PLUS_MINUS,
                                            first, operand, NULL);
}

/* bare exponent = operand ["^" exponent], so that a^b^c is a^(b^c) */
static const Expr *parse_bare_exponent(Parser *parser)
{
    int first = parser->at;
    const Expr *exponent = parser_sees(parser, TOKEN_LETTER) ? parse_letter(parser) : parse_operand(parser);
    if (!parser_sees(parser, TOKEN_CARET))
        return exponent;
    const Expr *higher = parse_exponent(parser, exponent, first);
    return parser_node(parser, EXPR_POWER, first, exponent, higher);
}

/* exponent = "^" [sign] bare exponent */
const Expr *parse_exponent(Parser *parser, const Expr *base, int first)
{
    int caret = parser->at++;
    parser_descend(parser);
    const Expr *exponent = parse_signed(parser, parse_bare_exponent);
    parser->depth--;
    if (base && parser_peek(parser, -1)->kind != TOKEN_CLOSE)
        check_bare_exponent(parser, base, first, caret);
    return exponent;
}

/* order = "^" ("(" number ")" | roman numeral). After a bracket it is a power, and so is a formula's y^i. */
static int order_in_hand(const Parser *parser, int *end)
{
    const Token *last = parser_peek(parser, -1);
    int order = order_superscript(&parser->in, parser->at, end);
    if (!order || (last->kind == TOKEN_CLOSE && last->value != '{'))
        return 0;
    TokenRun superscript = run_part(&parser->in, parser->at, *end);
    return order == 1 && parser->reading == READING_FORMULA && run_find(&superscript, TOKEN_LETTER) >= 0
               ? 0
               : order;
}

/* Moves past the order of y^(0) or y^{(0)}, if that is in hand. */
static bool accept_order_zero(Parser *parser)
{
    int open = parser->at + 1 + token_opens(&parser->in, parser->at + 1, '{');
    if (!parser_sees(parser, TOKEN_CARET) || parser_peek(parser, -1)->kind != TOKEN_LETTER ||
        !token_opens(&parser->in, open, '(') || token_count(token_at(&parser->in, open + 1)) != 0 ||
        parser_peek(parser, 1)->partner != open + 1 + (open - parser->at))
        return false;
    parser->at = parser_peek(parser, 1)->partner + 1;
    return true;
}

/* suffix = transposition | prime | order | point | evaluation | exponent | "!". NULL if there is none. */
static const Expr *parse_suffix(Parser *parser, const Expr *operand, int first)
{
    const Token *token = parser_peek(parser, 0);
    const Expr *transposed = operand->kind == EXPR_MATRIX ? parse_transposition(parser, operand) : NULL;
    if (transposed)
        return transposed;
    bool function = is_function(parser, operand);
    int caret = parser->at, end = 0;
    int order = function ? order_in_hand(parser, &end) : 0;
    if (order) {
        parser->at = end;
        return parser_derivative(parser, first, operand, &(Token){.value = order});
    }
    if (function && accept_order_zero(parser))
        return operand;
    if (token->kind == TOKEN_PRIME && operand->kind == EXPR_NUMBER)
        refuse_token(parser, NULL);
    if (parser_accept(parser, TOKEN_PRIME))
        return parser_derivative(parser, first, operand, token);
    if (function && sees_point(parser))
        return parse_point(parser, operand, first);
    if (token->kind == TOKEN_AT)
        return parse_evaluation(parser, operand, first);
    if (parser_peek(parser, -1)->kind != TOKEN_BANG && parser_accept(parser, TOKEN_BANG))
        return parser_node(parser, EXPR_FACTORIAL, first, operand, NULL);
    if (token->kind != TOKEN_CARET)
        return NULL;
    const Expr *exponent = parse_exponent(parser, operand, first);
    const Expr *power = parser_node(parser, EXPR_POWER, first, operand, exponent);
    check_power(parser, power, first, caret);
    return power;
}

/* factor = operand {suffix} */
const Expr *parse_factor(Parser *parser)
{
    int first = parser->at, depth = parser->depth;
    const Expr *factor = parse_operand(parser);
    for (const Expr *longer; (longer = parse_suffix(parser, factor, first)) != NULL; factor = longer)
        parser_descend(parser);
    parser->depth = depth;
    return factor;
}

/* term = factor {["*"] factor | "/" factor}, from the left, so that 1/2x is x/2 */
const Expr *parse_term(Parser *parser)
{
    Arena *arena = parser->in.work->arena;
    int first = parser->at, last = first, depth = parser->depth;
    const Expr *factor = parse_factor(parser);
    Exprs factors = {0};
    for (;;) {
        if (parser_sees(parser, TOKEN_SLASH)) {
            PUSH(arena, factors, factor);
            const Expr *numerator = parser_product(parser, first, factors);
            int slash = parser->at++;
            parser_descend(parser);
            const Expr *denominator = parse_signed(parser, parse_factor);
            check_denominator(parser, first, slash);
            factors.count = 0;
            last = first;
            factor = parser_node(parser, EXPR_QUOTIENT, first, numerator, denominator);
            continue;
        }
        if (parser_sees_factor(parser))
            check_juxtaposition(parser, factor, last);
        else if (!parser_accept(parser, TOKEN_TIMES))
            break;
        PUSH(arena, factors, factor);
        last = parser->at;
        factor = parse_signed(parser, parse_factor);
    }
    parser->depth = depth;
    if (factors.count == 0)
        return factor;
    PUSH(arena, factors, factor);
    return parser_product(parser, first, factors);
}

/* convolution = term {"∗" term} */
static const Expr *parse_convolution(Parser *parser)
{
    int first = parser->at, depth = parser->depth;
    const Expr *convolution = parse_term(parser);
    while (parser_accept(parser, TOKEN_CONVOLVE)) {
        parser_descend(parser);
        const Expr *next = parse_term(parser);
        convolution = parser_node(parser, EXPR_CONVOLUTION, first, convolution, next);
    }
    parser->depth = depth;
    return convolution;
}

/* A term may have a sign of its own, as in a + -3; but two hyphens are a dash. */
static const Expr *parse_signed_term(Parser *parser)
{
    if (parser_sees(parser, TOKEN_MINUS) && parser_peek(parser, -1)->kind == TOKEN_MINUS &&
        !parser_peek(parser, 0)->gap)
        work_refuse(parser->in.work, run_span(&parser->in, parser->at - 1, parser->at + 1), "Write - or +.",
                    "`--` has two readings");
    return parse_signed(parser, parse_convolution);
}

/* sum = [sign] convolution {sign convolution} */
const Expr *parse_sum(Parser *parser)
{
    int first = parser->at;
    const Expr *term = parse_signed(parser, parse_signed_term);
    Exprs terms = {0};
    while (parser_sees(parser, TOKEN_PLUS) || parser_sees(parser, TOKEN_MINUS) ||
           parser_sees(parser, TOKEN_PLUS_MINUS)) {
        PUSH(parser->in.work->arena, terms, term);
        term = parse_signed(parser, parse_signed_term);
    }
    if (terms.count == 0)
        return term;
    PUSH(parser->in.work->arena, terms, term);
    return joined(parser, EXPR_SUM, first, terms);
}

const Expr *parse_part(Parser *parser, const TokenRun *part)
{
    Parser inner = *parser;
    inner.in = *part;
    inner.at = part->first;
    inner.bars = inner.integrals = 0;
    const Expr *value = parse_sum(&inner);
    if (parser_accept(&inner, TOKEN_OVER)) {
        const Expr *denominator = parse_sum(&inner);
        value = parser_node(&inner, EXPR_QUOTIENT, part->first, value, denominator);
    }
    if (!parser_sees(&inner, TOKEN_END))
        refuse_token(&inner, NULL);
    parser->decimals = inner.decimals;
    parser->variable_at = inner.variable_at;
    return value;
}

/* relation = sum {"=" sum} [("<" | ">" | "≠" | "≈") sum] */
Relation parse_relation(Parser *parser)
{
    Relation relation = {RELATION_EQUAL, .span = run_span(&parser->in, parser->in.first, parser->in.end)};
    PUSH(parser->in.work->arena, relation.sides, parse_sum(parser));
    while (relation.kind == RELATION_EQUAL && parser_accept(parser, TOKEN_RELATION)) {
        relation.kind = (RelationKind)parser_peek(parser, -1)->value;
        PUSH(parser->in.work->arena, relation.sides, parse_sum(parser));
    }
    if (!parser_sees(parser, TOKEN_END))
        refuse_token(parser, NULL);
    return relation;
}

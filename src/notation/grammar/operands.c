/* The rules for operands: numbers, letters, brackets, fractions, roots, functions and integrals. */
#include "formula/lexicon.h"
#include "notation/differentials.h"
#include "notation/grammar/parser.h"
#include "notation/survey/survey.h"

static const Expr *leaf(Parser *parser, ExprKind kind, int first, const char *text)
{
    Expr *node = parser_node(parser, kind, first, NULL, NULL);
    node->text = text;
    return node;
}

static const Expr *parse_number(Parser *parser)
{
    const char *digits = parser_peek(parser, 0)->text;
    while (digits[0] == '0' && is_digit(digits[1]))
        digits++;
    parser->decimals |= strchr(digits, '.') != NULL;
    parser->at++;
    return leaf(parser, EXPR_NUMBER, parser->at - 1, digits);
}

static ExprKind kind_of_letter(const Parser *parser, const char *name)
{
    const Vocabulary *vocabulary = parser->vocabulary;
    if (same_string(name, vocabulary->operator_letter))
        return EXPR_OPERATOR;
    if (same_string(name, "pi"))
        return EXPR_PI;
    if (name[1] || !strchr("eijI", name[0]) || parser_is_function(parser, name) ||
        same_string(name, vocabulary->variable) || strings_hold(vocabulary->letters, name))
        return EXPR_NAME;
    return name[0] == 'e' ? EXPR_E : EXPR_I;
}

/* In an answer, a bold x is the whole vector even where x is also its first component. */
static bool names_vector(const Parser *parser, const Token *letter)
{
    const Vocabulary *vocabulary = parser->vocabulary;
    bool marked = letter->vector && parser->reading == READING_FORMULA && !strchr(letter->text, '_');
    return vocabulary->unknowns.count && (same_string(letter->text, vocabulary->unknown) ||
                                          (marked && vocabulary_has_unknown(vocabulary, letter->text)));
}

const Expr *parse_letter(Parser *parser)
{
    int first = parser->at++;
    const char *name = token_at(&parser->in, first)->text;
    EACH (shorthand, parser->vocabulary->shorthands)
        if (same_string(shorthand->name, name))
            return shorthand->value;
    if (names_vector(parser, token_at(&parser->in, first))) {
        Expr *vector = parser_node(parser, EXPR_NAME, first, NULL, NULL);
        vector->text = parser->vocabulary->unknown;
        vector->order = (int)parser->vocabulary->vector_mark;
        return vector;
    }
    ExprKind kind = kind_of_letter(parser, name);
    if (same_string(name, parser->vocabulary->variable) || same_string(name, parser->dummy))
        parser->variable_at = first;
    if (same_string(name, parser->vocabulary->unknown))
        parser->unknown_at = first;
    if (kind == EXPR_PI || kind == EXPR_E)
        name = NULL;
    return leaf(parser, kind, first, kind == EXPR_I && name[0] == 'I' ? "i" : name);
}

/* In a condition Dy(0), D^2y(0) and D(y)(0) are derivatives at a point. NULL if none of them comes next. */
static const Expr *parse_operated_unknown(Parser *parser)
{
    const TokenRun *in = &parser->in;
    int first = parser->at, at = first + 1, order = 1;
    if (token_is(in, at, TOKEN_CARET)) {
        bool braced = token_is(in, at + 1, TOKEN_OPEN) && token_at(in, at + 1)->partner == at + 3;
        order = token_count(token_at(in, at + 1 + braced));
        at += braced ? 4 : 2;
    }
    bool bracketed = token_is(in, at, TOKEN_OPEN) && token_at(in, at)->partner == at + 2;
    bool operates = parser->vocabulary->operator_letter
                        ? token_is_letter(in, first, parser->vocabulary->operator_letter)
                        : bracketed && token_is_letter(in, first, "D");
    if (!operates || order < 1 || !letter_at(in, at + bracketed) ||
        !vocabulary_has_unknown(parser->vocabulary, letter_at(in, at + bracketed)))
        return NULL;
    parser->at = at;
    const Expr *unknown = parse_operand(parser);
    return parser_derivative(parser, first, unknown, &(Token){.value = order});
}

static const Expr *parse_name(Parser *parser)
{
    const Expr *name = parser->reading == READING_CONDITION ? parse_operated_unknown(parser) : NULL;
    if (name)
        return name;
    name = parse_letter(parser);
    const char *argument = lone_argument(&parser->in, parser->at);
    if (name->count && expr_holds(name, EXPR_MATRIX))
        parser->at += argument && same_string(argument, parser->vocabulary->variable) ? 3 : 0;
    else if (name->kind != EXPR_OPERATOR && name->kind != EXPR_PI)
        check_letter(parser, parser->at - 1);
    return name;
}

static Expr *call_of(Parser *parser, CallKind function, int first, const Expr *argument)
{
    Expr *call = parser_node(parser, EXPR_CALL, first, argument, NULL);
    call->function = function;
    return call;
}

/* brackets = open sum ["\over" sum] close | pieces | matrix */
const Expr *parse_brackets(Parser *parser)
{
    if (token_opens_table(&parser->in, parser->at))
        return parser_peek(parser, 0)->value == SHAPE_PIECES ? parse_pieces(parser) : parse_matrix(parser);
    int first = parser->at++, bars = parser->bars, integrals = parser->integrals;
    parser->bars = parser->integrals = 0;
    const Expr *inside = parse_sum(parser);
    const Expr *denominator = parser_accept(parser, TOKEN_OVER) ? parse_sum(parser) : NULL;
    if (!parser_accept(parser, TOKEN_CLOSE))
        refuse_token(parser, "a closing bracket");
    check_brackets(parser, first);
    parser->bars = bars;
    parser->integrals = integrals;
    if (denominator)
        inside = parser_node(parser, EXPR_QUOTIENT, first, inside, denominator);
    return token_opens(&parser->in, first, '|') ? call_of(parser, CALL_ABS, first, inside) : inside;
}

/* bars = "|" sum "|" */
static const Expr *parse_bars(Parser *parser)
{
    int first = parser->at++;
    parser->bars++;
    const Expr *inside = parse_sum(parser);
    parser->bars--;
    if (!parser_accept(parser, TOKEN_BAR))
        refuse_token(parser, "a closing bar");
    return call_of(parser, CALL_ABS, first, inside);
}

/* argument = group | digit | letter, as TeX takes them: \frac34 is three quarters */
const Expr *parse_argument(Parser *parser)
{
    if (parser_sees(parser, TOKEN_LETTER))
        return parse_letter(parser);
    if (!parser_sees(parser, TOKEN_NUMBER) || !parser_peek(parser, 0)->text[1])
        return parse_operand(parser);
    Token *number = &parser->in.tokens[parser->at];
    if (!is_digit(number->text[1]))
        refuse_token(parser, "a number in braces");
    Expr *digit = parser_node(parser, EXPR_NUMBER, parser->at, NULL, NULL);
    digit->text = arena_string(parser->in.work->arena, number->text++, 1);
    return digit;
}

/* fraction = "\frac" argument argument */
static const Expr *parse_fraction(Parser *parser)
{
    int first = parser->at++;
    const Expr *numerator = parse_argument(parser);
    /* \frac123 shows as a half and a 3, which nobody means. */
    if (parser_sees(parser, TOKEN_NUMBER) && parser_peek(parser, 0)->text[1])
        refuse_token(parser, "a denominator in braces");
    const Expr *denominator = parse_argument(parser);
    return parser_node(parser, EXPR_QUOTIENT, first, numerator, denominator);
}

/* root = ("\sqrt" ["[" order "]"] | "sqrt" | "√") operand */
static const Expr *parse_root(Parser *parser)
{
    int first = parser->at++, order = token_at(&parser->in, first)->value;
    if (token_at(&parser->in, first)->command && token_opens(&parser->in, parser->at, '[')) {
        parser->at++;
        order = token_count(parser_peek(parser, 0));
        if (order < 2 || order > HIGHEST_ORDER || parser_peek(parser, 1)->kind != TOKEN_CLOSE)
            refuse_token(parser, "the order of the root, a whole number from 2 up,");
        parser->at += 2;
    }
    bool bare = !parser_sees(parser, TOKEN_OPEN);
    const Expr *radicand = parser_sees(parser, TOKEN_LETTER) ? parse_letter(parser) : parse_operand(parser);
    if (bare)
        check_bare_root(parser, first);
    Expr *root = parser_node(parser, EXPR_ROOT, first, radicand, NULL);
    root->order = order;
    return root;
}

/* A bare argument stops at the next function or step, and once it has the variable, at a bracket or the
 * unknown, but for that of cos xy. */
static bool argument_goes_on(const Parser *parser, int first, int argument)
{
    if (!parser_sees_factor(parser) || parser_starts_function(parser, parser->at))
        return false;
    int next = parser->at;
    while (token_opens(&parser->in, next, '{'))
        next++;
    const Token *token = token_at(&parser->in, next);
    if (token->kind >= TOKEN_INTEGRAL && token->kind < TOKEN_OPEN)
        return false;
    bool unknown = token->kind == TOKEN_DERIVE ||
                   (token->kind == TOKEN_LETTER && parser_is_function(parser, token->text));
    if (parser->variable_at >= argument)
        return unknown ? joins_argument(&parser->in, parser->at, parser->vocabulary->unknown)
                       : token->kind != TOKEN_OPEN;
    const Token *function = token_at(&parser->in, first);
    bool logarithm = function->kind == TOKEN_FUNCTION && function->value == CALL_LOG;
    bool marked = token_is(&parser->in, next + 1, TOKEN_PRIME) || next > parser->at;
    return !(unknown && (marked || (logarithm && parser_peek(parser, 0)->gap)));
}

/* bare argument = ["-"] factor {factor} */
static const Expr *parse_bare_argument(Parser *parser, int first)
{
    int argument = parser->at;
    bool negative = parser_accept(parser, TOKEN_MINUS);
    bool braced = token_opens(&parser->in, parser->at, '{');
    Exprs factors = {0};
    for (int last = parser->at;; last = parser->at) {
        const Expr *factor = parse_factor(parser);
        PUSH(parser->in.work->arena, factors, factor);
        if (braced && factors.count == 1 && parser->variable_at >= argument)
            break;
        if (!argument_goes_on(parser, first, argument)) {
            check_argument_end(parser, first, argument);
            break;
        }
        check_juxtaposition(parser, factor, last);
        check_argument_goes_on(parser, first, argument);
    }
    const Expr *product = parser_product(parser, argument + negative, factors);
    return negative ? parser_node(parser, EXPR_NEGATION, argument, product, NULL) : product;
}

/* sin^{-1} is arcsin. */
static CallKind inverse_of(const Parser *parser, int first)
{
    const Token *name = token_at(&parser->in, first);
    if (name->kind != TOKEN_FUNCTION || name->value > CALL_TAN)
        work_refuse(parser->in.work, run_span(&parser->in, first, parser->at),
                    "Write the reciprocal as a fraction, or the inverse function by its own name.",
                    "`%s` has two readings", run_quote(&parser->in, first, parser->at));
    return name->value == CALL_SIN ? CALL_ARCSIN : name->value == CALL_COS ? CALL_ARCCOS : CALL_ARCTAN;
}

/* call = function [exponent] (brackets | bare argument) */
const Expr *parse_call(Parser *parser)
{
    int first = parser->at++;
    const Token *name = token_at(&parser->in, first);
    CallKind function = (CallKind)name->value;
    const Expr *exponent = NULL;
    if (parser_sees(parser, TOKEN_CARET) && name->kind == TOKEN_EXP)
        work_refuse(parser->in.work, run_span(&parser->in, first, first + 2), "Write exp(x) or e^x.",
                    "exp takes an argument, not an exponent");
    if (name->command && parser_sees(parser, TOKEN_CARET) && parser_peek(parser, 1)->kind == TOKEN_NUMBER) {
        parser->at++;
        exponent = parse_argument(parser);
    } else if (parser_sees(parser, TOKEN_CARET)) {
        exponent = parse_exponent(parser, NULL, first);
    }
    if (exponent && exponent->kind == EXPR_NEGATION && expr_is_number(exponent->parts[0], "1")) {
        function = inverse_of(parser, first);
        exponent = NULL;
    }
    /* \sin{(x)} and \abs{x} are closed, but \sin{\omega}t looks just like \sin\omega t. */
    bool braced = token_opens(&parser->in, parser->at, '{');
    bool closed = parser_sees(parser, TOKEN_OPEN) &&
                  (!braced || function == CALL_ABS ||
                   (token_opens(&parser->in, parser->at + 1, '(') &&
                    parser_peek(parser, 1)->partner + 1 == parser_peek(parser, 0)->partner));
    int start = parser->at;
    const Expr *argument = closed ? parse_brackets(parser) : parse_bare_argument(parser, first);
    check_call(parser, first, start);
    if (name->kind == TOKEN_EXP)
        return parser_node(parser, EXPR_POWER, first, leaf(parser, EXPR_E, first, NULL), argument);
    Expr *call = call_of(parser, function, first, argument);
    call->text = function == CALL_OTHER ? name->text : NULL;
    return exponent ? parser_node(parser, EXPR_POWER, first, call, exponent) : call;
}

/* derived = "d/dx" [brackets | unknown | term]. With nothing to act on, it is the operator D. */
static const Expr *parse_derived(Parser *parser)
{
    int first = parser->at++;
    const Token *sign = token_at(&parser->in, first), *next = parser_peek(parser, 0);
    if (parser_sees_factor(parser)) {
        bool closed = next->kind == TOKEN_OPEN ||
                      (next->kind == TOKEN_LETTER && parser_is_function(parser, next->text));
        const Expr *function = closed ? parse_factor(parser) : parse_term(parser);
        return parser_derivative(parser, first, function, sign);
    }
    const Expr *d = leaf(parser, EXPR_OPERATOR, first, "D");
    if (sign->value == 1)
        return d;
    const Expr *order =
        leaf(parser, EXPR_NUMBER, first, arena_format(parser->in.work->arena, "%d", sign->value));
    return parser_node(parser, EXPR_POWER, first, d, order);
}

/* integral = definite | "∫" sum "d" letter | "integrate" "(" sum "," letter ")" */
static const Expr *parse_integral(Parser *parser)
{
    if (parser_sees_definite(parser))
        return parse_definite(parser);
    int first = parser->at++;
    bool called = token_at(&parser->in, first)->value;
    if (parser->reading != READING_FORMULA)
        work_refuse(parser->in.work, run_span(&parser->in, first, first + 1),
                    "Give it limits, as in \\int_0^t y(\\tau) d\\tau.",
                    "an integral with no limits is out of reach in a problem");
    parser->at += called;
    parser->integrals += !called;
    const Expr *integrand = parse_sum(parser);
    parser->integrals -= !called;
    if (called ? !parser_sees(parser, TOKEN_SEPARATOR) : !token_is_letter(&parser->in, parser->at, "d"))
        refuse_token(parser, "the variable of integration");
    parser->at++;
    const char *variable = parser_peek(parser, 0)->text;
    if (!parser_accept(parser, TOKEN_LETTER) || (called && !parser_accept(parser, TOKEN_CLOSE)))
        refuse_token(parser, "the variable of integration");
    Expr *integral = parser_node(parser, EXPR_INTEGRAL, first, integrand, NULL);
    integral->text = variable;
    return integral;
}

/* operand = number | name | brackets | bars | fraction | root | call | derived | integral | jump | called
 * convolution | transform */
const Expr *parse_operand(Parser *parser)
{
    static const Expr *(*const RULES[TOKEN_SEPARATOR + 1])(Parser *) = {
        [TOKEN_NUMBER] = parse_number,
        [TOKEN_LETTER] = parse_name,
        [TOKEN_OPEN] = parse_brackets,
        [TOKEN_BAR] = parse_bars,
        [TOKEN_FRAC] = parse_fraction,
        [TOKEN_ROOT] = parse_root,
        [TOKEN_FUNCTION] = parse_call,
        [TOKEN_EXP] = parse_call,
        [TOKEN_DERIVE] = parse_derived,
        [TOKEN_INTEGRAL] = parse_integral,
        [TOKEN_STEP] = parse_jump,
        [TOKEN_IMPULSE] = parse_jump,
        [TOKEN_CONV] = parse_called_convolution,
        [TOKEN_TRANSFORM] = parse_transform,
    };
    TokenKind kind = parser_peek(parser, 0)->kind;
    if (!RULES[kind])
        refuse_token(parser, "a number, a letter or a bracket");
    parser_descend(parser);
    const Expr *operand = RULES[kind](parser);
    parser->depth--;
    return operand;
}

/* The sign of a convolution. An asterisk is as often a product's. */
#include "notation/grammar/parser.h"
#include "notation/laplace/laplace.h"

typedef struct {
    const Vocabulary *vocabulary;
    Setting setting;
} Surroundings;

/* What the operands between the stars of one term are like. */
typedef struct {
    int stars;
    bool all_vary, names_function, spaced, typeset;
} Chain;

static bool is_star(const TokenRun *run, int index, bool plain)
{
    const Token *token = token_at(run, index);
    return token->kind == TOKEN_TIMES && (plain ? run->text->chars[token->from] == '*' : token->value);
}

static bool ends_term(const TokenRun *run, int index)
{
    const Token *token = token_at(run, index);
    return token->kind == TOKEN_PLUS || token->kind == TOKEN_MINUS || token->kind >= TOKEN_RELATION;
}

/* No one multiplies by a bare 1, so that is the function 1. */
static void note_operand(const Surroundings *around, Chain *chain, TokenRun operand)
{
    bool varies = operand.end == operand.first + 1 && token_count(token_at(&operand, operand.first)) == 1;
    for (int i = operand.first; i < operand.end; i++) {
        const char *name = letter_at(&operand, i);
        bool function = name && vocabulary_has_function(around->vocabulary, name);
        chain->names_function |= function;
        varies |= function || (name && same_string(name, around->vocabulary->variable));
    }
    chain->all_vary &= varies;
}

static Chain chain_of(const Surroundings *around, const TokenRun *term, bool plain)
{
    Chain chain = {.all_vary = true, .spaced = true, .typeset = true};
    int first = term->first;
    for (int i = first; i < term->end; i = token_past(term, i)) {
        if (!is_star(term, i, plain))
            continue;
        note_operand(around, &chain, run_part(term, first, i));
        chain.stars++;
        chain.spaced &= token_at(term, i)->gap && token_at(term, i + 1)->gap;
        chain.typeset &= token_at(term, i)->command;
        first = i + 1;
    }
    if (chain.stars)
        note_operand(around, &chain, run_part(term, first, term->end));
    return chain;
}

static _Noreturn void refuse_star(const TokenRun *term, bool plain)
{
    int star = term->first;
    while (!is_star(term, star, plain))
        star = token_past(term, star);
    const char *left = run_quote(term, term->first, star), *right = run_quote(term, star + 1, term->end);
    work_refuse(term->work, run_whole_span(term),
                arena_format(term->work->arena, "Write %s*%s or conv(%s, %s).", left, right, left, right),
                "`%s` has two readings: a product, or a convolution", run_whole_quote(term));
}

static void convolve(const TokenRun *term, bool plain)
{
    for (int i = term->first; i < term->end; i = token_past(term, i))
        if (is_star(term, i, plain))
            term->tokens[i].kind = TOKEN_CONVOLVE;
}

/* `applied` says that the term is all that (...)(t) holds. */
static void mark_term(const Surroundings *around, const TokenRun *term, bool applied)
{
    bool in_time = around->setting != IN_EQUATION || same_string(around->vocabulary->variable, "t");
    Chain chain = chain_of(around, term, false);
    if (chain.stars && ((chain.all_vary && (in_time || chain.names_function)) ||
                        (chain.typeset && around->setting != IN_EQUATION)))
        convolve(term, false);
    else if (chain.stars && chain.spaced && around->setting == IN_SUBJECT)
        refuse_star(term, false);
    chain = chain_of(around, term, true);
    if (!chain.stars || !chain.all_vary)
        return;
    const char *typed = term->text->chars;
    if (applied && (chain.names_function || around->setting != IN_EQUATION))
        convolve(term, true);
    else if (around->setting == IN_SUBJECT && chain.spaced && strchr(typed, '*') == strrchr(typed, '*'))
        refuse_star(term, true);
}

static bool has_convolution(const TokenRun *run)
{
    for (int i = run->first; i < run->end; i = token_past(run, i))
        if (token_is(run, i, TOKEN_CONVOLVE))
            return true;
    return false;
}

/* Copies the tokens, less the argument of (f * g)(t). */
static void mark_terms(const Surroundings *around, Tokens *out, const TokenRun *run, bool applied)
{
    for (int first = run->first, end; first < run->end; first = end + 1) {
        for (end = first; end < run->end && !ends_term(run, end);)
            end = token_past(run, end);
        TokenRun term = run_part(run, first, end);
        mark_term(around, &term, applied && first == run->first && end == run->end);
    }
    for (int i = run->first, end; i < run->end; i = end) {
        end = token_past(run, i);
        PUSH(run->work->arena, *out, *token_at(run, i));
        if (!token_is(run, i, TOKEN_OPEN))
            continue;
        TokenRun inside = run_part(run, i + 1, end - 1);
        bool at_variable = lone_argument(run, end) && !token_is(run, i - 1, TOKEN_FUNCTION) &&
                           same_string(lone_argument(run, end), around->vocabulary->variable);
        mark_terms(around, out, &inside, at_variable);
        PUSH(run->work->arena, *out, *token_at(run, end - 1));
        if (at_variable && (has_convolution(&inside) || token_is(run, i - 1, TOKEN_CONV)))
            end = token_past(run, end);
    }
}

/* In an equation a plain asterisk convolves only within brackets that an argument follows. */
static bool may_convolve(const TokenRun *run, Setting setting)
{
    bool starred = false, applied = setting != IN_EQUATION;
    for (int i = run->first; i < run->end; i++) {
        const Token *token = &run->tokens[i];
        if (token->kind == TOKEN_CONVOLVE || token->kind == TOKEN_CONV || is_star(run, i, false))
            return true;
        starred |= token->kind == TOKEN_TIMES;
        applied |= token->kind == TOKEN_CLOSE && lone_argument(run, i + 1);
    }
    return starred && applied;
}

void mark_convolutions(TokenRun *run, const Vocabulary *vocabulary, Setting setting)
{
    if (!may_convolve(run, setting))
        return;
    Tokens out = tokens_with_room(run->work->arena, run->end - run->first);
    mark_terms(&(Surroundings){vocabulary, setting}, &out, run, false);
    *run = run_paired(run->work, run->text, out);
}

/* called convolution = "conv" "(" sum "," sum ")" */
const Expr *parse_called_convolution(Parser *parser)
{
    int first = parser->at++;
    TokenRuns arguments = run_items(&parser->in, parser->at);
    if (arguments.count != 2)
        refuse_token(parser, "two functions in brackets");
    const Expr *left = parse_part(parser, arguments.items), *right = parse_part(parser, arguments.items + 1);
    parser->at = token_past(&parser->in, parser->at);
    return parser_node(parser, EXPR_CONVOLUTION, first, left, right);
}

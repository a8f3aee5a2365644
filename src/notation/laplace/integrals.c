/* Definite integrals, and the unknown of an equation that has no derivative. */
#include "formula/lexicon.h"
#include "notation/grammar/parser.h"
#include "notation/laplace/laplace.h"

static bool has_limit(const TokenRun *run, int index)
{
    return token_is(run, index, TOKEN_LOWER) || token_is(run, index, TOKEN_CARET);
}

static int past_limits(const TokenRun *run, int integral)
{
    int at = integral + 1;
    for (int count = 0; count < 2 && has_limit(run, at); count++)
        at = token_past(run, at + 1 + token_is(run, at + 1, TOKEN_MINUS));
    return at;
}

static bool is_differential(const TokenRun *run, int index)
{
    return token_is_letter(run, index, "d") && letter_at(run, index + 1);
}

/* The index of the d that ends the integrand at an index, or -1. */
static int differential_after(const TokenRun *run, int index)
{
    for (int inner = 0; index < run->end; index = token_past(run, index)) {
        const Token *token = token_at(run, index);
        if (token->kind == TOKEN_CLOSE || token->kind == TOKEN_SEPARATOR || token_relates(token))
            break;
        if (is_differential(run, index) && inner-- == 0)
            return index;
        inner += token->kind == TOKEN_INTEGRAL && !token->value;
    }
    return -1;
}

/* Equation editors put the d into the braces round an integrand. */
static void close_before_differential(const TokenRun *run, int open)
{
    int close = token_at(run, open)->partner;
    if (!token_opens(run, open, '{') || !is_differential(run, close - 2))
        return;
    Token *last = &run->tokens[close - 2], brace = last[2];
    memmove(last + 1, last, 2 * sizeof *last);
    *last = brace;
    run->tokens[open].partner = close - 2;
}

/* The integrand, the variable and the limits of Integral(f, (x, 0, t)), integrate(f, x, 0, t) and
 * int(f, x = 0..t). An integral with no limits has two. */
static TokenRuns arguments_of(const TokenRun *run, int call)
{
    TokenRuns typed = run_items(run, call + 1), all = {0};
    EACH (item, typed) {
        bool listed = item > typed.items && typed.count == 2 && token_is(item, item->first, TOKEN_OPEN);
        TokenRuns inner = listed ? run_items(item, item->first) : (TokenRuns){0};
        EACH (part, inner)
            PUSH(run->work->arena, all, *part);
        bool ranged = item == typed.items + 1 && token_equates(token_at(item, item->first + 1));
        if (ranged)
            PUSH(run->work->arena, all, run_part(item, item->first, item->first + 1));
        if (!listed)
            PUSH(run->work->arena, all, run_part(item, item->first + 2 * ranged, item->end));
    }
    return all;
}

/* Its integrand, up to and with the letter of its own variable. Empty if it has no limits or no such letter.
 */
static TokenRun scope_of(const TokenRun *run, int integral)
{
    if (token_at(run, integral)->value) {
        TokenRuns arguments = arguments_of(run, integral);
        return run_part(run, integral + 1, arguments.count == 4 ? arguments.items[1].end : integral + 1);
    }
    int first = past_limits(run, integral);
    if (first > integral + 1)
        close_before_differential(run, first);
    int differential = first > integral + 1 ? differential_after(run, first) : -1;
    return run_part(run, first, differential < 0 ? first : differential + 2);
}

void hide_dummies(TokenRun *run)
{
    for (int i = run->end - 1, count = 0; i >= run->first; i--) {
        if (!token_is(run, i, TOKEN_INTEGRAL) || !(has_limit(run, i + 1) || token_at(run, i)->value))
            continue;
        if (++count > MOST_INTEGRALS)
            work_refuse(run->work, run_span(run, i, i + 1), "Join some of them.",
                        "this is past the limit of %d integrals", MOST_INTEGRALS);
        TokenRun scope = scope_of(run, i);
        run->tokens[i].text = letter_at(&scope, scope.end - 1);
    }
    for (int i = run->end - 1; i >= run->first; i--) {
        const char *dummy = token_is(run, i, TOKEN_INTEGRAL) ? token_at(run, i)->text : NULL;
        TokenRun scope = dummy ? scope_of(run, i) : run_part(run, i, i);
        for (int at = scope.first; at < scope.end; at++)
            if (token_is_letter(run, at, dummy))
                run->tokens[at].kind = TOKEN_DUMMY;
    }
}

void show_dummies(const TokenRun *run)
{
    for (int i = run->first; i < run->end; i++)
        if (token_is(run, i, TOKEN_DUMMY))
            run->tokens[i].kind = TOKEN_LETTER;
}

/* The unknown */

static bool integrates(const TokenRun *equation)
{
    for (int i = equation->first; i < equation->end; i++) {
        const Token *token = token_at(equation, i);
        bool applied = token_is(equation, i + 2, TOKEN_CLOSE) && lone_argument(equation, i + 3);
        if (token->kind == TOKEN_INTEGRAL || token->kind == TOKEN_CONV || token->kind == TOKEN_CONVOLVE ||
            (token->kind == TOKEN_TIMES && (token->value || applied)))
            return true;
    }
    return false;
}

/* A letter with the variable as its argument is likelier than any other, though u(t) may be a step. */
static int likelihood(const TokenRun *equation, int index)
{
    const char *name = letter_at(equation, index);
    bool applied = token_opens(equation, index + 1, '(') && token_is(equation, index + 3, TOKEN_CLOSE) &&
                   !token_is(equation, index + 2, TOKEN_NUMBER) && !is_one_of(name, "t e delta");
    if (same_string(name, "y"))
        return applied ? 5 : 3;
    return !applied ? is_one_of(name, "x f u") : is_among(name, name_stem_length(name), "u H U") ? 2 : 4;
}

const char *unknown_of_integral(TokenRuns clauses)
{
    const TokenRun *equation = clauses.items;
    if (!integrates(equation))
        return NULL;
    Strings defined = {0};
    for (int i = 1; i < clauses.count && defined.count < MOST_FUNCTIONS; i++)
        if (defined_function(&clauses.items[i]))
            PUSH(equation->work->arena, defined, defined_function(&clauses.items[i]));
    const char *best = NULL;
    for (int i = equation->first, most = 0; i < equation->end; i++) {
        const char *name = letter_at(equation, i);
        if (name && !strings_hold(defined, name) && likelihood(equation, i) > most) {
            most = likelihood(equation, i);
            best = name;
        }
    }
    return best;
}

/* The grammar */

static _Noreturn void refuse_infinite_past(const TokenRun *run, int first, int end)
{
    work_refuse(run->work, run_span(run, first, end),
                "Start the integral at 0, and add what it has gathered until then as a constant.",
                "this integral starts at minus infinity, but the Laplace transform starts at 0");
}

/* limit = ("_" | "^") ["-"] argument */
static const Expr *parse_limit(Parser *parser, bool typeset)
{
    int first = ++parser->at;
    bool negative = parser_accept(parser, TOKEN_MINUS);
    int sign = first + token_is(&parser->in, first, TOKEN_OPEN);
    if (token_is(&parser->in, sign, TOKEN_MINUS) && token_is(&parser->in, sign + 1, TOKEN_INFINITY))
        refuse_infinite_past(&parser->in, sign, sign + 2);
    const Expr *limit =
        !typeset && parser_sees(parser, TOKEN_NUMBER) ? parse_operand(parser) : parse_argument(parser);
    return negative ? parser_node(parser, EXPR_NEGATION, first, limit, NULL) : limit;
}

static const char *free_dummy(const Parser *parser)
{
    static const char *const USUAL[] = {"tau", "sigma", "xi", "eta"};
    for (int i = 0; i < COUNT_OF(USUAL); i++)
        if (run_find_letter(&parser->in, USUAL[i]) < 0 &&
            !strings_hold(parser->vocabulary->letters, USUAL[i]))
            return USUAL[i];
    return "tau_0";
}

/* The integrand in its own variable: a function with no argument gets it, and it takes the place of `old`.
 */
static const Expr *in_dummy(const Parser *parser, const Expr *expr, const Expr *dummy, const char *old)
{
    Arena *arena = parser->in.work->arena;
    if (expr->kind == EXPR_NAME && same_string(expr->text, old))
        return dummy;
    const Expr *function = expr->kind == EXPR_DERIVATIVE ? expr->parts[0] : expr;
    if (function->kind == EXPR_NAME && parser_is_function(parser, function->text))
        return function_at(arena, expr, dummy);
    Expr *copy = expr_copy(arena, expr);
    for (int i = expr->kind == EXPR_AT; i < expr->count; i++)
        copy->parts[i] = in_dummy(parser, expr->parts[i], dummy, old);
    if (expr->kind == EXPR_INTERVAL && old)
        copy->text = dummy->text;
    return copy;
}

/* Engineers write the variable itself under the sign, or leave the d out. */
static bool needs_dummy(const Parser *parser, const char *typed)
{
    return !typed || same_string(typed, parser->vocabulary->variable);
}

static const Expr *definite(Parser *parser, int first, Exprs parts)
{
    const char *typed = token_at(&parser->in, first)->text;
    Expr *dummy = parser_node(parser, EXPR_NAME, first, NULL, NULL);
    dummy->text = needs_dummy(parser, typed) ? free_dummy(parser) : typed;
    parts.items[0] = in_dummy(parser, parts.items[0], dummy,
                              needs_dummy(parser, typed) ? parser->vocabulary->variable : NULL);
    Expr *integral = parser_list(parser, EXPR_DEFINITE, first, parts);
    integral->text = dummy->text;
    return integral;
}

static const Expr *parse_called_definite(Parser *parser)
{
    int first = parser->at;
    TokenRuns arguments = arguments_of(&parser->in, first);
    if (arguments.count != 4)
        refuse_token(parser, "an integrand, its variable and two limits");
    const TokenRun *lower = &arguments.items[2];
    if (token_is(lower, lower->first, TOKEN_MINUS) && token_is(lower, lower->first + 1, TOKEN_INFINITY))
        refuse_infinite_past(lower, lower->first, lower->end);
    const Expr *parts[] = {parse_part(parser, arguments.items), parse_part(parser, lower),
                           parse_part(parser, lower + 1)};
    parser->at = token_past(&parser->in, first + 1);
    return definite(parser, first, (Exprs){parts, 3, 3});
}

static const Expr *parse_written_definite(Parser *parser)
{
    int first = parser->at++;
    const Token *sign = token_at(&parser->in, first);
    const Expr *parts[3] = {0};
    for (int count = 0; count < 2; count++) {
        int place = parser_sees(parser, TOKEN_LOWER) ? 1 : 2;
        if (!has_limit(&parser->in, parser->at) || parts[place])
            refuse_token(parser, "the other limit of the integral");
        parts[place] = parse_limit(parser, sign->command);
    }
    parser->integrals++;
    parts[0] = sign->text ? parse_sum(parser) : parse_term(parser);
    parser->integrals--;
    if (sign->text && !is_differential(&parser->in, parser->at))
        refuse_token(parser, "the variable of integration");
    parser->at += sign->text ? 2 : 0;
    return definite(parser, first, (Exprs){parts, 3, 3});
}

bool parser_sees_definite(const Parser *parser)
{
    const Token *sign = parser_peek(parser, 0);
    return sign->value ? sign->text != NULL : has_limit(&parser->in, parser->at + 1);
}

/* definite = "∫" limit limit (sum "d" letter | term) | "Integral" "(" sum "," letter "," sum "," sum ")" */
const Expr *parse_definite(Parser *parser)
{
    const Token *sign = parser_peek(parser, 0);
    const char *outer = parser->dummy;
    parser->dummy = sign->text ? sign->text : parser->vocabulary->variable;
    const Expr *integral = sign->value ? parse_called_definite(parser) : parse_written_definite(parser);
    parser->dummy = outer;
    return integral;
}

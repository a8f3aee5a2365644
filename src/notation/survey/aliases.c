/* Letters that stand for something else in a problem: the identity operator I, the f by which French books
 * name the solution that meets the conditions, and the derivatives u_{xx}, Dy and D2y. */
#include "formula/lexicon.h"
#include "notation/survey/survey.h"

/* Whether the token at an index ends a term of a bracketed operator, and that term has no D. */
static bool ends_constant_term(const TokenRun *equation, int open, int index, const char *operator_letter)
{
    TokenKind next = token_at(equation, index + 1)->kind;
    if (open < 0 || (next != TOKEN_CLOSE && next != TOKEN_PLUS && next != TOKEN_MINUS))
        return false;
    int first = index;
    while (first > open + 1 && !token_is(equation, first - 1, TOKEN_PLUS) &&
           !token_is(equation, first - 1, TOKEN_MINUS))
        first--;
    TokenRun term = run_part(equation, first, index);
    TokenRun inside = run_part(equation, open + 1, token_at(equation, open)->partner);
    return !token_is(equation, index - 1, TOKEN_SLASH) && !token_is(equation, index - 1, TOKEN_CARET) &&
           run_find_letter(&term, operator_letter) < 0 && run_find_letter(&inside, operator_letter) >= 0;
}

/* I is the identity if it stands nowhere but in (D - 2I) and its like. In (I D^2 + k) it is a letter. */
static bool has_identity(const TokenRun *equation, const char *operator_letter)
{
    int open[DEEPEST_NESTING + 1] = {-1}, depth = 0, count = 0;
    for (int i = equation->first; i < equation->end; i++) {
        if (token_is(equation, i, TOKEN_OPEN))
            open[++depth] = i;
        depth -= token_is(equation, i, TOKEN_CLOSE);
        if (token_is_letter(equation, i, "I") &&
            (++count > HIGHEST_ORDER || !ends_constant_term(equation, open[depth], i, operator_letter)))
            return false;
    }
    return count > 0;
}

/* 2I becomes 2, and I alone becomes 1. */
static void drop_identity(TokenRun *equation)
{
    Tokens kept = {0};
    for (int i = equation->first; i < equation->end; i++) {
        Token token = *token_at(equation, i);
        if (token_is_letter(equation, i, "I")) {
            if (token_ends_operand(token_at(equation, i - 1)))
                continue;
            token.kind = TOKEN_NUMBER;
            token.text = "1";
        }
        PUSH(equation->work->arena, kept, token);
    }
    *equation = run_paired(equation->work, equation->text, kept);
}

/* Whether the conditions use a letter as a function, and never the unknown, while the equation lacks it. */
static bool names_solution(TokenRuns clauses, const char *name, const char *unknown)
{
    if (run_find_letter(&clauses.items[0], name) >= 0)
        return false;
    for (const TokenRun *clause = clauses.items + 1; clause < clauses.items + clauses.count; clause++) {
        if (run_find_letter(clause, unknown) >= 0 || (!starts_with_value(clause, name) && !is_remark(clause)))
            return false;
    }
    return true;
}

static void rename_letter(TokenRuns clauses, const char *name, const char *new_name)
{
    EACH (clause, clauses)
        for (int i = clause->first; i < clause->end; i++)
            if (token_is_letter(clause, i, name))
                clause->tokens[i].text = new_name;
}

/* The order of a subscript that only repeats x, or t; or 0. */
static int subscript_order(const Token *token)
{
    const char *subscript = token->kind == TOKEN_LETTER ? strchr(token->text, '_') : NULL;
    size_t order = subscript ? strspn(subscript + 1, subscript[1] == 'x' ? "x" : "t") : 0;
    return order && !subscript[1 + order] ? (int)order : 0;
}

static void spell_out_subscripts(TokenRun *clause)
{
    Arena *arena = clause->work->arena;
    Tokens out = {0};
    for (int i = clause->first; i < clause->end; i++) {
        Token token = *token_at(clause, i), sign = token;
        sign.value = subscript_order(&token);
        if (sign.value == 0) {
            PUSH(arena, out, token);
            continue;
        }
        sign.text = strrchr(token.text, '\0') - 1;
        sign.spelling = SPELLING_LEIBNIZ;
        token.text = arena_string(arena, token.text, name_stem_length(token.text));
        if (same_string(token.text, "d")) {
            sign.kind = TOKEN_DERIVE;
            int next = i + 1, power = take_order(clause, &next);
            if (power > 0) {
                sign.value *= power;
                i = next - 1;
            }
        } else {
            PUSH(arena, out, token);
            sign.kind = TOKEN_PRIME;
            sign.gap = GAP_NONE;
        }
        PUSH(arena, out, sign);
    }
    *clause = run_paired(clause->work, clause->text, out);
}

void resolve_subscripts(TokenRuns clauses)
{
    EACH (clause, clauses)
        spell_out_subscripts(clause);
}

static bool is_glued_order(const TokenRun *clause, int index, Strings given)
{
    const Token *token = token_at(clause, index), *next = token_at(clause, index + 1);
    return token->glued && strncmp(token->text, "D_", 2) == 0 && token->text[2] > '1' &&
           !strings_hold(given, token->text) && next->kind == TOKEN_LETTER && !next->gap &&
           *next->text != 'D';
}

static void raise_orders(TokenRun *clause, Strings given)
{
    Arena *arena = clause->work->arena;
    Tokens out = {0};
    for (int i = clause->first; i < clause->end; i++) {
        Token token = *token_at(clause, i);
        if (is_glued_order(clause, i, given)) {
            uint32_t digits = token.from + 1;
            PUSH(arena, out, (Token){TOKEN_LETTER, token.gap, .from = token.from, digits, "D"});
            PUSH(arena, out, (Token){TOKEN_CARET, .from = digits, digits});
            token = (Token){TOKEN_NUMBER, .from = digits, token.to, token.text + 2};
        }
        PUSH(arena, out, token);
    }
    *clause = run_paired(clause->work, clause->text, out);
}

void resolve_glued_orders(TokenRuns clauses, Strings given)
{
    const TokenRun *equation = &clauses.items[0];
    bool found = false;
    for (int i = equation->first; i < equation->end; i++)
        found |= is_glued_order(equation, i, given);
    if (found && !run_has_derivative(equation))
        EACH (clause, clauses)
            raise_orders(clause, given);
}

int operator_order(const TokenRun *clause, int *at, const char *unknown)
{
    const Token *token = token_at(clause, *at);
    if (token->kind != TOKEN_LETTER || token->text[0] != 'D' || (token->text[1] && !token->glued))
        return 0;
    int next = *at + 1;
    int order = token->glued ? token_count(&(Token){TOKEN_NUMBER, .text = token->text + 2})
                             : take_order(clause, &next);
    if (order < 1 || name_is_long(token->text) ||
        !(token_is_letter(clause, next, unknown) || same_string(lone_argument(clause, next), unknown)))
        return 0;
    *at = next;
    return order;
}

/* Rewrites Dy and D2y with primes; in a condition, only before a point. */
static void spell_out_operators(TokenRun *clause, const char *unknown, bool condition)
{
    Tokens out = {0};
    for (int i = clause->first, at; i < clause->end; i++) {
        Token token = *token_at(clause, at = i);
        int order = operator_order(clause, &at, unknown), end = token_past(clause, at);
        if (order && !token_at(clause, at)->gap && (!condition || token_opens(clause, end, '('))) {
            token =
                (Token){TOKEN_LETTER, token.gap, .from = token.from, token_at(clause, end - 1)->to, unknown};
            PUSH(clause->work->arena, out, token);
            token = (Token){TOKEN_PRIME, .value = order, .from = token.from, token.to};
            i = end - 1;
        }
        PUSH(clause->work->arena, out, token);
    }
    *clause = run_paired(clause->work, clause->text, out);
}

static bool has_d(const TokenRun *clause, Strings given)
{
    for (int i = clause->first; i < clause->end; i++) {
        const char *name = letter_at(clause, i);
        if (name && name[0] == 'D' && !is_letter(name[1]) && !strings_hold(given, name))
            return true;
    }
    return false;
}

/* MATLAB's users write Dy beside diff(y, t, 2), and in conditions. Elsewhere D is a letter: m x'' + Dx = 0.
 */
static void resolve_operators(TokenRuns clauses, const char *unknown, Strings given)
{
    TokenRun *equation = &clauses.items[0];
    const char *typed = equation->text->chars;
    if (has_d(equation, given) && strstr(typed, "diff(") && (strstr(typed, "==") || strchr(typed, '*')))
        spell_out_operators(equation, unknown, false);
    if (run_find_letter(equation, "D") >= 0)
        return;
    for (TokenRun *clause = equation + 1; clause < equation + clauses.count; clause++)
        if (has_d(clause, given) && run_find(clause, TOKEN_PRIME) < 0)
            spell_out_operators(clause, unknown, true);
}

void resolve_aliases(TokenRuns clauses, const Vocabulary *vocabulary, Strings given)
{
    static const char *const SOLUTIONS[] = {"f", "g"};
    if (!vocabulary->operator_letter)
        resolve_operators(clauses, vocabulary->unknown, given);
    for (int i = 1; i < clauses.count; i++)
        name_primed_values(&clauses.items[i], vocabulary->unknown);
    if (vocabulary->operator_letter && !same_string(vocabulary->unknown, "I") && !strings_hold(given, "I") &&
        has_identity(&clauses.items[0], vocabulary->operator_letter))
        drop_identity(&clauses.items[0]);
    for (int i = 0; i < COUNT_OF(SOLUTIONS) && same_string(vocabulary->unknown, "y"); i++)
        if (!strings_hold(given, SOLUTIONS[i]) && names_solution(clauses, SOLUTIONS[i], "y"))
            rename_letter(clauses, SOLUTIONS[i], "y");
}

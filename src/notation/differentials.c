#include "notation/differentials.h"

#include "formula/lexicon.h"

/* The letter after a d, or NULL. */
static const char *differential_at(const TokenRun *run, int index)
{
    const Token *letter = token_at(run, index + 1);
    bool found = token_is_letter(run, index, "d") && letter->kind == TOKEN_LETTER &&
                 !same_string(letter->text, "d") && !token_is(run, index + 2, TOKEN_CARET);
    return found ? letter->text : NULL;
}

static bool has_calculus(const TokenRun *run)
{
    return run_has_derivative(run) || run_find(run, TOKEN_INTEGRAL) >= 0 || run_find_letter(run, "D") >= 0;
}

/* As in dVc/dt, which is a derivative that could not be read. */
static bool has_differential_below(const TokenRun *run)
{
    for (int i = run->first; i < run->end; i++)
        if (token_is(run, i, TOKEN_SLASH) && differential_at(run, i + 1))
            return true;
    return false;
}

/* A condition names the unknown. Failing that, the variable is the likelier of the two to be one. */
static int claim_to_be_variable(TokenRuns clauses, const char *name, const char *chosen)
{
    if (same_string(name, chosen))
        return 4;
    for (int i = 1; i < clauses.count; i++)
        if (token_is_letter(&clauses.items[i], clauses.items[i].first, name) &&
            token_opens(&clauses.items[i], clauses.items[i].first + 1, '('))
            return -2;
    return same_string(name, "t") ? 3 : is_one_of(name, "x theta") ? 2 : same_string(name, "y") ? -1 : 0;
}

/* Each term needs just one, in its numerator and outside any function. A sum in brackets may hold them. */
static int count_in_terms(const TokenRun *run)
{
    int common = -1, own = 0;
    for (int i = run->first, start = i; i <= run->end; i = i < run->end ? token_past(run, i) : i + 1) {
        TokenKind kind = token_at(run, i)->kind, before = token_at(run, i - 1)->kind;
        if (kind == TOKEN_END || kind == TOKEN_RELATION ||
            ((kind == TOKEN_PLUS || kind == TOKEN_MINUS) && before != TOKEN_CARET && before != TOKEN_TIMES)) {
            bool zero = i == start || (i == start + 1 && token_count(token_at(run, start)) == 0);
            if (!zero && common >= 0 && own != common)
                return 2;
            common = zero ? common : own;
            own = 0;
            start = i + 1;
        } else if (kind == TOKEN_OPEN) {
            TokenRun inside = run_part(run, i + 1, token_at(run, i)->partner);
            bool below =
                before == TOKEN_CLOSE && token_is(run, token_at(run, i - 1)->partner - 1, TOKEN_FRAC);
            bool held = below || before == TOKEN_SLASH || before == TOKEN_CARET || before == TOKEN_FUNCTION ||
                        before == TOKEN_ROOT || before == TOKEN_EXP ||
                        token_is(run, inside.end + 1, TOKEN_CARET);
            own += count_in_terms(&inside) * (held ? 2 : 1);
        } else if (differential_at(run, i)) {
            own += before == TOKEN_CARET ? 2 : 1;
        }
    }
    return common < 0 ? 0 : common;
}

static void add_quotient(Tokens *out, const TokenRun *run, int at, const char *variable)
{
    Arena *arena = run->work->arena;
    Token letter = *token_at(run, at + 1), token = {.from = token_at(run, at)->from, letter.to};
    bool multiplied = token_is(run, at - 1, TOKEN_TIMES);
    bool follows = multiplied || token_ends_operand(token_at(run, at - 1));
    if (same_string(letter.text, variable)) {
        out->count -= multiplied;
        if (!follows)
            PUSH(arena, *out, (Token){TOKEN_NUMBER, .from = token.from, token.to, "1"});
        return;
    }
    if (follows && !multiplied)
        PUSH(arena, *out, (Token){TOKEN_TIMES, .from = token.from, token.to});
    PUSH(arena, *out, letter);
    PUSH(arena, *out,
         (Token){TOKEN_PRIME, .value = 1, .spelling = SPELLING_LEIBNIZ, .from = token.from, token.to,
                 variable});
}

bool divide_by_differential(TokenRuns clauses, const char *variable)
{
    TokenRun *equation = clauses.items;
    Work *work = equation->work;
    Strings names = {0};
    for (int i = equation->first; i < equation->end && names.count < 3; i++)
        if (differential_at(equation, i) && !strings_hold(names, differential_at(equation, i)))
            PUSH(work->arena, names, differential_at(equation, i));
    if (names.count != 2 || has_calculus(equation) || has_differential_below(equation))
        return false;
    if (count_in_terms(equation) != 1)
        work_refuse(work, run_whole_span(equation), "Write it as in (2x + y) dx + (x - y) dy = 0.",
                    "each term of this equation needs just one factor d%s or d%s", names.items[0],
                    names.items[1]);
    variable = names.items[claim_to_be_variable(clauses, names.items[1], variable) >
                           claim_to_be_variable(clauses, names.items[0], variable)];
    Tokens tokens = {0};
    const char *unknown = names.items[variable == names.items[0]];
    for (int i = equation->first; i < equation->end; i++) {
        const Token *token = token_at(equation, i);
        if (differential_at(equation, i)) {
            add_quotient(&tokens, equation, i++, variable);
            continue;
        }
        PUSH(work->arena, tokens, *token);
        /* Among differentials, y(x + 1) is a product. */
        if (token_is_letter(equation, i, unknown) && token_opens(equation, i + 1, '(') &&
            token_past(equation, i + 1) > i + 4)
            PUSH(work->arena, tokens, (Token){TOKEN_TIMES, .from = token->to, token->to});
    }
    *equation = run_paired(work, equation->text, tokens);
    return true;
}

static int highest_order(const TokenRun *equation)
{
    int highest = 0, end = 0;
    for (int i = equation->first; i < equation->end; i++) {
        const Token *token = token_at(equation, i);
        int order = token->kind == TOKEN_PRIME || token->kind == TOKEN_DERIVE ? token->value : 0;
        order += order && token_is(equation, i + 1, TOKEN_PRIME);
        if (token_is_letter(equation, i, "y"))
            order = order_superscript(equation, i + 1, &end);
        highest = order > highest ? order : highest;
    }
    return highest;
}

bool is_first_order(const TokenRun *equation)
{
    return highest_order(equation) == 1;
}

bool starts_rate(const TokenRun *equation, int index, const char *unknown)
{
    index += token_is(equation, index, TOKEN_TIMES);
    while (token_opens(equation, index, '{'))
        index++;
    int prime = index + 1 + token_is(equation, index + 1, TOKEN_CLOSE);
    return token_is_letter(equation, index, unknown) && token_is(equation, prime, TOKEN_PRIME) &&
           is_first_order(equation);
}

bool joins_argument(const TokenRun *run, int index, const char *unknown)
{
    return token_is_letter(run, index, unknown) && !token_at(run, index)->gap &&
           !token_is(run, index + 1, TOKEN_PRIME) && highest_order(run) < 2;
}

/* As in a fraction with the variable elsewhere in it: y(x + 1)/x. */
static bool is_among_coefficients(const TokenRun *equation, int open, const char *variable)
{
    TokenRun before = run_part(equation, equation->first, open);
    TokenRun after = run_part(equation, token_past(equation, open), equation->end);
    bool enclosed = token_is(equation, after.first, TOKEN_SLASH);
    for (int i = before.first; i < open; i++)
        enclosed |= token_is(equation, i, TOKEN_OPEN) && token_at(equation, i)->partner > open &&
                    (token_opens(equation, i, '{') || token_is(equation, i - 1, TOKEN_SLASH));
    return enclosed && (run_find_letter(&before, variable) >= 0 || run_find_letter(&after, variable) >= 0);
}

/* A delay or an advance is written as the variable or a multiple of it, and then perhaps a constant. */
bool is_coefficient(const TokenRun *equation, int open, const char *variable)
{
    TokenRun inside = run_part(equation, open + 1, token_at(equation, open)->partner);
    int at = variable ? run_find_letter(&inside, variable) : -1;
    if (at < 0 || !is_first_order(equation))
        return false;
    for (int i = inside.first; i < inside.end; i++) {
        TokenKind kind = token_at(&inside, i)->kind;
        if (kind == TOKEN_CARET || kind == TOKEN_FUNCTION || kind == TOKEN_ROOT || kind == TOKEN_EXP ||
            ((kind == TOKEN_PLUS || kind == TOKEN_MINUS) && i > inside.first && i < at))
            return true;
    }
    return inside.end > inside.first + 1 && is_among_coefficients(equation, open, variable);
}

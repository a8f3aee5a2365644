/* Finds which letter of an equation is the unknown. */
#include "formula/lexicon.h"
#include "notation/laplace/laplace.h"

/* The index of the letter that the prime at an index belongs to, as in y', {y}' and {y(x)}'; or -1. */
static int primed_letter(const TokenRun *run, int prime)
{
    int first = prime - 1, end = prime;
    if (token_is(run, first, TOKEN_CLOSE))
        first = token_at(run, first)->partner;
    if (lone_argument(run, first) && letter_at(run, first - 1) && !token_at(run, first)->gap &&
        !token_is(run, first - 2, TOKEN_NUMBER))
        return first - 1;
    while (token_is(run, first, TOKEN_OPEN) && token_at(run, first)->partner == end - 1)
        first++, end--;
    bool applied = token_opens(run, first + 1, '(') && token_at(run, first + 1)->partner == end - 1;
    return letter_at(run, first) && (end == first + 1 || applied) ? first : -1;
}

int differentiated_letter(const TokenRun *run, int index)
{
    const Token *token = token_at(run, index);
    int end = 0, letter = -1;
    if (token->kind == TOKEN_PRIME) {
        letter = primed_letter(run, index);
    } else if (token->kind == TOKEN_DERIVE) {
        letter = index + 1 + (lone_argument(run, index + 1) != NULL);
        if (token_is(run, letter + 1, TOKEN_CARET) || token_is(run, letter + 1, TOKEN_LETTER))
            return -1;
    } else if (token->kind == TOKEN_LETTER && order_superscript(run, index + 1, &end)) {
        /* x^(2) is a power as often as not, and e^{i} always. */
        bool braced = token_opens(run, index + 2, '{') && token_opens(run, index + 3, '(');
        return same_string(token->text, "y") || (braced && !same_string(token->text, "e")) ? index : -1;
    }
    return letter_at(run, letter) && !same_string(letter_at(run, letter), token->text) ? letter : -1;
}

static _Noreturn void refuse_second_unknown(const TokenRun *clause, int index, const char *unknown)
{
    const char *name = letter_at(clause, index);
    size_t stem = strlen(unknown);
    bool value = strncmp(name, unknown, stem) == 0 && name[stem] == '_';
    Span span = run_span(clause, index, index + 1);
    if (value && same_string(name + stem, "_0"))
        work_refuse(
            clause->work, span,
            arena_format(
                clause->work->arena,
                "Write a condition with its point, and a given value without a derivative: %s'(0) = v_0.",
                unknown),
            "a derivative of %s names no point, and cannot name a constant", name);
    work_refuse(clause->work, span,
                value ? "If it is a given value, name it without a derivative, as v_0."
                      : "Give one for each, with derivatives as in x' = y, y''' = x or x^{(4)} = y.",
                "%s is differentiated, but the unknown is %s, and a system needs more equations", name,
                unknown);
}

static bool is_operator(const TokenRun *run, int index)
{
    const char *name = letter_at(run, index);
    return token_is(run, index, TOKEN_DERIVE) || (name && is_one_of(name, "D D_x D_t"));
}

static int find_operator(const TokenRun *run)
{
    for (int i = run->first; i < run->end; i++)
        if (is_operator(run, i))
            return i;
    return -1;
}

/* The index of the letter or the bracket that ends the first product with an operator in it: the y of
 * (D - a)(D - b)y, and the bracket of D^2(y). Or -1. */
static int operand_of_operator(const TokenRun *run)
{
    int operand = -1;
    bool operated = false;
    for (int i = run->first; i < run->end; i++) {
        const Token *token = token_at(run, i);
        if (token->kind == TOKEN_OPEN) {
            TokenRun inside = run_part(run, i + 1, token->partner);
            bool holds_operator = find_operator(&inside) >= 0;
            int inner = holds_operator ? operand_of_operator(&inside) : -1;
            if (inner >= 0 ||
                (operated && operand < 0 && !holds_operator && !token_is(run, i - 1, TOKEN_CARET)))
                operand = inner >= 0 ? inner : i;
            operated |= holds_operator;
            i = token->partner;
        } else if (is_operator(run, i)) {
            operated = true;
            operand = -1;
        } else if (token->kind == TOKEN_LETTER && operated && !token_is(run, i - 1, TOKEN_CARET)) {
            operand = i;
        } else if (token->kind == TOKEN_PLUS || token->kind == TOKEN_MINUS || token->kind == TOKEN_RELATION ||
                   token->kind == TOKEN_SLASH) {
            if (operand >= 0)
                break;
            operated = false;
        }
    }
    return operand;
}

/* The index of the bracket that the first prime follows, or -1. */
static int primed_bracket(const TokenRun *equation)
{
    int prime = run_find(equation, TOKEN_PRIME);
    return token_is(equation, prime - 1, TOKEN_CLOSE) ? token_at(equation, prime - 1)->partner : -1;
}

/* The bracket at an index, or the run of letters that ends there. */
static TokenRun operand_at(const TokenRun *equation, int index)
{
    int first = index;
    while (!token_is(equation, index, TOKEN_OPEN) && !token_is(equation, first - 2, TOKEN_CARET) &&
           !is_operator(equation, first - 1) &&
           (letter_at(equation, first - 1) || token_is(equation, first - 1, TOKEN_TIMES)))
        first--;
    return run_part(equation, first, token_past(equation, index));
}

/* The letters of an operand that could be the unknown. Exponents and the x of y(x) hold none. */
static Strings candidates_in(const TokenRun *equation, TokenRun operand, Strings given)
{
    enum { MOST_CANDIDATES = 20 };
    int derive = run_find(equation, TOKEN_DERIVE);
    const char *variable = token_at(equation, derive < 0 ? run_find(equation, TOKEN_PRIME) : derive)->text;
    Strings names = {0};
    for (int i = operand.first; i < operand.end && names.count < MOST_CANDIDATES; i++) {
        const char *name = letter_at(equation, i);
        if (name && !is_one_of(name, "e pi") && !same_string(name, variable) &&
            (name_is_long(name) || !strings_hold(given, name)) && !strings_hold(names, name))
            PUSH(equation->work->arena, names, name);
        if (token_is(equation, i, TOKEN_CARET) || (name && lone_argument(equation, i + 1)))
            i = token_past(equation, i + 1) - 1;
    }
    return names;
}

/* A condition's letter settles it. Else y is the likeliest, then u, v and x, and T is likelier than T_0. */
static int likelihood(TokenRuns clauses, const char *name, Strings rivals)
{
    for (const TokenRun *clause = clauses.items + 1; clause < clauses.items + clauses.count; clause++)
        if (starts_with_value(clause, name))
            return 4;
    bool has_kin = false;
    EACH (rival, rivals)
        has_kin |= strchr(*rival, '_') && is_among(*rival, name_stem_length(*rival), name);
    return same_string(name, "y") ? 3 : is_one_of(name, "u v x") ? 2 : has_kin;
}

/* The v of d/dt (m v). NULL if the operand has no letter that could be the unknown. */
static const char *unknown_in(TokenRuns clauses, TokenRun operand, Strings given)
{
    const TokenRun *equation = &clauses.items[0];
    if (operand.end == operand.first + 1)
        return letter_at(equation, operand.first);
    Strings names = candidates_in(equation, operand, given), best = {0};
    int most = 0;
    EACH (name, names) {
        int own = likelihood(clauses, *name, names);
        if (own > most)
            best.count = 0;
        if (own >= most)
            PUSH(equation->work->arena, best, *name);
        most = own > most ? own : most;
    }
    if (best.count > 1)
        work_refuse(equation->work, run_span(equation, operand.first, operand.end),
                    "Take the constants out of the derivative, as in m dv/dt.", "the unknown could be %s",
                    strings_or(equation->work->arena, best));
    return best.count ? best.items[0] : NULL;
}

/* Where no letter is plainly differentiated: u^(4) + u = 0, or d/dx 2y = 1. */
static const char *likely_unknown(const TokenRun *equation)
{
    if (!run_has_derivative(equation)) {
        for (int i = equation->first, end = 0; i < equation->end; i++)
            if (letter_at(equation, i) && !token_is_letter(equation, i, "e") &&
                order_superscript(equation, i + 1, &end))
                return letter_at(equation, i);
        return NULL;
    }
    static const char *const USUAL[] = {"y", "u", "x"};
    for (int i = 0; i < COUNT_OF(USUAL); i++)
        if (run_find_letter(equation, USUAL[i]) >= 0)
            return USUAL[i];
    return NULL;
}

static _Noreturn void refuse_no_derivative(const TokenRun *equation)
{
    int sign = find_operator(equation);
    if (sign >= 0)
        work_refuse(equation->work, run_span(equation, sign, sign + 1),
                    "Put the unknown after the operator, as in (D^2 + 1)y = x.",
                    "this derivative acts on no unknown");
    for (int i = equation->first; i < equation->end; i++) {
        const char *name = letter_at(equation, i);
        if (!name || !token_is(equation, i + 1, TOKEN_CARET) || is_one_of(name, "e d"))
            continue;
        int exponent = i + 2 + token_opens(equation, i + 2, '{');
        if (lone_argument(equation, exponent))
            work_refuse(equation->work, run_span(equation, i, exponent + 3),
                        "Write the order as a number from 1 up, as in y^(4).",
                        "this derivative has no definite order");
        int order = token_count(token_at(equation, exponent));
        if (order > 1 && (same_string(name, "y") || run_find_letter(equation, "y") < 0))
            work_refuse(equation->work, run_span(equation, i, i + 3),
                        arena_format(equation->work->arena, "For a derivative, write %s^(%d).", name, order),
                        "%s^%d is a power, so this equation has no derivative and is not linear", name,
                        order);
    }
    work_refuse(equation->work, run_whole_span(equation),
                "Write derivatives as in y'', y^(4), dy/dx or \\ddot x. Declare an unknown of several "
                "letters under `letters`.",
                "this equation has no derivative of an unknown");
}

static bool look_for_unknown(Vocabulary *vocabulary, TokenRuns clauses, Strings given)
{
    const TokenRun *equation = &clauses.items[0];
    for (int i = equation->first; i < equation->end && !vocabulary->unknown; i++)
        vocabulary->unknown = letter_at(equation, differentiated_letter(equation, i));
    if (vocabulary->unknown)
        return true;
    const char *letter = letter_at(equation, find_operator(equation));
    bool operated = run_find(equation, TOKEN_PRIME) < 0 && !(letter && strings_hold(given, letter));
    int operand = operated ? operand_of_operator(equation) : primed_bracket(equation);
    if (operand >= 0)
        vocabulary->unknown = unknown_in(clauses, operand_at(equation, operand), given);
    if (!vocabulary->unknown)
        vocabulary->unknown = likely_unknown(equation);
    else if (operated)
        vocabulary->operator_letter = letter;
    return vocabulary->unknown != NULL;
}

void find_unknown(Vocabulary *vocabulary, TokenRuns clauses, Strings given)
{
    const TokenRun *equation = &clauses.items[0];
    resolve_glued_orders(clauses, given);
    if (!look_for_unknown(vocabulary, clauses, given))
        vocabulary->unknown = unknown_of_integral(clauses);
    if (!vocabulary->unknown) {
        resolve_subscripts(clauses);
        if (!look_for_unknown(vocabulary, clauses, given))
            refuse_no_derivative(equation);
    }
    resolve_aliases(clauses, vocabulary, given);
    EACH (clause, clauses)
        for (int i = clause->first; i < clause->end; i++) {
            int letter = differentiated_letter(clause, i);
            if (letter >= 0 && !token_is_letter(clause, letter, vocabulary->unknown) &&
                !is_operator(clause, letter))
                refuse_second_unknown(clause, letter, vocabulary->unknown);
        }
}

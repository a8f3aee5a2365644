#include "notation/survey/survey.h"

#include "formula/lexicon.h"
#include "notation/laplace/laplace.h"

bool is_remark(const TokenRun *clause)
{
    bool compares = false;
    for (int i = clause->first; i < clause->end;
         i = token_opens_table(clause, i) ? token_past(clause, i) : i + 1) {
        const Token *token = token_at(clause, i);
        if (token_equates(token))
            return false;
        compares |= token_relates(token);
    }
    return compares;
}

bool defines_operator(const TokenRun *clause)
{
    return clause->end == clause->first + 3 && token_is_letter(clause, clause->first, "D") &&
           token_is(clause, clause->first + 1, TOKEN_RELATION) &&
           token_is(clause, clause->first + 2, TOKEN_DERIVE) &&
           token_at(clause, clause->first + 2)->value == 1;
}

bool holds_unknown(const TokenRun *clause, const Vocabulary *vocabulary)
{
    for (int i = clause->first; i < clause->end; i++)
        if (letter_at(clause, i) && vocabulary_has_unknown(vocabulary, letter_at(clause, i)))
            return true;
    return false;
}

bool mentions_unknown(const Expr *expr, const Vocabulary *vocabulary)
{
    for (int i = 0; i < expr->count; i++)
        if (mentions_unknown(expr->parts[i], vocabulary))
            return true;
    return expr->kind == EXPR_NAME && vocabulary_has_unknown(vocabulary, expr->text);
}

/* The variable */

/* The variable that the token at an index names, by d/dx, D_x or y(x); or NULL. */
static const char *named_variable(const TokenRun *equation, int index, const Vocabulary *vocabulary)
{
    const Token *token = token_at(equation, index);
    if (token->kind == TOKEN_PRIME || token->kind == TOKEN_DERIVE)
        return token->text;
    if (token_is_letter(equation, index, vocabulary->operator_letter))
        return token->text[1] ? token->text + 2 : NULL;
    if (!letter_at(equation, index) || !vocabulary_has_unknown(vocabulary, token->text))
        return NULL;
    int next = index + 1, end = 0;
    while (token_is(equation, next, TOKEN_PRIME) ||
           (token_is(equation, next, TOKEN_CLOSE) && token_at(equation, next)->value == '{'))
        next++;
    const char *argument = lone_argument(equation, order_superscript(equation, next, &end) ? end : next);
    return argument && vocabulary_has_unknown(vocabulary, argument) ? NULL : argument;
}

/* `variable` is the one that is known so far, and `chosen` says whether the author chose it. */
static const char *stated_variable(const TokenRun *equation, const Vocabulary *vocabulary,
                                   const char *variable, bool chosen)
{
    for (int i = equation->first; i < equation->end; i++) {
        const char *named = named_variable(equation, i, vocabulary);
        if (named && variable && !same_string(named, variable))
            work_refuse(equation->work, run_span(equation, i, i + 1),
                        chosen ? "Give this problem a `variable` of its own."
                               : "Use one variable throughout.",
                        "the variable is %s here, but %s %s", named, variable,
                        chosen ? "by the `variable` setting" : "earlier in the equation");
        variable = named ? named : variable;
    }
    return variable;
}

/* Which of x and t appears where it could be the variable; NULL if neither does. */
static const char *usual_variable(const TokenRun *clause, const Statement *statement, Strings given)
{
    const Vocabulary *vocabulary = &statement->vocabulary;
    int x = vocabulary_has_unknown(vocabulary, "x") || strings_hold(given, "x")
                ? -1
                : run_find_letter(clause, "x");
    int t = vocabulary_has_unknown(vocabulary, "t") || strings_hold(given, "t")
                ? -1
                : run_find_letter(clause, "t");
    if (x >= 0 && t >= 0 && statement->spelling != SPELLING_DOTS)
        work_refuse(clause->work, run_span(clause, x > t ? x : t, (x > t ? x : t) + 1),
                    "Say which with `variable: x` or `variable: t` (--variable on the command line).",
                    "either x or t could be the variable");
    return t >= 0 ? "t" : x >= 0 ? "x" : NULL;
}

/* The index past the argument of the function, or the exponent of the caret, at an index. */
static int argument_end(const TokenRun *equation, int index)
{
    int end = index + 1;
    if (token_is(equation, end, TOKEN_CARET))
        end = token_is(equation, end + 1, TOKEN_OPEN) ? token_at(equation, end + 1)->partner + 1 : end + 2;
    if (token_is(equation, end, TOKEN_OPEN))
        return token_at(equation, end)->partner + 1;
    if (token_is(equation, index, TOKEN_CARET))
        return end + 1 + token_is(equation, end, TOKEN_MINUS);
    while (token_is(equation, end, TOKEN_NUMBER) || token_is(equation, end, TOKEN_LETTER))
        end++;
    return end;
}

static _Noreturn void refuse_unsure_variable(const TokenRun *equation, int index, const char *usual)
{
    const char *name = letter_at(equation, index);
    work_refuse(equation->work, run_span(equation, index, index + 1),
                arena_format(equation->work->arena,
                             "Say `variable: %s` if it is, or `variable: %s` if %s is a constant (--variable "
                             "on the command line).",
                             name, usual, name),
                "it is not clear whether %s is the variable", name);
}

/* With no x or t about, the letter in sin z or e^z may well be meant as the variable. */
static void check_arguments(const TokenRun *equation, const Vocabulary *vocabulary, Strings given,
                            const char *usual)
{
    for (int i = equation->first; i < equation->end; i++) {
        const Token *token = token_at(equation, i);
        bool wave = token->kind == TOKEN_EXP || (token->kind == TOKEN_FUNCTION && token->value <= CALL_TANH);
        if (!wave && (token->kind != TOKEN_CARET || token_is_letter(equation, i - 1, vocabulary->unknown) ||
                      token_is(equation, i - 1, TOKEN_FUNCTION)))
            continue;
        int end = argument_end(equation, i);
        for (int at = end - 1; at > i; at--) {
            const char *name = letter_at(equation, at);
            if (name && !is_one_of(name, "e i pi") && !same_string(name, vocabulary->unknown) &&
                !strings_hold(given, name))
                refuse_unsure_variable(equation, at, usual);
        }
        i = end - 1;
    }
}

/* With no x or t about, r^2 R'' is likely the start of an equation in r. */
static void check_leading_power(const TokenRun *equation, const char *unknown, Strings given,
                                const char *usual)
{
    const char *name = letter_at(equation, equation->first);
    if (!name || !is_one_of(name, "r z") || strings_hold(given, name) ||
        !token_is(equation, equation->first + 1, TOKEN_CARET) ||
        !token_is_letter(equation, equation->first + 3, unknown))
        return;
    Faults *faults = equation->work->faults;
    fault_mend(faults,
               fault_add(faults, FAULT_WARNING, run_span(equation, equation->first, equation->first + 1),
                         "%s is read as a constant, and the variable is %s", name, usual),
               "Say `variable: %s`, or `variable: %s` if that is meant (--variable on the command line).",
               name, usual);
}

/* The variable that the clauses after the equation name by dy/dt(0) or D = d/dt, which must be `known` if
 * that is. */
static const char *variable_of_conditions(TokenRuns clauses, const char *known)
{
    for (const TokenRun *clause = clauses.items + 1; clause < clauses.items + clauses.count; clause++)
        for (int i = clause->first; i < clause->end; i++) {
            const Token *token = token_at(clause, i);
            if ((token->kind != TOKEN_PRIME && token->kind != TOKEN_DERIVE) || !token->text)
                continue;
            if (known && !same_string(token->text, known))
                work_refuse(clause->work, run_span(clause, i, i + 1), "Use one variable throughout.",
                            "the variable is %s here, but %s in the equation", token->text, known);
            known = token->text;
        }
    return known;
}

/* The x or t of a point such as `when t = 0` or y(t = 0), or else the t that a dot implies; or NULL. */
static const char *variable_of_points(TokenRuns clauses, const char *unknown, Strings given)
{
    const char *implied = NULL;
    for (const TokenRun *clause = clauses.items + 1; clause < clauses.items + clauses.count; clause++)
        for (int i = clause->first; i < clause->end; i++) {
            const char *name = letter_at(clause, i);
            if (name && is_one_of(name, "x t") && !same_string(name, unknown) && !strings_hold(given, name) &&
                token_is(clause, i + 1, TOKEN_RELATION))
                return name;
            if (token_is(clause, i, TOKEN_PRIME) && token_at(clause, i)->spelling == SPELLING_DOTS &&
                !same_string(unknown, "t") && !strings_hold(given, "t"))
                implied = "t";
        }
    return implied;
}

static const char *find_variable(Statement *statement, TokenRuns clauses, const char *chosen, Strings given)
{
    const TokenRun *equation = &clauses.items[0];
    const char *unknown = statement->vocabulary.unknown;
    const char *variable = stated_variable(equation, &statement->vocabulary, chosen, chosen != NULL);
    variable = variable ? variable : variable_of_jumps(equation, &statement->vocabulary, given);
    for (int i = 0; i < clauses.count && !variable; i++)
        if (i == 0 || is_remark(&clauses.items[i]) || defined_function(&clauses.items[i]))
            variable = usual_variable(&clauses.items[i], statement, given);
    variable = variable_of_conditions(clauses, variable);
    variable = variable ? variable : variable_of_points(clauses, unknown, given);
    if (variable)
        return variable;
    statement->variable_unsaid = statement->spelling != SPELLING_DOTS;
    bool is_x =
        same_string(unknown, "t") || strings_hold(given, "t") ||
        (same_string(unknown, "y") && statement->spelling != SPELLING_DOTS && !strings_hold(given, "x"));
    check_arguments(equation, &statement->vocabulary, given, is_x ? "x" : "t");
    check_leading_power(equation, unknown, given, is_x ? "x" : "t");
    return is_x ? "x" : "t";
}

/* An equation in x with a t in it is more often a slip than not. */
static void check_other_variable(const TokenRun *equation, const Vocabulary *vocabulary, Strings given)
{
    const char *other = same_string(vocabulary->variable, "t") ? "x" : "t";
    int at = run_find_letter(equation, other);
    if (at < 0 || !is_one_of(vocabulary->variable, "x t") || vocabulary_has_unknown(vocabulary, other) ||
        strings_hold(given, other))
        return;
    Faults *faults = equation->work->faults;
    fault_mend(faults,
               fault_add(faults, FAULT_WARNING, run_span(equation, at, at + 1),
                         "%s is read as a constant, since the variable is %s", other, vocabulary->variable),
               "If that is meant, say `variable: %s` (--variable on the command line).",
               vocabulary->variable);
}

/* The rest */

static Spelling find_spelling(const TokenRun *equation, const Vocabulary *vocabulary)
{
    for (int i = equation->first; i < equation->end; i++) {
        const Token *token = token_at(equation, i);
        if (token->kind == TOKEN_PRIME || token->kind == TOKEN_DERIVE)
            return token->spelling;
    }
    return vocabulary->operator_letter ? SPELLING_OPERATOR : SPELLING_PRIMES;
}

/* I and j are the imaginary unit only where they never leave an exponent, as in e^(j omega t). */
static bool leaves_exponents(const TokenRun *clause, const char *name)
{
    for (int i = clause->first; i < clause->end; i++) {
        if (token_is_letter(clause, i, name))
            return true;
        if (token_is(clause, i, TOKEN_EXP) ||
            (token_is(clause, i, TOKEN_CARET) && token_is_letter(clause, i - 1, "e")))
            i = argument_end(clause, i) - 1;
    }
    return false;
}

/* Plain text has no braces, so v_ab reads back as one name only if it is known as one. */
static void list_long_subscripts(Vocabulary *vocabulary, const TokenRun *clause)
{
    enum { MOST_LETTERS = 100 };
    for (int i = clause->first; i < clause->end && vocabulary->letters.count < MOST_LETTERS; i++) {
        const char *name = letter_at(clause, i), *subscript = name ? strchr(name, '_') : NULL;
        if (subscript && is_letter(subscript[2]) && !strings_hold(vocabulary->letters, name))
            PUSH(clause->work->arena, vocabulary->letters, name);
    }
}

void list_letters(Vocabulary *vocabulary, TokenRuns clauses, Strings given)
{
    static const char *const UNITS[] = {"I", "j"};
    Arena *arena = clauses.items[0].work->arena;
    EACH (name, given)
        PUSH(arena, vocabulary->letters, *name);
    EACH (clause, clauses)
        list_long_subscripts(vocabulary, clause);
    for (int i = 0; i < COUNT_OF(UNITS); i++) {
        bool letter = false;
        EACH (clause, clauses)
            letter |= leaves_exponents(clause, UNITS[i]);
        if (letter)
            PUSH(arena, vocabulary->letters, UNITS[i]);
    }
}

static bool is_free(TokenRuns clauses, const Vocabulary *vocabulary, const char *name)
{
    return !clauses_hold_letter(clauses, NULL, name) && !vocabulary_has_function(vocabulary, name) &&
           !strings_hold(vocabulary->letters, name) && !same_string(name, vocabulary->variable);
}

const char *free_letter(TokenRuns clauses, const Vocabulary *vocabulary, const char *letters)
{
    enum { MOST_TRIED = 100 };
    Arena *arena = clauses.items->work->arena;
    int count = (int)strlen(letters);
    for (int i = 0; i < MOST_TRIED; i++) {
        const char *name = i < count ? arena_string(arena, letters + i, 1)
                                     : arena_format(arena, "%c_%d", letters[count - 1], i - count + 1);
        if (is_free(clauses, vocabulary, name))
            return name;
    }
    work_refuse(clauses.items->work, clauses.items->text->span, "Use fewer letters.",
                "no letter is left to name a function");
}

/* A name keeps no typeface, so \mathcal{E} and E would silently be one letter. */
static void check_scripts(TokenRuns clauses)
{
    uint64_t seen[2] = {0};
    EACH (clause, clauses)
        for (int i = clause->first; i < clause->end; i++) {
            const char *name = letter_at(clause, i);
            if (!name || name[1] || !is_letter(*name))
                continue;
            seen[token_at(clause, i)->script] |= (uint64_t)1 << (*name - 'A');
            if (seen[0] & seen[1])
                work_refuse(clause->work, run_span(clause, i, i + 1), "Give one of them a subscript.",
                            "%s stands both plain and in script, and would be read as one letter", name);
        }
}

void survey(Statement *statement, TokenRuns clauses, const char *chosen, Strings given)
{
    Vocabulary *vocabulary = &statement->vocabulary;
    const TokenRun *equation = &clauses.items[0];
    find_unknown(vocabulary, clauses, given);
    check_scripts(clauses);
    statement->spelling = find_spelling(equation, vocabulary);
    vocabulary->variable = find_variable(statement, clauses, chosen, given);
    if (same_string(vocabulary->variable, vocabulary->unknown) || same_string(vocabulary->variable, "pi") ||
        same_string(vocabulary->unknown, "pi"))
        work_refuse(equation->work, run_whole_span(equation), "Give each a letter of its own, other than pi.",
                    "the unknown cannot be %s while the variable is %s", vocabulary->unknown,
                    vocabulary->variable);
    if (!chosen)
        check_other_variable(equation, vocabulary, given);
    list_letters(vocabulary, clauses, given);
}

void survey_system(Statement *statement, TokenRuns clauses, int count, const char *chosen, Strings given)
{
    Vocabulary *vocabulary = &statement->vocabulary;
    check_scripts(clauses);
    statement->spelling = find_spelling(clauses.items, vocabulary);
    const char *variable = chosen;
    for (int i = 0; i < count; i++)
        variable = stated_variable(&clauses.items[i], vocabulary, variable, chosen != NULL);
    for (int i = 0; i < clauses.count && !variable; i++)
        variable = usual_variable(&clauses.items[i], statement, given);
    variable = variable_of_conditions(clauses, variable);
    vocabulary->variable = variable ? variable : vocabulary_has_unknown(vocabulary, "t") ? "x" : "t";
    if (vocabulary_has_unknown(vocabulary, vocabulary->variable) || vocabulary_has_unknown(vocabulary, "pi"))
        work_refuse(clauses.items->work, run_whole_span(clauses.items),
                    "Give each a letter of its own, other than pi.",
                    "an unknown cannot be pi or the variable, which is %s", vocabulary->variable);
    for (int i = 0; i < count && !chosen; i++)
        check_other_variable(&clauses.items[i], vocabulary, given);
    list_letters(vocabulary, clauses, given);
}

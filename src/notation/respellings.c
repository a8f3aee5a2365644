/* Tokens that are not what the lexer took them for, as only their neighbours or the problem can tell: the
 * Acos of Acos(2x), the E of E^x, and the prime of the given value y_0'. */
#include "formula/lexicon.h"
#include "notation/survey/survey.h"

/* Amplitudes */

/* The argument of the function at an index: its brackets, or the numbers and letters that follow it. */
static TokenRun argument_of(const TokenRun *run, int function)
{
    int first = token_is(run, function + 1, TOKEN_CARET) ? token_past(run, function + 2) : function + 1,
        end = first;
    if (token_is(run, first, TOKEN_OPEN))
        return run_part(run, first, token_past(run, first));
    while (token_is(run, end, TOKEN_NUMBER) || token_is(run, end, TOKEN_LETTER))
        end++;
    return run_part(run, first, end);
}

/* Programs write the inverse functions in small letters, with brackets. */
static bool has_amplitude(const TokenRun *run, int index, const char *variable)
{
    const Token *token = token_at(run, index);
    if (token->kind != TOKEN_FUNCTION || !is_one_of(token->text, "asin acos atan"))
        return false;
    const char *typed = run->text->chars + token->from;
    TokenRun argument = argument_of(run, index);
    if (!is_letter(typed[0]) || run_find(&argument, TOKEN_LETTER) < 0)
        return false;
    if ((typed[0] == 'A' && typed[1] >= 'a') || !token_is(run, argument.first, TOKEN_OPEN))
        return true;
    return token->value != CALL_ARCTAN && run_find_letter(&argument, variable) >= 0;
}

TokenRun part_amplitudes(const TokenRun *run, const char *variable)
{
    int first = run->first;
    while (first < run->end && !has_amplitude(run, first, variable))
        first++;
    if (first == run->end)
        return *run;
    Tokens out = {0};
    for (int i = run->first; i < run->end; i++) {
        Token token = *token_at(run, i);
        if (has_amplitude(run, i, variable)) {
            const char *amplitude = run->text->chars[token.from] == 'A' ? "A" : "a";
            const FunctionName *function = function_named(token.text + 1, strlen(token.text + 1));
            PUSH(run->work->arena, out,
                 (Token){TOKEN_LETTER, token.gap, .from = token.from, token.from + 1, amplitude});
            token = (Token){TOKEN_FUNCTION, .value = (int)function->call, .from = token.from + 1, token.to,
                            function->name};
        }
        PUSH(run->work->arena, out, token);
    }
    return run_paired(run->work, run->text, out);
}

/* Given values */

/* The index of the y_0 that the prime at an index belongs to, or -1. A dot has left braces round it. */
static int primed_value(const TokenRun *run, int prime)
{
    if (!token_is(run, prime, TOKEN_PRIME))
        return -1;
    int letter = prime - 1 - (token_is(run, prime - 1, TOKEN_CLOSE) && token_opens(run, prime - 3, '{'));
    const char *name = letter_at(run, letter);
    return name && same_string(name + name_stem_length(name), "_0") ? letter : -1;
}

/* NULL if a value of that order and spelling has no name. */
static const char *value_name(Arena *arena, const char *letter, int order, Spelling spelling)
{
    const PrimedValue *value = primed_value_of(order, spelling);
    return value ? arena_format(arena, "%.*s_%s", (int)name_stem_length(letter), letter, value->subscript)
                 : NULL;
}

/* Gives a letter its name, and leaves the prime with no order. */
static void join_prime(const TokenRun *run, int prime, const char *name)
{
    Token *letter = &run->tokens[primed_value(run, prime)], *sign = &run->tokens[prime];
    letter->text = name;
    letter->glued = false;
    letter->to = sign->to > letter->to ? sign->to : letter->to;
    sign->value = 0;
}

static TokenRun without_joined_primes(const TokenRun *run)
{
    Tokens out = {0};
    for (int i = run->first; i < run->end; i++)
        if (!token_is(run, i, TOKEN_PRIME) || token_at(run, i)->value)
            PUSH(run->work->arena, out, *token_at(run, i));
    return run_paired(run->work, run->text, out);
}

static bool has_primed_value(const TokenRun *run)
{
    for (int i = run->first; i < run->end; i++)
        if (primed_value(run, i) >= 0)
            return true;
    return false;
}

void name_primed_values(TokenRun *condition, const char *unknown)
{
    if (!has_primed_value(condition))
        return;
    int sign = run_find(condition, TOKEN_RELATION);
    for (int i = condition->first; i < condition->end; i++) {
        const Token *token = token_at(condition, i);
        const char *letter = sign >= 0 && i > sign ? letter_at(condition, primed_value(condition, i)) : NULL;
        const char *name = letter && is_among(letter, name_stem_length(letter), unknown)
                               ? value_name(condition->work->arena, letter, token->value, token->spelling)
                               : NULL;
        if (name)
            join_prime(condition, i, name);
    }
    *condition = without_joined_primes(condition);
}

/* The problem's name for the value whose prime is at an index, whether that has primes or dots; or NULL. */
static const char *known_value(const TokenRun *run, int prime, Strings letters)
{
    const char *letter = letter_at(run, primed_value(run, prime));
    for (Spelling spelling = SPELLING_PRIMES; letter && spelling <= SPELLING_DOTS; spelling++) {
        const char *name = value_name(run->work->arena, letter, token_at(run, prime)->value, spelling);
        if (name && strings_hold(letters, name))
            return name;
    }
    return NULL;
}

TokenRun respell_formula(const TokenRun *run, Strings letters)
{
    for (int i = run->first; i < run->end; i++)
        if (token_is_letter(run, i, "E") && token_is(run, i + 1, TOKEN_CARET) && !strings_hold(letters, "E"))
            run->tokens[i].text = "e";
    if (!has_primed_value(run))
        return *run;
    for (int i = run->first; i < run->end; i++) {
        const char *name = known_value(run, i, letters);
        if (name)
            join_prime(run, i, name);
    }
    return without_joined_primes(run);
}

/* Finds what the letters of an equation stand for, from its tokens, before it is parsed. */
#ifndef ODESHEET_NOTATION_SURVEY_SURVEY_H
#define ODESHEET_NOTATION_SURVEY_SURVEY_H

#include "notation/token.h"

/* The first clause is the equation. `chosen` is the author's variable or NULL, and `given` are constants.
 * Fills in the statement's vocabulary and spelling, and refuses where they are in doubt. */
void survey(Statement *statement, TokenRuns clauses, const char *chosen, Strings given);

/* The same for a system whose unknowns are known, and whose equations are the first `count` clauses. */
void survey_system(Statement *statement, TokenRuns clauses, int count, const char *chosen, Strings given);

/* The index of a letter that the token at an index plainly differentiates, or -1. */
int differentiated_letter(const TokenRun *run, int index);

/* Whether a clause or a tree has any of the unknowns. */
bool holds_unknown(const TokenRun *clause, const Vocabulary *vocabulary);
bool mentions_unknown(const Expr *expr, const Vocabulary *vocabulary);

/* Lists the names that are given, and those of the clauses that an answer could not be read without. */
void list_letters(Vocabulary *vocabulary, TokenRuns clauses, Strings given);

/* The first of some letters that neither the clauses nor the vocabulary have; or else the last of them, with
 * a subscript. */
const char *free_letter(TokenRuns clauses, const Vocabulary *vocabulary, const char *letters);

static inline bool vocabulary_has_unknown(const Vocabulary *vocabulary, const char *name)
{
    return same_string(name, vocabulary->unknown) || strings_hold(vocabulary->unknowns, name);
}

/* For a message: "y", or "x or y". */
static inline const char *unknown_in_words(Arena *arena, const Vocabulary *vocabulary)
{
    return vocabulary->unknowns.count ? strings_or(arena, vocabulary->unknowns) : vocabulary->unknown;
}

/* An unknown, or another name that takes primes and arguments. */
static inline bool vocabulary_has_function(const Vocabulary *vocabulary, const char *name)
{
    return vocabulary_has_unknown(vocabulary, name) || strings_hold(vocabulary->functions, name);
}

static inline const char *letter_at(const TokenRun *run, int index)
{
    return token_is(run, index, TOKEN_LETTER) ? token_at(run, index)->text : NULL;
}

/* The letter that the brackets at an index hold alone, or NULL. */
static inline const char *lone_argument(const TokenRun *run, int index)
{
    bool bracketed = token_opens(run, index, '(') || token_opens(run, index, '[');
    return bracketed && token_at(run, index)->partner == index + 2 ? letter_at(run, index + 1) : NULL;
}

/* Whether a clause starts with the letter or its derivative at a point, as f'(0) = 1 does. */
static inline bool starts_with_value(const TokenRun *clause, const char *name)
{
    int next = clause->first + 1 + token_is(clause, clause->first + 1, TOKEN_PRIME);
    return token_is_letter(clause, clause->first, name) && token_opens(clause, next, '(');
}

/* Sets the vocabulary's unknown and operator, and rewrites the clauses without their aliases. Refuses an
 * equation with no unknown, or with several. */
void find_unknown(Vocabulary *vocabulary, TokenRuns clauses, Strings given);

/* Whether a clause says something that is no equation, as x > 0 does. */
bool is_remark(const TokenRun *clause);

/* Whether a clause says what the operator is, as D = d/dt does. */
bool defines_operator(const TokenRun *clause);

/* Rewrites the clauses without the letters that stand for the identity or for the unknown. */
void resolve_aliases(TokenRuns clauses, const Vocabulary *vocabulary, Strings given);

/* Rewrites u_{xx} and ∂_t u as derivatives. Only for an equation that has no other. */
void resolve_subscripts(TokenRuns clauses);

/* Rewrites MATLAB's D2y as D^2 y, in an equation with no other kind of derivative. */
void resolve_glued_orders(TokenRuns clauses, Strings given);

/* The order of the D, D^2 or D2 at *at, which moves past it, if the unknown comes next; or else 0. */
int operator_order(const TokenRun *clause, int *at, const char *unknown);

/* Takes the clauses that define a letter, as "with tau = RC" does, out of the list and into the vocabulary.
 */
void take_shorthands(Statement *statement, TokenRuns *clauses, Strings given);

/* Forgets those that an answer may use as its own constants. */
void free_constants(Vocabulary *vocabulary);

#endif

/* Recurrences: a_n = 3a_{n-1} + 2^n, or y(k+2) - y(k) = k. Either way a term is read as an EXPR_AT. */
#ifndef ODESHEET_NOTATION_RECURRENCES_H
#define ODESHEET_NOTATION_RECURRENCES_H

#include "notation/lexer/lexer.h"

enum { LONGEST_SHIFT = 30 };

/* In indices.c. Each is false, with nothing taken, for a subscript that can be part of a name. An index is a
 * TOKEN_LOWER and then its brackets. */

/* What follows an underscore, as in a_{n-1}. */
bool lex_index(Lexer *lexer);
/* From `start` on, as in aₙ₋₁. */
bool lex_lowered_index(Lexer *lexer);

/* Whether the token at an index is a caret, and its exponent holds the letter. */
bool raises_to_index(const TokenRun *run, int caret, const char *index);

/* Makes a product of n 2^n and of n2^n, which elsewhere would be in doubt or have a subscript. It changes
 * nothing outside a recurrence. */
TokenRun part_powers(const TokenRun *run, const Vocabulary *vocabulary);

/* Takes the numbers of n = 0, 1, 2, ... and leaves n ≥ 0. False, with nothing taken, for any
 * other number. */
bool lex_counting(Lexer *lexer);

/* In recurrence.c. False, with nothing changed, unless a clause has one sequence at two places or under Δ or
 * E, and no derivative. `given` are constants. The index is always named, so a `variable` setting plays no
 * part. */
bool read_recurrence(Statement *statement, TokenRuns clauses, Strings given);

/* In answers.c. Parts powers, and reads the names a_n^(p) and a_9, and the constants of a 2^n and c_12^n. It
 * changes nothing outside a recurrence. */
TokenRun as_sequence_answer(const TokenRun *run, const Vocabulary *vocabulary);

/* A text such as a_10 or a(10), with the vocabulary of a recurrence. */
const Expr *read_term(Work *work, const Text *text, const Vocabulary *vocabulary);

#endif

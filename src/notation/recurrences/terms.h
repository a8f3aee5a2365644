/* What the files of this folder share. */
#ifndef ODESHEET_NOTATION_RECURRENCES_TERMS_H
#define ODESHEET_NOTATION_RECURRENCES_TERMS_H

#include "notation/recurrences/recurrences.h"
#include "notation/survey/survey.h"

/* A letter at some value of an index. */
typedef struct {
    const char *letter, *index; /* both NULL for anything else */
    Indexing indexing;
    bool shifted;
    int open, end; /* where its brackets open, or 0 if the index is part of its name; and where it ends */
} IndexedLetter;

/* In terms.c. */
IndexedLetter indexed_letter(const TokenRun *run, int at);
/* With each term of the unknown as a letter and an argument. */
TokenRun with_arguments(const TokenRun *run, const Vocabulary *vocabulary);
_Noreturn void refuse_tokens(const TokenRun *run, int first, int end, const char *mend,
                             const char *complaint);

/* In rewriting.c. */
/* Makes a recurrence and its conditions of a definition by cases. Any other clauses stay as they are. */
TokenRuns without_cases(TokenRuns clauses);
/* Puts a forcing that a later clause defines, as in F(n) = n^2, into the first clause. */
TokenRuns without_defined_forcings(TokenRuns clauses, const Vocabulary *vocabulary);

/* In shifts.c. Sets the vocabulary's lag, and refuses indices that are out of reach or out of range. */
void check_sequence_indices(Statement *statement, TokenRuns clauses);

#endif

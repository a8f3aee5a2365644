/* Systems: several equations, or one between vectors. */
#ifndef ODESHEET_NOTATION_SYSTEMS_SYSTEMS_H
#define ODESHEET_NOTATION_SYSTEMS_SYSTEMS_H

#include "notation/survey/survey.h"

/* Turns (1, 2), <1, 2>, [[1, 2], [3, 4]] and [1 2; 3 4] into tables, as `bmatrix` is one. */
TokenRun gather_lists(const TokenRun *run);

/* The index of the first matrix or vector, or -1. */
int find_matrix(const TokenRun *run);

/* Whether clauses that were read without lists have a matrix, or equations for two unknowns. */
bool is_system(TokenRuns clauses, Strings given);

/* Moves the equations to the front, and returns how many there are. Sets the vocabulary's unknowns, its
 * operator and the name of their vector, and rewrites the conditions on that vector with this name. */
int find_unknowns(Vocabulary *vocabulary, TokenRuns clauses, Strings given);

Statement read_system(Work *work, const Text *equation, Texts conditions, const Text *variable,
                      Strings given);

#endif

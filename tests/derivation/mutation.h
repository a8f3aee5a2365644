/* Proves the verifier as a bug would meet it. Each tree that a reader or a script would see is changed where
 * it is built: the same change is made wherever that tree went, into meanings and hidden claims too. Then it
 * is made in every tree that looks the same, as if the function that builds them all were wrong. */
#ifndef ODESHEET_TESTS_DERIVATION_MUTATION_H
#define ODESHEET_TESTS_DERIVATION_MUTATION_H

#include "answer/solved.h"
#include "base/random.h"

typedef enum {
    MUTATE_ADDED,
    MUTATE_DIGIT,
    MUTATE_SIGN,
    MUTATE_NAME,
    MUTATE_FUNCTION,
    MUTATE_DROPPED,
    MUTATE_SWAPPED,
    MUTATE_SIDES,
    MUTATION_COUNT
} Mutation;

/* A change that gives another value, and yet leaves a line of this step true. */
typedef struct {
    const char *step;
    Mutation mutation;
} Harmless;

typedef struct {
    Random random;
    int one_in; /* the share of the changes inside a tree that are tried; 7 is added to every tree */
    const Harmless *harmless; /* NULL, or rows that a NULL step ends */
    int tried[MUTATION_COUNT];
    int missed;
} Mutations;

/* Prints each change that passes and is neither harmless nor of the same value, and leaves the problem as it
 * was. */
void mutate_solved(Mutations *mutations, const Solved *solved);
/* Whether the verifier and the final check accept the problem as it now stands. */
bool passes_checks(const Solved *solved);

#endif

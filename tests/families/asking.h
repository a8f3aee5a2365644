/* Solves a problem of any family for a test, from the words that a user would type. */
#ifndef ODESHEET_TESTS_FAMILIES_ASKING_H
#define ODESHEET_TESTS_FAMILIES_ASKING_H

#include "derivation/mutation.h"

/* `asks`, `methods` and `known` are separated by spaces. Any field but the first may be left out. */
typedef struct {
    const char *text, *asks, *methods, *assumption;
    bool verify;
    const char *known;
    const char *step, *until;
    const char *answer;
    int terms;
} Asking;

typedef struct {
    Arena arena;
    Faults faults;
    Work work;
    Request request;
    const Solved *solved;
} Asked;

/* A refusal fails the test. */
Asked *ask_for(Asking asking, Detail detail);
void asked_free(Asked *asked);

/* Fails the test unless the verifier catches the changes to each problem. $ODESHEET_EVERY_MUTATION tries them
 * all, and not a seeded share. */
void mutate_askings(const Asking *askings, int count, Detail detail, const Harmless *harmless);

#endif

/* Solves a problem of any family for a test, from the words that a user would type, and looks through what
 * was written. */
#ifndef ODESHEET_TESTS_FAMILIES_ASKING_H
#define ODESHEET_TESTS_FAMILIES_ASKING_H

#include "derivation/mutation.h"

/* `asks`, `methods` and `known` are separated by spaces. Any field but the first may be left out. */
typedef struct {
    const char *text, *asks, *methods, *assumption;
    const char *rule, *known, *answer;
    const char *step, *until;
    const char *model[2];
    int terms;
    Detail detail;
    bool verify;
    bool shared; /* the methods were chosen for a whole set */
} Asking;

typedef struct {
    Arena arena;
    Faults faults;
    Work work;
    Request request;
    const Solved *solved; /* NULL if it was refused */
} Asked;

Asked *try_asking(Asking asking);
/* The same, but a refusal fails the test. */
Asked *ask_for(Asking asking);
void asked_free(Asked *asked);

/* The message of the first fault, for a failure to print. */
const char *first_fault(const Asked *asked);
/* The first fault must be of that kind, and hold those words. */
void assert_fault(const Asked *asked, FaultKind kind, const char *words);

/* Whether the verifier accepts the steps as they now stand. */
bool still_verifies(Asked *asked);

/* The first with that phrase, or NULL. */
Step *find_step(Steps steps, const char *phrase);

/* Each of `lines`, which NULL ends, must be a line that is seen, in plain text; or else the end of one. */
typedef enum { WHOLE_LINE, END_OF_LINE } Extent;
void expect_lines(Asking asking, Extent extent, const char *const *lines);

/* Fails the test unless the verifier catches the changes to each problem. $ODESHEET_EVERY_MUTATION tries them
 * all, and not a seeded share. `harmless` may be NULL. Returns the tries of the rarest kind of change. */
int mutate_askings(const Asking *askings, int count, Detail detail, const Harmless *harmless);

#endif

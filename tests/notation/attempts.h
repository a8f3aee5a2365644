/* The reader's entry points for tests: each gives a result, or the refusal as a string. */
#ifndef ODESHEET_TESTS_NOTATION_ATTEMPTS_H
#define ODESHEET_TESTS_NOTATION_ATTEMPTS_H

#include "notation/read.h"

typedef struct {
    const char *refusal;  /* the message and the mend; NULL if the text was read */
    Span place;           /* of the refusal */
    const char *warnings; /* each message and mend; empty if there are none */
    Statement statement;
    Relation relation;
} Attempt;

Attempt attempt_statement(Arena *arena, const char *typed);

Attempt attempt_subject(Arena *arena, const char *typed, StatementForm form);

/* With the names of a list such as "Vin Ta" declared. */
Attempt attempt_with_names(Arena *arena, const char *typed, const char *names);

/* An answer to the problem. */
Attempt attempt_answer(Arena *arena, const char *typed, const Statement *problem);

/* With y and p as functions of x, and D as the operator. */
Attempt attempt_relation(Arena *arena, const char *typed);

/* The relation, or the equations with their definitions and conditions, as plain text; or the refusal. */
const char *attempt_outcome(Arena *arena, const Attempt *attempt);

/* What is typed, what it is read as, and a piece of its warning if it has one. With no reading, the piece is
 * of its refusal. */
typedef struct {
    const char *typed, *reading, *message;
} Row;

/* With a problem, the rows are answers to it. Each that fails is printed before the test ends. */
void assert_rows(const Row *rows, int count, const char *problem);

#endif

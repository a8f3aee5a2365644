/* Writing an answer, in any family: its prompt, its working, and then its result. */
#ifndef ODESHEET_ANSWER_ANSWERING_H
#define ODESHEET_ANSWER_ANSWERING_H

#include "answer/ask.h"
#include "derivation/writer.h"

/* For an ask that makes no sense of this problem. */
_Noreturn void refuse_ask(const Writer *w, const Ask *ask, const char *reason);

/* Binds the_statement to the equation as it was typed: its left side less its right, for an unknown function.
 * A family calls this first, and holds what it makes of the equation to that. */
void check_statement(Writer *w);
const Expr *the_statement(Writer *w);

/* Keeps the author's remark on where the variable lies, with the values of any given letters. */
void keep_range(Writer *w, Solved *solved);

/* A family calls these three in this order, and the last once the whole problem is solved. */
void pose_ask(Writer *w, void *solver, Answer *answer);
void answer_ask(Writer *w, void *solver, Solved *solved, Answer *answer);
void finish_ask(Writer *w, void *solver, Answer *answer);
/* The same for every answer of the problem, in order. */
void pose_each_ask(Writer *w, void *solver, Solved *solved);
void answer_each_ask(Writer *w, void *solver, Solved *solved);
void finish_each_ask(Writer *w, void *solver, Solved *solved);

/* That of the claim that was printed last, for a marker. */
Relation last_printed(const Writer *w);
/* Says in the phrase that the unknown, as it is bound now, meets the conditions, if there are any. */
void show_conditions_met(Writer *w, const char *phrase);

bool page_has_heading(const Writer *w);
/* A heading, where the working before it has one. */
void open_section(Writer *w, const char *phrase);
/* Ends the working. The steps that follow are what a key prints. A working that is empty says that an earlier
 * part did the work. */
void open_result(Writer *w, const Solved *solved, Answer *answer, const char *phrase);
/* Displays the answer proper under the open step, and makes it the goal's. */
void give(Writer *w, Answer *answer, Claim claim);
/* The whole answer to an ask for the equation. */
void give_statement(Writer *w, Solved *solved, Answer *answer);

#endif

/* The notation of Laplace transforms: steps, impulses, pieces, integrals from 0, convolutions, and functions
 * that a problem defines. Most of it looks like something else until the letters are known, so these passes
 * rewrite tokens before the grammar meets them. */
#ifndef ODESHEET_NOTATION_LAPLACE_LAPLACE_H
#define ODESHEET_NOTATION_LAPLACE_LAPLACE_H

#include "notation/survey/survey.h"

/* Before the clauses are parted */

/* Turns Piecewise(...) and `t for t < 1, 1 otherwise` into tables, as `cases` is one. */
TokenRun gather_pieces(const TokenRun *run);

/* Before the survey */

/* Gives each definite integral the name of its own variable, and hides that letter from the survey. */
void hide_dummies(TokenRun *run);
void show_dummies(const TokenRun *run);

/* Makes δ'(t) one token, unless δ is the only letter that is differentiated. */
void mark_derived_impulses(TokenRuns clauses);

/* For the survey */

/* The unknown of an equation that has an integral or a convolution; NULL for any other. */
const char *unknown_of_integral(TokenRuns clauses);

/* The variable in the argument of the first step or impulse, or NULL. */
const char *variable_of_jumps(const TokenRun *equation, const Vocabulary *vocabulary, Strings given);

/* The f of a clause that has the shape `f(t) = ...`, or `f = ...` with x or t in it; or NULL. */
const char *defined_function(const TokenRun *clause);

/* After the survey */

/* Turns the letters that are steps and impulses into those. Sets the vocabulary's `steps` if there are any,
 * and lists there the letters that look like them but are constants. */
void mark_jumps(TokenRuns clauses, Vocabulary *vocabulary, bool in_problem);

/* Where each of these is read. */
typedef enum { IN_EQUATION, IN_SUBJECT, IN_ANSWER } Setting;

void mark_convolutions(TokenRun *run, const Vocabulary *vocabulary, Setting setting);
void mark_transforms(TokenRun *run, const char *unknown, Setting setting);

/* Lists as a function the f(t) that the equation leaves general, and returns its name; or NULL. */
const char *find_input(Vocabulary *vocabulary, TokenRuns clauses);

/* Lists the functions that the clauses define, marks all else, and shows the dummies again. */
void mark_statement(Vocabulary *vocabulary, TokenRuns clauses, Setting setting);

/* After the equation is read */

/* Reads the clauses that define functions or state a period, and returns the rest. */
TokenRuns take_functions(Statement *statement, TokenRuns clauses);

/* Refuses y(0+) beside an impulse at 0. */
void check_sides(TokenRuns clauses);

#endif

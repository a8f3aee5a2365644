/* A judge for each kind of goal, and the meanings of its replies. judge.c picks one. All may refuse. */
#ifndef ODESHEET_GRADING_JUDGES_JUDGES_H
#define ODESHEET_GRADING_JUDGES_JUDGES_H

#include "grading/grader.h"

/* In functions.c and reach.c: quasi-polynomials, and vectors and matrices of them. */
void judge_function(Grader *grader, const Expr *value, Verdict *verdict);
/* For a function whose values are all wanted. */
void judge_reach(const Grader *grader, const Range *range, Verdict *verdict);

/* In vectors.c. True, with the verdict, if it is not a vector or a matrix of the right size, or should be
 * none. */
bool explain_shape(const Grader *grader, const Expr *value, Verdict *verdict);
/* These name the first equation that leaves something, and the first entry of a matrix that is off. */
void explain_system_leftover(const Grader *grader, const Range *range, Quasi rest, Verdict *verdict);
void explain_entry(const Grader *grader, Quasi stray, Verdict *verdict);

/* In constants.c. The values are in the order of the goal's constants. */
Verdict judge_constants(Grader *grader, Exprs values);

/* In transforms.c, systems.c and spectra.c. */
void judge_transform(const Grader *grader, const Reply *reply, Verdict *verdict);
Meaning meaning_of_system(const Grader *grader, const Reply *reply);
void judge_system(const Grader *grader, const Reply *reply, Verdict *verdict);
Meaning meaning_of_spectrum(const Grader *grader, Relations lines);
void judge_spectrum(const Grader *grader, const Reply *reply, Verdict *verdict);

/* In eigenfunctions.c. It refuses what it cannot read. */
void judge_eigenfunctions(const Grader *grader, const Text *typed, Verdict *verdict);

/* In elementary.c. A quasi-polynomial with a mode for each term of the function. It is linear, and a constant
 * is itself. So it serves to compare the looks of answers; but equal functions may have different likenesses,
 * and it decides nothing. */
Quasi elementary_likeness(const Scope *scope, const Expr *expr);
/* For a function or an equation. */
void judge_elementary(const Grader *grader, const Reply *reply, Verdict *verdict);
/* For x > 0, 0 < x < 1 or (0, 1). */
Verdict judge_interval(const Grader *grader, const Text *typed);

/* In substituted.c. As elementary_likeness, for a vector or a sequence. */
Quasi substituted_likeness(const Scope *scope, const Expr *expr);
void judge_substituted(const Grader *grader, const Expr *value, Verdict *verdict);

/* In rewritten.c. The likeness of the problem's equation, with its conditions. It serves to tell draws apart.
 */
Meaning rewritten_likeness(const Grader *grader);
/* The unknowns may have any names and come in any order, but must stand for y and its derivatives. */
void judge_rewritten(const Grader *grader, const Reply *reply, Verdict *verdict);

#endif

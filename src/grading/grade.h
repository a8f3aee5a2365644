/* Decides whether an answer is right, in whatever form it is given, and if it is not, says why.
 *
 * Reasons are steps, so they print in any language and medium. A verdict lives in the work's arena. Grading
 * adds no fault to the work and never leaves it: what it cannot read or decide is a finding like any other.
 */
#ifndef ODESHEET_GRADING_GRADE_H
#define ODESHEET_GRADING_GRADE_H

#include "answer/solved.h"

/* From best to worst. */
typedef enum {
    FOUND_RIGHT,
    FOUND_ROUNDED,
    FOUND_UNDECIDED,
    FOUND_WRONG,
    FOUND_UNREADABLE,
    FINDING_COUNT
} Finding;

typedef struct {
    Finding finding;
    Steps reasons;       /* sentences; a right answer may have a remark */
    const char *mistake; /* the name of one that gives this very answer, or NULL; see mistake_step */
    bool arguable;       /* wrong by the usual rule, and yet it would work */
    bool nearly;         /* wrong only in a detail, such as its name or its digits, or only incomplete */
    bool rough;          /* the right value, but with too few digits or not in the form asked for */
    bool restated;       /* `reply` is not as it was typed */
    Fault obstacle;      /* what stopped the reading or the arithmetic; it has no message if nothing did */
    Reply reply;
} Verdict;

/* How many significant digits a rounded number must have. */
enum { DIGITS_EXACT = -1, FEWEST_DIGITS = 2, MOST_DEMANDED_DIGITS = 15 };

/* Reads "exact" or a count. False if it is neither, or is out of bounds. */
bool read_digits(const char *typed, int *digits);

/* `answer` is one of the solved problem's own. The caller knows the language, and so tells which of the
 * problem's `words` the text is, or gives NULL. `digits` may be 0 for the fewest. */
Verdict grade(Work *work, const Solved *solved, const Answer *answer, const Text *typed, const char *words,
              int digits);

static inline bool verdict_accepts(const Verdict *verdict)
{
    return verdict->finding <= FOUND_ROUNDED;
}

/* The sentence that describes a named mistake. */
Step *mistake_step(Arena *arena, const char *mistake);

/* The answer's result with an accepted reply in the place of the solver's own form. Empty after a failed
 * self-check. */
Steps result_with(Work *work, const Solved *solved, const Answer *answer, const Verdict *verdict);

#endif

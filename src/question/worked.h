/* One problem made ready to print: the solver's result joined to the author's words.
 *
 * A problem is a statement and one question or more: its parts, or else itself. Fill in the fields down to
 * `answers_only` and call worked_solve. All that it makes is in the work's arena. */
#ifndef ODESHEET_QUESTION_WORKED_H
#define ODESHEET_QUESTION_WORKED_H

#include "choices/choices.h"
#include "papers/paper.h"
#include "passage/passage.h"
#include "plot/plot.h"

typedef struct Worked Worked;

/* What questions are about: a problem's equation, which its parts share, or a part's own. */
typedef struct {
    const Drawn *drawn;
    const Solved *solved; /* NULL where there is no equation */
    const Graph *graph;   /* NULL unless a plot is wanted */
} Subject;

typedef struct {
    const Worked *worked;
    const Subject *subject;
    char letter[2]; /* empty where the problem has no parts */
    const Wording *wording;
    const Answer *answer; /* NULL where the author answers */
    Steps result;         /* what a key prints: the answer, and the values of the names in it */
    int choices;
    Choices offered;        /* none where the author answers, and perhaps fewer than `choices` */
    OwnChoices own_choices; /* the author's, in this paper's order */
    Points points;
    bool bonus; /* its points are outside the total */
    Space space;
    bool unboxed; /* by the author's wish, or because the answer is a sketch */
    bool axes;    /* empty ones follow it on a handout, if there is a plot to draw */
} Question;

struct Worked {
    Formatter formatter;
    Drawn drawn;
    bool answers_only;
    Subject shared;
    LIST(Question) questions;
    const Step *shared_task; /* of a drill, whose parts then print their equations alone; or NULL */
};

static inline bool has_own_subject(const Question *question)
{
    return question->subject != &question->worked->shared;
}

/* Whether it is a part whose prompt is just its equation, as the problem says what to do. */
bool prints_equation_alone(const Question *question);

/* What all the parts with an equation and no text ask, if the problem's text or one sentence can say it for
 * them. */
const Step *find_shared_task(Arena *arena, const Worked *worked);

/* Checks the author's texts and solves the equations. False if that added a fault. */
bool worked_solve(Worked *worked, Work *work);

/* A result, and then the value of each name that it uses and does not explain. */
Steps result_explained(Arena *arena, const Solved *solved, Steps bare);

/* Each of these writes nothing where there is nothing to say. The formatter need not be the problem's own. */

/* What stands before the parts; without parts, the whole of what the student is asked. */
void write_statement(Buffer *out, const Formatter *formatter, const Worked *worked);

/* The hint and the author's solution for all the parts. Without parts, they belong to the one question. */
void write_shared_hint(Buffer *out, const Formatter *formatter, const Worked *worked);
void write_shared_working(Buffer *out, const Formatter *formatter, const Worked *worked);

void write_assumptions(Buffer *out, const Formatter *formatter, const Subject *subject);

/* What a part asks, with its equation if that is its own. */
void write_prompt(Buffer *out, const Formatter *formatter, const Question *question);

void write_hint(Buffer *out, const Formatter *formatter, const Question *question);
void write_working(Buffer *out, const Formatter *formatter, const Question *question);
void write_answer(Buffer *out, const Formatter *formatter, const Question *question);

/* An author's text that has passed prose_check, as sentences. */
void write_prose(Buffer *out, const Formatter *formatter, const Prose *prose);

/* The same for a `one_line` text inside a sentence or a cell. */
void write_bare_prose(Buffer *out, const Formatter *formatter, const Prose *prose);

/* prose_check, for a text that may be raw LaTeX or not given. */
bool check_prose(const Prose *prose, Faults *faults);

#endif

/* A set that has been dealt into papers, with its language and templates: all that documents are made from.
 *
 * Every paper has as many problems, so a problem is known by its master and its position on the paper. An
 * edition lives in its arena and never changes, so threads share it. */
#ifndef ODESHEET_CONTEXT_EDITION_H
#define ODESHEET_CONTEXT_EDITION_H

#include "context/problem_fields.h"

enum { MOST_PRINTED_PROBLEMS = 2000000 };

typedef struct {
    int section, place; /* in the sheet, and in that section's slots */
} Position;

typedef struct {
    /* The caller fills in these. */
    const PaperSet *paper_set;
    Library *library;
    const Phrases *phrases;
    bool answers_only;   /* no working will be printed */
    bool key_by_problem; /* --key-by problem */

    /* edition_lay_out fills in these. */
    Sheet *sheets; /* one for each master */
    LIST(Position) positions;
    const AnswerSpaces **frames; /* for each section: those that its problems share, or NULL */

    /* A page or an export fills in this: what a web page has for each of the set's images. */
    const Image **web_images;
} Edition;

/* Also gives the phrases the set's style, and checks the texts of the set and its sections. False only if the
 * edition is too large to make. */
bool edition_lay_out(Edition *edition, Arena *arena, Faults *faults);

/* Of the set, whether or not a paper picks them. A slot's `index` is less than this. */
int edition_problem_count(const Edition *edition);
Slot edition_slot(const Edition *edition, int master, int position);

/* The problem at a position of a paper, not yet solved. */
Placed *edition_place(Arena *arena, const Edition *edition, const Formatter *formatter, const Paper *paper,
                      int position);

/* Problems are counted master by master, from 0. */
static inline int edition_index(const Edition *edition, const Paper *paper, int position)
{
    return paper->master * edition->positions.count + position;
}

/* The student's ID, or else the version's label. A lone paper is version A. */
const char *paper_name(const Paper *paper);

#endif

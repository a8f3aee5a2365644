/* Ways to pick a choice without solving: by its length, its likeness to the others, how common its parts are,
 * the size of its numbers, or its value. Each puts the choices in an order. They are fair if the right one is
 * equally often in each place of each order. */
#ifndef ODESHEET_CHOICES_GUESSERS_H
#define ODESHEET_CHOICES_GUESSERS_H

#include "choices/option.h"

/* Some options that could be offered together, the right one first. */
typedef LIST(const Option *) Lineup;
typedef LIST(Lineup) Lineups;

/* A fixed number of line-ups, with repeats, that between them are as fair as can be found. */
typedef struct Shortlist Shortlist;

/* An empty one, for line-ups of so many choices. */
Shortlist *shortlist_new(Arena *arena, int choices);

/* Fills the shortlist from those offered, or exchanges for them where that is fairer. Returns what it holds.
 */
Lineups shortlist_improve(Shortlist *shortlist, Lineups offered);

/* Whether the right one is more like the others than any of them is. */
bool right_is_central(Arena *arena, Lineup lineup);

#endif

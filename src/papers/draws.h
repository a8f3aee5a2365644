/* Which draw of each varying problem goes on which paper. Private to this folder. */
#ifndef ODESHEET_PAPERS_DRAWS_H
#define ODESHEET_PAPERS_DRAWS_H

#include "papers/paper.h"

typedef struct Draws Draws;

/* Draws for the masters. NULL after a fault. */
const Draws *draws_deal(Arena *arena, Faults *faults, const PaperSet *paper_set, int threads);

/* For a slot whose exercise has a variation. */
uint64_t draws_identity(const Paper *paper, Slot slot);
void draws_apply(Arena *arena, const Paper *paper, Slot slot, Drawn *drawn);

/* The problem as it is written, before any draw. */
Drawn exercise_undrawn(Arena *arena, const Set *set, const Exercise *exercise);

/* A hash of a paper's problems, in their order. */
uint64_t paper_hash(Arena *arena, const Paper *paper);

#endif

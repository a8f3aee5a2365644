#include "technique/laplace/stages.h"

static const Stage stages[LINES_COUNT] = {
    [LINES_STEPS] = {"steps", 2},         [LINES_TRANSFORMED] = {"transformed", 3},
    [LINES_TRANSFORM] = {"transform", 2}, [LINES_FRACTIONS] = {"fractions", 3},
    [LINES_INVERSE] = {"inverse", 3},
};

void list_laplace_stages(Arena *arena, const Laplace *l, Solved *solved)
{
    static const Relations none[LINES_COUNT];
    add_marked_stages(arena, solved, stages, l ? l->lines : none, LINES_COUNT);
}

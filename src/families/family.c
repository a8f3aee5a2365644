#include "families/family.h"

#include "technique/assumptions.h"

const char *const no_words[] = {NULL};

const char *no_method(int index)
{
    (void)index;
    return NULL;
}

void conclude(Writer *w, Solved *solved, Attempts attempts, const char *const *words,
              Figure (*figure)(const void *solver))
{
    write_assumptions_needed(w, &solved->assumptions);
    if (figure && solved->request->plotted)
        solved->figure = figure(attempts.solver);
    solved->words = words;
    solved->attempts = attempts;
}

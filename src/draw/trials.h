/* Draws for a generator that poses a problem from each serial, reads it back, and keeps it if it is nice. */
#ifndef ODESHEET_DRAW_TRIALS_H
#define ODESHEET_DRAW_TRIALS_H

#include "base/random.h"
#include "draw/generator.h"

typedef struct {
    /* The generator's own. It may leave the equation out, where a serial gives none. */
    void (*pose)(Arena *arena, const void *plan, uint64_t serial, Span span, Posed *posed);
    const Appraisal *appraisal;
    /* Whether what was posed is what the plan asks for. NULL if it always is. */
    bool (*suits)(const void *plan, DrawnEquation drawn);
    int patience;
} TrialRules;

/* The first member of such a generator's plan. */
typedef struct {
    const TrialRules *rules;
    Nice nice;
} Trials;

/* These are its `source` and its `explain`. */
DrawSource trials_source(void *plan);
void trials_explain(const void *plan, Span span, Faults *faults);

bool has_all_traits(const Appraisal *appraisal, DrawnEquation drawn, const Traits *traits);

/* True if it is `sound` or was not given. Otherwise adds a fault with the reason. */
bool trait_is_sound(Faults *faults, const Traits *traits, Trait trait, bool sound, const char *reason);

/* From -most to most. */
int random_nonzero(Random *random, int most);

#endif

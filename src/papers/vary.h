/* `vary`: tries values for an exercise's letters against its `require`, and says why when none will do. */
#ifndef ODESHEET_PAPERS_VARY_H
#define ODESHEET_PAPERS_VARY_H

#include "draw/pool.h"
#include "papers/letters.h"

typedef struct {
    const Exercise *exercise;
    const Letters *letters;
    Posed posed;
    Arena arena;       /* of one candidate */
    Faults refusal;    /* why the first candidate that was refused was */
    int order;         /* of the equation where no coefficient vanishes */
    bool forced;       /* likewise */
    uint64_t aside;    /* bit n: neither the equation nor another letter uses parameter n */
    uint64_t in_range; /* and for each in the range of its variable */
    int tried, read, met[TRAIT_COUNT], accepted;
    Quality sought; /* nice, until the pool has settled for less */
    int64_t spent;  /* since the last draw of that quality */
    bool hopeless;
} Search;

/* `posed` has no equation for a problem that the author answers. End the search after the pool's last use. */
void search_start(Search *search, const Exercise *exercise, const Letters *letters, Posed posed);
void search_end(Search *search);

DrawSource search_source(Search *search);

/* Adds a fault if the pool is empty or hopeless, and a warning if its draws are not nice. */
void search_explain(const Search *search, const Pool *pool, Faults *faults);

#endif

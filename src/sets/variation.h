/* How a problem differs from paper to paper, as `vary`, `require` and `generate` state it. */
#ifndef ODESHEET_SETS_VARIATION_H
#define ODESHEET_SETS_VARIATION_H

#include "draw/traits.h"
#include "sets/reader.h"

/* One item of a letter's list: a formula, or else a range of `count` numbers, in thousandths. */
typedef struct {
    Text formula;
    int64_t first, step, count;
} ValueRange;

typedef struct {
    Text name;
    LIST(ValueRange) ranges;
    int64_t count; /* of values, in all its ranges */
} Letter;

struct Variation {
    Span span;
    bool generated;
    Traits traits;
    LIST(Letter) letters;
    uint64_t hash; /* of all this, whatever its spacing and the order of its keys */
};

/* NULL if the fields have neither `vary` nor `generate`. */
const Variation *variation_read(SetReader *reader, const Fields *fields);

#endif

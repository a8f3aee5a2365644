/* Encloses sums at the sample in doubles, which settle most signs at a small part of the cost of Arb's balls.
 * Private to src/number. */
#ifndef ODESHEET_NUMBER_ROUGH_H
#define ODESHEET_NUMBER_ROUGH_H

#include "number/sum.h"

/* The value is within `radius` of re + im i. Where doubles cannot vouch for that, all three are NAN. */
typedef struct {
    double re, im, radius;
} Disc;

/* The C library's functions are trusted to 250 units in the last place. Their last digits differ between
 * machines, so a disc may show a sign, but no digit. */
Disc disc_at_sample(Field *field, Sum sum);

#endif

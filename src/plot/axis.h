/* One axis of a plot: its range, its ticks at round numbers, and how its coordinates are written. */
#ifndef ODESHEET_PLOT_AXIS_H
#define ODESHEET_PLOT_AXIS_H

#include "base/buffer.h"
#include "formula/print.h"

typedef struct {
    double at;
    const Expr *label;
} Tick;

typedef struct {
    const Expr *name;
    double low, high;
    double origin; /* what is taken from each coordinate, where TeX has too few digits for the whole */
    int exponent;  /* coordinates are written as multiples of this power of ten */
    LIST(Tick) ticks;
    Exprs others; /* the names after `name`, where it measures several unknowns */
} Axis;

typedef enum { AXIS_UP, AXIS_ACROSS, AXIS_ACROSS_IN_PI } AxisKind;

/* For low < high, with their distance between 10^-100 and 10^100 and no less than 10^-9 of either. */
Axis axis_of(Arena *arena, const Expr *name, double low, double high, AxisKind kind);

/* The least round number, of one or two digits, that is at least `length`. */
double round_length(double length);

/* "y", or "x, y". */
const char *axis_names(Arena *arena, const Axis *axis, const PrintStyle *style);

void write_coordinate(Buffer *out, const Axis *axis, double value);

#endif

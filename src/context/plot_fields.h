/* A plot as templates see it. Coordinates are strings that pgfplots reads, with a point in every language. */
#ifndef ODESHEET_CONTEXT_PLOT_FIELDS_H
#define ODESHEET_CONTEXT_PLOT_FIELDS_H

#include "plot/plot.h"
#include "template/value.h"

/* None for NULL. */
Value plot_value(Arena *arena, const Formatter *formatter, const Graph *graph);

#endif

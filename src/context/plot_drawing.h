/* A plot for a page, in the units of an SVG picture and in words. docs/web.md lists the fields. */
#ifndef ODESHEET_CONTEXT_PLOT_DRAWING_H
#define ODESHEET_CONTEXT_PLOT_DRAWING_H

#include "context/plot_fields.h"

/* plot_value, with a field `drawing` where it is for a page and is drawn. */
Value drawn_plot_value(Arena *arena, const Formatter *formatter, const Graph *graph);

/* What one who cannot see it needs to know, as plain text: the axes, and with `curves` what is drawn. */
Value plot_description(Arena *arena, const Formatter *formatter, const Graph *graph, bool curves);

#endif

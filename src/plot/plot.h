/* The plot of a solved problem: which curves it has, over what range, and their points.
 *
 * Every point lies within the axes, so TeX meets no dimension that is too large. A graph lives in the arena
 * of its problem. */
#ifndef ODESHEET_PLOT_PLOT_H
#define ODESHEET_PLOT_PLOT_H

#include "passage/passage.h"
#include "plot/axis.h"
#include "plot/portrait.h"
#include "plot/trace.h"
#include "sets/set.h"

typedef enum {
    CURVE_SOLUTION,
    CURVE_MEMBER,
    CURVE_TRANSIENT,
    CURVE_STEADY,
    CURVE_FORCING,
    CURVE_COMPONENT,
    CURVE_AMPLITUDE,
    CURVE_IN_PHASE,
    CURVE_OUT_OF_PHASE
} CurveRole;

typedef struct {
    CurveRole role;
    Quasi function;
    Relations constants; /* what picks a member out of its family */
    Polyline points;     /* two in a row have the same x where it jumps */
    int divisor;         /* of a forcing that would dwarf the solution; else 0 */
    const Expr *name;    /* of a component */
    bool dotted;         /* its points are the terms of a sequence, and are not joined */
} Curve;

/* An impulse. The arrow's height is a share of the plot's, and says only which way it acts. */
typedef struct {
    double at, height;
    const Expr *weight;
} Arrow;

/* An equilibrium. */
typedef struct {
    double at;
    bool stable;
} Rest;

typedef struct {
    const char *note; /* a phrase that says what the curves are, or why there are none; or NULL */
    int free_constants;
    LIST(Curve) curves;
    LIST(Arrow) arrows;
    Polyline ticks; /* the two ends of each segment of a direction field */
    LIST(Rest) rests;
    Polyline flows; /* the foot and the tip of each arrow on a phase line */
    Axis x, y;
    const Drawing *portrait; /* in the place of the curves, or NULL */
} Graph;

static inline bool graph_is_drawn(const Graph *graph)
{
    return graph && (graph->curves.count || graph->portrait || graph->ticks.count);
}

/* NULL, with a fault, if the range is malformed or too long to draw. */
const Graph *plot_solution(const Solved *solved, const Plot *plot);

/* Whether any problem of the set asks for a plot. */
bool set_plots(const Set *set);

/* Whether any gives the student empty axes. */
bool set_gives_axes(const Set *set);

#endif

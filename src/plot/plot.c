#include "plot/plot.h"

#include "number/approximate.h"
#include "number/form.h"
#include "plot/elementary.h"
#include "plot/response_curve.h"
#include "plot/slope_field.h"
#include "plot/stretches.h"

#include <math.h>

#define LARGEST 1e100
#define SMALLEST 1e-100
#define ARROW_ROOM 1.15 /* for the weight beside its tip */

typedef struct {
    const Problem *problem;
    const Figure *figure;
    Field *field;
    const Plot *plot;
    Graph *graph;
    Scalar from;
    double span; /* 0 until the author, the conditions or the curves have set it */
    bool in_pi;
} Plotter;

static void add_curve(Plotter *plotter, CurveRole role, Quasi function, Relations constants)
{
    PUSH(plotter->field->arena, plotter->graph->curves, (Curve){role, function, constants});
}

/* A family is `base` plus any multiples of its directions. */
typedef struct {
    const char *constant;
    Quasi function;
} Direction;

typedef struct {
    Quasi base;
    LIST(Direction) directions;
} Members;

static Members members_of(Field *field, const Figure *figure)
{
    Members members = {figure->solution};
    EACH (name, figure->constants) {
        Scalar constant = scalar_unknown(field, *name);
        Quasi direction = quasi_coefficient(field, members.base, constant, 1);
        if (!quasi_is_zero(direction))
            PUSH(field->arena, members.directions, (Direction){*name, direction});
        members.base = quasi_coefficient(field, members.base, constant, 0);
    }
    return members;
}

enum { VARIED_CONSTANTS = 3, MEMBERS = 3, MOST_CURVES = 4 };

/* The legend names the constants that are not zero, or else the first. */
static void add_member(Plotter *plotter, Members members, const int *values)
{
    Field *field = plotter->field;
    Arena *arena = field->arena;
    Quasi member = members.base;
    Relations constants = {0};
    bool all_zero = !values[0] && !values[1] && !values[2];
    for (int i = 0; i < VARIED_CONSTANTS && i < members.directions.count; i++) {
        Direction direction = members.directions.items[i];
        member = quasi_add(field, member, quasi_scale(field, direction.function, scalar_integer(values[i])));
        if (values[i] || (all_zero && i == 0))
            PUSH(arena, constants,
                 relation_of(arena, expr_name(arena, direction.constant), expr_integer(arena, values[i])));
    }
    add_curve(plotter, CURVE_MEMBER, member, constants);
}

static void add_family(Plotter *plotter, Members members, Quasi steady)
{
    static const int choices[VARIED_CONSTANTS][MEMBERS][VARIED_CONSTANTS] = {
        {{1}, {2}, {-1}}, {{1, 0}, {0, 1}, {-1, -1}}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    int count = plotter->graph->free_constants = members.directions.count;
    plotter->graph->note = "plot.family";
    for (int i = 0; i < MEMBERS; i++)
        add_member(plotter, members, choices[(count < VARIED_CONSTANTS ? count : VARIED_CONSTANTS) - 1][i]);
    if (!quasi_is_zero(steady))
        add_curve(plotter, CURVE_STEADY, steady, (Relations){0});
    else if (!quasi_is_zero(members.base))
        add_member(plotter, members, (const int[VARIED_CONSTANTS]){0});
}

static void add_components(Plotter *plotter)
{
    const Figure *figure = plotter->figure;
    for (int i = 0; i < figure->components.count; i++)
        PUSH(plotter->field->arena, plotter->graph->curves,
             (Curve){CURVE_COMPONENT, quasi_component(plotter->field, figure->solution, i + 1),
                     .name = figure->components.items[i]});
}

static void choose_curves(Plotter *plotter)
{
    const Figure *figure = plotter->figure;
    Quasi steady = figure->steady, transient = quasi_sub(plotter->field, figure->solution, steady);
    Members members = members_of(plotter->field, figure);
    if (members.directions.count > 0) {
        add_family(plotter, members, steady);
        return;
    }
    add_curve(plotter, CURVE_SOLUTION, figure->solution, (Relations){0});
    if (!quasi_is_zero(steady) && !quasi_is_zero(transient)) {
        add_curve(plotter, CURVE_TRANSIENT, transient, (Relations){0});
        add_curve(plotter, CURVE_STEADY, steady, (Relations){0});
    }
}

/* Impulses alone make no curve. */
static void add_forcing(Plotter *plotter)
{
    bool seen = false;
    EACH (mode, plotter->figure->forcing)
        seen |= !mode->onset || !mode->onset->impulse;
    if (seen && plotter->graph->curves.count < MOST_CURVES)
        add_curve(plotter, CURVE_FORCING, plotter->figure->forcing, (Relations){0});
}

static bool is_multiple_of_pi(Field *field, Scalar a)
{
    return scalar_is_rational(scalar_div(field, a, scalar_pi(field)));
}

static void set_range(Plotter *plotter, Scalar from, Scalar to)
{
    Field *field = plotter->field;
    plotter->from = from;
    plotter->span = scalar_to_double(field, scalar_sub(field, to, from));
    plotter->in_pi = plotter->span > 0 && is_multiple_of_pi(field, from) && is_multiple_of_pi(field, to);
}

static Scalar read_end(const Plotter *plotter, const Text *text)
{
    const Problem *problem = plotter->problem;
    Field *field = plotter->field;
    Scalar end = evaluate_constant(&problem->scope,
                                   read_expression(field->work, text, &problem->statement.vocabulary));
    if (scalar_holds(field, end) & HOLDS_LETTER || !scalar_is_real(field, end))
        work_refuse(field->work, text->span, "Write a range such as 0..4pi.",
                    "the range of a plot must end in real numbers, with no letters");
    return end;
}

static void take_authors_range(Plotter *plotter)
{
    Field *field = plotter->field;
    Scalar from = read_end(plotter, &plotter->plot->from), to = read_end(plotter, &plotter->plot->to);
    if (scalar_sign(field, scalar_sub(field, to, from)) != SIGN_POSITIVE)
        work_refuse(field->work, plotter->plot->to.span, "Write the smaller end first, as in 0..4pi.",
                    "the range of this plot is empty");
    const Figure *figure = plotter->figure;
    if (figure->from_zero &&
        (scalar_sign(field, from) == SIGN_NEGATIVE ||
         (!scalar_is_zero(field, figure->end) && jumps_compare(field, to, figure->end) == SIGN_POSITIVE)))
        work_refuse(field->work, plotter->plot->from.span, "Start it at 0, or write `plot: true`.",
                    "the range of this plot reaches beyond what is known: a transform starts at 0, and three "
                    "periods are drawn at most");
    if (figure->interval &&
        !(interval_holds(field, figure->interval, from) && interval_holds(field, figure->interval, to)))
        work_refuse(field->work, plotter->plot->from.span, "Keep both ends inside it, or write `plot: true`.",
                    "the range of this plot reaches beyond the interval of the solution");
    set_range(plotter, from, to);
}

/* From the first point of the conditions to their last. */
static void take_range_of_conditions(Plotter *plotter)
{
    Field *field = plotter->field;
    const Scalar *first = NULL, *last = NULL;
    EACH (condition, plotter->problem->conditions)
        EACH (term, condition->terms) {
            if (scalar_holds(field, term->point) & HOLDS_LETTER)
                return;
            if (!first || scalar_sign(field, scalar_sub(field, term->point, *first)) == SIGN_NEGATIVE)
                first = &term->point;
            if (!last || scalar_sign(field, scalar_sub(field, term->point, *last)) == SIGN_POSITIVE)
                last = &term->point;
        }
    if (first)
        set_range(plotter, *first, *last);
}

static _Noreturn void refuse_range(const Plotter *plotter, const char *complaint)
{
    work_refuse(plotter->field->work, plotter->plot->to.span,
                "Give this problem another range, as in `plot: 0..10`, or `plot: false`.",
                "this solution cannot be plotted: %s", complaint);
}

/* Up to the last jump, and then long enough to show what the last ripples do. */
static double natural_span(const Plotter *plotter, Trace ripples)
{
    Field *field = plotter->field;
    const Figure *figure = plotter->figure;
    double last = 0, rest = trace_span(ripples);
    const Quasi functions[] = {figure->solution, figure->forcing};
    for (int i = 0; i < COUNT_OF(functions); i++)
        EACH (mode, functions[i])
            if (mode->onset)
                last =
                    fmax(last, scalar_to_double(field, scalar_sub(field, mode->onset->point, plotter->from)));
    bool moves = false;
    EACH (ripple, ripples)
        moves |= ripple->growth != 0 || ripple->frequency != 0;
    return last + (last > 0 && !moves ? last / 2 : rest);
}

static void lay_x_axis(Plotter *plotter, Trace ripples)
{
    enum { MOST_CYCLES = 200 };
    double span = plotter->span > 0 ? plotter->span : natural_span(plotter, ripples);
    double from = scalar_to_double(plotter->field, plotter->from);
    if (!(span > SMALLEST && span < LARGEST && span > 1e-9 * fabs(from)))
        refuse_range(plotter, "its range is too long or too short to be drawn");
    plotter->span = plotter->span > 0 ? span : round_length(span);
    if (trace_cycles(ripples, plotter->span) > MOST_CYCLES)
        refuse_range(plotter, arena_format(plotter->field->arena,
                                           "it swings more than %d times over the range", MOST_CYCLES));
    plotter->graph->x =
        axis_of(plotter->field->arena,
                expr_name(plotter->field->arena, plotter->problem->statement.vocabulary.variable), from,
                from + plotter->span, plotter->in_pi ? AXIS_ACROSS_IN_PI : AXIS_ACROSS);
}

/* It always holds zero, and leaves a margin beyond the curves. */
static void lay_y_axis(Plotter *plotter)
{
    double low = 0, high = 0;
    EACH (curve, plotter->graph->curves)
        EACH (point, curve->points) {
            if (!(fabs(point->y) < LARGEST))
                refuse_range(plotter, "it grows too large over the range");
            low = fmin(low, point->y);
            high = fmax(high, point->y);
        }
    double reach = high - low > SMALLEST ? fmax(high, -low) : 1;
    EACH (arrow, plotter->graph->arrows) {
        arrow->height *= reach;
        low = fmin(low, ARROW_ROOM * arrow->height);
        high = fmax(high, ARROW_ROOM * arrow->height);
    }
    double margin = high - low > SMALLEST ? (high - low) / 16 : 1;
    plotter->graph->y = axis_of(plotter->field->arena, problem_unknown(plotter->problem), low - margin,
                                high + margin, AXIS_UP);
    Exprs components = plotter->figure->components;
    if (components.count) {
        plotter->graph->y.name = components.items[0];
        plotter->graph->y.others = (Exprs){components.items + 1, components.count - 1};
    }
}

static double height_of(const Curve *curve)
{
    double most = 0;
    EACH (point, curve->points)
        most = fmax(most, fabs(point->y));
    return most;
}

/* A forcing that would dwarf the solution is divided by 2, 5, 10, 20, ... */
static void scale_forcing(Graph *graph)
{
    enum { TALLEST = 4, LARGEST_DIVISOR = 100000000 };
    Curve *forcing = &graph->curves.items[graph->curves.count - 1];
    double excess = height_of(forcing) / fmax(height_of(graph->curves.items), SMALLEST);
    if (forcing->role != CURVE_FORCING || excess <= TALLEST || excess > LARGEST_DIVISOR)
        return;
    forcing->divisor = 1;
    for (int turn = 0; excess > 2 * forcing->divisor; turn++)
        forcing->divisor = turn % 3 == 1 ? forcing->divisor / 2 * 5 : 2 * forcing->divisor;
    EACH (point, forcing->points)
        point->y /= forcing->divisor;
}

static void add_arrows(Plotter *plotter, Quasi f)
{
    Field *field = plotter->field;
    EACH (mode, f) {
        if (!mode->onset || !mode->onset->impulse || scalar_is_zero(field, mode->factor.items[0]))
            continue;
        Scalar weight = mode->factor.items[0];
        double after = scalar_to_double(field, scalar_sub(field, mode->onset->point, plotter->from));
        if (after >= 0 && after <= plotter->span)
            PUSH(field->arena, plotter->graph->arrows,
                 (Arrow){plotter->graph->x.low + after, scalar_looks_negative(field, weight) ? -1 : 1,
                         scalar_form(field, weight)});
    }
}

static void draw_curves(Plotter *plotter)
{
    enum { STEPS_ACROSS = 2000, STEPS_UP = 1000 }; /* each is a twentieth of a millimetre or so */
    Arena *arena = plotter->field->arena;
    Graph *graph = plotter->graph;
    Stretches *traces = NEW_ARRAY(arena, Stretches, graph->curves.count);
    Trace ripples = {0};
    bool elementary = plotter->figure->interval;
    for (int i = 0; i < graph->curves.count && !elementary; i++) {
        traces[i] = stretches_of(plotter->field, graph->curves.items[i].function, plotter->from);
        EACH (ripple, traces[i].items[traces[i].count - 1].trace)
            PUSH(arena, ripples, *ripple);
    }
    lay_x_axis(plotter, ripples);
    for (int i = 0; i < graph->curves.count; i++)
        graph->curves.items[i].points =
            elementary
                ? elementary_sample(plotter->field,
                                    quasi_at(plotter->field, graph->curves.items[i].function, SCALAR_ZERO),
                                    graph->x.low, plotter->span)
                : stretches_sample(arena, traces[i], plotter->span);
    scale_forcing(graph);
    add_arrows(plotter, plotter->figure->solution);
    add_arrows(plotter, plotter->figure->forcing);
    if (graph->arrows.count && !graph->note)
        graph->note = "plot.impulses";
    lay_y_axis(plotter);
    Point slack = {plotter->span / STEPS_ACROSS, (graph->y.high - graph->y.low) / STEPS_UP};
    EACH (curve, graph->curves) {
        curve->points = polyline_thinned_between_jumps(arena, curve->points, slack);
        EACH (point, curve->points)
            point->x += graph->x.low;
    }
}

static void lay_portrait(Plotter *plotter)
{
    Arena *arena = plotter->field->arena;
    const Portrait *portrait = plotter->figure->portrait;
    Drawing drawing = draw_portrait(plotter->field, portrait, false);
    Graph *graph = plotter->graph;
    graph->portrait = arena_copy(arena, &drawing, sizeof drawing);
    graph->x = axis_of(arena, portrait->names[0], drawing.centre.x - drawing.reach,
                       drawing.centre.x + drawing.reach, AXIS_ACROSS);
    graph->y = axis_of(arena, portrait->names[1], drawing.centre.y - drawing.reach,
                       drawing.centre.y + drawing.reach, AXIS_ACROSS);
}

/* A sequence has a point at each whole number of the range. */
static void draw_terms(Plotter *plotter)
{
    enum { USUAL_TERMS = 10, MOST_TERMS = 200 };
    Field *field = plotter->field;
    Graph *graph = plotter->graph;
    double from = scalar_to_double(field, plotter->from);
    double span = plotter->plot->from.chars ? plotter->span : fmax(plotter->span, USUAL_TERMS);
    if (span < 1 || span > MOST_TERMS || fabs(from) > 1e6)
        refuse_range(plotter,
                     arena_format(field->arena,
                                  "a sequence is drawn over 1 to %d steps, at indices up to a million",
                                  MOST_TERMS));
    graph->x = axis_of(field->arena, expr_name(field->arena, plotter->problem->statement.vocabulary.variable),
                       from, from + span, AXIS_ACROSS);
    int kept = 0;
    EACH (tick, graph->x.ticks)
        if (tick->at == floor(tick->at))
            graph->x.ticks.items[kept++] = (Tick){tick->at, expr_integer(field->arena, (long)tick->at)};
    graph->x.ticks.count = kept;
    EACH (curve, graph->curves) {
        curve->dotted = true;
        for (int index = (int)ceil(from); index <= from + span; index++) {
            Scalar term = quasi_at(field, curve->function, scalar_integer(index));
            PUSH(field->arena, curve->points, (Point){index, scalar_to_double(field, term)});
        }
    }
    lay_y_axis(plotter);
    Expr *term = expr_copy(field->arena, expr_binary(field->arena, EXPR_AT, graph->y.name, graph->x.name));
    term->order = (int)plotter->problem->statement.vocabulary.indexing - INDEX_BRACKETED;
    graph->y.name = term;
}

static void lay_response(Plotter *plotter)
{
    if (plotter->plot->from.chars)
        take_authors_range(plotter);
    if (!draw_response_curve(plotter->field, plotter->figure->response,
                             scalar_to_double(plotter->field, plotter->from), plotter->span, plotter->graph))
        refuse_range(plotter, "its frequencies are negative, or its numbers are too large or too small");
}

static void make_graph(void *data)
{
    Plotter *plotter = data;
    plotter->graph->note = plotter->figure->obstacle;
    if (plotter->graph->note)
        return;
    if (plotter->figure->portrait || plotter->figure->response) {
        (plotter->figure->portrait ? lay_portrait : lay_response)(plotter);
        return;
    }
    if (plotter->plot->from.chars)
        take_authors_range(plotter);
    else if (!scalar_is_zero(plotter->field, plotter->figure->end))
        set_range(plotter, SCALAR_ZERO, plotter->figure->end);
    else
        take_range_of_conditions(plotter);
    if (plotter->figure->curves) {
        draw_slope_field(plotter->field, plotter->figure->curves,
                         scalar_to_double(plotter->field, plotter->from),
                         plotter->plot->from.chars ? plotter->span : 0, plotter->graph);
        return;
    }
    (plotter->figure->components.count ? add_components : choose_curves)(plotter);
    if (plotter->figure->interval && plotter->span == 0) {
        PlotRange extent =
            elementary_range(plotter->field, plotter->figure->interval,
                             quasi_at(plotter->field, plotter->graph->curves.items[0].function, SCALAR_ZERO));
        set_range(plotter, extent.from, extent.to);
    }
    add_forcing(plotter);
    (plotter->field->discrete ? draw_terms : draw_curves)(plotter);
}

const Graph *plot_solution(const Solved *solved, const Plot *plot)
{
    Field *field = solved->problem->field;
    Plotter plotter = {solved->problem, &solved->figure, field, plot, NEW(field->arena, Graph)};
    return work_attempt(field->work, make_graph, &plotter) ? plotter.graph : NULL;
}

static bool is_plotted(const Exercise *exercise, bool with_axes)
{
    bool plotted = with_axes ? exercise->settings->plot.axes : exercise->settings->plot.wanted;
    /* Portraits to choose from need what axes need. */
    plotted |= exercise->settings->plot.wanted && exercise->settings->ask.row->pictured;
    EACH (part, exercise->parts)
        plotted |=
            (part->plot.wanted && part->ask.row->pictured) || (part->own && is_plotted(part->own, with_axes));
    return plotted;
}

static bool any_plot(const Set *set, bool with_axes)
{
    EACH (section, set->sections)
        EACH (exercise, section->exercises)
            if (is_plotted(exercise, with_axes))
                return true;
    return false;
}

bool set_plots(const Set *set)
{
    return any_plot(set, false);
}

bool set_gives_axes(const Set *set)
{
    return any_plot(set, true);
}

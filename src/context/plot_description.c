/* The numbers are those that could be read off the picture, and the phrases say that they are rough. */
#include "context/plot_drawing.h"

#include <math.h>

enum { MOST_NAMED_JUMPS = 8, MOST_PLAIN_PLACES = 6 };

typedef struct {
    Buffer out;
    Formatter plain;
    const Graph *graph;
} Describer;

static const char *formula_text(const Describer *d, const Expr *expr)
{
    Buffer text = {d->out.arena};
    print_expr(&text, expr, &d->plain.style);
    return buffer_string(&text);
}

/* To between a hundredth and a thousandth of the axis. */
static const char *reading(const Describer *d, const Axis *axis, double value)
{
    int places = 0;
    double unit = 1, length = axis->high - axis->low;
    for (; unit * 100 > length * 1.001; places++)
        unit /= 10;
    for (; unit * 1000 <= length; places--)
        unit *= 10;
    double rounded = floor(value / unit + 0.5) * unit;
    char *text = rounded == 0 ? arena_format(d->out.arena, "0")
                 : places > MOST_PLAIN_PLACES || places < -MOST_PLAIN_PLACES
                     ? arena_format(d->out.arena, "%.3g", rounded)
                     : arena_format(d->out.arena, "%.*f", places > 0 ? places : 0, rounded);
    char *point = strchr(text, '.');
    for (char *last = text + strlen(text) - 1;
         point && !strchr(text, 'e') && last >= point && strchr("0.", *last);)
        *last-- = '\0';
    if (point && *point && d->plain.style.decimal_comma)
        *point = ',';
    return text;
}

static void add_sentence(Describer *d, const char *key, const Filling *fillings)
{
    buffer_add(&d->out, d->out.length ? " " : "");
    write_phrase(&d->out, &d->plain, key, 0, fillings);
}

#define SENTENCE(d, key, ...) add_sentence(d, key, (const Filling[]){__VA_ARGS__, {0}})

static void describe_axes(Describer *d, const char *key)
{
    const Axis *x = &d->graph->x, *y = &d->graph->y;
    SENTENCE(d, key, {"x", formula_text(d, x->name)}, {"left", reading(d, x, x->low)},
             {"right", reading(d, x, x->high)}, {"y", axis_names(d->out.arena, y, &d->plain.style)},
             {"bottom", reading(d, y, y->low)}, {"top", reading(d, y, y->high)});
}

static void describe_jumps(Describer *d, Polyline points)
{
    const Axis *x = &d->graph->x, *y = &d->graph->y;
    for (int i = 1, named = 0; i < points.count && named < MOST_NAMED_JUMPS; i++)
        if (points.items[i].x == points.items[i - 1].x) {
            SENTENCE(d, "describe.jump", {"x", formula_text(d, x->name)},
                     {"at", reading(d, x, points.items[i].x)}, {"from", reading(d, y, points.items[i - 1].y)},
                     {"to", reading(d, y, points.items[i].y)});
            named++;
        }
}

/* How often it turns back by enough to be seen. */
static int count_turns(const Axis *axis, Polyline points)
{
    double least = (axis->high - axis->low) / 100, extreme = points.items[0].y;
    int turns = 0, heading = 0;
    EACH (point, points) {
        double moved = point->y - extreme;
        bool onwards = moved * heading > 0;
        if (!onwards && fabs(moved) < least)
            continue;
        turns += !onwards && heading;
        heading = moved > 0 ? 1 : -1;
        extreme = point->y;
    }
    return turns;
}

static void describe_curve(Describer *d, Polyline points, const char *label)
{
    const Axis *y = &d->graph->y;
    double low = points.items[0].y, high = low;
    EACH (point, points) {
        low = fmin(low, point->y);
        high = fmax(high, point->y);
    }
    SENTENCE(d, "describe.curve", {"label", label}, {"start", reading(d, y, points.items[0].y)},
             {"end", reading(d, y, points.items[points.count - 1].y)});
    int turns = count_turns(y, points);
    if (turns) {
        buffer_add_char(&d->out, ' ');
        write_phrase(&d->out, &d->plain, "describe.turns", turns,
                     (Filling[]){{"low", reading(d, y, low)}, {"high", reading(d, y, high)}, {0}});
    }
    describe_jumps(d, points);
}

static void describe_curves(Describer *d)
{
    Arena *arena = d->out.arena;
    const Graph *graph = d->graph;
    Value curves = value_get(arena, plot_value(arena, &d->plain, graph), "curves");
    for (int i = 0; i < graph->curves.count; i++) {
        Value label = value_get(arena, value_at(arena, curves, i), "label");
        if (graph->curves.items[i].points.count && value_is_string(label))
            describe_curve(d, graph->curves.items[i].points,
                           arena_string(arena, label.string.chars, label.string.length));
    }
    EACH (arrow, graph->arrows)
        SENTENCE(d, "describe.impulse", {"weight", formula_text(d, arrow->weight)},
                 {"x", formula_text(d, graph->x.name)}, {"at", reading(d, &graph->x, arrow->at)});
}

static const char *point_reading(const Describer *d, Point point)
{
    return arena_format(d->out.arena, "(%s%s %s)", reading(d, &d->graph->x, point.x),
                        d->plain.style.decimal_comma ? ";" : ",", reading(d, &d->graph->y, point.y));
}

/* Each line through the equilibrium is drawn in two halves, and told by the end of one. */
static bool describe_line(Describer *d, const Orbit *half)
{
    const Drawing *portrait = d->graph->portrait;
    if (half->role != ORBIT_EIGENLINE && half->role != ORBIT_STILL)
        return false;
    Point end = half->points.items[half->points.count - 1];
    const Point *arrow = half->arrows.count ? half->arrows.items : NULL;
    bool outwards = arrow && (arrow[1].x - arrow[0].x) * end.x + (arrow[1].y - arrow[0].y) * end.y > 0;
    Point through = {portrait->centre.x + portrait->reach * end.x,
                     portrait->centre.y + portrait->reach * end.y};
    if (end.x > 0 || (end.x == 0 && end.y > 0))
        SENTENCE(d,
                 !arrow     ? "describe.still"
                 : outwards ? "describe.outwards"
                            : "describe.inwards",
                 {"point", point_reading(d, through)});
    return true;
}

/* Positive if the orbits turn anticlockwise, and zero if they run straight. */
static double turning_of(const Drawing *portrait)
{
    const double least = 1e-3;
    EACH (orbit, portrait->orbits) {
        const Point *arrow = orbit->arrows.items;
        if (!orbit->arrows.count)
            continue;
        Point step = {arrow[1].x - arrow[0].x, arrow[1].y - arrow[0].y};
        double across = arrow[0].x * step.y - arrow[0].y * step.x;
        if (fabs(across) > least * fabs(arrow[0].x * step.x + arrow[0].y * step.y))
            return across;
    }
    return 0;
}

static void describe_portrait(Describer *d)
{
    const Drawing *portrait = d->graph->portrait;
    SENTENCE(d, "describe.equilibrium", {"point", point_reading(d, portrait->centre)});
    bool lined = false;
    EACH (orbit, portrait->orbits)
        lined |= describe_line(d, orbit);
    double turning = lined ? 0 : turning_of(portrait);
    if (turning != 0)
        add_sentence(d, turning > 0 ? "portrait.anticlockwise" : "portrait.clockwise", NULL);
    if (portrait->start)
        SENTENCE(d, "describe.start", {"point", point_reading(d, *portrait->start)});
}

Value plot_description(Arena *arena, const Formatter *formatter, const Graph *graph, bool curves)
{
    Describer d = {{arena}, formatter_of(formatter->phrases, &medium_plain, formatter->faults), graph};
    describe_axes(&d, !curves ? "describe.axes" : graph->portrait ? "describe.portrait" : "describe.plot");
    if (curves && graph->portrait)
        describe_portrait(&d);
    else if (curves)
        describe_curves(&d);
    return value_string(buffer_string(&d.out));
}

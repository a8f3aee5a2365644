#include "context/plot_fields.h"

#include "context/step_fields.h"

static Value coordinate_value(Arena *arena, const Axis *axis, double value)
{
    Buffer out = {arena};
    write_coordinate(&out, axis, value);
    return value_raw_bytes(out.chars, out.length);
}

static Value name_value(Arena *arena, const Formatter *formatter, const Axis *axis)
{
    if (!axis->others.count)
        return formula_value(arena, formatter, axis->name);
    PrintStyle latex = formatter->style, text = formatter->style;
    latex.format = PRINT_LATEX;
    text.format = PRINT_TEXT;
    const char *names = axis_names(arena, axis, &latex);
    return OBJECT(arena, {"latex", is_for_page(formatter) ? value_string(names) : value_raw(names)},
                  {"text", value_string(axis_names(arena, axis, &text))});
}

static Value axis_value(Arena *arena, const Formatter *formatter, const Axis *axis)
{
    Value ticks = value_list(arena);
    EACH (tick, axis->ticks)
        value_push(ticks, OBJECT(arena, {"at", coordinate_value(arena, axis, tick->at)},
                                 {"label", formula_value(arena, formatter, tick->label)}));
    return OBJECT(arena, {"name", name_value(arena, formatter, axis)},
                  {"low", coordinate_value(arena, axis, axis->low)},
                  {"high", coordinate_value(arena, axis, axis->high)}, {"ticks", ticks});
}

static Value coordinates_value(Arena *arena, const Graph *graph, Polyline points)
{
    enum { POINTS_TO_A_LINE = 6 };
    Buffer out = {arena};
    for (int i = 0; i < points.count; i++) {
        buffer_add(&out, i == 0 ? "(" : i % POINTS_TO_A_LINE ? " (" : "\n(");
        write_coordinate(&out, &graph->x, points.items[i].x);
        buffer_add_char(&out, ',');
        write_coordinate(&out, &graph->y, points.items[i].y);
        buffer_add_char(&out, ')');
    }
    return value_raw_bytes(out.chars, out.length);
}

static Value sentence_value(Arena *arena, const Formatter *formatter, const Step *step)
{
    Buffer out = {arena};
    write_sentence(&out, formatter, step);
    return markup_value(&out);
}

static bool jumps_after(Polyline points, int index)
{
    return index + 1 < points.count && points.items[index + 1].x == points.items[index].x;
}

/* The parts between its jumps. */
static Value pieces_value(Arena *arena, const Graph *graph, Polyline points)
{
    Value pieces = value_list(arena);
    for (int first = 0, last = 0; last < points.count; last++)
        if (last + 1 == points.count || jumps_after(points, last)) {
            value_push(pieces,
                       coordinates_value(arena, graph, (Polyline){points.items + first, last + 1 - first}));
            first = last + 1;
        }
    return pieces;
}

static Value jumps_value(Arena *arena, const Graph *graph, Polyline points)
{
    Value jumps = value_list(arena);
    for (int i = 0; i < points.count; i++)
        if (jumps_after(points, i))
            value_push(
                jumps,
                OBJECT(arena, {"before", coordinates_value(arena, graph, (Polyline){points.items + i, 1})},
                       {"after", coordinates_value(arena, graph, (Polyline){points.items + i + 1, 1})}));
    return jumps;
}

static Value impulses_value(Arena *arena, const Formatter *formatter, const Graph *graph)
{
    Value impulses = value_list(arena);
    EACH (arrow, graph->arrows)
        value_push(
            impulses,
            OBJECT(
                arena, {"foot", coordinates_value(arena, graph, (Polyline){&(Point){arrow->at, 0}, 1})},
                {"tip", coordinates_value(arena, graph, (Polyline){&(Point){arrow->at, arrow->height}, 1})},
                {"weight", formula_value(arena, formatter, arrow->weight)}));
    return impulses;
}

static Value curve_value(Arena *arena, const Formatter *formatter, const Graph *graph, const Curve *curve)
{
    static const char *const roles[] = {"solution",  "member",    "transient", "steady-state", "forcing",
                                        "component", "amplitude", "in-phase",  "out-of-phase"};
    Step label = {curve->divisor ? "plot.forcing.scaled" : arena_format(arena, "plot.%s", roles[curve->role]),
                  curve->divisor};
    EACH (constant, curve->constants)
        PUSH(arena, label.claims, (Claim){CLAIM_ASSUMPTION, *constant, .slot = "constants"});
    if (curve->name)
        PUSH(arena, label.claims,
             (Claim){CLAIM_MENTION, {.sides = {(const Expr **)&curve->name, 1}}, .slot = "name"});
    return OBJECT(arena, {"role", value_string(roles[curve->role])},
                  {"label", sentence_value(arena, formatter, &label)},
                  {"coordinates", coordinates_value(arena, graph, curve->points)},
                  {"pieces", pieces_value(arena, graph, curve->dotted ? (Polyline){0} : curve->points)},
                  {"dotted", value_boolean(curve->dotted)},
                  {"jumps", jumps_value(arena, graph, curve->points)});
}

/* The drawing's own points lie in a square of side 2. */
static Value placed_value(Arena *arena, const Graph *graph, const Point *points, int count)
{
    const Drawing *drawing = graph->portrait;
    Polyline placed = {0};
    for (int i = 0; i < count; i++)
        PUSH(arena, placed,
             (Point){drawing->centre.x + drawing->reach * points[i].x,
                     drawing->centre.y + drawing->reach * points[i].y});
    return coordinates_value(arena, graph, placed);
}

static Value portrait_value(Arena *arena, const Formatter *formatter, const Graph *graph)
{
    const Drawing *drawing = graph->portrait;
    Value orbits = value_list(arena), legend = value_list(arena);
    unsigned listed = 1U << ORBIT_PLAIN;
    EACH (orbit, drawing->orbits) {
        Value arrows = value_list(arena), role = value_string(orbit_styles[orbit->role]);
        for (int i = 0; i < orbit->arrows.count; i += 2)
            value_push(arrows, placed_value(arena, graph, orbit->arrows.items + i, 2));
        value_push(orbits, OBJECT(arena, {"role", role},
                                  {"coordinates",
                                   placed_value(arena, graph, orbit->points.items, orbit->points.count)},
                                  {"arrows", arrows}));
        Step label = {arena_format(arena, "plot.%s", orbit_styles[orbit->role])};
        if (!(listed >> orbit->role & 1))
            value_push(legend,
                       OBJECT(arena, {"role", role}, {"label", sentence_value(arena, formatter, &label)}));
        listed |= 1U << orbit->role;
    }
    Point start = drawing->start ? *drawing->start : (Point){0};
    return OBJECT(
        arena, {"orbits", orbits}, {"legend", legend},
        {"equilibrium", placed_value(arena, graph, &(Point){0}, 1)},
        {"start", drawing->start ? coordinates_value(arena, graph, (Polyline){&start, 1}) : value_none()});
}

/* One path, which a point that is no number breaks after each segment. */
static Value field_value(Arena *arena, const Graph *graph)
{
    Buffer out = {arena};
    for (int i = 0; i < graph->ticks.count; i++) {
        buffer_add_char(&out, '(');
        write_coordinate(&out, &graph->x, graph->ticks.items[i].x);
        buffer_add_char(&out, ',');
        write_coordinate(&out, &graph->y, graph->ticks.items[i].y);
        buffer_add(&out, i % 2 ? ") (nan,nan)\n" : ") ");
    }
    return graph->ticks.count ? markup_value(&out) : value_absent();
}

static Value equilibria_value(Arena *arena, const Graph *graph)
{
    Value rests = value_list(arena);
    EACH (rest, graph->rests) {
        Point ends[] = {{graph->x.low, rest->at}, {graph->x.high, rest->at}};
        value_push(rests, OBJECT(arena, {"at", coordinate_value(arena, &graph->y, rest->at)},
                                 {"stable", value_boolean(rest->stable)},
                                 {"line", coordinates_value(arena, graph, (Polyline){ends, 2})}));
    }
    return graph->ticks.count ? rests : value_absent();
}

static Value flows_value(Arena *arena, const Graph *graph)
{
    Value flows = value_list(arena);
    for (int i = 0; i < graph->flows.count; i += 2)
        value_push(flows, OBJECT(arena, {"foot", coordinate_value(arena, &graph->y, graph->flows.items[i].y)},
                                 {"tip", coordinate_value(arena, &graph->y, graph->flows.items[i + 1].y)}));
    return graph->ticks.count ? flows : value_absent();
}

Value plot_value(Arena *arena, const Formatter *formatter, const Graph *graph)
{
    if (!graph)
        return value_none();
    Value curves = value_list(arena);
    EACH (curve, graph->curves)
        value_push(curves, curve_value(arena, formatter, graph, curve));
    bool drawn = graph_is_drawn(graph);
    return OBJECT(arena,
                  {"note", sentence_value(arena, formatter, &(Step){graph->note, graph->free_constants})},
                  {"curves", curves},
                  {"portrait", graph->portrait ? portrait_value(arena, formatter, graph) : value_absent()},
                  {"impulses", impulses_value(arena, formatter, graph)}, {"field", field_value(arena, graph)},
                  {"equilibria", equilibria_value(arena, graph)}, {"flows", flows_value(arena, graph)},
                  {"x", drawn ? axis_value(arena, formatter, &graph->x) : value_none()},
                  {"y", drawn ? axis_value(arena, formatter, &graph->y) : value_none()});
}

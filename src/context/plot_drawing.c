#include "context/plot_drawing.h"

#include "base/ascii.h"
#include "base/utf8.h"

#include <math.h>

/* In the picture's own units, in which a label is 13 high. */
enum {
    WIDTH = 420,
    AXES_HEIGHT = 190,
    TOP = 28,
    BOTTOM = 26,
    CHARACTER = 8,
    GAP = 8,
    HEAD = 8,
    SQUARE_SIDE = 280
};

typedef struct {
    Arena *arena;
    PrintStyle style;
    const Graph *graph;
    int left, right, top, bottom; /* of the axes */
    int width;
} Canvas;

/* Takes a script that Unicode can write, as in x_1, a_n or 10^(-5), and returns its length; or 0. */
static size_t add_script(Buffer *label, const char *script)
{
    static const char signs[] = "0123456789-ijkmnt";
    static const char *const lowered[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈",
                                          "₉", "₋", "ᵢ", "ⱼ", "ₖ", "ₘ", "ₙ", "ₜ"};
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸",
                                         "⁹", "⁻", "ⁱ", "ʲ", "ᵏ", "ᵐ", "ⁿ", "ᵗ"};
    if (*script != '_' && *script != '^')
        return 0;
    bool bracketed = script[1] == '(';
    const char *start = script + 1 + bracketed;
    size_t length = strspn(start, signs);
    if (!length || (bracketed ? start[length] != ')' : is_letter(start[length])))
        return 0;
    for (size_t i = 0; i < length; i++)
        buffer_add(label, (*script == '_' ? lowered : raised)[strchr(signs, start[i]) - signs]);
    return (size_t)(start - script) + length + bracketed;
}

static const char *typeset_label(Arena *arena, const char *plain)
{
    Buffer label = {arena};
    for (const char *c = plain; *c;) {
        size_t taken = add_script(&label, c);
        if (!taken)
            buffer_add(&label, *c == '-' ? "−" : *c == '\'' ? "′" : (char[]){*c, '\0'});
        c += taken ? taken : 1;
    }
    return buffer_string(&label);
}

static const char *label_of(const Canvas *canvas, const Expr *expr)
{
    Buffer plain = {canvas->arena};
    print_expr(&plain, expr, &canvas->style);
    return typeset_label(canvas->arena, buffer_string(&plain));
}

static int room_for(const Canvas *canvas, const Expr *expr)
{
    const char *label = label_of(canvas, expr);
    int characters = 0;
    for (size_t at = 0, length = strlen(label); at < length; characters++)
        utf8_next(label, length, &at);
    return characters * CHARACTER + GAP;
}

static Canvas canvas_of(Arena *arena, const Formatter *formatter, const Graph *graph)
{
    Canvas canvas = {arena, formatter->style, graph, 2 * CHARACTER, .top = TOP};
    canvas.style.format = PRINT_TERMINAL;
    EACH (tick, graph->y.ticks)
        canvas.left = (int)fmax(canvas.left, room_for(&canvas, tick->label) + 2);
    int beyond = room_for(&canvas, graph->x.name) + 2;
    EACH (tick, graph->x.ticks)
        beyond = (int)fmax(beyond, room_for(&canvas, tick->label) / 2.0);
    canvas.right = graph->portrait ? canvas.left + SQUARE_SIDE : WIDTH - beyond;
    canvas.bottom = canvas.top + (graph->portrait ? SQUARE_SIDE : AXES_HEIGHT);
    canvas.width = canvas.right + beyond;
    return canvas;
}

static double share_of(const Axis *axis, double value)
{
    return (value - axis->low) / (axis->high - axis->low);
}

static Point placed(const Canvas *canvas, Point point)
{
    return (Point){canvas->left + share_of(&canvas->graph->x, point.x) * (canvas->right - canvas->left),
                   canvas->bottom - share_of(&canvas->graph->y, point.y) * (canvas->bottom - canvas->top)};
}

static Value length_value(const Canvas *canvas, double length)
{
    return value_raw(arena_format(canvas->arena, "%.1f", length));
}

static Value point_value(const Canvas *canvas, Point point)
{
    Point at = placed(canvas, point);
    return OBJECT(canvas->arena, {"x", length_value(canvas, at.x)}, {"y", length_value(canvas, at.y)});
}

static Value axis_value(const Canvas *canvas, const Axis *axis)
{
    Value ticks = value_list(canvas->arena);
    bool across = axis == &canvas->graph->x;
    EACH (tick, axis->ticks) {
        Point at = placed(canvas, (Point){tick->at, tick->at});
        value_push(ticks, OBJECT(canvas->arena, {"at", length_value(canvas, across ? at.x : at.y)},
                                 {"label", value_string(label_of(canvas, tick->label))},
                                 {"zero", value_boolean(tick->at == 0)}));
    }
    const char *name = typeset_label(canvas->arena, axis_names(canvas->arena, axis, &canvas->style));
    return OBJECT(canvas->arena, {"name", value_string(name)}, {"ticks", ticks});
}

static Value curve_value(const Canvas *canvas, const Curve *curve)
{
    Buffer path = {canvas->arena};
    Value jumps = value_list(canvas->arena);
    EACH (point, curve->points) {
        bool first = point == curve->points.items, jump = !first && point[-1].x == point->x;
        Point at = placed(canvas, *point);
        if (curve->dotted)
            buffer_format(&path, "M%.1f %.1fa2 2 0 1 0 4 0a2 2 0 1 0-4 0", at.x - 2, at.y);
        else
            buffer_format(&path, "%c%.1f %.1f", first || jump ? 'M' : 'L', at.x, at.y);
        if (jump)
            value_push(jumps, OBJECT(canvas->arena, {"before", point_value(canvas, point[-1])},
                                     {"after", point_value(canvas, *point)}));
    }
    return OBJECT(canvas->arena, {"path", value_raw(buffer_string(&path))}, {"jumps", jumps});
}

/* A triangle with its tip at `to`, which points away from `from`. */
static void add_arrowhead(Buffer *path, Point from, Point to)
{
    double dx = to.x - from.x, dy = to.y - from.y, length = sqrt(dx * dx + dy * dy);
    if (length == 0)
        return;
    Point along = {HEAD * dx / length, HEAD * dy / length};
    buffer_format(path, "M%.1f %.1fL%.1f %.1fL%.1f %.1fZ", to.x, to.y, to.x - along.x + along.y / 3,
                  to.y - along.y - along.x / 3, to.x - along.x - along.y / 3, to.y - along.y + along.x / 3);
}

static Value impulse_value(const Canvas *canvas, const Arrow *arrow)
{
    Point tip = {arrow->at, arrow->height}, from = placed(canvas, (Point){arrow->at, 0}),
          to = placed(canvas, tip);
    Buffer path = {canvas->arena};
    buffer_format(&path, "M%.1f %.1fV%.1f", from.x, from.y, to.y);
    add_arrowhead(&path, from, to);
    return OBJECT(canvas->arena, {"path", value_raw(buffer_string(&path))}, {"tip", point_value(canvas, tip)},
                  {"weight", value_string(label_of(canvas, arrow->weight))});
}

/* A portrait's own points lie in a square of side 2. */
static Point in_portrait(const Canvas *canvas, Point point)
{
    const Drawing *portrait = canvas->graph->portrait;
    return placed(canvas, (Point){portrait->centre.x + portrait->reach * point.x,
                                  portrait->centre.y + portrait->reach * point.y});
}

static Value orbit_value(const Canvas *canvas, const Orbit *orbit)
{
    Buffer path = {canvas->arena}, arrows = {canvas->arena};
    EACH (point, orbit->points) {
        Point at = in_portrait(canvas, *point);
        buffer_format(&path, "%c%.1f %.1f", path.length ? 'L' : 'M', at.x, at.y);
    }
    for (int i = 0; i + 1 < orbit->arrows.count; i += 2)
        add_arrowhead(&arrows, in_portrait(canvas, orbit->arrows.items[i]),
                      in_portrait(canvas, orbit->arrows.items[i + 1]));
    return OBJECT(canvas->arena, {"role", value_string(orbit_styles[orbit->role])},
                  {"path", value_raw(buffer_string(&path))}, {"arrows", value_raw(buffer_string(&arrows))});
}

static Value portrait_value(const Canvas *canvas)
{
    const Drawing *portrait = canvas->graph->portrait;
    if (!portrait)
        return value_none();
    Value orbits = value_list(canvas->arena);
    EACH (orbit, portrait->orbits)
        value_push(orbits, orbit_value(canvas, orbit));
    return OBJECT(canvas->arena, {"orbits", orbits}, {"equilibrium", point_value(canvas, portrait->centre)},
                  {"start", portrait->start ? point_value(canvas, *portrait->start) : value_none()});
}

/* The segments of a direction field, its equilibria, and the arrowheads of the phase line at its edge. */
static Value field_value(const Canvas *canvas)
{
    const Graph *graph = canvas->graph;
    Buffer ticks = {canvas->arena}, flows = {canvas->arena};
    Value rests = value_list(canvas->arena);
    for (int i = 0; i < graph->ticks.count; i++) {
        Point at = placed(canvas, graph->ticks.items[i]);
        buffer_format(&ticks, "%c%.1f %.1f", i % 2 ? 'L' : 'M', at.x, at.y);
    }
    for (int i = 0; i < graph->flows.count; i += 2)
        add_arrowhead(&flows, placed(canvas, graph->flows.items[i]),
                      placed(canvas, graph->flows.items[i + 1]));
    EACH (rest, graph->rests)
        value_push(rests, OBJECT(canvas->arena, {"at", point_value(canvas, (Point){graph->x.high, rest->at})},
                                 {"stable", value_boolean(rest->stable)}));
    return OBJECT(canvas->arena, {"ticks", value_raw(buffer_string(&ticks))},
                  {"flows", value_raw(buffer_string(&flows))}, {"equilibria", rests});
}

static Value drawing_value(Arena *arena, const Formatter *formatter, const Graph *graph)
{
    Canvas canvas = canvas_of(arena, formatter, graph);
    Value curves = value_list(arena), impulses = value_list(arena);
    EACH (curve, graph->curves)
        value_push(curves, curve_value(&canvas, curve));
    EACH (arrow, graph->arrows)
        value_push(impulses, impulse_value(&canvas, arrow));
    return OBJECT(arena, {"width", value_integer(canvas.width)},
                  {"height", value_integer(canvas.bottom + BOTTOM)}, {"left", value_integer(canvas.left)},
                  {"right", value_integer(canvas.right)}, {"top", value_integer(canvas.top)},
                  {"bottom", value_integer(canvas.bottom)}, {"x", axis_value(&canvas, &graph->x)},
                  {"y", axis_value(&canvas, &graph->y)}, {"curves", curves}, {"impulses", impulses},
                  {"portrait", portrait_value(&canvas)},
                  {"field", graph->ticks.count ? field_value(&canvas) : value_none()},
                  {"description", plot_description(arena, formatter, graph, true)},
                  {"axes_description", plot_description(arena, formatter, graph, false)});
}

Value drawn_plot_value(Arena *arena, const Formatter *formatter, const Graph *graph)
{
    Value plot = plot_value(arena, formatter, graph);
    if (graph_is_drawn(graph) && is_for_page(formatter))
        value_set(plot, "drawing", drawing_value(arena, formatter, graph));
    return plot;
}

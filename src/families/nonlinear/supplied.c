/* An equation that no method solves, with the author's answer in the place of one. */
#include "calculus/elementary/value.h"
#include "families/nonlinear/solver.h"
#include "grading/locus.h"

static const char FORMS[] =
    "Write it as y = f(x), or as F(x, y) = C with the constant in one term of the right side.";

/* Its lines, with the values of `vary` put in, and with our name for its constant. */
static Relations read_answer(const FirstOrder *s)
{
    Writer *w = s->writer;
    const Problem *problem = s->problem;
    Scope scope = problem_open_scope(problem);
    Relations typed = read_relations(w->field->work, &problem->answer, &problem->statement.vocabulary),
              lines = {0};
    EACH (line, typed) {
        if (line->kind != RELATION_EQUAL || line->sides.count > 2)
            work_refuse(w->field->work, line->span, FORMS, "this is no equation with two sides");
        const Expr *sides[] = {line->sides.count > 1 ? line->sides.items[0] : w->y,
                               line->sides.items[line->sides.count - 1]};
        Strings constants = free_names(&scope, minus(w, sides[0], sides[1]));
        if (constants.count > (!s->curves.anchored && !lines.count))
            work_refuse(w->field->work, line->span, FORMS, "this has a constant too many");
        for (int i = 0; i < 2; i++) {
            EACH (given, problem->given)
                sides[i] = with_name_replaced(w->arena, sides[i], *given,
                                              number(w, scope_find(&problem->scope, *given)->constant));
            EACH (name, constants)
                sides[i] = with_name_replaced(w->arena, sides[i], *name, s->constant);
        }
        PUSH(w->arena, lines, relation_of(w->arena, sides[0], sides[1]));
        lines.items[lines.count - 1].span = line->span;
    }
    if (!lines.count || (!s->curves.anchored && !relation_mentions(lines.items, s->constant->text)))
        work_refuse(w->field->work, problem->answer.span,
                    "Give the general solution, or a condition that picks this one.",
                    "this answer has no arbitrary constant");
    return lines;
}

static bool is_explicit(const FirstOrder *s, const Relation *line)
{
    return expr_same(line->sides.items[0], s->writer->y) && !expr_mentions(line->sides.items[1], s->y->name);
}

static _Noreturn void refuse_answer(const FirstOrder *s, Span span)
{
    work_refuse(s->writer->field->work, span, FORMS,
                "this answer is wrong, or cannot be proved to solve the problem");
}

static Formula side_with(const FirstOrder *s, const Expr *side, int constant)
{
    Algebra *a = s->a;
    Formula f =
        formula_read(a, with_name_replaced(a->arena, side, s->constant->text, integer(s->writer, constant)));
    return with_base_replaced(s, f, formula_unknown(a, s->y->name, 0).items[0].items[0].base,
                              formula_of_base(a, s->y));
}

/* With a condition, the constant that it found may have been a term or a factor of the right side. */
static Integral integral_of(const FirstOrder *s)
{
    Algebra *a = s->a;
    const Relation *line = read_answer(s).items;
    Formula left = side_with(s, line->sides.items[0], 0), right = side_with(s, line->sides.items[1], 0);
    Formula scale = formula_sub(a, side_with(s, line->sides.items[1], 1), right);
    Integral readings[] = {{left, right, s->curves.anchored ? formula_integer(a, 1) : scale},
                           {left, .scale = right}};
    for (int i = 0; i < (s->curves.anchored ? 2 : 1); i++) {
        const Integral *own = readings + i;
        if (own->scale.count && level_is_constant(s->problem, &s->curves, xy_form(s, level_of(s, own))))
            return *own;
    }
    refuse_answer(s, line->span);
}

static void recognise(FirstOrder *s)
{
    state(s->writer, "supplied.level");
}

static void work(FirstOrder *s)
{
    show_integral(s, integral_of(s), s->constant);
    mark_step(s, STAGE_INTEGRALS);
    show_level_check(s, s->work);
}

static const char *hint(const FirstOrder *s)
{
    (void)s;
    return "hint.supplied";
}

static const MethodRow supplied_method = {.recognise = recognise, .work = work, .hint = hint};

/* Signs are taken on the curve that passes through the sample. */
static void place_constant(const FirstOrder *s, const Expr *curve)
{
    Field *field = s->writer->field;
    Locus locus = {field, minus(s->writer, s->writer->y, curve), s->curves.place, true};
    locus.place.names[locus.place.count++] = s->constant->text;
    Doubles crossings = locus_crossings(&locus, locus.place.count - 1);
    function_place_unknown(field, scalar_unknown(field, s->constant->text),
                           crossings.count ? crossings.items[0] : 1);
}

static Solution *take_explicit(FirstOrder *s, Relations lines)
{
    Writer *w = s->writer;
    Solution *solution = s->work = NEW(w->arena, Solution);
    solution->method = &supplied_method;
    if (!s->curves.anchored)
        place_constant(s, lines.items[0].sides.items[1]);
    EACH (line, lines) {
        const Expr *curve = line->sides.items[1];
        if (!is_explicit(s, line) || !proved_to_satisfy(s, &s->equation, curve) ||
            (s->curves.anchored && !proved_to_satisfy(s, &s->problem->conditions.items[0].stated, curve)))
            refuse_answer(s, line->span);
        if (line == lines.items)
            PUSH(w->arena, solution->branches, curve);
        else
            PUSH(w->arena, solution->lost, curve);
    }
    solution->special = solution->lost;
    show_curve_check(s, "supplied.check", solution->branches.items[0]);
    if (s->curves.anchored)
        bound_solution(s, (Formulas){0});
    return solution;
}

Solution *work_supplied(FirstOrder *s)
{
    Relations lines = read_answer(s);
    return is_explicit(s, lines.items) ? take_explicit(s, lines) : work_method(s, &supplied_method);
}

/* A function or a transform as a problem by itself. */
#include "calculus/convolution.h"
#include "families/laplace/solver.h"

static const Expr *formula_of(const LaplaceSolver *s)
{
    return s->problem->statement.equation.sides.items[1];
}

void start_exercise(LaplaceSolver *s)
{
    Writer *w = s->writer;
    Exercise *x = &s->exercise;
    const Expr *name = s->problem->statement.equation.sides.items[0];
    symbols_reserve(&w->symbols, bare_name(name)->text);
    if (s->problem->statement.form == FORM_TRANSFORM) {
        x->names = (NamePair){taken_at(w, w->y, w->x), name};
        return;
    }
    x->names = (NamePair){name, transform_name(s->laplace, w->y->text)};
    x->original = (Original){name, formula_of(s), evaluate_function(&w->scope, name)};
}

static bool is_convolution(const Expr *form)
{
    return form->kind == EXPR_CONVOLUTION || form->kind == EXPR_DEFINITE;
}

bool holds_convolution(const Expr *form)
{
    return expr_holds(form, EXPR_CONVOLUTION) || expr_holds(form, EXPR_DEFINITE);
}

void need_steps(LaplaceSolver *s)
{
    s->exercise.original = write_in_steps(s->laplace, s->exercise.original);
}

static void define_transform(LaplaceSolver *s, const Expr *meaning, const Expr *between, const Expr *form)
{
    Writer *w = s->writer;
    show(w, DEFINITION(w, meaning, s->exercise.names.transform, between, form));
    s->exercise.transform = keep(w);
    mark_laplace_line(s->laplace, LINES_TRANSFORM);
}

const Expr *period_divisor(const LaplaceSolver *s)
{
    return minus(s->writer, integer(s->writer, 1), delay_form(s->laplace, problem_period(s->problem)));
}

static void check_within_period(const LaplaceSolver *s, const Expr *expr, Scalar period)
{
    Field *field = s->writer->field;
    for (int i = 0; i < expr->count; i++) {
        Scalar end =
            expr->kind == EXPR_INTERVAL ? evaluate_constant(&s->problem->scope, expr->parts[i]) : SCALAR_ZERO;
        if (jumps_compare(field, end, SCALAR_ZERO) == SIGN_NEGATIVE ||
            jumps_compare(field, end, period) == SIGN_POSITIVE)
            scope_reject(&s->problem->scope, expr, "Give the function from 0 to the end of its first period.",
                         "reaches beyond the first period");
        check_within_period(s, expr->parts[i], period);
    }
}

static void screen_periodic(const LaplaceSolver *s)
{
    const Problem *problem = s->problem;
    if (!relation_mentions(&problem->statement.periodicity, s->writer->y->text))
        work_refuse(problem->field->work, problem->statement.periodicity.span,
                    "Write the whole function over one period.",
                    "the period must be that of the function whose transform is asked for");
    check_within_period(s, problem->typed.sides.items[1], problem_period(problem));
}

static void transform_periodic(LaplaceSolver *s)
{
    Writer *w = s->writer;
    Laplace *l = s->laplace;
    Exercise *x = &s->exercise;
    Scalar period = problem_period(s->problem);
    Quasi window = quasi_sub(w->field, quasi_constant(w->field, SCALAR_ONE), jumps_step(w->field, period));
    Quasi once = quasi_mul(w->field, jumps_from_zero(w->field, x->original.value), window);
    NamePair first = laplace_names(l, "g h w k");
    state(w, "laplace.period");
    const Expr *cut = times(w, x->names.function, minus(w, integer(w, 1), step_form(&l->jumps, period)));
    Original original = {first.function, unshifted_form(&l->jumps, once), once};
    show(w, DEFINITION(w, NULL, first.function, cut, original.form));
    mark_laplace_line(l, LINES_STEPS);
    Transformed transformed = transform_by_table(l, original);
    x->bursts = transformed.bursts;
    state(w, "laplace.linearity");
    show(w, DEFINITION(w, transform_of_form(l, first.function), first.transform, transformed.form));
    mark_laplace_line(l, LINES_TRANSFORMED);
    state(w, "laplace.periodic");
    const Expr *divisor = period_divisor(s);
    define_transform(s, NULL, expr_over(w->arena, first.transform, divisor),
                     times(w, expr_over(w->arena, NULL, divisor), transformed.form));
}

static void transform_convolution(LaplaceSolver *s)
{
    Writer *w = s->writer;
    Laplace *l = s->laplace;
    Exercise *x = &s->exercise;
    const Expr *parts[2], *transforms[2];
    Transformed transformed[2];
    Quasi values[2];
    convolution_factors(&w->scope, x->original.form, values);
    for (int i = 0; i < 2; i++)
        parts[i] = x->original.form->kind == EXPR_CONVOLUTION ? x->original.form->parts[i]
                                                              : unshifted_form(&l->jumps, values[i]);
    if (x->original.form->kind == EXPR_DEFINITE) {
        say(w, "laplace.is-convolution");
        show(w, IDENTITY(w, NULL, x->names.function,
                         expr_binary(w->arena, EXPR_CONVOLUTION, parts[0], parts[1])));
    }
    for (int i = 0; i < 2; i++) {
        transformed[i] = transform_by_table(l, (Original){NULL, parts[i], values[i]});
        transforms[i] = transform_of_form(l, parts[i]);
    }
    x->image =
        image_mul(w->field, bursts_image(l, transformed[0].bursts), bursts_image(l, transformed[1].bursts));
    state(w, "laplace.product");
    define_transform(s, transform_of_form(l, x->names.function), times(w, transforms[0], transforms[1]),
                     image_form(l, x->image));
}

void need_transform(LaplaceSolver *s)
{
    Writer *w = s->writer;
    Exercise *x = &s->exercise;
    if (x->transform.key)
        return;
    if (s->problem->statement.periodicity.sides.count) {
        screen_periodic(s);
        transform_periodic(s);
    } else if (is_convolution(x->original.form) &&
               convolution_factors(&w->scope, x->original.form, (Quasi[2]){0})) {
        transform_convolution(s);
    } else {
        Transformed transformed = transform_by_table(s->laplace, x->original);
        x->bursts = transformed.bursts;
        bool single = x->bursts.count == 1 && x->bursts.items[0].entries.count == 1 &&
                      scalar_equal(w->field, x->bursts.items[0].entries.items[0].coefficient, SCALAR_ONE);
        state(w, is_brief(w) ? "laplace.transform.brief" : single ? "hence" : "laplace.linearity");
        define_transform(s, transform_of_form(s->laplace, x->names.function), NULL, transformed.form);
    }
}

bool has_delay(const LaplaceSolver *s)
{
    EACH (term, s->exercise.image)
        if (!scalar_is_zero(s->writer->field, term->delay))
            return true;
    return false;
}

static void screen_image(LaplaceSolver *s, Image image)
{
    Field *field = s->writer->field;
    EACH (term, image) {
        if (!scalar_is_real(field, term->delay) ||
            jumps_compare(field, term->delay, SCALAR_ZERO) == SIGN_NEGATIVE)
            scope_reject(&s->problem->scope, s->problem->typed.sides.items[1],
                         "A delay has a minus sign, as in e^(-2s).",
                         "has an exponential that does not fall, so it is the transform of no function");
        EACH (coefficient, term->fraction.above)
            if (!scalar_is_real(field, *coefficient))
                scope_reject(&s->problem->scope, s->problem->typed.sides.items[1], NULL,
                             "is complex, and the table has only real transforms");
    }
}

void need_function(LaplaceSolver *s)
{
    Writer *w = s->writer;
    Exercise *x = &s->exercise;
    if (x->function.key)
        return;
    bool typed = s->problem->statement.form == FORM_TRANSFORM;
    if (typed) {
        x->image = image_of_tree(s->laplace, formula_of(s));
        screen_image(s, x->image);
    } else if (holds_convolution(formula_of(s))) {
        need_transform(s);
        x->image = x->image.count ? x->image : bursts_image(s->laplace, x->bursts);
    } else {
        aside(w, "function");
        check(w, DEFINITION(w, w->y, x->names.function, x->original.form));
        x->function = keep(w);
        return;
    }
    Inverted inverted = invert_image(s->laplace, x->names, typed ? formula_of(s) : NULL, x->image);
    x->function = inverted.known;
    x->original.value = inverted.value;
    mark_inverse(s->laplace, x->function);
}

/* Writes down the way that the search has found. */
#include "calculus/elementary/zeros.h"
#include "derivation/premises.h"
#include "formula/print.h"
#include "number/form.h"
#include "technique/integration/search.h"

typedef struct {
    Integrator *in;
    Writer *w;
    Algebra *a;
    const Search *search;
} Working;

Scalar inner_point(Field *field, const Interval *interval)
{
    Scalar next = scalar_add(field, interval->anchor, SCALAR_ONE);
    if (interval_holds(field, interval, interval->anchor))
        return interval->anchor;
    if (interval_holds(field, interval, next) || !interval->to.bounded)
        return next;
    return scalar_mul(field, scalar_add(field, interval->anchor, interval->to.at), scalar_ratio(field, 1, 2));
}

static const Expr *plain_integral(Algebra *a, Formula f, const Base *x)
{
    Expr *integral = expr_new(a->arena, EXPR_INTEGRAL, 1);
    integral->text = x->name;
    integral->parts[0] = formula_tree(a, f);
    return integral;
}

const Expr *integral_tree(Algebra *a, Formula f, const Base *x)
{
    Scalar factor = f.count == 1 && f.items[0].count ? f.items[0].coefficient : SCALAR_ONE;
    bool negative = f.count > 0;
    EACH (m, f)
        negative &= scalar_looks_negative(a->field, m->coefficient);
    if (!scalar_is_rational(factor) || scalar_equal(a->field, factor, SCALAR_ONE))
        factor = scalar_integer(negative ? -1 : 1);
    Formula rest = formula_div(a, f, formula_constant(a, factor));
    if (rest.count == 1 && formula_tree(a, rest)->kind == EXPR_NEGATION) {
        factor = scalar_negate(a->field, factor);
        rest = formula_negate(a, rest);
    }
    return scalar_times(a->field, factor, plain_integral(a, rest, x));
}

static const Expr *integral_of(const Working *k, const Way *way)
{
    return way->integrand.count ? integral_tree(k->a, way->integrand, way->x) : NULL;
}

static const Expr *tree(const Working *k, Formula f)
{
    return formula_tree(k->a, f);
}

static Claim integrating(Claim claim)
{
    claim.integrates = true;
    return claim;
}

/* name = integral = through = after = result. Any of the first four but the integral may be NULL. */
static void show_result(Working *k, const Way *way, const Expr *name, const Expr *through, const Expr *after)
{
    Writer *w = k->w;
    const Expr *integral =
        (way->rule == BY_TABLE ? plain_integral : integral_tree)(k->a, way->integrand, way->x);
    show(w, integrating(CHAIN(w, name ? CLAIM_DEFINITION : CLAIM_IDENTITY, NULL, name, integral, through,
                              after, tree(k, way->result))));
}

static const Expr *rate_form(const Working *k, const Expr *of, const Base *by, Spelling spelling)
{
    return expr_derivative(k->w->arena, of, 1, spelling, by->name);
}

static Formula slope_of(const Working *k, Formula f, const Base *x)
{
    return formula_compact(k->a, formula_derivative(k->a, f, x));
}

static void open_substitution(Working *k, const Way *way)
{
    Writer *w = k->w;
    const Expr *u = expr_name(w->arena, way->u->name), *x = expr_name(w->arena, way->x->name);
    say(w, way->phrase);
    put(w, way->rule == BY_ANGLE ? "angle" : "substitution", DEFINITION(w, NULL, u, tree(k, way->inner)));
    if (way->rule == BY_ANGLE) {
        put(w, "substitution", IDENTITY(w, NULL, x, tree(k, way->outer)));
        put(w, "rate",
            IDENTITY(w, NULL, rate_form(k, x, way->u, SPELLING_LEIBNIZ),
                     tree(k, slope_of(k, way->outer, way->u))));
    } else {
        if (way->outer.count)
            put(w, "sum",
                IDENTITY(w, NULL, tree(k, way->outer),
                         times(w, tree(k, formula_compact(k->a, formula_div(k->a, way->outer, way->inner))),
                               tree(k, way->inner))));
        put(w, "rate",
            IDENTITY(w, NULL, rate_form(k, u, way->x, SPELLING_LEIBNIZ),
                     tree(k, slope_of(k, way->inner, way->x))));
    }
}

static void open_parts(Working *k, const Way *way)
{
    Writer *w = k->w;
    const Expr *u = expr_name(w->arena, k->search->letters[way->level]),
               *v = expr_name(w->arena, k->search->partner);
    say(w, way->phrase);
    put(w, "u", DEFINITION(w, NULL, u, tree(k, way->first)));
    put(w, "v", DEFINITION(w, NULL, v, tree(k, way->second)));
    put(w, "du",
        IDENTITY(w, NULL, rate_form(k, u, way->x, SPELLING_PRIMES),
                 tree(k, slope_of(k, way->first, way->x))));
    put(w, "dv",
        IDENTITY(w, NULL, rate_form(k, v, way->x, SPELLING_PRIMES),
                 tree(k, slope_of(k, way->second, way->x))));
    check(w, IDENTITY(w, times(w, u, v), tree(k, formula_mul(k->a, way->first, way->second))));
}

/* Partial fractions put numbers in for their variable, so for these lines it is the problem's own. */
static void open_fractions(Working *k, const Way *way)
{
    Writer *w = k->w;
    bool renamed = way->x != k->a->x;
    const Expr *x = expr_name(w->arena, way->x->name);
    aside(w, "partial fractions");
    Known meant = renamed ? introduce(w, NULL, x) : (Known){0};
    if (renamed)
        check(w, DEFINITION(w, NULL, x, w->x));
    Steps *page = turn_to(w, is_brief(w) ? NULL : w->page);
    split_rational(w, k->a, way->rational.items[0], way->x);
    turn_to(w, page);
    say(w, way->phrase);
    if (renamed)
        check(w, DEFINITION(w, NULL, x, meant.key));
}

/* What the rule makes of the integral. */
static const Expr *open_rule(Working *k, const Way *way)
{
    const Expr *next = integral_of(k, way->next.items[0]);
    if (way->rule == BY_PARTS) {
        open_parts(k, way);
        return plus(k->w, tree(k, formula_mul(k->a, way->first, way->second)), next);
    }
    if (way->rule == BY_FRACTIONS)
        open_fractions(k, way);
    else if (way->rule == BY_REWRITING)
        say(k->w, way->phrase);
    else
        open_substitution(k, way);
    return next;
}

static void write_way(Working *k, const Way *way, const Expr *name);

static void write_terms(Working *k, const Way *way, const Expr *name)
{
    say(k->w, way->phrase);
    EACH (term, way->next)
        if ((*term)->rule != BY_TABLE)
            write_way(k, *term, NULL);
    say(k->w, "integral.sum");
    show_result(k, way, name, NULL, NULL);
}

static void write_way(Working *k, const Way *way, const Expr *name)
{
    Writer *w = k->w;
    if (way->rule == BY_TERMS) {
        write_terms(k, way, name);
        return;
    }
    if (way->rule == BY_NOTHING) {
        state(w, way->phrase);
        show_result(k, way, name, NULL, NULL);
        return;
    }
    const Way *next = way->next.items[0];
    bool substitutes = way->rule == BY_SUBSTITUTION || way->rule == BY_ANGLE;
    const Expr *through = open_rule(k, way);
    if (next->rule == BY_TABLE) {
        show_result(k, way, name, through, substitutes ? tree(k, next->result) : NULL);
        return;
    }
    Claim line = integrating(IDENTITY(w, NULL, integral_of(k, way), through));
    if (line.relation.sides.count > 1)
        show(w, line);
    else
        w->step->phrase = "";
    bool same = !substitutes && way->rule != BY_PARTS;
    write_way(k, next, same ? name : NULL);
    if (same)
        return;
    say(w, substitutes ? "integral.back" : "hence");
    if (substitutes)
        mention(w, "x", expr_name(w->arena, way->x->name));
    show_result(k, way, name, NULL, NULL);
}

/* The first logarithm that only the interval lets go without its bars. */
static void explain_bars(Working *k, const Way *way)
{
    Algebra *a = k->a;
    Writer *w = k->w;
    Interval line = {.sample = a->x->value};
    EACH (m, way->result)
        EACH (raised, *m) {
            const Base *log = raised->base;
            if (k->in->bars_explained || way->x != a->x || log->kind != BASE_LOG || log->positive ||
                !log_is_bare(a, log) || formula_keeps_sign(a, a->x, &line, log->argument))
                continue;
            const Expr *meaning = expr_exp(w->arena, tree(k, formula_of_base(a, log)));
            say(w, "integral.bars");
            put(w, "argument", as_premise(IDENTITY(w, meaning, tree(k, formula_of_base(a, log))->parts[0])));
            k->in->bars_explained = true;
        }
}

static Search search_new(const Integrator *in)
{
    Symbols symbols = symbols_borrow(&in->writer->symbols);
    Search s = {in->writer, in->algebra, in->beside, .spent = in->writer->field->work->spent};
    s.partner = symbols_take(&symbols, "v g V");
    for (int i = 0; i < COUNT_OF(s.angles); i++)
        s.angles[i] = symbols_take(&symbols, "theta phi psi chi");
    for (int i = 0; i < COUNT_OF(s.dummies); i++)
        s.dummies[i] = symbols_take(&symbols, "t s tau xi");
    for (int i = 0; i < COUNT_OF(s.letters); i++)
        s.letters[i] = symbols_take(&symbols, "u w z q U Z S");
    return s;
}

bool find_antiderivative(Integrator *in, Formula f, const Base *x, Formula *result)
{
    Search s = search_new(in);
    const Way *way = find_fitting_way(&s, f, x);
    *result = way ? way->result : (Formula){0};
    return way;
}

static const Way *some_way(Integrator *in, Search *s, Formula f, const Base *x)
{
    Algebra *a = in->algebra;
    const Way *way = find_fitting_way(s, f, x);
    in->beside = (Formula){0};
    if (!way && x != a->x)
        work_refuse(a->field->work, (Span){0}, NULL, "no rule of a first course finds the integral of %.200s",
                    printed(a->arena, formula_tree(a, f), PRINT_TERMINAL));
    in->left_undone |= !way;
    return way ? way : way_leaving_rest(s, f, x);
}

Antiderivative integrate(Integrator *in, const char *phrase, const Expr *name, Formula f, const Base *x)
{
    Writer *w = in->writer;
    Search s = search_new(in);
    const Way *way = some_way(in, &s, f, x);
    Working k = {in, w, in->algebra, &s};
    if (way->rule != BY_TABLE)
        write_way(&k, way, name);
    if (way->rule == BY_TABLE || (is_brief(w) && way->rule != BY_NOTHING)) {
        state(w, *phrase ? phrase : is_brief(w) ? "integral.brief" : "integral.found");
        show_result(&k, way, name, NULL, NULL);
    }
    Exprs sides = last_relation(w).sides;
    const Expr *form = sides.items[sides.count - 1];
    Known known = name ? keep(w) : introduce(w, NULL, form);
    check(w,
          IDENTITY(w, NULL, expr_derivative(w->arena, known.key, 1, SPELLING_PRIMES, x->name), tree(&k, f)));
    explain_bars(&k, way);
    return (Antiderivative){way->result, {name, form, known.key}};
}

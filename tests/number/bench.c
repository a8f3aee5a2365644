#include "number/bench.h"

#include "calculus/evaluate.h"
#include "formula/print.h"
#include "notation/read.h"
#include "number/form.h"
#include "number/oracle.h"

#include <stdio.h>

typedef struct {
    Trial *trial;
    Bench *bench;
} Call;

static void call_trial(void *data)
{
    Call *call = data;
    call->trial(call->bench, call->bench->field);
}

static char latest[400];

const char *bench_attempt(Trial *trial, int round)
{
    static char refusal[400];
    Bench bench = {.random = {(uint64_t)round}, .round = round};
    bench.work = (Work){&bench.arena, &bench.faults};
    bench.field = field_new(&bench.work);
    bool done = work_attempt(&bench.work, call_trial, &(Call){trial, &bench});
    snprintf(refusal, sizeof refusal, "%s", done ? "" : bench.faults.list.items[0].message);
    snprintf(latest, sizeof latest, "%s", bench.latest ? bench.latest : "");
    faults_free(&bench.faults);
    arena_free(&bench.arena);
    number_end_thread();
    return refusal;
}

void bench_run(Trial *trial, int rounds)
{
    for (int round = 0; round < rounds; round++) {
        const char *refusal = bench_attempt(trial, round);
        expect(!*refusal, "round %d was refused after %s: %s", round, latest, refusal);
    }
}

const Expr *tree_typed(Bench *b, const char *text)
{
    b->latest = text;
    Text source = text_named(&b->arena, "number", text);
    return read_expression(&b->work, &source, &(Vocabulary){"y", "x"});
}

Scalar tree_value(Bench *b, const Expr *tree)
{
    Scope scope = scope_new(b->field, NULL);
    scope.new_letters = &b->letters;
    scope_bind(&scope, "u", denote_constant(scalar_unknown(b->field, "u")));
    scope_bind(&scope, "v", denote_constant(scalar_unknown(b->field, "v")));
    scope_bind(&scope, "n", denote_constant(scalar_negative_letter(b->field, "n")));
    static const char *const real[] = {"s", "w"};
    for (int i = 0; i < COUNT_OF(real); i++)
        if (expr_mentions(tree, real[i]))
            scope_bind(&scope, real[i], denote_constant(scalar_real_letter(b->field, real[i])));
    return evaluate_constant(&scope, tree);
}

Scalar typed(Bench *b, const char *text)
{
    return tree_value(b, tree_typed(b, text));
}

Poly poly_typed(Bench *b, const char *text)
{
    Scalar value = typed(b, text);
    return poly_in(b->field, value, typed(b, "r"));
}

const char *tree_shown(Field *f, const Expr *tree)
{
    return printed(f->arena, tree, PRINT_TERMINAL);
}

const char *shown(Field *f, Scalar a)
{
    return tree_shown(f, scalar_form(f, a));
}

const char *poly_shown(Field *f, Poly p)
{
    return shown(f, poly_at(f, p, scalar_letter(f, "r")));
}

const char *random_number(Bench *b)
{
    static const char *const units[] = {
        "1",     "1",      "i",       "sqrt(2)",   "sqrt(6)",   "pi",     "k",
        "m",     "n",      "1/k",     "sqrt(k)",   "e^(-2)",    "cos(1)", "sqrt(1 + sqrt(2))",
        "ln(3)", "ln(10)", "2^(1/3)", "1/(k + 1)", "arctan(2)", "sin(k)", "98765432109876543210",
    };
    const char *text = "0";
    for (int terms = random_between(&b->random, 1, 2); terms > 0; terms--) {
        int top = random_between(&b->random, -9, 9), bottom = random_between(&b->random, 1, 4);
        text = arena_format(&b->arena, "%s + (%d/%d)*(%s)", text, top, bottom, ANY(b, units));
    }
    return text;
}

Scalar random_scalar(Bench *b)
{
    return typed(b, random_number(b));
}

Poly random_poly(Bench *b, int degree)
{
    static const char *const coefficients[] = {"1", "-1", "2", "-3/2", "5", "1 + i", "sqrt(2)", "k"};
    Scalar *items = NEW_ARRAY(&b->arena, Scalar, degree + 1);
    for (int i = 0; i <= degree; i++)
        if (i == degree || random_below(&b->random, 4))
            items[i] = typed(b, ANY(b, coefficients));
    return poly_of(b->field, items, degree + 1);
}

void expect_equal_at(Field *f, Scalar a, Scalar b, const char *file, int line)
{
    expect(scalar_equal(f, a, b), "%s:%d: %s is not %s", file, line, shown(f, a), shown(f, b));
}

void expect_same_poly_at(Field *f, Poly p, Poly q, const char *file, int line)
{
    expect(poly_equal(f, p, q), "%s:%d: %s is not %s", file, line, poly_shown(f, p), poly_shown(f, q));
}

const Expr *expect_true_form(Bench *b, const Expr *tree)
{
    Field *f = b->field;
    const Expr *form = scalar_form(f, tree_value(b, tree));
    Point point = random_point(&b->random);
    expect(measure_alike(tree, form, &point), "%s is not %s", tree_shown(f, tree), tree_shown(f, form));
    return form;
}

/* A trial takes no data, so this is how it gets its row. */
static const char *const *row;
static Use *row_use;

static void use_row(Bench *b, Field *f)
{
    (void)f;
    row_use(b, row[0]);
}

static const char *attempt_row(Use *use, const char *const *texts)
{
    row = texts;
    row_use = use;
    return bench_attempt(use_row, 0);
}

static void compare_form(Bench *b, const char *text)
{
    const char *form = shown(b->field, typed(b, text));
    expect(same_string(form, row[1]), "%s is written %s, not %s", text, form, row[1]);
}

void expect_forms(const char *const rows[][2], int count)
{
    for (int i = 0; i < count; i++) {
        const char *refusal = attempt_row(compare_form, rows[i]);
        expect(!*refusal, "%s was refused: %s", rows[i][0], refusal);
    }
}

void expect_refusals_of(Use *use, const char *const rows[][2], int count)
{
    for (int i = 0; i < count; i++) {
        const char *refusal = attempt_row(use, rows[i]);
        expect(strstr(refusal, rows[i][1]), "the refusal of %s was \"%s\"", rows[i][0], refusal);
    }
}

static void test_for_zero(Bench *b, const char *text)
{
    scalar_is_zero(b->field, typed(b, text));
}

void expect_refusals(const char *const rows[][2], int count)
{
    expect_refusals_of(test_for_zero, rows, count);
}

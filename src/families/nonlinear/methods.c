/* Which methods fit an equation, which of them are shown, and the refusal where none does. */
#include "families/nonlinear/solver.h"

const MethodRow *const first_order_methods[METHOD_COUNT] = {
    &separable_method, &exact_method, &bernoulli_method, &homogeneous_method, &linear_method};

typedef struct {
    FirstOrder *s;
    bool (*test)(FirstOrder *s);
    bool passed;
} Test;

static void run_test(void *data)
{
    Test *test = data;
    test->passed = test->test(test->s);
}

static bool passes(FirstOrder *s, bool (*test)(FirstOrder *s))
{
    Test own = {s, test};
    return attempt_quietly(s, run_test, &own) && own.passed;
}

void test_methods(FirstOrder *s)
{
    for (int i = 0; i < METHOD_COUNT; i++)
        s->fits[i] = passes(s, first_order_methods[i]->fits);
}

bool is_of_kind(const FirstOrder *s, FirstOrderMethod method)
{
    return s->fits[method] &&
           !(method == EXACT && (s->exactness.factor_of || s->fits[SEPARABLE]) &&
             !formula_vanishes(s->a, formula_sub(s->a, formula_derivative(s->a, s->m, s->y),
                                                 formula_derivative(s->a, s->n, s->x)))) &&
           (method != HOMOGENEOUS || s->substitution.kind == OF_RATIO);
}

static bool works(FirstOrder *s, FirstOrderMethod method)
{
    return s->fits[method] && passes(s, first_order_methods[method]->succeeds);
}

/* A factor comes late, and an integral that stays in the answer last. NULL if there is none. */
static const MethodRow *simplest_method(FirstOrder *s)
{
    static const FirstOrderMethod ORDER[] = {SEPARABLE, LINEAR, EXACT, BERNOULLI, HOMOGENEOUS, EXACT};
    for (int round = 0; round < 2; round++) {
        s->leaves_integrals = round;
        for (int i = 0; i < COUNT_OF(ORDER); i++)
            if ((ORDER[i] != EXACT || !s->exactness.factor_of || i == COUNT_OF(ORDER) - 1) &&
                works(s, ORDER[i]))
                return first_order_methods[ORDER[i]];
    }
    return NULL;
}

static const char *failure_of(const FirstOrder *s, FirstOrderMethod method)
{
    return s->fits[method] ? "it leads to an integral that no rule finds"
                           : first_order_methods[method]->failure;
}

static _Noreturn void refuse_unsolved(const FirstOrder *s)
{
    Buffer tests = {s->writer->arena};
    for (FirstOrderMethod method = 0; method < LINEAR; method++)
        buffer_format(&tests, "`%s`: %s.\n", first_order_methods[method]->word, failure_of(s, method));
    buffer_add(
        &tests,
        "To set it all the same, give the problem an `answer`, explicit or implicit, which is checked.\n"
        "Or ask for `field`, `euler`, `heun` or `runge-kutta`, which need no formula.");
    work_refuse(s->writer->field->work, s->equation.span, buffer_string(&tests),
                "no method solves this first-order equation");
}

/* A method that was chosen for many problems at once is passed over where it does not fit. */
static int choose_methods(FirstOrder *s, const MethodWords *words, const MethodRow **chosen)
{
    int count = 0;
    s->leaves_integrals = true;
    for (int i = 0; i < words->count; i++) {
        FirstOrderMethod method = 0;
        while (method < METHOD_COUNT && !same_string(words->items[i], first_order_methods[method]->word))
            method++;
        if (method < METHOD_COUNT && works(s, method))
            chosen[count++] = first_order_methods[method];
        else if (!words->shared)
            work_refuse(s->writer->field->work, words->span,
                        "Leave the methods out, and the simplest that fits is used.",
                        "`%s` does not fit this equation: %s", words->items[i],
                        method == METHOD_COUNT ? "it is for linear ones" : failure_of(s, method));
    }
    return count ? count : (chosen[0] = simplest_method(s)) != NULL;
}

/* Two functions have the same level curves if their gradients are parallel. */
static void say_agreement(FirstOrder *s, const Solution *own)
{
    Writer *w = s->writer;
    const Expr *first = s->solution->level.key, *second = own->level.key;
    state(w, "nonlinear.agree");
    put_word(w, "method", arena_format(w->arena, "method.%s", s->solution->method->word), 0);
    premise(w, IDENTITY(w, NULL, times(w, partial_by(s, first, s->x), partial_by(s, second, s->y)),
                        times(w, partial_by(s, first, s->y), partial_by(s, second, s->x))));
}

/* Its steps are those of the page from `first` on. */
static void record_derivation(FirstOrder *s, const MethodRow *method, int first)
{
    Writer *w = s->writer;
    Derivation derivation = {method->word};
    for (int i = first; w->page && i < w->page->count; i++)
        PUSH(w->arena, derivation.steps, w->page->items[i]);
    derivation.effort = derivation.steps.count;
    PUSH(w->arena, s->solved->derivations, derivation);
}

void need_first_order_solution(FirstOrder *s, const Answer *answer)
{
    Writer *w = s->writer;
    if (s->written && !answer->ask.methods.count)
        return;
    const MethodRow *chosen[MOST_METHODS];
    int count = choose_methods(
        s, answer->ask.methods.count ? &answer->ask.methods : &s->solved->request->methods, chosen);
    if (!count && !s->problem->answer.chars)
        refuse_unsolved(s);
    if (!count && !s->written)
        s->solution = work_supplied(s);
    for (int i = 0; i < count; i++) {
        if (count > 1)
            state(w, arena_format(w->arena, "heading.%s", chosen[i]->word))->role = STEP_HEADING;
        int first = w->page ? w->page->count : 0;
        Solution *own = work_method(s, chosen[i]);
        record_derivation(s, chosen[i], first);
        if (s->written || i > 0)
            say_agreement(s, own);
        else
            s->solution = own;
    }
    s->written = true;
}

static void work_unseen(void *data)
{
    FirstOrder *s = data;
    const MethodRow *method = simplest_method(s);
    if (method)
        work_method(s, method);
}

const Solution *find_solution(FirstOrder *s)
{
    Writer *w = s->writer;
    int steps = w->all.count;
    Steps *page = turn_to(w, NULL);
    if (!s->solution && !attempt_quietly(s, work_unseen, s))
        w->all.count = steps;
    turn_to(w, page);
    return s->solution;
}

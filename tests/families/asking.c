#include "families/asking.h"

#include "derivation/verify.h"
#include "formula/print.h"
#include "solve/families.h"
#include "solve/solve.h"
#include "unit.h"

#include <limits.h>
#include <stdlib.h>

static Texts words_in(Arena *arena, const char *key, const char *text)
{
    Texts words = {0};
    for (const char *at = text; at && *at; at += strspn(at, " ")) {
        size_t length = strcspn(at, " ");
        PUSH(arena, words, text_named(arena, key, arena_string(arena, at, length)));
        at += length;
    }
    return words;
}

static Text text_if_given(Arena *arena, const char *key, const char *text)
{
    return text ? text_named(arena, key, text) : (Text){0};
}

static Request request_of(Arena *arena, const Asking *asking, Faults *faults)
{
    Request request = {
        .posed.equation = text_named(arena, "equation", asking->text),
        .posed.known = words_in(arena, "known", asking->known),
        .posed.answer = text_if_given(arena, "answer", asking->answer),
        .methods.shared = asking->shared,
        .rule = asking->rule,
        .detail = asking->detail,
        .verify = asking->verify,
        .step = text_if_given(arena, "step", asking->step),
        .until = text_if_given(arena, "until", asking->until),
        .terms = asking->terms,
    };
    if (asking->assumption)
        PUSH(arena, request.posed.assumptions, text_named(arena, "assume", asking->assumption));
    for (int i = 0; i < COUNT_OF(asking->model) && asking->model[i]; i++)
        PUSH(arena, request.model, text_named(arena, "model", asking->model[i]));
    Texts asks = words_in(arena, "ask", asking->asks), methods = words_in(arena, "methods", asking->methods);
    EACH (word, asks) {
        Ask ask;
        assert_true(ask_read(&ask, word, faults));
        PUSH(arena, request.asks, ask);
    }
    /* The solver passes over a word that it does not know, so a slip here would test another method. */
    EACH (word, methods) {
        assert_true(strings_hold(all_methods(arena), word->chars));
        request.methods.items[request.methods.count++] = word->chars;
    }
    assert_true(!request.rule || strings_hold(all_rules(arena), request.rule));
    return request;
}

Asked *try_asking(Asking asking)
{
    Asked *asked = calloc(1, sizeof *asked);
    assert_non_null(asked);
    asked->work = (Work){&asked->arena, &asked->faults};
    asked->request = request_of(&asked->arena, &asking, &asked->faults);
    asked->solved = solve(&asked->work, &asked->request);
    return asked;
}

Asked *ask_for(Asking asking)
{
    Asked *asked = try_asking(asking);
    if (!asked->solved)
        fail_msg("%s: %s", asking.text, first_fault(asked));
    return asked;
}

void asked_free(Asked *asked)
{
    faults_free(&asked->faults);
    arena_free(&asked->arena);
    free(asked);
    number_end_thread();
}

const char *first_fault(const Asked *asked)
{
    return asked->faults.list.count ? asked->faults.list.items[0].message : "there is no fault";
}

void assert_fault(const Asked *asked, FaultKind kind, const char *words)
{
    if (asked->faults.status != kind || !strstr(first_fault(asked), words))
        fail_msg("%s: wanted `%s` with status %d, but got %d: %s", asked->request.posed.equation.chars, words,
                 kind, asked->faults.status, first_fault(asked));
}

static void verify_again(void *data)
{
    const Solved *solved = data;
    verify_steps(solved->problem, solved->scope, solved->steps);
}

bool still_verifies(Asked *asked)
{
    faults_free(&asked->faults);
    asked->work.spent = 0;
    return work_attempt(&asked->work, verify_again, (void *)asked->solved);
}

Step *find_step(Steps steps, const char *phrase)
{
    EACH (step, steps)
        if (same_string((*step)->phrase, phrase))
            return *step;
    return NULL;
}

/* Each line stands between two line breaks. */
static const char *seen_lines(Asked *asked)
{
    Buffer out = {&asked->arena};
    buffer_add_char(&out, '\n');
    EACH (step, asked->solved->steps)
        EACH (claim, (*step)->claims)
            if (!(*step)->hidden && !claim->hidden) {
                print_relation(&out, &claim->relation, &(PrintStyle){PRINT_TERMINAL});
                buffer_add_char(&out, '\n');
            }
    return buffer_string(&out);
}

void expect_lines(Asking asking, Extent extent, const char *const *lines)
{
    Asked *asked = ask_for(asking);
    const char *seen = seen_lines(asked);
    for (; *lines; lines++)
        if (!strstr(seen, arena_format(&asked->arena, "%s%s\n", extent == WHOLE_LINE ? "\n" : "", *lines)))
            fail_msg("no line %s %s among:%s", extent == WHOLE_LINE ? "is" : "ends in", *lines, seen);
    asked_free(asked);
}

int mutate_askings(const Asking *askings, int count, Detail detail, const Harmless *harmless)
{
    enum { USUAL_SHARE = 6 };
    Mutations mutations = {{detail}, getenv("ODESHEET_EVERY_MUTATION") ? 1 : USUAL_SHARE, harmless};
    for (int i = 0; i < count; i++) {
        Asking asking = askings[i];
        asking.detail = detail;
        Asked *asked = ask_for(asking);
        mutate_solved(&mutations, asked->solved);
        assert_true(passes_checks(asked->solved));
        asked_free(asked);
    }
    assert_int_equal(mutations.missed, 0);
    int fewest = INT_MAX;
    for (Mutation mutation = 0; mutation < MUTATION_COUNT; mutation++)
        fewest = mutations.tried[mutation] < fewest ? mutations.tried[mutation] : fewest;
    assert_true(fewest > 0);
    return fewest;
}

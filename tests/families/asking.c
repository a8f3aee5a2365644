#include "families/asking.h"

#include "solve/families.h"
#include "solve/solve.h"
#include "unit.h"

#include <stdlib.h>

static Strings words_in(Arena *arena, const char *text)
{
    Strings words = {0};
    for (const char *at = text; at && *at; at += strspn(at, " ")) {
        size_t length = strcspn(at, " ");
        PUSH(arena, words, arena_string(arena, at, length));
        at += length;
    }
    return words;
}

Asked *ask_for(Asking asking, Detail detail)
{
    Asked *asked = calloc(1, sizeof *asked);
    assert_non_null(asked);
    Arena *arena = &asked->arena;
    Request *request = &asked->request;
    asked->work = (Work){arena, &asked->faults};
    *request = (Request){{text_named(arena, "equation", asking.text)},
                         .detail = detail,
                         .verify = asking.verify,
                         .terms = asking.terms};
    if (asking.assumption)
        PUSH(arena, request->posed.assumptions, text_named(arena, "assume", asking.assumption));
    if (asking.answer)
        request->posed.answer = text_named(arena, "answer", asking.answer);
    if (asking.step) {
        request->step = text_named(arena, "step", asking.step);
        request->until = text_named(arena, "until", asking.until);
    }
    Strings asks = words_in(arena, asking.asks), methods = words_in(arena, asking.methods);
    EACH (word, asks) {
        Ask ask;
        Text text = text_named(arena, "ask", *word);
        assert_true(ask_read(&ask, &text, &asked->faults));
        PUSH(arena, request->asks, ask);
    }
    Strings known = words_in(arena, asking.known);
    EACH (word, known)
        PUSH(arena, request->posed.known, text_named(arena, "known", *word));
    EACH (word, methods)
        request->methods.items[request->methods.count++] = *word;
    asked->solved = solve(&asked->work, request);
    if (!asked->solved)
        fail_msg("%s: %s", asking.text, asked->faults.list.items[0].message);
    return asked;
}

void asked_free(Asked *asked)
{
    faults_free(&asked->faults);
    arena_free(&asked->arena);
    free(asked);
}

void mutate_askings(const Asking *askings, int count, Detail detail, const Harmless *harmless)
{
    enum { USUAL_SHARE = 6 };
    Mutations mutations = {{detail}, getenv("ODESHEET_EVERY_MUTATION") ? 1 : USUAL_SHARE, harmless};
    for (int i = 0; i < count; i++) {
        Asked *asked = ask_for(askings[i], detail);
        mutate_solved(&mutations, asked->solved);
        assert_true(passes_checks(asked->solved));
        asked_free(asked);
    }
    for (Mutation mutation = 0; mutation < MUTATION_COUNT; mutation++)
        assert_true(mutations.tried[mutation] > 0);
    assert_int_equal(mutations.missed, 0);
}

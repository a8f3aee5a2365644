#include "solve/families.h"

#include "base/suggest.h"
#include "families/constant_coefficients/family.h"
#include "families/eigenvalues/family.h"
#include "families/laplace/family.h"
#include "families/nonlinear/family.h"
#include "families/recurrences/family.h"
#include "families/substitution/family.h"
#include "families/systems/family.h"
#include "families/variable_coefficients/family.h"
#include "solve/near_words.h"

#include <pthread.h>

const Family *const families[] = {&constant_coefficients,
                                  &eigenvalue_family,
                                  &laplace_family,
                                  &answered_systems,
                                  &systems_family,
                                  &variable_coefficients,
                                  &nonlinear_family,
                                  &answered_recurrences,
                                  &recurrence_family,
                                  &first_order_forms,
                                  NULL};

/* `word` gives a family's words by their places, and NULL after the last. */
static Strings gather(Arena *arena, const char *(*word)(const Family *family, int index))
{
    Strings words = {0};
    for (const Family *const *family = families; *family; family++) {
        const char *next;
        for (int i = 0; (next = word(*family, i)); i++)
            if (*next && (family == families || !strings_hold(words, next)))
                PUSH(arena, words, next);
    }
    PUSH(arena, words, NULL);
    words.count--;
    return words;
}

static const char *method_word(const Family *family, int index)
{
    return family->method(index);
}

static const char *rule_word(const Family *family, int index)
{
    return family->rules[index];
}

/* A value has no word that anyone types. */
static const char *ask_word(const Family *family, int index)
{
    return family->asks[index].at_point ? "" : family->asks[index].word;
}

static const char *fact_name(const Family *family, int index)
{
    return family->facts[index];
}

Strings all_methods(Arena *arena)
{
    return gather(arena, method_word);
}

Strings all_rules(Arena *arena)
{
    return gather(arena, rule_word);
}

Strings all_asks(Arena *arena)
{
    return gather(arena, ask_word);
}

/* Every problem of every document asks for these, so they are gathered once. They never change after that. */
static Arena facts_arena;
static Strings facts;

static void gather_facts(void)
{
    facts = gather(&facts_arena, fact_name);
}

Strings all_facts(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, gather_facts);
    return facts;
}

Ask usual_ask(void)
{
    return (Ask){families[0]->asks};
}

const AskRow *family_ask(const Family *family, const char *word)
{
    for (const AskRow *row = family->asks; row->word; row++)
        if (same_string(row->word, word))
            return row;
    return NULL;
}

static void report_ask(const Text *text, Faults *faults)
{
    Arena *arena = &faults->arena;
    Strings words = all_asks(arena);
    const char *advice = word_advice(arena, text->chars, words, '`');
    PUSH(arena, words, "a value such as x'(1)");
    Fault *fault = fault_add(faults, FAULT_INPUT, text->span, "`%s` is not something to ask for",
                             span_quote(arena, text->span));
    fault_mend(faults, fault, "%s%s",
               advice ? advice : arena_format(arena, "Ask for %s.", strings_or(arena, words)),
               strchr(text->chars, ' ') ? "\nIn a set, a question in your own words goes under `text`." : "");
}

bool ask_read(Ask *ask, const Text *text, Faults *faults)
{
    bool at_point = strchr(text->chars, '(') || (text->length > 2 && text->chars[1] == '_');
    *ask = (Ask){usual_ask().row, *text};
    for (const Family *const *family = families; *family; family++)
        for (const AskRow *row = (*family)->asks; row->word; row++)
            if (row->at_point ? at_point : spells(text->chars, row->word)) {
                ask->row = row;
                return true;
            }
    report_ask(text, faults);
    return false;
}

const ProblemGenerator *generator_for(const Traits *traits)
{
    const ProblemGenerator *generator = families[0]->generator;
    for (const Family *const *family = families; *family; family++)
        generator =
            (*family)->generator && (*family)->generator->serves(traits) ? (*family)->generator : generator;
    return generator;
}

#include "papers/vary.h"

#include "base/random.h"
#include "papers/fill.h"
#include "solve/classify.h"

enum { PATIENCE = 20000, SCOUTED = 24 };

typedef struct {
    Search *search;
    Work work;
    const int64_t *choices;
    Draw draw;
    const Appraisal *appraisal; /* of its family, once it has been read */
    bool is_system;
} Candidate;

static DrawnEquation equation_of(Candidate *candidate)
{
    Posed posed = candidate->search->posed;
    posed.givens = letters_given(candidate->work.arena, candidate->search->letters, candidate->choices);
    Problem *problem = problem_read(&candidate->work, &posed);
    candidate->appraisal = classify(problem, NULL)->appraisal;
    candidate->is_system = problem_size(problem) > 0;
    return candidate->appraisal->read(problem);
}

static bool is_degenerate(const Search *search, DrawnEquation drawn)
{
    const Traits *traits = &search->exercise->variation->traits;
    return (drawn.order < search->order && traits->of[TRAIT_ORDER] == UNSAID) ||
           (search->forced && !drawn.forced && traits->of[TRAIT_FORCING] != FORCING_NONE);
}

static bool meets_requirements(const Candidate *candidate, DrawnEquation drawn)
{
    Search *search = candidate->search;
    bool met[TRAIT_COUNT], all = true;
    candidate->appraisal->test(drawn.equation, &search->exercise->variation->traits, met);
    met[TRAIT_KIND] &= candidate->is_system || search->exercise->variation->traits.of[TRAIT_KIND] == UNSAID;
    for (Trait trait = 0; trait < TRAIT_COUNT; trait++) {
        search->met[trait] += met[trait];
        all &= met[trait];
    }
    search->read++;
    search->accepted += all;
    return all;
}

/* Letters that the equation's own numbers do not reflect tell problems apart too. */
static void add_choices(Candidate *candidate, bool all)
{
    const Letters *letters = candidate->search->letters;
    for (int i = 0; i < letters->parameters.count; i++)
        if (all || candidate->search->aside >> i & 1)
            candidate->draw.identity = hash_number(candidate->draw.identity, (uint64_t)candidate->choices[i]);
}

static void refuse_repeated(Candidate *candidate, const OwnChoices *choices)
{
    const OwnChoice *repeated = own_choice_repeated(choices);
    if (repeated)
        work_refuse(&candidate->work, repeated->prose.text.span, "Make every choice different.",
                    "every draw that will do makes two choices the same, such as `%.60s`",
                    repeated->prose.text.chars);
}

/* Values can make two of the author's choices the same, and then a wrong one would be right. */
static void check_choices(Candidate *candidate)
{
    const Exercise *exercise = candidate->search->exercise;
    bool any = exercise->wording->choices.list.count > 0;
    EACH (part, exercise->parts)
        any |= part->wording.choices.list.count > 0;
    if (!any)
        return;
    Drawn drawn = {.settings = exercise->settings, .wording = *exercise->wording, .parts = exercise->parts};
    fill_drawn(candidate->work.arena, &drawn, candidate->search->letters, candidate->choices, false);
    refuse_repeated(candidate, &drawn.wording.choices);
    EACH (part, drawn.parts)
        refuse_repeated(candidate, &part->wording.choices);
}

static void try_equation(void *data)
{
    Candidate *candidate = data;
    check_choices(candidate);
    DrawnEquation drawn = equation_of(candidate);
    if (is_degenerate(candidate->search, drawn))
        return;
    Nice nice = candidate->search->exercise->settings->nice;
    if (meets_requirements(candidate, drawn))
        add_choices(candidate, !candidate->appraisal->appraise(drawn.equation, nice, &candidate->draw));
}

static void try_values(void *data)
{
    Candidate *candidate = data;
    letters_evaluate(&candidate->work, candidate->search->letters, candidate->choices);
    check_choices(candidate);
    add_choices(candidate, true);
    candidate->draw.quality = DRAW_NICE;
}

/* Learns what the equation is like where nothing in it vanishes. */
static void scout(void *data)
{
    Candidate *candidate = data;
    Search *search = candidate->search;
    DrawnEquation drawn = equation_of(candidate);
    search->order = drawn.order > search->order ? drawn.order : search->order;
    search->forced |= drawn.forced;
}

static void find_aside(void *data)
{
    Candidate *candidate = data;
    Search *search = candidate->search;
    const Posed *posed = &search->posed;
    Strings names = read_declared_names(&candidate->work, posed->letters);
    EACH (parameter, search->letters->parameters)
        PUSH(candidate->work.arena, names, parameter->name);
    Statement statement = posed_statement(&candidate->work, posed, names);
    const Parameter *parameters = search->letters->parameters.items;
    for (int i = 0; i < search->letters->parameters.count; i++) {
        if (!parameters[i].feeds && !statement_mentions(&statement, parameters[i].name))
            search->aside |= (uint64_t)1 << i;
        if (statement.range && expr_mentions(statement.range, parameters[i].name))
            search->in_range |= (uint64_t)1 << i;
    }
    candidate->draw.quality = DRAW_NICE;
}

static Draw attempt(Search *search, void (*task)(void *), uint64_t serial)
{
    if (search->hopeless)
        return (Draw){serial, .quality = DRAW_HOPELESS};
    arena_reset(&search->arena);
    Faults faults = {0};
    Candidate candidate = {
        search, {&search->arena, &faults, search->exercise->variation->span}, .draw = {serial}};
    candidate.choices = letters_choose(&search->arena, search->letters, serial);
    if (!work_attempt(&candidate.work, task, &candidate))
        candidate.draw = (Draw){serial};
    search->spent = candidate.draw.quality >= search->sought ? 0 : search->spent + candidate.work.spent;
    search->hopeless = search->spent > WORK_ALLOWANCE || search->arena.total > WORK_MEMORY;
    if (!search->refusal.status)
        faults_append(&search->refusal, &faults);
    faults_free(&faults);
    return candidate.draw;
}

static Draw judge(void *data, uint64_t serial)
{
    Search *search = data;
    search->tried++;
    return attempt(search, search->posed.equation.chars ? try_equation : try_values, serial);
}

void search_start(Search *search, const Exercise *exercise, const Letters *letters, Posed posed)
{
    *search = (Search){exercise, letters, posed, .sought = DRAW_NICE};
    if (!posed.equation.chars)
        return;
    search->hopeless = attempt(search, find_aside, 0).quality != DRAW_NICE;
    uint64_t size = letters->combinations;
    for (uint64_t i = 0; i < SCOUTED && (!size || i < size); i++)
        attempt(search, scout, size ? random_permuted(0, i, size) : i);
}

void search_end(Search *search)
{
    arena_free(&search->arena);
    faults_free(&search->refusal);
}

DrawSource search_source(Search *search)
{
    return (DrawSource){judge, search, search->letters->combinations, PATIENCE};
}

static void explain_requirement(const Search *search, Faults *faults)
{
    const Variation *variation = search->exercise->variation;
    const Traits *traits = &variation->traits;
    bool all = (uint64_t)search->tried == search->letters->combinations;
    const char *none = arena_format(&faults->arena, "none of the %d %s", search->tried,
                                    all ? "possible draws" : "draws that were tried");
    Trait trait = 0;
    while (trait < TRAIT_COUNT && search->met[trait])
        trait++;
    Fault *fault = trait < TRAIT_COUNT
                       ? fault_add(faults, FAULT_INPUT, traits->places[trait], "%s has `%s`", none,
                                   trait_string(&faults->arena, trait, traits->of[trait]))
                       : fault_add(faults, FAULT_INPUT, variation->span, "%s has all of `%s` at once", none,
                                   traits_string(&faults->arena, traits, TRAIT_ORDER));
    fault_mend(faults, fault,
               "Widen the ranges, or derive the coefficients from what you want:\n"
               "vary: {r: 1..6, a: 2r, b: r^2} gives y'' + a y' + b y a repeated root.");
}

static void warn_of_ugliness(const Search *search, Quality quality, Faults *faults)
{
    Nice nice = search->exercise->settings->nice;
    Span span = search->exercise->variation->span;
    Fault *fault =
        quality == DRAW_SURD
            ? fault_add(faults, FAULT_WARNING, span,
                        "no nice draw was found: all have surds or irrational roots")
            : fault_add(faults, FAULT_WARNING, span,
                        "no nice draw was found: all have a number past %d or a denominator past %d",
                        nice.largest, nice.denominator);
    fault_mend(faults, fault,
               "Change the ranges or the bounds of `nice`, or accept any draw with `nice: false`.");
}

void search_explain(const Search *search, const Pool *pool, Faults *faults)
{
    Span span = search->exercise->variation->span;
    if (pool->draws.count && !pool->hopeless) {
        if (pool->draws.items[0].quality != DRAW_NICE)
            warn_of_ugliness(search, pool->draws.items[0].quality, faults);
    } else if (search->refusal.status && (!search->read || (search->accepted && !pool->hopeless))) {
        faults_append(faults, &search->refusal);
    } else if (search->read && !search->accepted) {
        explain_requirement(search, faults);
    } else if (pool->hopeless) {
        fault_report(faults, FAULT_INPUT, span,
                     "Narrow the ranges, derive values from others, or accept any draw with `nice: false`.",
                     "the search for draws is past the limit on work for one problem");
    } else {
        fault_add(faults, FAULT_INPUT, span,
                  "every draw makes the leading coefficient or the forcing vanish");
    }
}

/* Decides who gets a paper, and what each paper's draws are seeded with. */
#include "base/hash.h"
#include "base/random.h"
#include "base/suggest.h"
#include "papers/draws.h"
#include "papers/picks.h"
#include "papers/unfair.h"

/* What a key is made from. */
enum { FROM_VERSION = 1, FROM_STUDENT = 2 };

/* A ... Z, AA ... as the columns of a spreadsheet. */
static const char *version_label(Arena *arena, int version)
{
    char label[8] = {0};
    int at = COUNT_OF(label) - 1;
    for (; version >= 0; version = version / 26 - 1)
        label[--at] = (char)('A' + version % 26);
    return arena_string(arena, label + at, strlen(label + at));
}

static uint64_t key_of(const Set *set, const Student *student)
{
    return hash_number(hash_number(set->seed, FROM_STUDENT), student->key);
}

/* Jump consistent hashing (Lamping and Veach): a further version takes its share of the students, and
 * moves nobody else. */
static int version_of(uint64_t key, int versions)
{
    Random random = {key};
    uint64_t version = 0;
    for (uint64_t next = 0; next < (uint64_t)versions;
         next = ((version + 1) << 32) / ((random_next(&random) >> 32) + 1))
        version = next;
    return (int)version;
}

static void add_masters(Arena *arena, PaperSet *paper_set, const PaperOptions *paper_options)
{
    bool personal = paper_options->roster && !paper_options->versions;
    int count = personal                  ? paper_options->roster->students.count
                : paper_options->versions ? paper_options->versions
                                          : 1;
    for (int i = 0; i < count; i++) {
        Paper master = {paper_set, .master = i, .row = i};
        if (personal) {
            master.student = &paper_options->roster->students.items[i];
            master.key = key_of(paper_set->set, master.student);
        } else {
            const char *label = version_label(arena, i);
            master.label = paper_options->versions ? label : NULL;
            master.key = hash_string(hash_number(paper_set->set->seed, FROM_VERSION), label);
        }
        PUSH(arena, paper_set->masters, master);
    }
}

static void warn_of_twins(Faults *faults, const Paper *first, const Paper *second, int repeats)
{
    Fault *fault = first->student
                       ? fault_add(faults, FAULT_WARNING, second->student->id.span,
                                   "students %s and %s have the same paper", first->student->id.chars,
                                   second->student->id.chars)
                       : fault_add(faults, FAULT_WARNING, (Span){0}, "versions %s and %s are the same paper",
                                   first->label, second->label);
    fault_mend(faults, fault,
               "%d of %d papers repeat%s an earlier one. More `vary`, `generate` or `pick` tells them apart.",
               repeats, first->paper_set->masters.count, repeats == 1 ? "s" : "");
}

static void add_fingerprints(Faults *faults, PaperSet *paper_set)
{
    Arena scratch = {0}, lasting = {0};
    HashTable seen = {0};
    const Paper *twins[2] = {0};
    int repeats = 0;
    EACH (master, paper_set->masters) {
        uint64_t hash = paper_hash(&scratch, master);
        arena_reset(&scratch);
        snprintf(master->fingerprint, sizeof master->fingerprint, "%06X", (unsigned)(hash & 0xFFFFFF));
        int *earlier = hash_table_at(&lasting, &seen, hash);
        if (!*earlier) {
            *earlier = master->master + 1;
        } else if (repeats++ == 0) {
            twins[0] = &paper_set->masters.items[*earlier - 1];
            twins[1] = master;
        }
    }
    if (repeats)
        warn_of_twins(faults, twins[0], twins[1], repeats);
    arena_free(&scratch);
    arena_free(&lasting);
}

static void hand_out(Arena *arena, PaperSet *paper_set, const PaperOptions *paper_options)
{
    if (!paper_options->roster || !paper_options->versions) {
        paper_set->papers = paper_set->masters;
        return;
    }
    EACH (student, paper_options->roster->students) {
        Paper paper =
            paper_set->masters.items[version_of(key_of(paper_set->set, student), paper_options->versions)];
        paper.student = student;
        PUSH(arena, paper_set->papers, paper);
    }
}

static const Paper *paper_named(const PaperSet *paper_set, const char *name)
{
    uint64_t key = student_key(name);
    EACH (paper, paper_set->papers)
        if (paper->student && student_key(paper->student->id.chars) == key)
            return paper;
    EACH (paper, paper_set->papers)
        if (paper->student && paper->student->key == key)
            return paper;
    EACH (master, paper_set->masters)
        if (master->label && spells(name, master->label))
            return master;
    return NULL;
}

static bool has_id(const Student *student, uint64_t key)
{
    EACH (id, student->ids)
        if (student_key(*id) == key)
            return true;
    return false;
}

/* The papers of the students who have it among their other IDs, which need not be unique. */
static Papers papers_with_id(Arena *arena, const PaperSet *paper_set, const char *id)
{
    uint64_t key = student_key(without_id_mark(id));
    Papers papers = {0};
    EACH (paper, paper_set->papers)
        if (paper->student && has_id(paper->student, key))
            PUSH(arena, papers, *paper);
    return papers;
}

static void refuse_only(Faults *faults, const PaperSet *paper_set, const PaperOptions *paper_options)
{
    Suggestion suggestion = {paper_options->only};
    EACH (paper, paper_set->papers)
        for (int i = 0; paper->student && i < paper->student->ids.count; i++)
            suggestion_offer(&suggestion, paper->student->ids.items[i]);
    Fault *fault =
        fault_add(faults, FAULT_INPUT, (Span){0}, "no %s `%s`",
                  paper_options->roster ? "student on the roster has the ID" : "version has the label",
                  paper_options->only);
    if (suggestion.best)
        fault_mend(faults, fault, "Did you mean `%s`?", suggestion.best);
    else if (paper_options->versions)
        fault_mend(faults, fault, "The versions run from A to %s.",
                   paper_set->masters.items[paper_set->masters.count - 1].label);
    else if (!paper_options->roster)
        fault_mend(faults, fault, "Give the --roster or --versions that the papers were made with.");
}

static const Paper *only_paper(Arena *arena, Faults *faults, const PaperSet *paper_set,
                               const PaperOptions *paper_options)
{
    const Paper *named = paper_named(paper_set, paper_options->only);
    if (named)
        return named;
    Papers papers = papers_with_id(arena, paper_set, paper_options->only);
    if (papers.count == 1)
        return papers.items;
    if (papers.count == 0) {
        refuse_only(faults, paper_set, paper_options);
        return NULL;
    }
    const Student *first = papers.items[0].student, *second = papers.items[1].student;
    Fault *fault = fault_add(faults, FAULT_INPUT, (Span){0}, "both %s and %s have the ID `%s`",
                             first->name.chars, second->name.chars, paper_options->only);
    fault_mend(faults, fault, "Give `%s` or `%s`.", first->id.chars, second->id.chars);
    return NULL;
}

static bool keep_only(Arena *arena, Faults *faults, PaperSet *paper_set, const PaperOptions *paper_options)
{
    const Paper *named = only_paper(arena, faults, paper_set, paper_options);
    if (!named)
        return false;
    Paper paper = *named, master = paper_set->masters.items[named->master];
    paper.master = master.master = 0;
    paper_set->papers = paper_set->masters = (Papers){0};
    PUSH(arena, paper_set->papers, paper);
    PUSH(arena, paper_set->masters, master);
    return true;
}

const PaperSet *paper_set_make(Arena *arena, Faults *faults, const Set *set,
                               const PaperOptions *paper_options)
{
    if (paper_options->versions < 0 || paper_options->versions > MOST_VERSIONS) {
        fault_add(faults, FAULT_CALL, (Span){0}, "%d versions are past the limit of %d",
                  paper_options->versions, MOST_VERSIONS);
        return NULL;
    }
    PaperSet *paper_set = NEW(arena, PaperSet);
    paper_set->set = set;
    paper_set->decimal_comma = paper_options->decimal_comma;
    paper_set->sitting = paper_options->sitting ? paper_options->sitting : 1;
    add_masters(arena, paper_set, paper_options);
    paper_set->draws = draws_deal(arena, faults, paper_set, paper_options->threads);
    if (!paper_set->draws)
        return NULL;
    if (set->draws == DRAWS_UNSTATED)
        warn_of_unfairness(faults, paper_set);
    if (paper_set->sitting > 1)
        picks_recall(arena, faults, paper_set);
    add_fingerprints(faults, paper_set);
    hand_out(arena, paper_set, paper_options);
    return !paper_options->only || keep_only(arena, faults, paper_set, paper_options) ? paper_set : NULL;
}

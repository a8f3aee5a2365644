/* Deals a set into papers, one for each version or student. docs/exams.md says what a draw depends on.
 *
 *     const PaperSet *paper_set = paper_set_make(arena, faults, set, &paper_options);
 *     EACH (paper, paper_set->papers) {
 *         Sheet sheet = paper_sheet(scratch, paper);
 *         EACH (section, sheet)
 *             EACH (slot, section->slots)
 *                 use(paper_draw(scratch, paper, *slot));
 *     }
 *
 * paper_set_make does all the searching and finds all the faults. After it nothing changes and nothing can
 * fail, so any thread may ask for any problem of any paper, as often as it likes. */
#ifndef ODESHEET_PAPERS_PAPER_H
#define ODESHEET_PAPERS_PAPER_H

#include "choices/choices.h"
#include "roster/roster.h"
#include "sets/set.h"

enum { MOST_VERSIONS = 100000, MOST_SITTINGS = 9, FINGERPRINT_LENGTH = 6 };

/* Zeroed, it asks for one paper, which has the problems of version A and no label. */
typedef struct {
    int versions;
    const Roster *roster;
    const char *only;   /* a student's ID, or else a version's label */
    bool decimal_comma; /* the language's habit, for <<m>> */
    int sitting;        /* from 1; 0 is the first too */
    int threads;        /* 0 for one on each core; the draws do not depend on it */
} PaperOptions;

typedef struct PaperSet PaperSet;

typedef struct {
    const PaperSet *paper_set;
    const char *label;      /* "A" ... "Z", "AA" ...; NULL without `versions` */
    const Student *student; /* NULL without a roster */
    char fingerprint[FINGERPRINT_LENGTH + 1];
    uint64_t key; /* the seed with its version, or else with its student */
    int master;   /* its place in `masters` */
    int row;      /* the same before `only` was applied */
} Paper;

typedef LIST(Paper) Papers;

struct PaperSet {
    const Set *set;
    Papers papers;  /* what is handed out, in the order of the roster or the versions */
    Papers masters; /* what needs a key: the same, but only the versions where students share them */
    bool decimal_comma;
    const struct Draws *draws;
    int sitting;    /* from 1 */
    int *first_set; /* after the first sitting: for each slot's index, the first that had it, or 0 */
};

/* NULL if there is a fault other than a warning. The set and the roster must outlive the result. */
const PaperSet *paper_set_make(Arena *arena, Faults *faults, const Set *set,
                               const PaperOptions *paper_options);

/* One problem of the set: an exercise, and which of its `count` problems, from 0. */
typedef struct {
    const Exercise *exercise;
    int copy;
    int index; /* among all the problems of the set, from 0; the same on every paper that has it */
    int part;  /* from 1 where the exercise is a part's own, and then `index` is that of its problem's first
                  copy */
} Slot;

typedef struct {
    const Section *section;
    LIST(Slot) slots; /* after `pick` and `shuffle`; as many on every paper */
} SheetSection;

typedef LIST(SheetSection) Sheet;

Sheet paper_sheet(Arena *arena, const Paper *paper);

/* A problem as one paper has it. Its texts have their <<m>> filled in. */
typedef struct Drawn {
    Span span;
    const char *id; /* NULL if it has none; with a `count`, id-1, id-2 ... */
    const Settings *settings;
    Wording wording;
    Parts parts;
    bool has_equation; /* else the author answers it, and `request` is empty */
    Request request;   /* one ask for each part that has one; without parts, the problem's own */
    bool varies;       /* else it is the same on every paper, and so is its solution */
    uint64_t seed;     /* of this problem on this paper, for a Random that orders its choices */
    DrawRule rule;
    bool generated;
    struct Drawn *own; /* beside `parts`: for each that has an exercise of its own, the draw of that */
} Drawn;

Drawn paper_draw(Arena *arena, const Paper *paper, Slot slot);

/* The `count` choices of the part with that letter, or of the whole problem for an empty one. */
Offer drawn_offer(const Drawn *drawn, const char *letter, int count);

/* Their order differs between papers, even where the problem does not vary. */
bool exercise_has_choices(const Exercise *exercise);

#endif

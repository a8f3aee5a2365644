/* A problem set as its author wrote it, with includes joined and settings inherited. docs/sets.md states the
 * format. Nothing is drawn or solved here: paper.h deals the papers, each with requests for the solver.
 *
 * A set lives in the arena that it was read into, and never changes, so threads may share it. A Text whose
 * `chars` are NULL was not given. */
#ifndef ODESHEET_SETS_SET_H
#define ODESHEET_SETS_SET_H

#include "answer/ask.h"
#include "draw/traits.h"
#include "image/image.h"

enum { MOST_PROBLEMS = 250000, MOST_PARTS = 26, MOST_CHOICES = 8, MOST_MODEL_LINES = 20 };

/* Text with $...$ for mathematics; or, if `latex`, raw LaTeX that the author tagged so. */
typedef struct {
    Text text;
    bool latex;
    bool markdown; /* never with `latex` */
    bool one_line; /* a title or its like, which has no lists or tables */
} Prose;

/* In thousandths, so that halves and decimals add up exactly. */
typedef int64_t Points;

enum { NO_POINTS = -1, ONE_POINT = 1000 };

/* "2" or "2.5". */
const char *points_string(Arena *arena, Points points);

/* Room to write in. */
typedef struct {
    const char *tex;    /* a length that is safe in TeX: "4cm", "6\baselineskip"; NULL if none was given */
    double millimetres; /* roughly, for lines and ems */
} Space;

/* A stage's share of a problem's points, in proportion. */
typedef struct {
    const char *stage;
    Points share;
} StageShare;

/* Empty unless the author gave some. */
typedef LIST(StageShare) Marks;

typedef struct {
    bool wanted;
    bool axes;     /* the handout has its axes, empty */
    Text from, to; /* formulas such as 0 and 4 pi, not yet read; both or neither are given */
} Plot;

/* One of the author's own choices. */
typedef struct {
    Prose prose;
    bool right;
    bool stays; /* it speaks of the others, so no shuffle moves it */
} OwnChoice;

typedef struct {
    LIST(OwnChoice) list; /* empty where there are none */
    bool true_false;      /* then there are two, in that order, with no prose */
    bool shuffled;
    bool of_problem; /* they were stated on a problem or a part, and not further out */
} OwnChoices;

/* A choice that reads the same as an earlier one, or NULL. */
const OwnChoice *own_choice_repeated(const OwnChoices *choices);

typedef struct {
    MethodWords methods;
    const char *rule; /* NULL for the usual one */
    Detail detail;
    bool verify, show_equation;
    int choices; /* 0 unless it is multiple choice */
    int digits;  /* that a rounded `answer` needs, or DIGITS_EXACT; 0 unless the author says */
    Points points;
    bool bonus; /* its points are outside the total; of a problem with parts, if all of them are */
    Space space;
    bool unboxed;  /* an exam has no box for its answer */
    bool unstaged; /* the key does not share its points among stages */
    Marks marks;
    Plot plot;
    Nice nice;
    Ask ask;
    Text variable;
    Text step, until; /* for a numerical method */
    int terms;        /* of a power series; 0 unless the author says */
    Texts assume;
    Texts letters;
    OwnChoices own_choices; /* for questions that the author answers; with them, `choices` is 0 */
    bool markdown;
    bool drill;
} Settings;

/* A `figure`. Its image is scaled to fit both the width and the height, which are in millimetres. */
typedef struct {
    Span span;
    const Image *image; /* one of the set's `images` */
    Text alt;           /* plain text */
    double width;
    double share; /* of the line, if the width was given so; else 0 */
    int height;
} Picture;

/* What the author wrote around a problem or a part. An `answer` to an equation is a claim to be checked. */
typedef struct {
    Prose text, hint, answer, solution;
    bool auto_hint;         /* `hint: auto`; then `hint` is not given */
    OwnChoices choices;     /* with them, `answer` is not given */
    const Picture *picture; /* NULL if it has none */
    Texts model;            /* how the data become the equation: a law, and lines of mathematics */
} Wording;

enum { NOT_ASKED = -1 };

typedef struct Exercise Exercise;

typedef struct {
    Span span;
    Wording wording;
    Ask ask;
    int ask_index; /* its place in the request's asks and the solver's answers, or NOT_ASKED */
    int choices;
    Points points; /* all parts of a problem have points, or none has */
    Space space;
    bool bonus, unboxed;
    Plot plot;     /* as it stands on the part, but `axes` says whether empty axes follow it, whoever asked */
    Exercise *own; /* where it has an `equation`, `generate` or `vary`: the part as a problem with no parts */
    int copy;      /* in a drill, which of that one's `count` problems it is */
} Part;

typedef LIST(Part) Parts;

typedef struct Variation Variation;

/* One entry under `problems`. */
struct Exercise {
    Span span;
    Text id;            /* letters, digits and - _ . : only; unique in the set, in either case */
    Text equation;      /* not given where the author answers, nor with `generate` */
    StatementForm form; /* of `equation`, where another key gave it */
    Texts conditions, known;
    const Settings *settings; /* if the parts have points, `points` is their sum */
    const Wording *wording;   /* never NULL */
    Parts parts;
    const Variation *variation; /* NULL if every paper has the same problem */
    int count;                  /* how many problems it stands for */
    uint64_t key;               /* what its draws depend on: its id, or else its content */
    uint64_t content;           /* a hash of what it asks, for fingerprints */
};

/* An `equation` or `generate`: of the exercise itself, and of any of its parts. */
bool exercise_has_equation(const Exercise *exercise);
bool parts_have_equations(const Exercise *exercise);

/* Whether it or any of its parts is drawn. */
bool exercise_varies(const Exercise *exercise);

/* Whether it has a `vary` itself. It may be NULL. */
bool has_drawn_letters(const Exercise *exercise);

/* A problem's points, apart. Each is NO_POINTS where it has none of that kind. */
typedef struct {
    Points counted, bonus;
} Worth;

Worth worth_of(Points points, bool bonus);
Worth worth_sum(Worth a, Worth b);
Worth problem_worth(const Settings *settings, Parts parts);

/* A set with no `sections` has one, with no title. No section is empty. */
typedef struct {
    Span span;
    Prose title, instructions;
    LIST(Exercise) exercises;
    int pick; /* 0 for all */
    bool shuffle;
} Section;

typedef enum { SELECT_ALL, SELECT_ODD, SELECT_EVEN, SELECT_NONE, SELECT_LISTED } SelectionKind;

/* Which problems the appendix has something for. */
typedef struct {
    SelectionKind kind;
    LIST(int) numbers;    /* the last part of a printed number */
    Texts dotted_numbers; /* such as 3.2.7 */
    Texts ids;            /* each is the id of a problem, or of one of the problems that a `count` gives */
} Selection;

typedef enum { PAPER_UNSET, PAPER_A4, PAPER_LETTER } PaperSize;

/* The values of `draws`. Without the key the first rule holds, with warnings where it is unfair. */
typedef enum { DRAWS_UNSTATED, DRAWS_FIRST, DRAWS_FAIR } DrawRule;

/* The habits of the author's house. Zeroed, they are odesheet's own. None has a say in any draw. */
typedef struct {
    bool compact;      /* short displays and headings run in */
    bool centred;      /* displays are, and not indented */
    bool bracketed;    /* cos(2x), and not cos 2x */
    bool signed_phase; /* a phase lies between -π and π */
    bool round_matrices;
    bool black;
    Text steady, transient; /* names for those parts of a solution */
} Style;

typedef struct {
    const Source *source;
    Prose title, course, author, date, instructions, duration;
    LIST(Prose) formulas; /* for a sheet at the end of a handout */
    bool laplace_table;   /* it opens that sheet */
    bool pledged;         /* a handout has a line to sign */
    Prose pledge;         /* not given for the usual words */
    int spare_pages;
    Text preamble; /* raw LaTeX */
    Text lang;     /* such as "de" or "pt-br": lower-case letters and hyphens, which may have no phrases */
    PaperSize paper;
    int columns;
    uint64_t seed; /* at most 18 digits */
    DrawRule draws;
    struct {
        Selection hints, answers, solutions;
    } appendix;
    Names names;
    Style style;
    LIST(Section) sections;
    Span raw_latex; /* the first !latex text or preamble; nowhere if there is none */
    Strings files;  /* the set's own path, then each file that it includes */
    Images images;
    Strings image_files; /* the path that each figure names, whether or not it could be read */
} Set;

/* What flags say, which beats the file. Zeroed, it says nothing. */
typedef struct {
    MethodWords methods;
    const char *lang;
    const uint64_t *seed;
    bool trusted; /* `include` may lead out of the set's folder */
    const Detail *detail;
} Overrides;

/* Whether it ends in .yaml or .yml, in either case. */
bool is_yaml_path(const char *path);

/* Reports all the faults that it finds, and fills in *set with what is sound in any case, so that a caller
 * can watch its `files`, or go on to find the faults in its equations. False if there was a fault other than
 * a warning. `overrides` may be NULL. */
bool set_load(Set *set, Arena *arena, Faults *faults, const char *path, const Overrides *overrides);
bool set_read(Set *set, Arena *arena, Faults *faults, const Source *source, const Overrides *overrides);

#endif

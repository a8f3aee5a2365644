/* The keys of a set file, and where each may stand. Tests hold the schema and the manual to this table. */
#ifndef ODESHEET_SETS_KEYS_H
#define ODESHEET_SETS_KEYS_H

#include "yaml/tree.h"

typedef enum {
    LEVEL_SET,
    LEVEL_SECTION,
    LEVEL_PROBLEM,
    LEVEL_PART,
    LEVEL_NAMES,
    LEVEL_APPENDIX,
    LEVEL_MARKS,
    LEVEL_NICE,
    LEVEL_TRAITS,
    LEVEL_FIGURE,
    LEVEL_STYLE,
    LEVEL_COUNT
} Level;

/* Those from KEY_METHODS to KEY_NICE are inherited. */
/* clang-format off */
typedef enum {
    KEY_TITLE, KEY_COURSE, KEY_AUTHOR, KEY_DATE, KEY_INSTRUCTIONS, KEY_DURATION, KEY_LANG, KEY_PAPER,
    KEY_COLUMNS, KEY_SEED, KEY_DRAWS, KEY_PREAMBLE, KEY_APPENDIX, KEY_NAMES, KEY_SECTIONS,
    KEY_FORMULAS, KEY_PLEDGE, KEY_SPARE_PAGES, KEY_STYLE,
    KEY_PROBLEMS, KEY_INCLUDE, KEY_PICK, KEY_SHUFFLE,
    KEY_METHODS, KEY_RULE, KEY_DETAIL, KEY_VERIFY, KEY_SHOW_EQUATION, KEY_MARKS, KEY_VARIABLE, KEY_ASSUME,
    KEY_BONUS, KEY_BOX, KEY_MARKUP, KEY_DRILL,
    KEY_LETTERS, KEY_POINTS, KEY_SPACE, KEY_PLOT, KEY_ASK, KEY_CHOICES, KEY_DIGITS, KEY_STEP, KEY_UNTIL,
    KEY_TERMS, KEY_NICE,
    KEY_EQUATION, KEY_CONDITIONS, KEY_ID, KEY_TEXT, KEY_HINT, KEY_ANSWER, KEY_SOLUTION, KEY_PARTS, KEY_VARY,
    KEY_REQUIRE, KEY_GENERATE, KEY_COUNT, KEY_MODEL, KEY_TRANSFORM, KEY_INVERSE, KEY_CONVOLUTION,
    KEY_KNOWN,
    KEY_HOMOGENEOUS, KEY_PARTICULAR, KEY_CONSTANTS, KEY_UNKNOWNS, KEY_TRIAL,
    KEY_RECURRENCE, KEY_COEFFICIENTS, KEY_SERIES, KEY_STEPS, KEY_TRANSFORMED, KEY_FRACTIONS,
    KEY_EIGENVALUES, KEY_EIGENVECTORS, KEY_CONCLUSION,
    KEY_HINTS, KEY_ANSWERS, KEY_SOLUTIONS, KEY_LARGEST, KEY_DENOMINATOR,
    KEY_ORDER, KEY_ROOTS, KEY_FORCING, KEY_DEGREE, KEY_RESONANCE, KEY_FAMILY, KEY_KIND,
    KEY_FIGURE, KEY_FILE, KEY_WIDTH, KEY_ALT,
    KEY_LAYOUT, KEY_DISPLAYS, KEY_BRACKETS, KEY_PHASE, KEY_STEADY_STATE, KEY_TRANSIENT, KEY_COLOUR, KEY_COLOR,
    KEY_MATRICES,
    KEY_TOTAL
} Key;
/* clang-format on */

typedef struct {
    const char *name;
    unsigned levels; /* bit n is set if it may stand at level n */
} KeyRow;

extern const KeyRow key_table[KEY_TOTAL];

/* The value of each key of one mapping; NULL where it is missing, empty, or damaged. */
typedef struct {
    const Node *of[KEY_TOTAL];
    bool complete; /* no key was refused or damaged, so what is missing was really left out */
    Level level;
} Fields;

/* Reports keys that are unknown, misplaced or repeated, and a node that is no mapping. It may be NULL. */
Fields fields_of(Faults *faults, const Node *mapping, Level level);

/* In `{points: 2,5}` or `{a:1}` YAML finds a key with no value. True if this pair is such, and reported. */
bool pair_is_stray(Faults *faults, const Node *mapping, int pair);

#endif

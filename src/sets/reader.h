/* The state of reading one set, and the readers of single values. Private to this folder.
 *
 * Each reader takes NULL for a key that was not given. It then leaves its output alone and returns false, as
 * it does after reporting a fault. */
#ifndef ODESHEET_SETS_READER_H
#define ODESHEET_SETS_READER_H

#include "base/hash.h"
#include "sets/keys.h"
#include "sets/set.h"

typedef struct {
    Arena *arena;
    Arena *scratch; /* for what is dropped when the set has been read */
    Faults *faults;
    Set *set;
    Overrides overrides;
    int allowance; /* of values, for all the files together */
    size_t included_bytes;
    int problems;
    bool markdown;      /* what `markup` says of the texts that are being read */
    Strings open_files; /* the real paths of the file being read and of those that include it */
    Texts named;        /* the ids so far */
    HashTable ids;      /* an id's place in `named`, counted from 1 */
    HashTable twins;    /* how many problems so far have some content */
    HashTable images;   /* a path's place in the set's `images`, counted from 1 */
    size_t image_bytes;
} SetReader;

/* Reports a fault, and returns false. `mend` may be NULL. */
bool reader_refuse(SetReader *reader, Span span, const char *mend, const char *format, ...) PRINTF_LIKE(4, 5);
const char *reader_quote(SetReader *reader, Span span);

/* The items of a list that are not empty. Anything else is a list of one. */
Nodes items_of(SetReader *reader, const Node *node);

bool take_text(SetReader *reader, const Node *node, Text *text);
bool take_prose(SetReader *reader, const Node *node, Prose *prose);
bool take_line(SetReader *reader, const Node *node, Prose *line);
bool take_formula(SetReader *reader, const Node *node, Text *formula);

/* Decides how the texts that are taken from now on are read. */
void take_markup(SetReader *reader, const Fields *fields, bool outer_markdown);

/* Formulas from a list, and from a text with commas. */
Texts take_split(SetReader *reader, const Node *node);

/* Conditions or assumptions: one, a list, or a mapping such as {y(0): 1}. */
Texts take_relations(SetReader *reader, const Node *node);

/* In [0,5, 1,5] the tight commas look like decimal marks, but YAML parts the items at all of them. */
void check_commas(SetReader *reader, const Node *list);

/* The two ends of `1..9`, `1 ... 9` or `1 to 9`. False, with nothing reported, for anything else. */
bool split_range(Arena *arena, const Text *text, Text *from, Text *to);

/* These two report nothing. */
bool spells_any(const Node *node, const char *const words[], int count);
bool is_boolean(const Node *node, bool *value);
bool take_boolean(SetReader *reader, const Node *node, bool *value);
bool take_integer(SetReader *reader, const Node *node, int least, int most, int *value);
bool take_points(SetReader *reader, const Node *node, Points *points);

/* Refuses the text if the number at `digits`, which is in it, is one such as 1,000. */
bool check_ungrouped(SetReader *reader, const Text *text, const char *digits);

enum { MOST_WHOLE_DIGITS = 9 };

/* Reads an unsigned decimal with a point or a comma, and moves *at past it. Reports nothing. */
bool scan_thousandths(const char **at, int64_t *value);

/* The place of a word in a list that ends with NULL, or -1. Reports nothing. */
int word_index(const Text *typed, const char *const words[]);
void refuse_word(SetReader *reader, const Text *typed, Strings known, const char *mend);

/* The place of a node's word; `otherwise` if it is not given, or wrong. */
int take_word(SetReader *reader, const Node *node, const char *const words[], int otherwise);

#endif

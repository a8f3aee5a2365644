#include "sets/keys.h"

#include "base/suggest.h"

enum {
    SET = 1 << LEVEL_SET,
    SECTION = 1 << LEVEL_SECTION,
    PROBLEM = 1 << LEVEL_PROBLEM,
    PART = 1 << LEVEL_PART,
    NAMES = 1 << LEVEL_NAMES,
    APPENDIX = 1 << LEVEL_APPENDIX,
    MARKS = 1 << LEVEL_MARKS,
    NICE = 1 << LEVEL_NICE,
    TRAITS = 1 << LEVEL_TRAITS,
    FIGURE = 1 << LEVEL_FIGURE,
    STYLE = 1 << LEVEL_STYLE,
    INHERITED = SET | SECTION | PROBLEM,
};

const KeyRow key_table[KEY_TOTAL] = {
    [KEY_TITLE] = {"title", SET | SECTION},
    [KEY_COURSE] = {"course", SET},
    [KEY_AUTHOR] = {"author", SET},
    [KEY_DATE] = {"date", SET},
    [KEY_INSTRUCTIONS] = {"instructions", SET | SECTION},
    [KEY_DURATION] = {"duration", SET},
    [KEY_LANG] = {"lang", SET},
    [KEY_PAPER] = {"paper", SET},
    [KEY_COLUMNS] = {"columns", SET},
    [KEY_SEED] = {"seed", SET},
    [KEY_DRAWS] = {"draws", SET},
    [KEY_PREAMBLE] = {"preamble", SET},
    [KEY_APPENDIX] = {"appendix", SET},
    [KEY_NAMES] = {"names", SET},
    [KEY_FORMULAS] = {"formulas", SET},
    [KEY_PLEDGE] = {"pledge", SET},
    [KEY_SPARE_PAGES] = {"spare-pages", SET},
    [KEY_STYLE] = {"style", SET},
    [KEY_SECTIONS] = {"sections", SET},
    [KEY_PROBLEMS] = {"problems", SET | SECTION},
    [KEY_INCLUDE] = {"include", SECTION},
    [KEY_PICK] = {"pick", SECTION},
    [KEY_SHUFFLE] = {"shuffle", SECTION | PROBLEM | PART},
    [KEY_METHODS] = {"methods", INHERITED | PART},
    [KEY_RULE] = {"rule", INHERITED},
    [KEY_DETAIL] = {"detail", INHERITED},
    [KEY_VERIFY] = {"verify", INHERITED},
    [KEY_SHOW_EQUATION] = {"show-equation", INHERITED | PART},
    [KEY_MARKS] = {"marks", INHERITED},
    [KEY_VARIABLE] = {"variable", INHERITED | PART},
    [KEY_ASSUME] = {"assume", INHERITED | PART},
    [KEY_LETTERS] = {"letters", INHERITED | PART},
    [KEY_BONUS] = {"bonus", INHERITED | PART},
    [KEY_BOX] = {"box", INHERITED | PART},
    [KEY_DRILL] = {"drill", INHERITED},
    [KEY_POINTS] = {"points", INHERITED | PART},
    [KEY_SPACE] = {"space", INHERITED | PART},
    [KEY_PLOT] = {"plot", INHERITED | PART},
    [KEY_ASK] = {"ask", INHERITED | PART},
    [KEY_CHOICES] = {"choices", INHERITED | PART},
    [KEY_DIGITS] = {"digits", INHERITED | PART},
    [KEY_MARKUP] = {"markup", INHERITED},
    [KEY_STEP] = {"step", INHERITED},
    [KEY_UNTIL] = {"until", INHERITED},
    [KEY_TERMS] = {"terms", INHERITED | PART},
    [KEY_NICE] = {"nice", INHERITED | PART},
    [KEY_EQUATION] = {"equation", PROBLEM | PART | MARKS},
    [KEY_KNOWN] = {"known", PROBLEM | PART},
    [KEY_CONDITIONS] = {"conditions", PROBLEM | PART | TRAITS},
    [KEY_ID] = {"id", PROBLEM},
    [KEY_TEXT] = {"text", PROBLEM | PART},
    [KEY_HINT] = {"hint", PROBLEM | PART},
    [KEY_ANSWER] = {"answer", PROBLEM | PART},
    [KEY_SOLUTION] = {"solution", PROBLEM | PART},
    [KEY_PARTS] = {"parts", PROBLEM},
    [KEY_VARY] = {"vary", PROBLEM | PART},
    [KEY_REQUIRE] = {"require", PROBLEM | PART},
    [KEY_GENERATE] = {"generate", PROBLEM | PART},
    [KEY_COUNT] = {"count", PROBLEM},
    [KEY_MODEL] = {"model", PROBLEM | PART},
    [KEY_TRANSFORM] = {"transform", PROBLEM | PART | MARKS},
    [KEY_INVERSE] = {"inverse", PROBLEM | PART | MARKS},
    [KEY_CONVOLUTION] = {"convolution", PROBLEM | PART},
    [KEY_HOMOGENEOUS] = {"homogeneous", NAMES | MARKS},
    [KEY_PARTICULAR] = {"particular", NAMES | MARKS},
    [KEY_CONSTANTS] = {"constants", NAMES | MARKS},
    [KEY_UNKNOWNS] = {"unknowns", NAMES},
    [KEY_TRIAL] = {"trial", MARKS},
    [KEY_RECURRENCE] = {"recurrence", MARKS},
    [KEY_COEFFICIENTS] = {"coefficients", MARKS},
    [KEY_SERIES] = {"series", MARKS},
    [KEY_STEPS] = {"steps", MARKS},
    [KEY_TRANSFORMED] = {"transformed", MARKS},
    [KEY_FRACTIONS] = {"fractions", MARKS},
    [KEY_EIGENVALUES] = {"eigenvalues", MARKS},
    [KEY_EIGENVECTORS] = {"eigenvectors", MARKS},
    [KEY_CONCLUSION] = {"conclusion", MARKS},
    [KEY_HINTS] = {"hints", APPENDIX},
    [KEY_ANSWERS] = {"answers", APPENDIX},
    [KEY_SOLUTIONS] = {"solutions", APPENDIX},
    [KEY_LARGEST] = {"largest", NICE},
    [KEY_DENOMINATOR] = {"denominator", NICE},
    [KEY_ORDER] = {"order", TRAITS},
    [KEY_ROOTS] = {"roots", TRAITS | MARKS},
    [KEY_FORCING] = {"forcing", TRAITS},
    [KEY_DEGREE] = {"degree", TRAITS},
    [KEY_RESONANCE] = {"resonance", TRAITS},
    [KEY_FAMILY] = {"family", TRAITS},
    [KEY_KIND] = {"kind", TRAITS},
    [KEY_FIGURE] = {"figure", PROBLEM | PART},
    [KEY_FILE] = {"file", FIGURE},
    [KEY_WIDTH] = {"width", FIGURE},
    [KEY_ALT] = {"alt", FIGURE},
    [KEY_LAYOUT] = {"layout", STYLE},
    [KEY_DISPLAYS] = {"displays", STYLE},
    [KEY_BRACKETS] = {"brackets", STYLE},
    [KEY_MATRICES] = {"matrices", STYLE},
    [KEY_PHASE] = {"phase", STYLE},
    [KEY_STEADY_STATE] = {"steady-state", STYLE},
    [KEY_TRANSIENT] = {"transient", STYLE},
    [KEY_COLOUR] = {"colour", STYLE},
    [KEY_COLOR] = {"color", STYLE},
};

static const struct {
    const char *place, *example;
} levels[LEVEL_COUNT] = {
    [LEVEL_SET] = {"at the top of the file", "title: Quiz 1\nproblems:\n  - y'' + y = x"},
    [LEVEL_SECTION] = {"on a section", "- title: Resonance\n  problems:\n    - y'' + y = cos x"},
    [LEVEL_PROBLEM] = {"on a problem", "- equation: y'' + y = x\n  points: 5"},
    [LEVEL_PART] = {"on a part", "parts: [{ask: homogeneous}, {ask: solution}]"},
    [LEVEL_NAMES] = {"inside `names`", "names: {homogeneous: y_c, constants: C}"},
    [LEVEL_APPENDIX] = {"inside `appendix`", "appendix: {answers: odd, solutions: [1, 5]}"},
    [LEVEL_MARKS] = {"inside `marks`", "marks: {roots: 1, homogeneous: 1, particular: 3}"},
    [LEVEL_NICE] = {"inside `nice`", "nice: {largest: 50, denominator: 4}"},
    [LEVEL_TRAITS] = {"inside `generate` or `require`", "{order: 2, roots: complex, forcing: trig}"},
    [LEVEL_FIGURE] = {"inside `figure`", "figure: {file: spring.png, width: 6cm, alt: A mass on a spring}"},
    [LEVEL_STYLE] = {"inside `style`", "style: {layout: compact, displays: centred, colour: false}"},
};

/* Words for a key that no slip of the fingers explains. */
static const struct {
    const char *word;
    Key key;
} near_words[] = {
    {"language", KEY_LANG},
    {"questions", KEY_PROBLEMS},
    {"exercises", KEY_PROBLEMS},
    {"equations", KEY_PROBLEMS},
    {"ode", KEY_EQUATION},
    {"eq", KEY_EQUATION},
    {"ic", KEY_CONDITIONS},
    {"ics", KEY_CONDITIONS},
    {"question", KEY_TEXT},
    {"prompt", KEY_TEXT},
    {"initial", KEY_CONDITIONS},
    {"label", KEY_ID},
    {"name", KEY_TITLE},
    {"instructor", KEY_AUTHOR},
    {"max", KEY_LARGEST},
    {"pts", KEY_POINTS},
    {"extra-credit", KEY_BONUS},
    {"formula-sheet", KEY_FORMULAS},
    {"signature", KEY_PLEDGE},
    {"sign", KEY_PLEDGE},
    {"image", KEY_FIGURE},
    {"picture", KEY_FIGURE},
    {"parentheses", KEY_BRACKETS},
    {"matrix", KEY_MATRICES},
    {"vectors", KEY_MATRICES},
    {"steady", KEY_STEADY_STATE},
    {"src", KEY_FILE},
    {"path", KEY_FILE},
    {"blank-pages", KEY_SPARE_PAGES},
    {"extra-pages", KEY_SPARE_PAGES},
    {"initial-conditions", KEY_CONDITIONS},
    {"boundary-conditions", KEY_CONDITIONS},
};

static bool may_stand(Key key, Level level)
{
    return key_table[key].levels >> level & 1;
}

static Key key_named(const char *typed)
{
    Key key = 0;
    while (key < KEY_TOTAL && !spells(typed, key_table[key].name))
        key++;
    return key;
}

static const char *nearest_key(const char *typed, Level level)
{
    for (int i = 0; i < COUNT_OF(near_words); i++)
        if (may_stand(near_words[i].key, level) && spells(typed, near_words[i].word))
            return key_table[near_words[i].key].name;
    Suggestion suggestion = {typed};
    for (Key key = 0; key < KEY_TOTAL; key++)
        if (may_stand(key, level))
            suggestion_offer(&suggestion, key_table[key].name);
    return suggestion.best;
}

static const char *keys_at(Arena *arena, Level level)
{
    enum { WIDTH = 80 };
    Buffer out = {arena};
    size_t line = 0;
    for (Key key = 0; key < KEY_TOTAL; key++) {
        if (!may_stand(key, level))
            continue;
        bool wraps = out.length - line > WIDTH;
        line = wraps ? out.length : line;
        buffer_format(&out, "%s%s", out.length == 0 ? "" : wraps ? ",\n" : ", ", key_table[key].name);
    }
    return buffer_string(&out);
}

static const char *places_of(Arena *arena, Key key)
{
    Buffer out = {arena};
    for (Level level = 0; level < LEVEL_COUNT; level++)
        if (may_stand(key, level))
            buffer_format(&out, "%s%s", out.length ? " or " : "", levels[level].place);
    return buffer_string(&out);
}

static void report_key(Faults *faults, const Text *typed, Level level)
{
    Key key = key_named(typed->chars);
    const char *quoted = span_quote(&faults->arena, typed->span), *nearest = nearest_key(typed->chars, level);
    Fault *fault = key == KEY_TOTAL ? fault_add(faults, FAULT_INPUT, typed->span, "unknown key `%s`", quoted)
                                    : fault_add(faults, FAULT_INPUT, typed->span, "`%s` belongs %s, not %s",
                                                quoted, places_of(&faults->arena, key), levels[level].place);
    if (nearest)
        fault_mend(faults, fault, "Did you mean `%s`?", nearest);
    else if (key != KEY_TOTAL)
        fault_mend(faults, fault, "Move it there, or check its indentation.");
    else if (level == LEVEL_PROBLEM && strpbrk(typed->chars, " ="))
        fault_mend(faults, fault,
                   "A colon and a space make a key. Put words under `text` and the equation under "
                   "`equation`.");
    else
        fault_mend(faults, fault, "The keys %s are:\n%s.", levels[level].place,
                   keys_at(&faults->arena, level));
}

bool pair_is_stray(Faults *faults, const Node *mapping, int pair)
{
    const Text *key = &node_key(mapping, pair)->text;
    const char *after = key->span.source->chars + key->span.end;
    if (!mapping->flow || node_value(mapping, pair)->kind != NODE_EMPTY ||
        after[strspn(after, " \"'")] == ':')
        return false;
    const char *quoted = span_quote(&faults->arena, key->span);
    if (strchr(key->chars, ':'))
        fault_report(faults, FAULT_INPUT, key->span, "Put a space after the colon.",
                     "`%s` is one word to YAML", quoted);
    else
        fault_report(faults, FAULT_INPUT, key->span,
                     "Write decimals with a point and lists in [ ], or one key to a line without the braces.",
                     "`%s` has no key: inside { } a comma ends a value", quoted);
    return true;
}

static bool is_mapping(Faults *faults, const Node *node, Level level)
{
    if (node->kind == NODE_SCALAR || node->kind == NODE_LIST)
        fault_mend(faults,
                   fault_add(faults, FAULT_INPUT, node->text.span, "keys with values are needed here"),
                   "For example:\n%s", levels[level].example);
    return node->kind == NODE_MAPPING;
}

/* A key of the author's own at the top of the file, which holds settings for aliases to use. */
static bool holds_anchor(const Node *key, const Node *value, Level level)
{
    return level == LEVEL_SET && value->anchored && !nearest_key(key->text.chars, level);
}

Fields fields_of(Faults *faults, const Node *mapping, Level level)
{
    Fields fields = {.complete = mapping && is_mapping(faults, mapping, level), level};
    const Node *seen[KEY_TOTAL] = {0};
    for (int i = 0; mapping && mapping->kind == NODE_MAPPING && i < mapping->count && !too_many(faults);
         i++) {
        const Node *typed = node_key(mapping, i), *value = node_value(mapping, i);
        Key key = key_named(typed->text.chars);
        if (pair_is_stray(faults, mapping, i)) {
            fields.complete = false;
        } else if (key == KEY_TOTAL || !may_stand(key, level)) {
            if (holds_anchor(typed, value, level))
                continue;
            report_key(faults, &typed->text, level);
            fields.complete = false;
        } else if (seen[key]) {
            tree_report_twice(faults, typed, seen[key]);
        } else {
            seen[key] = typed;
            fields.of[key] = value->kind == NODE_EMPTY || value->kind == NODE_DAMAGED ? NULL : value;
            fields.complete &= value->kind != NODE_DAMAGED;
        }
    }
    return fields;
}

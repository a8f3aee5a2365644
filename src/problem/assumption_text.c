#include "problem/assumption_text.h"

#include "base/ascii.h"

typedef struct {
    Work *work;
    const Vocabulary *vocabulary;
    Assumed assumed;
    Exprs waiting; /* the a and b of `a, b, c > 0` */
    int count;
} Assuming;

/* What may be said of a letter in words: how it compares with 0, or RELATION_EQUAL for being real. */
static const struct {
    const char *ending;
    RelationKind kind;
} properties[] = {
    {" real", RELATION_EQUAL},       {"ℝ", RELATION_EQUAL},        {"\\mathbb{R}", RELATION_EQUAL},
    {"\\mathbb R", RELATION_EQUAL},  {"\\R", RELATION_EQUAL},      {"∈ R", RELATION_EQUAL},
    {"∈R", RELATION_EQUAL},          {"\\in R", RELATION_EQUAL},   {" in R", RELATION_EQUAL},
    {" positive", RELATION_GREATER}, {" negative", RELATION_LESS}, {" nonzero", RELATION_UNEQUAL},
};

static _Noreturn void refuse_shape(Work *work, Span span)
{
    work_refuse(work, span, "Write it like `c^2 < 4 m k`, `omega = omega_0` or `a real`.",
                "an assumption compares two sides with <, >, = or !=, or says that a letter is real");
}

/* Without the spaces and dollar signs round it. */
static Text trimmed(Arena *arena, const Text *text, size_t from, size_t to)
{
    while (from < to && strchr(" \t\n$", text->chars[from]))
        from++;
    while (to > from && strchr(" \t\n$", text->chars[to - 1]))
        to--;
    return text_slice(arena, text, from, to);
}

static bool drop_ending(Arena *arena, Text *text, const char *ending)
{
    size_t length = strlen(ending);
    if (text->length <= length || memcmp(text->chars + text->length - length, ending, length) != 0)
        return false;
    *text = trimmed(arena, text, 0, text->length - length);
    return true;
}

static const Expr *as_letter(Assuming *a, Relation relation)
{
    if (relation.sides.count != 1 || relation.sides.items[0]->kind != EXPR_NAME)
        refuse_shape(a->work, relation.span);
    return relation.sides.items[0];
}

static void add_fact(Assuming *a, Relation fact)
{
    if (fact.sides.count != 2 || fact.kind == RELATION_NEAR)
        refuse_shape(a->work, fact.span);
    Arena *arena = a->work->arena;
    if (a->waiting.count && fact.sides.items[0]->kind != EXPR_NAME)
        refuse_shape(a->work, expr_span(a->waiting.items[0]));
    EACH (letter, a->waiting) {
        Relation alike = relation_of(arena, *letter, fact.sides.items[1]);
        PUSH(arena, a->assumed.facts, (Relation){fact.kind, alike.sides, fact.span});
    }
    a->waiting.count = 0;
    PUSH(arena, a->assumed.facts, fact);
}

static bool read_property(Assuming *a, Text clause)
{
    static const char *const links[] = {"∈", "\\in", " in", " is", " are"};
    Arena *arena = a->work->arena;
    Span span = clause.span;
    int row = 0;
    while (row < COUNT_OF(properties) && !drop_ending(arena, &clause, properties[row].ending))
        row++;
    if (row == COUNT_OF(properties))
        return false;
    for (int i = 0; i < COUNT_OF(links); i++)
        drop_ending(arena, &clause, links[i]);
    const Expr *letter = as_letter(a, read_relation(a->work, &clause, a->vocabulary));
    if (properties[row].kind != RELATION_EQUAL) {
        add_fact(a, (Relation){properties[row].kind, relation_of(arena, letter, expr_integer(arena, 0)).sides,
                               span});
        return true;
    }
    PUSH(arena, a->waiting, letter);
    EACH (each, a->waiting)
        PUSH(arena, a->assumed.real, (*each)->text);
    a->waiting.count = 0;
    return true;
}

/* 0 < a < 1 is two facts. */
static bool read_between(Assuming *a, const Text *clause)
{
    const char *first = strpbrk(clause->chars, "<>"), *second = first ? strchr(first + 1, *first) : NULL;
    if (!second || second == first + 1)
        return false;
    Text halves[] = {trimmed(a->work->arena, clause, 0, (size_t)(second - clause->chars)),
                     trimmed(a->work->arena, clause, (size_t)(first + 1 - clause->chars), clause->length)};
    for (int i = 0; i < 2; i++)
        add_fact(a, read_relation(a->work, &halves[i], a->vocabulary));
    return true;
}

static void read_clause(Assuming *a, Text clause)
{
    if (++a->count > MOST_ASSUMPTIONS)
        work_refuse(a->work, clause.span, "Put each under the problems that need it.",
                    "this is past the limit of %d assumptions", MOST_ASSUMPTIONS);
    if (read_property(a, clause) || read_between(a, &clause))
        return;
    Relation relation = read_relation(a->work, &clause, a->vocabulary);
    if (relation.sides.count == 1)
        PUSH(a->work->arena, a->waiting, as_letter(a, relation));
    else
        add_fact(a, relation);
}

static bool is_digit_at(const Text *text, size_t at)
{
    return at < text->length && is_digit(text->chars[at]);
}

/* The length of the comma or `and` that stands here, or 0. A comma may be a decimal mark, or TeX's space. */
static size_t separator_at(const Text *text, size_t at)
{
    static const char *const separators[] = {", and ", " and ", ",", ";"};
    if (at == 0 || text->chars[at - 1] == '\\' || (is_digit_at(text, at - 1) && is_digit_at(text, at + 1)))
        return 0;
    for (int i = 0; i < COUNT_OF(separators); i++)
        if (strncmp(text->chars + at, separators[i], strlen(separators[i])) == 0)
            return strlen(separators[i]);
    return 0;
}

static void read_clauses(Assuming *a, const Text *text)
{
    size_t from = 0;
    int depth = 0;
    for (size_t at = 0; at < text->length; at++) {
        char c = text->chars[at];
        depth += (c == '(' || c == '{') - (c == ')' || c == '}');
        size_t length = depth == 0 ? separator_at(text, at) : 0;
        if (length == 0 || at + length == text->length)
            continue;
        read_clause(a, trimmed(a->work->arena, text, from, at));
        from = at + length;
        at = from - 1;
    }
    read_clause(a, trimmed(a->work->arena, text, from, text->length));
}

/* Letters wait across texts, since YAML splits `[a, b real]` at the comma. */
Assumed read_assumptions(Work *work, Texts texts, const Vocabulary *vocabulary)
{
    Assuming assuming = {work, vocabulary};
    EACH (text, texts) {
        Text bare = trimmed(work->arena, text, 0, text->length);
        read_clauses(&assuming, &bare);
    }
    if (assuming.waiting.count)
        refuse_shape(work, expr_span(assuming.waiting.items[0]));
    return assuming.assumed;
}

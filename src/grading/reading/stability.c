#include "grading/reading/stability.h"

/* Each word stands between commas. A later list is tried first, as "semi-stable" ends in "stable". */
static const char *const WORDS[] = {
    [STABLE] = ",stable,stables,sink,attractor,attracting,stabil,estable,estables,estável,estáveis,",
    [UNSTABLE] = ",unstable,source,repeller,repelling,instabil,inestable,inestables,instable,instables,"
                 "instável,instáveis,",
    [SEMISTABLE] =
        ",semistable,semi-stable,semi stable,semi-stables,half-stable,node,semistabil,halbstabil,semiestable,"
        "semiestables,semiestável,semiestáveis,",
};

static const char FILLERS[] =
    ",is,are,and,at,asymptotically,ist,sind,und,asymptotisch,es,son,asintóticamente,est,sont,et,"
    "asymptotiquement,é,são,assintoticamente,";

/* In Spanish and Portuguese these are "and". */
static const char LETTERS[] = ",y,e,";

static bool is_in_word(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c & 0x80;
}

/* The length of the listed word that starts at an offset, or 0. */
static size_t word_at(const Text *text, size_t at, const char *words)
{
    if (at > 0 && is_in_word(text->chars[at - 1]))
        return 0;
    for (const char *word = words + 1; *word; word = strchr(word, ',') + 1) {
        size_t length = strcspn(word, ","), end = at + length;
        if (end <= text->length && (text->chars[at] == word[0] || text->chars[at] == word[0] - 'a' + 'A') &&
            memcmp(text->chars + at + 1, word + 1, length - 1) == 0 &&
            (end == text->length || !is_in_word(text->chars[end])))
            return length;
    }
    return 0;
}

/* "y 4" and "e y = 4" start with a conjunction, and "y = 4" does not. */
static size_t conjunction_at(const Text *text, size_t at, size_t end)
{
    return word_at(text, at, LETTERS) && at + 2 < end && text->chars[at + 1] == ' ' &&
           ((is_in_word(text->chars[at + 2]) && !(text->chars[at + 2] & 0x80)) ||
            (text->chars[at + 2] >= '0' && text->chars[at + 2] <= '9'));
}

/* Without the punctuation and the small words at its ends. */
static Text trimmed(Arena *arena, const Text *text, size_t from, size_t to)
{
    for (size_t skipped = 1; skipped && from < to; from += skipped) {
        bool stop = text->chars[from] == '.' && (from + 1 == to || text->chars[from + 1] == ' ');
        skipped = stop || strchr(" \t\n,;:)", text->chars[from]) || conjunction_at(text, from, to)
                      ? 1
                      : word_at(text, from, FILLERS);
    }
    size_t end = from;
    for (size_t at = from; at < to;) {
        size_t filler = word_at(text, at, FILLERS);
        end = filler || strchr(" \t\n,;:.(", text->chars[at]) ? end : at + 1;
        at += filler ? filler : 1;
    }
    return text_slice(arena, text, from < to ? from : to, end < to ? end : to);
}

SortedLists split_by_stability(Arena *arena, const Text *typed)
{
    SortedLists lists = {0};
    Stability pending = STABILITY_COUNT;
    bool leading = false;
    for (size_t at = 0, from = 0; at <= typed->length; at++) {
        Stability kind = STABILITY_COUNT;
        size_t length = 0;
        for (int i = SEMISTABLE; i >= STABLE && !length && at < typed->length; i--) {
            length = word_at(typed, at, WORDS[i]);
            kind = length ? (Stability)i : kind;
        }
        if (!length && at < typed->length)
            continue;
        Text values = trimmed(arena, typed, from, at);
        leading |= !from && !values.length;
        if (values.length)
            PUSH(arena, lists, (SortedValues){values, leading ? pending : kind});
        pending = kind;
        from = at + length;
        at += length ? length - 1 : 0;
    }
    return lists;
}

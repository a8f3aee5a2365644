/* To a program each word is one name. But people write diff(y, x) + ky = 0 too, so a word is taken for a name
 * only where it can be no product. */
#include "formula/lexicon.h"
#include "notation/programs/script.h"
#include "notation/token.h"

typedef struct {
    const char *chars;
    size_t length;
} Identifier;

static Identifier word_after(const char *at)
{
    while (*at && !is_letter(*at))
        at++;
    size_t length = 0;
    while (is_letter(at[length]) || is_digit(at[length]) || at[length] == '_')
        length++;
    return (Identifier){at, length};
}

/* Whether the last letter of a word is never seen outside it, though the word recurs: not so the v of
 * diff(mv, t) = -kv. Beside a *, the capital of iL is a subscript all the same. */
static bool stays_whole(const char *text, Identifier word)
{
    if (word.chars[word.length - 1] <= 'Z' && strchr(text, '*'))
        return true;
    int count = 0;
    for (Identifier other = word_after(text); other.length; other = word_after(other.chars + other.length)) {
        bool same = other.length == word.length && memcmp(other.chars, word.chars, word.length) == 0;
        if (!same && other.length <= word.length &&
            other.chars[other.length - 1] == word.chars[word.length - 1])
            return false;
        count += same;
    }
    return count > 1 || strchr(text, '*');
}

/* diff(uc, t) and uc'[t] */
static bool is_differentiated(const char *text, Identifier word)
{
    const char *next = word.chars + word.length;
    size_t before = strlen("diff(");
    if (word.chars >= text + before && strncmp(word.chars - before, "diff(", before) == 0)
        return strchr(",)([", *next) != NULL;
    return *next == '\'' && next[strspn(next, "'")] == '[' && !strchr("xy", next[-1]);
}

/* T_room, where T_ay may be T_a times y. */
static bool has_long_subscript(Identifier word)
{
    const char *mark = memchr(word.chars, '_', word.length), *next = word.chars + word.length;
    size_t length = mark ? letters_at(mark + 1) : 0;
    return length > 2 && mark + 1 + length == next && *next != '(' && !(*next == '^' && next[-1] == 'e');
}

void find_program_names(Work *work, Translation *translation)
{
    const char *text = translation->text->chars;
    int tried = 0;
    for (Identifier word = word_after(text); word.length; word = word_after(word.chars + word.length)) {
        if (word.length < 2 || translation->names.count >= MOST_NAMES)
            continue;
        const char *name = arena_string(work->arena, word.chars, word.length);
        bool plain = can_be_long_name(name);
        if (has_long_subscript(word) || (plain && is_letter_with_role(name, word.length)) ||
            (plain && is_differentiated(text, word) && tried++ < MOST_NAMES && stays_whole(text, word)))
            if (!strings_hold(translation->names, name))
                PUSH(work->arena, translation->names, name);
    }
}

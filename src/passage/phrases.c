#include "passage/phrases.h"

#include "base/ascii.h"
#include "base/embedded.h"
#include "base/hash.h"
#include "base/suggest.h"
#include "markup/escape.h"
#include "system/path.h"

enum { KEY_LIMIT = 100, CODE_LIMIT = 20 };

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS "0123456789"

static const char *const function_keys[CALL_OTHER] = {
    [CALL_SIN] = "function.sin",       [CALL_COS] = "function.cos",       [CALL_TAN] = "function.tan",
    [CALL_SINH] = "function.sinh",     [CALL_COSH] = "function.cosh",     [CALL_TANH] = "function.tanh",
    [CALL_LOG] = "function.ln",        [CALL_ARCTAN] = "function.arctan", [CALL_ARCSIN] = "function.arcsin",
    [CALL_ARCCOS] = "function.arccos", [CALL_RE] = "function.re",         [CALL_IM] = "function.im",
};

typedef struct {
    const Source *source;
    bool builtin;
} PhraseFile;

typedef LIST(PhraseFile) PhraseFiles;

typedef struct {
    Arena *arena;
    Library *library;
    Faults *faults;
    Phrases *phrases;
    bool failed;
} PhraseReader;

/* The length of "key" in "key.12". */
static inline size_t uncounted_length(const char *key, size_t length)
{
    size_t at = length;
    while (at > 0 && is_digit(key[at - 1]))
        at--;
    return at > 0 && at < length && key[at - 1] == '.' ? at - 1 : length;
}

/* A key's count is left out, so that one run of rows holds all the forms of a phrase. */
static inline uint64_t hash_of(const char *key, size_t whole_length)
{
    size_t length = uncounted_length(key, whole_length);
    uint64_t hash = length, word = 0;
    if (length < sizeof word) {
        memcpy(&word, key, length);
    } else {
        memcpy(&hash, key, sizeof hash);
        memcpy(&word, key + length - sizeof word, sizeof word);
    }
    return hash_mix(31 * hash + word + length);
}

static Phrase *row_at(PhraseTable table, uint64_t hash)
{
    return &table.items[hash & (uint64_t)(table.count - 1)];
}

/* The row that holds the key, or the empty one where it belongs. */
static Phrase *row_of(PhraseTable table, const char *key)
{
    uint64_t hash = hash_of(key, strlen(key));
    while (row_at(table, hash)->key && !same_string(row_at(table, hash)->key, key))
        hash++;
    return row_at(table, hash);
}

static bool is_ending_for(const char *ending, int count)
{
    char storage[16];
    Buffer digits = {NULL, storage, 0, sizeof storage};
    buffer_add_integer(&digits, count);
    return same_string(ending + 1, buffer_string(&digits));
}

static const Phrase *find_in(PhraseTable table, const char *key, int count)
{
    size_t length = strlen(key);
    uint64_t hash = hash_of(key, length);
    const Phrase *general = NULL, *row;
    for (uint64_t at = hash; (row = row_at(table, at))->key; at++) {
        if (row->hash != hash || strncmp(row->key, key, length) != 0)
            continue;
        if (!row->key[length])
            general = row;
        else if (row->key[length] == '.' && is_ending_for(row->key + length, count))
            return row;
    }
    return general;
}

const Phrase *phrases_find(const Phrases *phrases, const char *key, int count)
{
    /* A language's general form comes before the English one for this count. */
    const Phrase *found = phrases->own.count ? find_in(phrases->own, key, count) : NULL;
    return found ? found : find_in(phrases->english, key, count);
}

static void complain(PhraseReader *reader, Span span, const char *message, const char *mend)
{
    fault_report(reader->faults, FAULT_INPUT, span, mend, "%s", message);
    reader->failed = true;
}

/* A mistyped key would silently change nothing. Labels are free, as a user's templates may need more. */
static void check_key(PhraseReader *reader, const char *key, Span span)
{
    if (strncmp(key, "label.", strlen("label.")) == 0)
        return;
    size_t length = uncounted_length(key, strlen(key));
    PhraseTable english = reader->phrases->english;
    const Phrase *row;
    for (uint64_t at = hash_of(key, strlen(key)); (row = row_at(english, at))->key; at++)
        if (uncounted_length(row->key, strlen(row->key)) == length && memcmp(row->key, key, length) == 0)
            return;
    Suggestion suggestion = {key};
    EACH (known, english)
        if (known->key)
            suggestion_offer(&suggestion, known->key);
    complain(reader, span, arena_format(reader->arena, "there is no phrase `%s`", key),
             suggestion.best ? arena_format(reader->arena, "Did you mean `%s`?", suggestion.best)
                             : "`odesheet templates DIR` writes phrases/en.txt, which has every key.");
}

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\r';
}

static Span trimmed(Span span)
{
    while (span.start < span.end && is_blank(span.source->chars[span.start]))
        span.start++;
    while (span.start < span.end && is_blank(span.source->chars[span.end - 1]))
        span.end--;
    return span;
}

static const char *copy_of(Arena *arena, Span span)
{
    return arena_string(arena, span.source->chars + span.start, span.end - span.start);
}

/* An author's text prints as typed, but in a phrase ' is an apostrophe, which TeX curls. */
static void escape_words(Buffer *out, const char *chars, size_t length)
{
    for (const char *mark; (mark = memchr(chars, '\'', length)); chars = mark + 1) {
        escape_latex(out, chars, (size_t)(mark - chars));
        buffer_add(out, "'{}");
        length -= (size_t)(mark + 1 - chars);
    }
    escape_latex(out, chars, length);
}

static void cut_into_pieces(Arena *arena, Phrase *phrase)
{
    for (const char *words = phrase->text; *words;) {
        size_t length = strcspn(words, "{");
        Buffer latex = {arena};
        escape_words(&latex, words, length);
        const char *opening = words + length, *closing = strchr(opening, '}');
        const char *end = closing ? closing + 1 : opening + strlen(opening);
        const char *slot = closing ? arena_string(arena, opening + 1, (size_t)(closing - opening - 1)) : NULL;
        Span braces = {phrase->span.source, phrase->span.start + (uint32_t)(opening - phrase->text),
                       phrase->span.start + (uint32_t)(end - phrase->text)};
        PUSH(arena, phrase->pieces,
             (PhrasePiece){words, buffer_string(&latex), length, latex.length, slot, braces});
        words = end;
    }
}

static void read_line(PhraseReader *reader, PhraseTable table, Span line, bool builtin)
{
    const char *chars = line.source->chars;
    if (line.start == line.end || chars[line.start] == '#')
        return;
    const char *sign = memchr(chars + line.start, '=', line.end - line.start);
    Span name = trimmed((Span){line.source, line.start, sign ? (uint32_t)(sign - chars) : line.start});
    if (!sign || name.start == name.end || name.end - name.start > KEY_LIMIT) {
        complain(reader, line, "this line is not a phrase",
                 "Write `key = text` on one line, or `# a comment`.");
        return;
    }
    const char *key = copy_of(reader->arena, name);
    Span text = trimmed((Span){line.source, (uint32_t)(sign + 1 - chars), line.end});
    if (!builtin)
        check_key(reader, key, name);
    Phrase *row = row_of(table, key);
    if (row->key && row->span.source == line.source)
        complain(
            reader, name, arena_format(reader->arena, "the phrase `%s` is given twice", key),
            arena_format(reader->arena, "Remove this one, or the one on line %d.", span_line(row->span)));
    *row = (Phrase){key, copy_of(reader->arena, text), text, builtin, hash_of(key, strlen(key))};
    cut_into_pieces(reader->arena, row);
}

static uint32_t line_end(const Source *source, uint32_t start)
{
    const char *end = memchr(source->chars + start, '\n', source->length - start);
    return (uint32_t)(end ? (size_t)(end - source->chars) : source->length);
}

/* Later files replace the phrases of earlier ones. */
static void read_files(PhraseReader *reader, PhraseTable *table, PhraseFiles files)
{
    int lines = 0;
    EACH (file, files)
        for (uint32_t at = 0; at < file->source->length; at = line_end(file->source, at) + 1)
            lines++;
    for (table->count = 2; table->count < lines + lines / 2 + 1;)
        table->count *= 2;
    table->items = NEW_ARRAY(reader->arena, Phrase, table->count);
    EACH (file, files)
        for (uint32_t at = 0; at < file->source->length;) {
            Span line = {file->source, at, line_end(file->source, at)};
            read_line(reader, *table, trimmed(line), file->builtin);
            at = line.end + 1;
        }
}

static void find_files(PhraseReader *reader, PhraseFiles *files, const char *code)
{
    const char *name = arena_format(reader->arena, "builtin/phrases/%s.txt", code);
    const Source *builtin = library_source(reader->library, name, reader->faults);
    const Source *user = library_source(reader->library, name + strlen("builtin/"), reader->faults);
    if (builtin)
        PUSH(reader->arena, *files, (PhraseFile){builtin, true});
    if (user && (!builtin || user->chars != builtin->chars))
        PUSH(reader->arena, *files, (PhraseFile){user, false});
}

/* "PT_br" is pt-BR. NULL for what is no code at all. */
static char *standard_code(Arena *arena, const char *language)
{
    size_t length = strlen(language);
    if (length == 0 || length > CODE_LIMIT || strspn(language, LETTERS DIGITS "-_") != length)
        return NULL;
    char *code = arena_string(arena, language, length);
    bool region = false;
    for (char *c = code; *c; c++) {
        if (*c == '_' || *c == '-') {
            *c = '-';
            region = true;
        } else if (strchr(LETTERS, *c)) {
            *c = (char)(region ? *c & ~0x20 : *c | 0x20);
        }
    }
    return code;
}

static void refuse_language(PhraseReader *reader, const char *language, Span where)
{
    Buffer mend = {reader->arena};
    buffer_add(&mend, "The built-in languages are:");
    for (const Source *file = embedded_templates; file->name; file++)
        if (same_string(path_folder(reader->arena, file->name), "phrases"))
            buffer_format(&mend, " %s", path_stem(reader->arena, file->name));
    buffer_add(&mend, ". A file phrases/CODE.txt in the --templates folder adds another.");
    complain(reader, where,
             arena_format(reader->arena, "there are no phrases for the language `%.40s`", language),
             buffer_string(&mend));
}

static void read_language(PhraseReader *reader, const char *language, Span where)
{
    const char *code = standard_code(reader->arena, language);
    const char *base = code ? arena_string(reader->arena, code, strcspn(code, "-")) : NULL;
    bool english = same_string(base, "en");
    PhraseFiles files = {0};
    if (code && !english)
        find_files(reader, &files, base);
    if (!same_string(code, base))
        find_files(reader, &files, code);
    if (files.count)
        read_files(reader, &reader->phrases->own, files);
    else if (!english)
        refuse_language(reader, language, where);
    reader->phrases->language = code;
}

/* These phrases reach formulas and the preamble unescaped, so they are held to ASCII letters. */
static const char *letters_of(PhraseReader *reader, const char *key)
{
    const Phrase *phrase = phrases_find(reader->phrases, key, 0);
    if (phrase && (!*phrase->text || phrase->text[strspn(phrase->text, LETTERS)]))
        complain(reader, phrase->span, arena_format(reader->arena, "`%s` must be one word", key),
                 "Use only the letters a to z.");
    return phrase ? phrase->text : NULL;
}

/* This phrase reaches formulas unescaped too, but may be several words, in any script. */
static const char *words_of(PhraseReader *reader, const char *key)
{
    const Phrase *phrase = phrases_find(reader->phrases, key, 0);
    if (!phrase)
        return NULL;
    const char *at = phrase->text;
    while (*at == ' ' || (unsigned char)*at > 0x7F || (*at && strchr(LETTERS, *at)))
        at++;
    if (*at)
        complain(reader, phrase->span, arena_format(reader->arena, "`%s` must be words alone", key),
                 "Use only letters and spaces.");
    return phrase->text;
}

static void read_habits(PhraseReader *reader)
{
    PrintStyle *habits = &reader->phrases->habits;
    const Phrase *mark = phrases_find(reader->phrases, "language.decimal", 0);
    habits->decimal_comma = mark && same_string(mark->text, ",");
    if (mark && !habits->decimal_comma && !same_string(mark->text, "."))
        complain(reader, mark->span, "this is not a decimal mark", "Write a point or a comma.");
    const Phrase *fractions = phrases_find(reader->phrases, "language.fractions", 0);
    reader->phrases->counts_whole_part = fractions && same_string(fractions->text, "whole");
    if (fractions && !reader->phrases->counts_whole_part && !same_string(fractions->text, "plural"))
        complain(reader, fractions->span, "this is not a way to count fractions", "Write plural or whole.");
    letters_of(reader, "language.babel");
    habits->otherwise = words_of(reader, "language.otherwise");
    for (int call = 0; call < CALL_OTHER; call++) {
        const char *key = function_keys[call];
        const char *name = key ? letters_of(reader, key) : NULL;
        const Phrase *usual = key ? find_in(reader->phrases->english, key, 0) : NULL;
        if (usual && !(usual->builtin && same_string(usual->text, name)))
            habits->call_names[call] = name;
    }
}

const Phrases *phrases_open(Arena *arena, Library *library, const char *language, Span where, Faults *faults)
{
    PhraseReader reader = {arena, library, faults, NEW(arena, Phrases)};
    PhraseFiles files = {0};
    find_files(&reader, &files, "en");
    read_files(&reader, &reader.phrases->english, files);
    read_language(&reader, language ? language : "en", where);
    read_habits(&reader);
    return reader.failed ? NULL : reader.phrases;
}

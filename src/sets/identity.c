#include "sets/identity.h"

#include "base/ascii.h"
#include "base/utf8.h"
#include "sets/exercise.h"
#include "sets/own_choices.h"
#include "sets/variation.h"

enum { LONGEST_ID = 80 };

const char *exercise_id(Arena *arena, const Exercise *exercise, int copy)
{
    const char *id = exercise->id.chars;
    return id && exercise->count > 1 ? arena_format(arena, "%s-%d", id, copy + 1) : id;
}

/* Ids name files too, and some systems ignore the case of those. */
static int *id_place(SetReader *reader, const char *id)
{
    return hash_table_at(reader->scratch, &reader->ids, hash_caseless(id));
}

bool exercise_is_named(SetReader *reader, const char *id)
{
    int place = *id_place(reader, id);
    return place && same_string(reader->named.items[place - 1].chars, id);
}

static bool claim_id(SetReader *reader, const char *id, Span span)
{
    int *place = id_place(reader, id);
    if (!*place) {
        PUSH(reader->scratch, reader->named, (Text){id, strlen(id), span});
        *place = reader->named.count;
        return true;
    }
    Span first = reader->named.items[*place - 1].span;
    return reader_refuse(reader, span, "Give each problem an id of its own.",
                         "the id `%s` is taken, at %s:%d", id, first.source->name, span_line(first));
}

void take_id(SetReader *reader, const Node *node, Exercise *exercise)
{
    Text id;
    if (!take_text(reader, node, &id))
        return;
    size_t safe = 0;
    while (is_letter(id.chars[safe]) || is_digit(id.chars[safe]) ||
           (safe && id.chars[safe] && strchr("-_.:", id.chars[safe])))
        safe++;
    if (safe < id.length || id.length > LONGEST_ID) {
        reader_refuse(reader, safe < id.length ? text_span(&id, safe, safe) : id.span,
                      "It becomes a LaTeX label. Write one such as spring-2.",
                      "an id has up to %d letters (a to z) and digits, with - _ . or : between them",
                      LONGEST_ID);
        return;
    }
    exercise->id = id;
    bool unique = claim_id(reader, id.chars, id.span);
    for (int copy = 0; unique && exercise->count > 1 && copy < exercise->count; copy++)
        unique = claim_id(reader, exercise_id(reader->scratch, exercise, copy), id.span);
}

/* Undoes what a word processor does to primes, quotes and minus signs. */
static uint32_t straightened(uint32_t character)
{
    if (character == 0x2018 || character == 0x2019 || character == 0x2032)
        return '\'';
    if (character == 0x201C || character == 0x201D)
        return '"';
    return character == 0x2013 || character == 0x2212 ? '-' : character;
}

uint64_t hash_squeezed(uint64_t hash, const Text *text)
{
    for (size_t at = 0; at < text->length;) {
        uint32_t character = straightened(utf8_next(text->chars, text->length, &at));
        if (character > ' ')
            hash = hash_number(hash, character);
    }
    return hash_number(hash, 0);
}

/* The wording counts only where there is no equation, so that mending a sentence changes no numbers. */
static uint64_t hash_substance(const Exercise *exercise)
{
    bool has_equation = exercise_has_equation(exercise) || parts_have_equations(exercise);
    uint64_t hash = hash_squeezed(0, has_equation ? &exercise->equation : &exercise->wording->text.text);
    EACH (condition, exercise->conditions)
        hash = hash_squeezed(hash, condition);
    EACH (known, exercise->known)
        hash = hash_squeezed(hash, known);
    for (int i = 0; !has_equation && i < exercise->parts.count; i++)
        hash = hash_squeezed(hash, &exercise->parts.items[i].wording.text.text);
    EACH (part, exercise->parts)
        hash = part->own ? hash_number(hash, hash_substance(part->own)) : hash;
    return exercise->variation ? hash_number(hash, exercise->variation->hash) : hash;
}

static uint64_t hash_question(uint64_t hash, const Ask *ask, int choices)
{
    hash = ask->row->at_point ? hash_squeezed(hash, &ask->text) : hash_string(hash, ask->row->word);
    return hash_number(hash, (uint64_t)choices);
}

static uint64_t hash_picture(uint64_t hash, const Wording *wording)
{
    return wording->picture ? hash_number(hash, wording->picture->image->hash) : hash;
}

void hash_content(Exercise *exercise)
{
    uint64_t substance = hash_substance(exercise);
    exercise->content = hash_question(substance, &exercise->settings->ask, exercise->settings->choices);
    EACH (assumption, exercise->settings->assume)
        exercise->content = hash_squeezed(exercise->content, assumption);
    EACH (name, exercise->settings->letters)
        exercise->content = hash_squeezed(exercise->content, name);
    exercise->content = hash_own_choices(exercise->content, &exercise->wording->choices);
    EACH (part, exercise->parts) {
        exercise->content = hash_question(exercise->content, &part->ask, part->choices);
        exercise->content = hash_own_choices(exercise->content, &part->wording.choices);
        exercise->content = hash_picture(exercise->content, &part->wording);
        exercise->content =
            part->own ? hash_number(exercise->content, part->own->content) : exercise->content;
    }
    exercise->content = hash_picture(exercise->content, exercise->wording);
}

/* Twins are told apart by their order among themselves. */
static uint64_t key_among(SetReader *reader, uint64_t substance)
{
    return hash_number(substance, (uint64_t)(*hash_table_at(reader->scratch, &reader->twins, substance))++);
}

void identify(SetReader *reader, Exercise *exercise)
{
    exercise->key =
        exercise->id.chars ? hash_string(1, exercise->id.chars) : key_among(reader, hash_substance(exercise));
    EACH (part, exercise->parts)
        if (part->own) {
            part->own->key = key_among(reader, hash_number(exercise->key, hash_substance(part->own)));
            part->own->count = exercise->count;
        }
}

/* A string that grows in an arena. Start one with `Buffer out = {arena};`. Appending cannot fail. */
#ifndef ODESHEET_BASE_BUFFER_H
#define ODESHEET_BASE_BUFFER_H

#include "base/arena.h"

#include <stdbool.h>

typedef struct {
    Arena *arena;
    char *chars; /* not terminated until buffer_string is called */
    size_t length, capacity;
} Buffer;

void buffer_reserve(Buffer *buffer, size_t extra);

/* Adds that many bytes, for the caller to fill in. */
static inline char *buffer_extend(Buffer *buffer, size_t length)
{
    if (buffer->length + length >= buffer->capacity)
        buffer_reserve(buffer, length);
    buffer->length += length;
    return buffer->chars + buffer->length - length;
}

static inline void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length)
{
    char *room = buffer_extend(buffer, length);
    if (length)
        memcpy(room, bytes, length);
}

static inline void buffer_add_char(Buffer *buffer, char c)
{
    *buffer_extend(buffer, 1) = c;
}

/* Much markup is one character, and needs no call. */
static inline void buffer_add(Buffer *buffer, const char *string)
{
    if (string[0] && !string[1])
        buffer_add_char(buffer, string[0]);
    else
        buffer_add_bytes(buffer, string, strlen(string));
}

void buffer_insert(Buffer *buffer, size_t at, const char *string);
void buffer_add_integer(Buffer *buffer, long long value);
void buffer_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);

/* The contents so far, terminated. Valid until the next append. */
char *buffer_string(Buffer *buffer);

/* Most that are compared are names of a letter or two, which need no call. */
static inline bool same_string(const char *a, const char *b)
{
    return a == b || (a && b && a[0] == b[0] && (!a[0] || (a[1] == b[1] && (!a[1] || strcmp(a, b) == 0))));
}

bool strings_hold(Strings list, const char *string);

/* The words between any of the separators. */
Strings split_words(Arena *arena, const char *text, const char *separators);

/* "a, b or c" */
const char *strings_or(Arena *arena, Strings words);

#endif

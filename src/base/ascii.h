/* Kinds of ASCII character, which unlike those of <ctype.h> do not change with the locale. */
#ifndef ODESHEET_BASE_ASCII_H
#define ODESHEET_BASE_ASCII_H

#include <stdbool.h>
#include <stddef.h>

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* One digit or more, and nothing else. */
static inline bool is_all_digits(const char *string)
{
    const char *end = string;
    while (is_digit(*end))
        end++;
    return end > string && !*end;
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/* How many letters the characters start with. */
static inline size_t letters_at(const char *chars)
{
    size_t length = 0;
    while (is_letter(chars[length]))
        length++;
    return length;
}

static inline const char *after_spaces(const char *chars)
{
    while (*chars == ' ')
        chars++;
    return chars;
}

static inline bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char lower_case(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

#endif

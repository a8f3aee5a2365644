#include "base/buffer.h"

void buffer_reserve(Buffer *buffer, size_t extra)
{
    if (buffer->length + extra < buffer->capacity)
        return;
    size_t capacity = 2 * buffer->length + extra + 64;
    char *chars = arena_take(buffer->arena, capacity);
    if (buffer->length)
        memcpy(chars, buffer->chars, buffer->length);
    buffer->chars = chars;
    buffer->capacity = capacity;
}

void buffer_insert(Buffer *buffer, size_t at, const char *string)
{
    size_t length = strlen(string), moved = buffer->length - at;
    buffer_extend(buffer, length);
    memmove(buffer->chars + at + length, buffer->chars + at, moved);
    for (size_t i = 0; i < length; i++)
        buffer->chars[at + i] = string[i];
}

void buffer_add_integer(Buffer *buffer, long long value)
{
    char digits[24];
    size_t at = sizeof digits;
    unsigned long long rest = value < 0 ? 0 - (unsigned long long)value : (unsigned long long)value;
    do {
        digits[--at] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest);
    if (value < 0)
        digits[--at] = '-';
    buffer_add_bytes(buffer, digits + at, sizeof digits - at);
}

void buffer_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_add(buffer, arena_vformat(buffer->arena, format, arguments));
    va_end(arguments);
}

char *buffer_string(Buffer *buffer)
{
    buffer_reserve(buffer, 0);
    buffer->chars[buffer->length] = '\0';
    return buffer->chars;
}

bool strings_hold(Strings list, const char *string)
{
    EACH (item, list)
        if (same_string(*item, string))
            return true;
    return false;
}

Strings split_words(Arena *arena, const char *text, const char *separators)
{
    Strings words = {0};
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        size_t length = strcspn(text, separators);
        PUSH(arena, words, arena_string(arena, text, length));
        text += length;
    }
    return words;
}

const char *strings_or(Arena *arena, Strings words)
{
    Buffer list = {arena};
    for (int i = 0; i < words.count; i++)
        buffer_format(&list, "%s%s", i == 0 ? "" : i + 1 < words.count ? ", " : " or ", words.items[i]);
    return buffer_string(&list);
}

#include "base/texts.h"

#include "base/buffer.h"
#include "unit.h"

char *repeated(Arena *arena, const char *piece, int count)
{
    Buffer out = {arena};
    while (count--)
        buffer_add(&out, piece);
    return buffer_string(&out);
}

void assert_contains(const char *text, const char *piece)
{
    if (!text || !strstr(text, piece))
        fail_msg("\"%s\" is not in:\n%s", piece, text ? text : "NULL");
}

#include "base/arena.h"

#include <stdio.h>
#include <stdlib.h>

enum { FIRST_BLOCK = 16 << 10, LARGEST_BLOCK = 1 << 20 };

struct ArenaBlock {
    ArenaBlock *previous;
    size_t size;
    char bytes[];
};

void out_of_memory(void)
{
    fputs("odesheet: error: out of memory\n", stderr);
    exit(3);
}

void *arena_take_from_new_block(Arena *arena, size_t size)
{
    size_t usual = arena->total < LARGEST_BLOCK ? arena->total + FIRST_BLOCK : LARGEST_BLOCK;
    size_t block_size = size > usual ? size : usual;
    ArenaBlock *block = malloc(sizeof *block + block_size);
    if (!block)
        out_of_memory();
    block->previous = arena->blocks;
    block->size = block_size;
    arena->blocks = block;
    arena->total += block_size;
    arena->next = block->bytes + size;
    arena->end = block->bytes + block_size;
    return block->bytes;
}

char *arena_string(Arena *arena, const char *chars, size_t length)
{
    char *copy = arena_take(arena, length + 1);
    if (length)
        memcpy(copy, chars, length);
    copy[length] = '\0';
    return copy;
}

char *arena_vformat(Arena *arena, const char *format, va_list arguments)
{
    char draft[256];
    va_list again;
    va_copy(again, arguments);
    int written = vsnprintf(draft, sizeof draft, format, arguments);
    size_t length = written < 0 ? 0 : (size_t)written;
    char *result;
    if (length < sizeof draft) {
        result = arena_string(arena, draft, length);
    } else {
        result = arena_take(arena, length + 1);
        vsnprintf(result, length + 1, format, again);
    }
    va_end(again);
    return result;
}

char *arena_format(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *result = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return result;
}

static void free_blocks(ArenaBlock *block, const ArenaBlock *kept)
{
    while (block != kept) {
        ArenaBlock *previous = block->previous;
        free(block);
        block = previous;
    }
}

void arena_rewind(Arena *arena, const Arena *earlier)
{
    ArenaBlock *newest = arena->blocks;
    if (newest == earlier->blocks) {
        *arena = *earlier;
        return;
    }
    /* The newest block stays, emptied, or work at the end of a block would call malloc every time. */
    free_blocks(newest->previous, earlier->blocks);
    newest->previous = earlier->blocks;
    *arena = (Arena){newest->bytes, newest->bytes + newest->size, earlier->total + newest->size, newest};
}

void arena_reset(Arena *arena)
{
    ArenaBlock *kept = arena->blocks;
    if (!kept || kept->size > (size_t)2 * LARGEST_BLOCK) {
        arena_free(arena);
        return;
    }
    free_blocks(kept->previous, NULL);
    kept->previous = NULL;
    *arena =
        (Arena){.next = kept->bytes, .end = kept->bytes + kept->size, .total = kept->size, .blocks = kept};
}

void arena_free(Arena *arena)
{
    free_blocks(arena->blocks, NULL);
    *arena = (Arena){0};
}

void arena_adopt(Arena *arena, Arena *other)
{
    ArenaBlock *oldest = other->blocks;
    if (!oldest)
        return;
    while (oldest->previous)
        oldest = oldest->previous;
    oldest->previous = arena->blocks;
    other->total += arena->total;
    *arena = *other;
    *other = (Arena){0};
}

void *arena_grow_list(Arena *arena, void *items, int count, int *capacity, size_t item_size)
{
    *capacity = count < 2 ? 4 : 2 * count;
    void *grown = arena_take(arena, (size_t)*capacity * item_size);
    return count ? memcpy(grown, items, (size_t)count * item_size) : grown;
}

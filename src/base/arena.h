/* Memory that is handed out piece by piece and freed all at once, and lists that grow in it.
 *
 * A zeroed Arena is empty and ready. Allocation never returns NULL: running out of memory ends the
 * program with status 3, here and nowhere else. An arena belongs to one thread at a time. */
#ifndef ODESHEET_BASE_ARENA_H
#define ODESHEET_BASE_ARENA_H

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
/* For the rare branch of a function that is called all the time, which would pay for its registers. */
#define OUT_OF_LINE __attribute__((noinline))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef struct ArenaBlock ArenaBlock;

typedef struct {
    char *next, *end;
    size_t total; /* bytes taken from the system */
    ArenaBlock *blocks;
} Arena;

/* An arena that starts in the caller's storage, for a small job that is done often. It must still be freed.
 */
#define ARENA_IN(words) ((Arena){(char *)(words), (char *)(words) + sizeof(words)})

_Noreturn void out_of_memory(void);

void *arena_take_from_new_block(Arena *arena, size_t size);

/* Uninitialised memory, aligned for pointers, 64-bit integers and doubles. */
static inline void *arena_take(Arena *arena, size_t size)
{
    size = size ? (size + 7) & ~(size_t)7 : 8;
    if (size > (uintptr_t)arena->end - (uintptr_t)arena->next)
        return arena_take_from_new_block(arena, size);
    void *piece = arena->next;
    arena->next += size;
    return piece;
}

static inline void *arena_zeroed(Arena *arena, size_t size)
{
    return memset(arena_take(arena, size), 0, size);
}

#define NEW(arena, Type) ((Type *)arena_zeroed(arena, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_zeroed(arena, sizeof(Type) * (size_t)(count)))

static inline void *arena_copy(Arena *arena, const void *bytes, size_t size)
{
    void *copy = arena_take(arena, size);
    return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_string(Arena *arena, const char *chars, size_t length);
char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
char *arena_vformat(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Frees all that was taken since `earlier` was copied from the arena. */
void arena_rewind(Arena *arena, const Arena *earlier);

/* Forgets every allocation but keeps a block, so that a loop over problems seldom calls malloc. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);

/* Takes over all that `other` holds, which stays where it is. `other` is left empty. */
void arena_adopt(Arena *arena, Arena *other);

/* A zeroed list is empty. PUSH may move the items, and evaluates `list` more than once. */
#define LIST(Type)                                                                                           \
    struct {                                                                                                 \
        Type *items;                                                                                         \
        int count, capacity;                                                                                 \
    }

void *arena_grow_list(Arena *arena, void *items, int count, int *capacity, size_t item_size);

#define PUSH(arena, list, ...)                                                                               \
    do {                                                                                                     \
        __typeof__(*(list).items) pushed_ = __VA_ARGS__;                                                     \
        if ((list).count >= (list).capacity)                                                                 \
            (list).items =                                                                                   \
                arena_grow_list(arena, (list).items, (list).count, &(list).capacity, sizeof pushed_);        \
        (list).items[(list).count++] = pushed_;                                                              \
    } while (0)

/* Adds an item for the caller to fill in, and gives its address. For a large one that is quicker than PUSH.
 */
#define PUSH_ROOM(arena, list)                                                                               \
    ((list).items =                                                                                          \
         (list).count < (list).capacity                                                                      \
             ? (list).items                                                                                  \
             : arena_grow_list(arena, (list).items, (list).count, &(list).capacity, sizeof *(list).items),   \
     &(list).items[(list).count++])

/* Runs the pointer `item` over anything with `items` and `count`. */
#define EACH(item, list)                                                                                     \
    for (__typeof__(&*(list).items) item = (list).items; item && item < (list).items + (list).count; item++)

typedef LIST(const char *) Strings;

#endif

/* What templates see: a tree of values, parts of which are made only when they are asked for.
 *
 *     Value student = OBJECT(arena, {"name", value_string(name)}, {"seat", value_integer(seat)});
 *     value_set(student, "problems", value_lazy_list(count, make_problem, paper));
 *
 * A value is passed by value and owns nothing: strings, names and callbacks' data are not copied and must
 * outlive it. Reading never changes a value, so threads may share one if its callbacks allow it. */
#ifndef ODESHEET_TEMPLATE_VALUE_H
#define ODESHEET_TEMPLATE_VALUE_H

#include "base/buffer.h"

typedef enum {
    VALUE_ABSENT, /* a zeroed Value. A field that holds it is not defined, and is left out of JSON. */
    VALUE_NONE,
    VALUE_BOOLEAN,
    VALUE_INTEGER,
    VALUE_STRING, /* UTF-8, escaped on output */
    VALUE_RAW,    /* already in the language of the output */
    VALUE_LIST,
    VALUE_LAZY_LIST,
    VALUE_OBJECT,
    VALUE_VIEW,
    VALUE_COMPUTED,
} ValueKind;

typedef struct Value Value;
typedef struct ValueList ValueList;
typedef struct ValueObject ValueObject;

/* Called each time that the value is read. What it puts in `arena` lasts as long as the reader needs it. */
typedef Value Compute(Arena *arena, const void *data);

/* Makes one item of a lazy list. A loop asks for 0, 1, 2, ... and drops `arena` after each; but a template
 * may loop twice or pick out one item. An absent result means that the callback has failed and has recorded
 * why: the rendering or the JSON then stops, with no fault of its own. */
typedef Value MakeItem(Arena *arena, void *data, int index);

/* One field of a view. */
typedef struct {
    const char *name;
    Compute *compute;
} Getter;

struct Value {
    ValueKind kind;
    int count; /* of a lazy list's items or a view's getters */
    union {
        bool boolean;
        long long integer;
        struct {
            const char *chars; /* need not be terminated */
            size_t length;
        } string;
        ValueList *list;
        ValueObject *object;
        struct {
            MakeItem *make;
            void *data;
        } lazy;
        struct {
            const Getter *getters;
            const void *data;
        } view;
        struct {
            Compute *compute;
            const void *data;
        } computed;
    };
};

typedef struct {
    const char *name;
    Value value;
} ValueField;

struct ValueList {
    Arena *arena;
    Value *items;
    int count, capacity;
};

struct ValueObject {
    Arena *arena;
    ValueField *items;
    int count, capacity;
};

static inline Value value_absent(void)
{
    return (Value){VALUE_ABSENT};
}

static inline Value value_none(void)
{
    return (Value){VALUE_NONE};
}

static inline Value value_boolean(bool boolean)
{
    return (Value){VALUE_BOOLEAN, .boolean = boolean};
}

static inline Value value_integer(long long integer)
{
    return (Value){VALUE_INTEGER, .integer = integer};
}

static inline Value value_string_bytes(const char *chars, size_t length)
{
    return (Value){VALUE_STRING, .string = {chars ? chars : "", length}};
}

static inline Value value_raw_bytes(const char *chars, size_t length)
{
    return (Value){VALUE_RAW, .string = {chars ? chars : "", length}};
}

/* NULL gives none, here and in value_raw. */
static inline Value value_string(const char *chars)
{
    return chars ? value_string_bytes(chars, strlen(chars)) : value_none();
}

static inline Value value_raw(const char *chars)
{
    return chars ? value_raw_bytes(chars, strlen(chars)) : value_none();
}

static inline Value value_computed(Compute *compute, const void *data)
{
    return (Value){VALUE_COMPUTED, .computed = {compute, data}};
}

static inline Value value_lazy_list(int count, MakeItem *make, void *data)
{
    return (Value){VALUE_LAZY_LIST, count, .lazy = {make, data}};
}

/* An object that costs no memory: each field is computed from `data` by a row of a static table.
 *
 *     static const Getter FORMULA[] = {{"latex", formula_latex}, {"text", formula_text}};
 *     return VIEW(FORMULA, expr); */
#define VIEW(table, data) ((Value){VALUE_VIEW, COUNT_OF(table), .view = {table, data}})

/* An empty list. Copies of the Value are the same list. */
Value value_list(Arena *arena);
void value_push(Value list, Value item);

/* An object with these fields, in this order. Copies of the Value are the same object. */
#define OBJECT(arena, ...)                                                                                   \
    value_object_of(arena, (const ValueField[]){__VA_ARGS__},                                                \
                    (int)(sizeof((const ValueField[]){__VA_ARGS__}) / sizeof(ValueField)))

Value value_object_of(Arena *arena, const ValueField *fields, int count);
Value value_object(Arena *arena);
/* An empty one that need not grow until it has that many fields. */
Value value_object_with_room(Arena *arena, int room);

/* Adds a field to an object (not a view), or replaces the one of that name. */
void value_set(Value object, const char *name, Value value);

/* Reading. Whatever has to be computed goes in `arena`, and no result is VALUE_COMPUTED. */

static inline Value value_resolve(Arena *arena, Value value)
{
    while (value.kind == VALUE_COMPUTED)
        value = value.computed.compute(arena, value.computed.data);
    return value;
}

static inline bool value_is_string(Value value)
{
    return value.kind == VALUE_STRING || value.kind == VALUE_RAW;
}

static inline bool value_is_list(Value value)
{
    return value.kind == VALUE_LIST || value.kind == VALUE_LAZY_LIST;
}

static inline bool value_is_object(Value value)
{
    return value.kind == VALUE_OBJECT || value.kind == VALUE_VIEW;
}

/* The items of a list or the fields of an object, absent ones too; 0 for anything else. */
int value_count(Value value);

/* An item of a list or the value of a field of an object, for 0 <= index < value_count. */
Value value_at(Arena *arena, Value value, int index);
const char *value_name_at(Value object, int index);

/* Absent if there is no such field, or if the value is no object. */
Value value_get(Arena *arena, Value object, const char *name);
/* The same, looking first at the field in that place, which moves to where it was found. */
Value value_get_near(Arena *arena, Value holder, const char *name, int *place);

#endif

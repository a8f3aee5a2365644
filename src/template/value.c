#include "template/value.h"

#include <assert.h>

Value value_list(Arena *arena)
{
    ValueList *list = NEW(arena, ValueList);
    list->arena = arena;
    return (Value){VALUE_LIST, .list = list};
}

void value_push(Value list, Value item)
{
    assert(list.kind == VALUE_LIST);
    PUSH(list.list->arena, *list.list, item);
}

Value value_object_with_room(Arena *arena, int room)
{
    ValueObject *object = arena_take(arena, sizeof *object);
    *object = (ValueObject){arena, arena_take(arena, sizeof(ValueField) * (size_t)room), 0, room};
    return (Value){VALUE_OBJECT, .object = object};
}

Value value_object_of(Arena *arena, const ValueField *fields, int count)
{
    Value object = value_object_with_room(arena, count);
    for (int i = 0; i < count; i++)
        object.object->items[i] = fields[i];
    object.object->count = count;
    return object;
}

Value value_object(Arena *arena)
{
    return value_object_with_room(arena, 0);
}

void value_set(Value object, const char *name, Value value)
{
    assert(object.kind == VALUE_OBJECT);
    EACH (field, *object.object)
        if (same_string(field->name, name)) {
            field->value = value;
            return;
        }
    PUSH(object.object->arena, *object.object, (ValueField){name, value});
}

int value_count(Value value)
{
    switch (value.kind) {
    case VALUE_LIST:
        return value.list->count;
    case VALUE_OBJECT:
        return value.object->count;
    case VALUE_LAZY_LIST:
    case VALUE_VIEW:
        return value.count;
    default:
        return 0;
    }
}

Value value_at(Arena *arena, Value value, int index)
{
    switch (value.kind) {
    case VALUE_LIST:
        return value_resolve(arena, value.list->items[index]);
    case VALUE_OBJECT:
        return value_resolve(arena, value.object->items[index].value);
    case VALUE_LAZY_LIST:
        return value_resolve(arena, value.lazy.make(arena, value.lazy.data, index));
    case VALUE_VIEW:
        return value_resolve(arena, value.view.getters[index].compute(arena, value.view.data));
    default:
        return value_absent();
    }
}

const char *value_name_at(Value object, int index)
{
    return object.kind == VALUE_VIEW ? object.view.getters[index].name : object.object->items[index].name;
}

Value value_get_near(Arena *arena, Value holder, const char *name, int *place)
{
    Value object = value_resolve(arena, holder);
    int count = value_is_object(object) ? value_count(object) : 0;
    if (*place >= count || strcmp(value_name_at(object, *place), name) != 0) {
        int at = 0;
        while (at < count && !same_string(value_name_at(object, at), name))
            at++;
        if (at == count)
            return value_absent();
        *place = at;
    }
    return value_at(arena, object, *place);
}

Value value_get(Arena *arena, Value object, const char *name)
{
    return value_get_near(arena, object, name, &(int){0});
}

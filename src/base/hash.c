#include "base/hash.h"

#include "base/ascii.h"

#include <stdbool.h>

struct HashEntry {
    uint64_t hash;
    int number;
    bool used;
};

uint64_t hash_mix(uint64_t value)
{
    value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9U;
    value = (value ^ (value >> 27)) * 0x94D049BB133111EBU;
    return value ^ (value >> 31);
}

uint64_t hash_number(uint64_t hash, uint64_t number)
{
    return hash_mix(hash_mix(hash + 0x9E3779B97F4A7C15U) ^ number);
}

uint64_t hash_bytes(uint64_t hash, const char *bytes, size_t length)
{
    hash = hash_number(hash, length);
    for (size_t at = 0; at < length; at += 8) {
        uint64_t word = 0;
        for (size_t i = 0; i < 8 && at + i < length; i++)
            word |= (uint64_t)(unsigned char)bytes[at + i] << (8 * i);
        hash = hash_number(hash, word);
    }
    return hash;
}

uint64_t hash_string(uint64_t hash, const char *string)
{
    return hash_bytes(hash, string, string ? strlen(string) : 0);
}

uint64_t hash_caseless(const char *string)
{
    uint64_t hash = 0;
    for (; *string; string++)
        hash = hash_number(hash, (unsigned char)lower_case(*string));
    return hash;
}

static struct HashEntry *entry_for(const HashTable *table, uint64_t hash)
{
    size_t mask = table->capacity - 1, at = (size_t)hash_mix(hash) & mask;
    while (table->entries[at].used && table->entries[at].hash != hash)
        at = (at + 1) & mask;
    return &table->entries[at];
}

static void grow(Arena *arena, HashTable *table)
{
    HashTable old = *table;
    table->capacity = old.capacity ? 2 * old.capacity : 16;
    table->entries = NEW_ARRAY(arena, struct HashEntry, table->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.entries[i].used)
            *entry_for(table, old.entries[i].hash) = old.entries[i];
}

int *hash_table_at(Arena *arena, HashTable *table, uint64_t hash)
{
    if (4 * table->count >= 3 * table->capacity)
        grow(arena, table);
    struct HashEntry *entry = entry_for(table, hash);
    if (!entry->used) {
        *entry = (struct HashEntry){hash, 0, true};
        table->count++;
    }
    return &entry->number;
}

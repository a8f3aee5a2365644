/* What every fuzzer needs. Each .c file in this folder is a fuzzer, so these are inline. */
#ifndef ODESHEET_TESTS_FUZZ_TARGET_H
#define ODESHEET_TESTS_FUZZ_TARGET_H

#include "base/fault.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Unlike text_named, it keeps what follows a NUL. */
static inline Text typed_text(Arena *arena, const uint8_t *bytes, size_t size)
{
    Source *source = NEW(arena, Source);
    *source = (Source){"input", arena_string(arena, (const char *)bytes, size), size};
    return (Text){source->chars, size, {source, 0, (uint32_t)size}};
}

/* Describing a fault reads the source at its place, so the sanitizers see a place that is out of bounds. */
static inline void describe_and_free(Arena *arena, Faults *faults)
{
    EACH (fault, faults->list)
        fault_describe(&(Buffer){arena}, fault);
    faults_free(faults);
}

#endif

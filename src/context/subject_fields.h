/* The fields of a solved equation, which a problem has, and so has the `own` of a part. */
#ifndef ODESHEET_CONTEXT_SUBJECT_FIELDS_H
#define ODESHEET_CONTEXT_SUBJECT_FIELDS_H

#include "question/worked.h"
#include "template/value.h"

/* Finding a subject may mean solving it, so that waits until a field is read. */
typedef struct {
    const Subject *(*find)(const void *owner);
    const void *owner;
    const Formatter *formatter;
} SubjectSource;

void add_getters(Arena *arena, ValueObject *fields, const Getter *getters, int count, const void *data);

/* Each of them is absent where there is no equation. */
void add_subject_fields(Arena *arena, ValueObject *fields, SubjectSource source);

#endif

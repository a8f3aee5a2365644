/* Tells the student which method to use, where the author chose one and the marks follow it. */
#ifndef ODESHEET_QUESTION_SET_METHOD_H
#define ODESHEET_QUESTION_SET_METHOD_H

#include "question/worked.h"

/* The key of a sentence such as "Use the Laplace transform.", or NULL. Only a method that has a phrase
 * "use.METHOD" is named, and only once for the parts that share it. */
const char *set_method_phrase(Arena *arena, const Question *question);

#endif

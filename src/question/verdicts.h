/* Grading in a language: answers that are typed in words, verdicts as passages, and the check of an author's
 * answer. */
#ifndef ODESHEET_QUESTION_VERDICTS_H
#define ODESHEET_QUESTION_VERDICTS_H

#include "question/worked.h"

/* "right", "rounded" and so on. The phrase "verdict.NAME" says it in a sentence. */
extern const char *const finding_names[FINDING_COUNT];

/* Which of the known words, a list that ends with NULL, the text is by the phrases "synonyms.WORD"; or NULL.
 */
const char *words_typed(Arena *arena, const Phrases *phrases, const char *const *known, const Text *typed);

/* Grades a text, which may be words of the phrase book's language or of English. */
Verdict grade_text(Work *work, const Phrases *phrases, const Question *question, const Text *typed,
                   int digits);

/* The finding, the reasons and any named mistake. */
void write_verdict(Buffer *out, const Formatter *formatter, const Verdict *verdict);

/* For a fault, which is in English whatever the language of the set. */
const char *in_plain_english(Arena *arena, const Question *question, Steps steps);
/* Likewise, why an answer is not accepted. It may be empty. */
const char *verdict_reason(Arena *arena, const Question *question, const Verdict *verdict);

/* If the author gave an answer and it is right, makes it the question's result. A wrong one is a fault, and
 * then this is false. One that is nearly right gets a warning, and is not printed. */
bool check_claim(Work *work, Question *question);

#endif

#include "cli/flags.h"

#include "papers/paper.h"
#include "solve/families.h"

#define AT(member) offsetof(Call, member)

enum {
    FOR_DOCUMENTS = FOR_BUILD | FOR_JSON,
    FOR_SETS = FOR_DOCUMENTS | FOR_CHECK | FOR_EXPORT | FOR_MARK,
    FOR_ROSTERS = FOR_DOCUMENTS | FOR_CHECK | FOR_MARK,
    FOR_PAGES = FOR_DOCUMENTS | FOR_MARK,
};

const Flag flags[] = {
    {"--output", "DIR", FLAG_STRING, AT(output), FOR_PAGES | FOR_EXPORT,
     "the folder to write in (default: output)", .letter = "-o"},
    {"--output", "FILE", FLAG_STRING, AT(draft), FOR_IMPORT,
     "the set to write (default: NAME.yaml for NAME.tex)", .letter = "-o"},
    {"--doc", "LIST", FLAG_LIST, AT(docs), FOR_DOCUMENTS | FOR_CHECK,
     "the documents to make (default: the first three)",
     "worksheet key solutions exam exercises appendix practice"},
    {"--pdf", NULL, FLAG_SWITCH, AT(pdf), FOR_PAGES, "also typeset each document, with TeX"},
    {"--html", NULL, FLAG_SWITCH, AT(html), FOR_BUILD, "write web pages in place of LaTeX, with pandoc"},
    {"--docx", NULL, FLAG_SWITCH, AT(docx), FOR_BUILD, "write Word files in place of LaTeX, with pandoc"},
    {"--answer", "TEXT", FLAG_TEXT, AT(answer), FOR_GRADE, "the answer to grade", .required = true},
    {"--format", "NAME", FLAG_STRING, AT(format), FOR_SOLVE, "how to print (default: text)",
     "text latex json"},
    {"--format", "NAME", FLAG_STRING, AT(format), FOR_GRADE | FOR_CHECK, "how to print (default: text)",
     "text json"},
    {"--format", "NAME", FLAG_STRING, AT(format), FOR_EXPORT, "the kind of question bank", "moodle qti stack",
     .required = true},
    {"--method", "LIST", FLAG_LIST, AT(methods), FOR_SETS | FOR_SOLVE,
     "the derivations to show (default: the first three)", .words = all_methods},
    {"--rule", "NAME", FLAG_STRING, AT(rule), FOR_SOLVE, "how undetermined finds its trial solution",
     .words = all_rules},
    {"--detail", "LEVEL", FLAG_STRING, AT(detail), FOR_SETS | FOR_SOLVE,
     "how much algebra to show (default: normal)", "brief normal full"},
    {"--verify", NULL, FLAG_SWITCH, AT(verify), FOR_SOLVE, "also show the check by substitution"},
    {"--ask", "WHAT", FLAG_TEXTS, AT(ask), FOR_SOLVE, "what to find, as period or y(1); may be repeated",
     .words = all_asks},
    {"--ask", "WHAT", FLAG_TEXTS, AT(ask), FOR_GRADE, "what was asked for, as particular or y(1)",
     .words = all_asks},
    {"--step", "H", FLAG_TEXT, AT(step), FOR_SOLVE | FOR_GRADE, "the step of euler, heun or runge-kutta"},
    {"--until", "X", FLAG_TEXT, AT(until), FOR_SOLVE | FOR_GRADE, "the point that it goes to"},
    {"--terms", "N", FLAG_COUNT, AT(terms), FOR_SOLVE | FOR_GRADE,
     "how many nonzero terms of a power series to find", .least = 1, .most = MOST_SERIES_TERMS},
    {"--digits", "N", FLAG_STRING, AT(digits), FOR_GRADE, "significant digits needed (default: 2), or exact"},
    {"--choices", "N", FLAG_COUNT, AT(choices), FOR_SOLVE, "also give N answers to choose from", .least = 2,
     .most = 26},
    {"--draws", "N", FLAG_COUNT, AT(draws), FOR_SOLVE, "the rule for choices: 2 is fair (default: 1)",
     .least = 1, .most = 2},
    {"--variable", "NAME", FLAG_TEXT, AT(variable), FOR_SOLVE | FOR_GRADE, "the independent variable"},
    {"--assume", "FACT", FLAG_TEXTS, AT(assume), FOR_SOLVE | FOR_GRADE,
     "a fact such as \"c^2 < 4 m k\"; may be repeated"},
    {"--known", "Y1", FLAG_TEXTS, AT(known), FOR_SOLVE | FOR_GRADE,
     "a solution that is given; may be repeated"},
    {"--letters", "NAMES", FLAG_TEXTS, AT(letters), FOR_SOLVE | FOR_GRADE,
     "names of several letters, such as Vin,Ta"},
    {"--lang", "CODE", FLAG_STRING, AT(lang), FOR_SETS | FOR_SOLVE | FOR_GRADE,
     "the language, such as en, de, es, fr or pt"},
    {"--templates", "DIR", FLAG_STRING, AT(templates), FOR_SETS | FOR_SOLVE | FOR_GRADE | FOR_PACKAGE,
     "templates that replace the built-in ones"},
    {"--versions", "N", FLAG_COUNT, AT(versions), FOR_SETS, "make N versions with different numbers",
     .least = 1, .most = 10000},
    {"--roster", "FILE", FLAG_STRING, AT(roster), FOR_ROSTERS,
     "a class list (CSV, .xlsx, .ods): a paper for each"},
    {"--id-column", "COLUMN", FLAG_TEXT, AT(id_column), FOR_ROSTERS, "the roster's IDs, by heading or number",
     .needs = "--roster"},
    {"--name-column", "COLUMN", FLAG_TEXTS, AT(name_columns), FOR_ROSTERS,
     "its names; repeat it to join several columns", .needs = "--roster"},
    {"--only", "ID", FLAG_STRING, AT(only), FOR_DOCUMENTS | FOR_CHECK,
     "just one student's or version's paper"},
    {"--key-by", "ORDER", FLAG_STRING, AT(key_by), FOR_DOCUMENTS, "the order of the key (default: version)",
     "version problem"},
    {"--split", NULL, FLAG_SWITCH, AT(split), FOR_PAGES, "also a PDF for each paper; implies --pdf",
     .implies = "--pdf"},
    {"--seed", "N", FLAG_COUNT, AT(seed), FOR_SETS, "the seed of the random draws", .most = INT64_MAX},
    {"--sitting", "N", FLAG_COUNT, AT(sitting), FOR_SETS, "a make-up exam with new problems: 2, 3, ...",
     .least = 1, .most = MOST_SITTINGS},
    {"--engine", "NAME", FLAG_STRING, AT(engine), FOR_PAGES, "the TeX to run (default: one that fits)",
     "pdflatex xelatex lualatex"},
    {"--preamble", "FILE", FLAG_STRING, AT(preamble), FOR_CHECK | FOR_IMPORT,
     "the LaTeX file that defines a chapter's macros"},
    {"--trust", NULL, FLAG_SWITCH, AT(trust), FOR_SETS | FOR_IMPORT,
     "let the input read any file, and its LaTeX run Lua"},
    {"--force", NULL, FLAG_SWITCH, AT(force),
     FOR_PAGES | FOR_EXPORT | FOR_TEMPLATES | FOR_IMPORT | FOR_PACKAGE,
     "replace files that came from elsewhere"},
    {"--jobs", "N", FLAG_COUNT, AT(jobs), FOR_SETS, "how many cores to use (default: all)", .letter = "-j",
     .least = 1, .most = 256},
    {"--watch", NULL, FLAG_SWITCH, AT(watch), FOR_BUILD | FOR_CHECK, "run again whenever an input is saved"},
    {"--topic", "NAME", FLAG_STRING, AT(topic), FOR_NEW, "start from the sheet or the exam on this topic",
     .spares_operands = true},
    {"--list", NULL, FLAG_SWITCH, AT(list), FOR_NEW, "name the topics, and write nothing",
     .spares_operands = true},
    {0},
};

Strings split_words(Arena *arena, const char *text, const char *separators)
{
    Strings words = {0};
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        size_t length = strcspn(text, separators);
        PUSH(arena, words, arena_string(arena, text, length));
        text += length;
    }
    return words;
}

Strings flag_choices(Arena *arena, const Flag *flag)
{
    return flag->words ? flag->words(arena) : split_words(arena, flag->choices ? flag->choices : "", " ");
}

#include "cli/commands.h"

const Command commands[] = {
    {"build", command_build, FOR_BUILD, "SET.yaml...", "a problem set",
     "write worksheets, keys, solutions and exams",
     "odesheet build quiz.yaml --pdf\n"
     "odesheet build midterm.yaml --doc exam,key --roster class.csv --pdf\n"
     "odesheet build quiz.yaml --html --docx\n"
     "odesheet build quiz.yaml --doc practice --versions 10\n"
     "odesheet build book.yaml --doc exercises,appendix -o chapters\n"},

    {"solve", command_solve, FOR_SOLVE, "EQUATION [CONDITION...]", "an equation",
     "print the derivation for one equation",
     "odesheet solve \"y'' + 3y' + 2y = x + 1\"\n"
     "odesheet solve \"y'' + y = cos x\" \"y(0) = 1\" \"y'(0) = 0\" --method annihilator\n"
     "odesheet solve \"x'' + 4x = 0\" --ask period --format json\n",
     .takes_formulas = true},

    {"grade", command_grade, FOR_GRADE, "EQUATION [CONDITION...]", "an equation",
     "decide whether an answer is right, and if not, why",
     "odesheet grade \"y'' - y = 0\" --answer \"A cosh x + B sinh x\"\n"
     "odesheet grade \"y'' + y = x\" --ask particular --answer x --format json\n",
     .takes_formulas = true},

    {"check", command_check, FOR_CHECK, "FILE...", "a problem set or a .tex file",
     "verify sets, or the answers that are marked in a LaTeX file",
     "odesheet check quiz.yaml\n"
     "odesheet check midterm.yaml --versions 100\n"
     "odesheet check book.tex --watch\n"
     "odesheet check chapter.tex --preamble book.tex\n"},

    {"json", command_json, FOR_JSON, "SET.yaml", "a problem set", "print exactly what the templates see",
     "odesheet json quiz.yaml\n"
     "odesheet json midterm.yaml --versions 2 --method oliveira\n"},

    {"export", command_export, FOR_EXPORT, "SET.yaml", "a problem set",
     "write a question bank for Moodle or Canvas",
     "odesheet export quiz.yaml --format moodle\n"
     "odesheet export quiz.yaml --format stack\n"
     "odesheet export midterm.yaml --format qti --versions 20\n"},

    {"mark", command_mark, FOR_MARK, "SET.yaml ANSWERS.csv", "a problem set and a table of answers",
     "mark a class's answers, and write feedback",
     "odesheet mark quiz.yaml answers.csv\n"
     "odesheet mark midterm.yaml answers.xlsx --roster class.csv --pdf\n"},

    {"import", command_import, FOR_IMPORT, "FILE.tex", "a LaTeX file",
     "draft a set from the exercises of a LaTeX file",
     "odesheet import midterm.tex\n"
     "odesheet import chapter.tex --preamble book.tex -o sets/chapter.yaml\n"},

    {"new", command_new, FOR_NEW, "[SET.yaml]", "a name for the new set",
     "write a short commented set to start from",
     "odesheet new quiz.yaml\n"
     "odesheet new --list\n"
     "odesheet new homework.yaml --topic laplace\n"},

    {"package", command_package, FOR_PACKAGE, "DIR", "a folder",
     "write odesheet.sty, which has the marks for a book", "odesheet package .\n"},

    {"templates", command_templates, FOR_TEMPLATES, "DIR", "a folder",
     "copy the built-in templates out for editing",
     "odesheet templates my-templates\n"
     "odesheet build quiz.yaml --templates my-templates\n"},

    {"doctor", command_doctor, FOR_DOCTOR, "", NULL,
     "report which tools and fonts were found, and what each adds", "odesheet doctor\n"},

    {0},
};

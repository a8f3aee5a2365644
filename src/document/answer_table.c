#include "document/answer_table.h"

#include "answer/ask.h"
#include "context/step_fields.h"
#include "markup/escape.h"

#define HEADINGS                                                                                             \
    CSV_START "id,name,version,fingerprint,problem,part,label,points,question,equation,answer,ask,"

static void add_cell(Buffer *out, const char *text)
{
    escape_csv(out, text ? text : "", text ? strlen(text) : 0);
    buffer_add_char(out, ',');
}

static void add_passage(Buffer *out, const Buffer *written)
{
    Value text = markup_value(written);
    add_cell(out,
             value_is_string(text) ? arena_string(out->arena, text.string.chars, text.string.length) : NULL);
}

static void write_equation(Buffer *out, const Formatter *formatter, const Statement *statement)
{
    Relations lines = posed_lines(out->arena, statement);
    EACH (line, lines) {
        buffer_add(out, line > lines.items ? ", " : "");
        print_relation(out, line, &formatter->style);
    }
}

/* Where the parts have none, their problem's stand in its first row, so that the column adds up. */
static Points points_in_row(const Question *question)
{
    const Worked *worked = question->worked;
    bool first = question == worked->questions.items;
    return question->points == NO_POINTS && first ? worked->drawn.settings->points : question->points;
}

void write_key(Buffer *out, const Formatter *formatter, const Question *question)
{
    write_answer(out, formatter, question);
    if (!out->length)
        write_working(out, formatter, question);
    else if (question->answer)
        write_assumptions(out, formatter, question->subject);
    if (!out->length)
        write_shared_working(out, formatter, question->worked);
}

/* Students may share a version, so each row lacks its student's cells for now, and ends with a NUL. */
bool write_answer_rows(Buffer *out, const Draft *draft, const Placed *placed)
{
    const Worked *worked = placed->worked;
    Arena *arena = out->arena;
    Formatter plain = formatter_of(worked->formatter.phrases, &medium_plain, draft->view.formatter.faults);
    EACH (question, worked->questions) {
        Buffer asked = {arena}, equation = {arena}, answer = {arena};
        write_statement(&asked, &plain, worked);
        write_prompt(&asked, &plain, question);
        if (question->subject->solved)
            write_equation(&equation, &plain, &question->subject->solved->problem->statement);
        write_key(&answer, &plain, question);

        buffer_format(out, "%d,%s,", placed->number, question->letter);
        add_cell(out, worked->drawn.id);
        Points points = points_in_row(question);
        add_cell(out, points == NO_POINTS ? NULL : points_string(arena, points));
        add_passage(out, &asked);
        add_passage(out, &equation);
        add_passage(out, &answer);
        add_cell(out, question->answer ? ask_name(&question->answer->ask) : NULL);
        buffer_add_char(out, '\0');
    }
    return true;
}

static bool write_paper_rows(Buffer *out, const DocumentView *view, const Paper *paper)
{
    Buffer who = {out->arena}, rows = {out->arena};
    add_cell(&who, paper->student ? paper->student->id.chars : NULL);
    add_cell(&who, paper->student ? paper->student->name.chars : NULL);
    add_cell(&who, paper->label);
    add_cell(&who, paper->fingerprint);
    for (int position = 0; position < view->edition->positions.count; position++)
        if (!spool_read(view->bodies, edition_index(view->edition, paper, position), &rows))
            return false;
    for (size_t at = 0; at < rows.length; at += strlen(rows.chars + at) + 1) {
        buffer_add_bytes(out, who.chars, who.length);
        buffer_add(out, rows.chars + at);
        buffer_add(out, "\r\n");
    }
    return true;
}

bool write_answer_table(Destination *destination, const Draft *draft)
{
    OutputFile *file = draft_create(destination, draft, ".csv");
    const char *headings = arena_format(destination->arena, HEADINGS "%s\r\n", output_provenance(file));
    output_write(file, headings, strlen(headings));
    Arena scratch = {0};
    bool sound = true;
    EACH (paper, draft->view.papers) {
        arena_reset(&scratch);
        Buffer out = {&scratch};
        sound = sound && write_paper_rows(&out, &draft->view, paper);
        output_write(file, buffer_string(&out), out.length);
    }
    arena_free(&scratch);
    output_finish(file);
    return sound;
}

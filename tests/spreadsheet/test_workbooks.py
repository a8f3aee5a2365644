"""Rosters in .xlsx and .ods: their cells, their sheets, and their limits."""
import io
import struct
import zipfile
from pathlib import Path

from roster.dealing import RosterTest
from spreadsheet.workbooks import archive, class_ods, class_xlsx, ods_row, row, xlsx

SAVED = Path(__file__).resolve().parent


class Cells(RosterTest):
    def test_what_libreoffice_saves_gives_the_papers_of_the_same_class_in_csv(self):
        students = self.deal('Name,ID\nInès Lund,0070311\n"Otto ""Oz"" Marsh",202401000123\n李 明,A17\n')
        drawn = self.fingerprints
        for name in "class.xlsx", "class.ods":
            self.assertEqual(self.deal((SAVED / name).read_bytes()), students, name)
            self.assertEqual((self.fingerprints, self.warnings), (drawn, ""))

    def test_a_number_in_xlsx_is_read_whole_with_the_zeros_and_signs_of_its_format(self):
        formats = ["0000000", r'"A"00\-000', "#,##0.00", "0.00E+00", "00"]
        cases = [(0, "1.000101E6", "1000101"), (0, "70311.0", "70311"), (1, "70312", "0070312"),
                 (2, "1234", "A01-234"), (3, "70313", "70313"), (4, "202401000123", "202401000123"),
                 (5, "70314", "70314"), (0, "12345678901234567", "12345678901234567")]
        self.deal(class_xlsx(*(row("A", f'<c s="{style}"><v>{stored}</v></c>') for style, stored, _ in cases),
                             formats=formats))
        self.assertEqual(self.ids, [id for _, _, id in cases])

    def test_a_number_in_ods_is_read_whole_however_it_is_shown(self):
        cases = [("70311", "0070311", "0070311"), ("202401000123", "2.02E+11", "202401000123"),
                 ("1000101", "1.000.101,00", "1000101"), ("70312", "###", "70312")]
        cell = '<t:table-cell o:value="{}"><x:p>{}</x:p></t:table-cell>'
        self.deal(class_ods(*(ods_row("A", cell.format(value, shown)) for value, shown, _ in cases)))
        self.assertEqual(self.ids, [id for _, _, id in cases])

    def test_a_number_that_has_lost_digits_is_refused_with_its_sheet_and_cell(self):
        for stored in "1.23456789012346E+17", "123456789012346000":
            in_xlsx = class_xlsx(f'<row r="7"><c t="str"><v>A</v></c><c r="B7"><v>{stored}</v></c></row>')
            in_ods = class_ods(ods_row(repeats=5), ods_row("A", f'<t:table-cell o:value="{stored}"/>'))
            for roster in in_xlsx, in_ods:
                self.assertIn("class:Class!B7: error: a spreadsheet has rewritten", self.refusal(roster))

    def test_a_far_column_has_its_letters(self):
        sheet = row("Name", '<c r="AB1" t="str"><v>ID</v></c>') + row("A", '<c r="AB2"><v>1</v></c>')
        twice = xlsx(('name="Fall 26"', sheet + row("B", '<c r="AB3"><v>1</v></c>')))
        self.assertIn("class:Fall 26!AB3: error: duplicate ID `1`: row 2 has it too", self.refusal(twice))

    def test_a_text_is_its_runs_without_readings_or_comments(self):
        strings = "<si><r><t>Ada_x000D_\n</t></r><r><t>\tAbel</t></r><rPh><t>エイダ</t></rPh></si>"
        self.assertEqual(self.deal(class_xlsx(row('<c t="s"><v>0</v></c>', "1", "a note"), strings=strings)),
                         [("1", "Ada Abel")])
        cell = ("<t:table-cell><o:annotation><x:p>Late</x:p></o:annotation>\n"
                "<x:p>A<x:span>da</x:span><x:s/>B.</x:p><x:p>Abel</x:p></t:table-cell>")
        padding = '<t:table-cell t:number-columns-repeated="16382"/>'
        self.assertEqual(self.deal(class_ods(ods_row(cell, "1", padding), ods_row(padding, repeats=1048574))),
                         [("1", "Ada B. Abel")])

    def test_the_first_visible_sheet_with_a_roster_is_read_and_others_are_warned_of(self):
        def sheet(about, name):
            return about, row("Name", "ID") + row(name, "1")

        self.deal(xlsx(('name="Notes"', row("Name", "MATH 240")), sheet('name="Old" state="hidden"', "Al"),
                       sheet('name="Monday"', "Bo"), sheet('name="Friday"', "Cy")))
        self.assertEqual(self.names, ["Bo"])
        self.assertRegex(self.warnings, "^class:Friday!A1: warning: this sheet is left out.*`Monday`")
        hidden = ('<s:style s:name="h"><s:table-properties t:display="false"/></s:style>'
                  f'<t:table t:style-name="h">{ods_row("Name", "ID")}{ods_row("Al", "1")}</t:table>')
        self.assertEqual((self.deal(class_ods(ods_row("Bo", "1"), before=hidden)), self.warnings),
                         ([("1", "Bo")], ""))


class Limits(RosterTest):
    def test_what_is_damaged_or_no_workbook_is_refused_with_the_cause(self):
        for roster, cause in [
            (class_xlsx(row("A", "1"))[:300], "damaged or cut short"),
            (archive({"word/document.xml": "<a/>"}), "no .xlsx or .ods workbook"),
            (archive({"content.xml": "<a/>"}), "shows no sheet"),
            (archive({"xl/workbook.xml": "<a/>"}), "workbook.xml.rels in it cannot be opened"),
            (class_xlsx("<row>"), "xl/0.xml in it is damaged: mismatched tag"),
            (class_xlsx(row('<c t="s"><v>4</v></c>')), "a text in row 2 of the sheet `Class` is missing"),
            (class_xlsx('<row r="1"><c><v>1</v></c></row>'), "out of order in row 1"),
            (b"\xD0\xCF\x11\xE0" + bytes(600), "Save a roster as CSV, .xlsx or .ods"),
        ]:
            self.assertIn(cause, self.refusal(roster))

    def test_a_small_file_that_would_grow_huge_is_refused_by_a_stated_limit(self):
        wide = f'<t:table-cell t:number-columns-repeated="16000"><x:p>{"x" * 99}</x:p></t:table-cell>'
        for roster, limit in [
            (class_ods(ods_row(wide, repeats=10 ** 6)), "the text of its cells is past the limit of 64 MB"),
            (class_ods(ods_row(repeats=10 ** 20), ods_row("A")), "limit of 1048576 rows"),
            (class_xlsx(row('<c r="ZZZZZZZZZZ2"><v>1</v></c>')), "16384 columns"),
            (class_ods(ods_row("x" * 2 ** 21)), "a text or a tag in it is past the limit of 1 MB"),
            (class_ods("<a>" * 200), "limit of 100 deep"),
            (class_ods(before="<t:table/>" * 200), "limit of 200 sheets"),
            (archive({"content.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "has a DOCTYPE"),
        ]:
            self.assertIn(limit, self.refusal(roster))

    def test_the_limit_on_unpacking_holds_whatever_size_the_archive_states(self):
        honest = archive({"content.xml": b"<a>" + (b"<b/>" + b" " * 2 ** 19) * 260})
        stated = struct.pack("<I", zipfile.ZipFile(io.BytesIO(honest)).infolist()[0].file_size)
        for roster in honest, honest.replace(stated, struct.pack("<I", 1000)):
            self.assertRegex(self.refusal(roster), "limit of 128 MB|content.xml in it is damaged: Zip")

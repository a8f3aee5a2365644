"""Small .xlsx and .ods files, made on the spot. A cell is its text, or else its XML."""
import io
import zipfile


def archive(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        for name, content in files.items():
            packed.writestr(name, content)
    return out.getvalue()


def xlsx(*sheets, strings="", formats=()):
    """A sheet is its attributes and its rows. The style n + 1 has the format n."""
    listed = "".join(f'<sheet {about} r:id="r{n}"/>' for n, (about, _) in enumerate(sheets))
    links = "".join(f'<Relationship Id="r{n}" Type="x/worksheet" Target="/xl/{n}.xml"/>'
                    for n in range(len(sheets)))
    codes = "".join(f"<numFmt numFmtId='{164 + n}' formatCode='{code}'/>" for n, code in enumerate(formats))
    styles = "".join(f'<xf numFmtId="{164 + n}"/>' for n in range(len(formats)))
    return archive({
        "xl/workbook.xml": f"<workbook><sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f'<all>{links}<Relationship Type="x/styles" Target="styles.xml"/>'
                                      '<Relationship Type="x/sharedStrings" Target="strings.xml"/></all>',
        "xl/styles.xml": f"<all>{codes}<cellStyleXfs><xf/></cellStyleXfs>"
                         f"<cellXfs><xf/>{styles}</cellXfs></all>",
        "xl/strings.xml": f"<sst>{strings}</sst>",
        **{f"xl/{n}.xml": f"<worksheet>{rows}</worksheet>" for n, (_, rows) in enumerate(sheets)}})


def row(*cells):
    return "<row>{}</row>".format("".join(
        cell if cell.startswith("<") else f'<c t="inlineStr"><is><t>{cell}</t></is></c>' for cell in cells))


def class_xlsx(*rows, **parts):
    return xlsx(('name="Class"', row("Name", "ID") + "".join(rows)), **parts)


def ods_row(*cells, repeats=1):
    return f'<t:table-row t:number-rows-repeated="{repeats}">' + "".join(
        cell if cell.startswith("<") else f"<t:table-cell><x:p>{cell}</x:p></t:table-cell>"
        for cell in cells) + "</t:table-row>"


def class_ods(*rows, before=""):
    sheet = f'<t:table t:name="Class">{ods_row("Name", "ID")}{"".join(rows)}</t:table>'
    return archive({"content.xml": f"<all>{before}{sheet}</all>"})

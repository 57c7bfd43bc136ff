package flowshop.io.write.workbook;

import flowshop.io.write.Escapes;
import flowshop.io.write.Sink;
import flowshop.io.zip.ZipWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the parts of a workbook: each sheet as it is added, and at the end the parts that list what came. */
final class XlsxFile {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String RELATIONSHIP_TYPES = SCHEMAS + "officeDocument/2006/relationships";
    private static final String CONTENT_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** Excel takes no more characters in a cell. */
    private static final int LONGEST_TEXT = 32_767;

    private final ZipWriter zip;
    private final String footer;
    private final Map<String, Integer> texts = new LinkedHashMap<>();
    private final StringBuilder tabs = new StringBuilder();
    private final StringBuilder definedNames = new StringBuilder();
    private final List<String> links = new ArrayList<>();
    private final StringBuilder contentTypes = new StringBuilder();

    /** The footer stands on each printed page. */
    XlsxFile(Sink out, String footer) {
        zip = new ZipWriter(out.asStream());
        this.footer = footer;
    }

    /** The name is one of ours, without quotes or markup. */
    void addSheet(String name, SheetWriter.Layout layout, List<Column> columns, Consumer<SheetWriter> rows) {
        int index = links.size();
        tabs.append("<sheet name=\"" + name + "\" sheetId=\"" + (index + 1) + "\" r:id=\"rId" + (index + 1) + "\"/>");
        addToWorkbook("worksheets/sheet" + (index + 1) + ".xml", "worksheet", "worksheet", out -> {
            SheetWriter sheet = new SheetWriter(out, layout, columns, this::indexOf);
            rows.accept(sheet);
            sheet.finish(footer);
            String local = "\" localSheetId=\"" + index + "\"";
            if (layout == SheetWriter.Layout.FILTERED_TABLE) {
                definedNames.append("<definedName name=\"_xlnm._FilterDatabase" + local + " hidden=\"1\">'" + name
                        + "'!" + sheet.range("$") + "</definedName>");
            }
            if (layout != SheetWriter.Layout.FREE) {
                definedNames.append(
                        "<definedName name=\"_xlnm.Print_Titles" + local + ">'" + name + "'!$1:$1</definedName>");
            }
        });
    }

    /** The workbook opens on its first sheet. */
    void finish(String timeFormat, String dateFormat) {
        addToWorkbook("styles.xml", "styles", "styleSheet", out -> out.put(Style.definitions(timeFormat, dateFormat)));
        addToWorkbook(
                "sharedStrings.xml",
                "sharedStrings",
                "sst",
                out -> texts.keySet().forEach(text -> {
                    String kept = text.substring(0, Math.min(text.length(), LONGEST_TEXT));
                    out.put("<si><t xml:space=\"preserve\">")
                            .put(Escapes.workbook(kept))
                            .put("</t></si>");
                }));
        String book = "<bookViews><workbookView/></bookViews><sheets>" + tabs + "</sheets><definedNames>" + definedNames
                + "</definedNames>";
        add("xl/workbook.xml", "workbook", MAIN + "\" xmlns:r=\"" + RELATIONSHIP_TYPES, out -> out.put(book));
        addContentType("workbook.xml", "sheet.main");
        addRelationships("xl/_rels/workbook.xml.rels", String.join("", links));
        addRelationships("_rels/.rels", link(1, "officeDocument", "xl/workbook.xml"));
        add("[Content_Types].xml", "Types", SCHEMAS + "package/2006/content-types", out -> out.put("""
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
                <Default Extension="xml" ContentType="application/xml"/>""" + contentTypes));
        try {
            zip.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int indexOf(String text) {
        return texts.computeIfAbsent(text, _ -> texts.size());
    }

    private void addToWorkbook(String part, String type, String root, Consumer<Sink> content) {
        links.add(link(links.size() + 1, type, part));
        addContentType(part, type);
        add("xl/" + part, root, MAIN, content);
    }

    private void addContentType(String part, String type) {
        contentTypes.append(
                "<Override PartName=\"/xl/" + part + "\" ContentType=\"" + CONTENT_TYPES + type + "+xml\"/>");
    }

    private void addRelationships(String part, String content) {
        add(part, "Relationships", SCHEMAS + "package/2006/relationships", out -> out.put(content));
    }

    private void add(String part, String root, String namespace, Consumer<Sink> content) {
        try {
            zip.add(part, entry -> {
                Sink out = new Sink(entry);
                out.line("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>");
                out.put("<" + root + " xmlns=\"" + namespace + "\">");
                content.accept(out);
                out.put("</" + root + ">").flush();
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String link(int id, String type, String target) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + RELATIONSHIP_TYPES + "/" + type + "\" Target=\"" + target
                + "\"/>";
    }
}

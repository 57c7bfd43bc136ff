package flowshop.io.write.workbook;

/** The look of a cell. */
@SuppressWarnings("EnumOrdinal") // The file lists styles and fonts in the order of their constants.
enum Style {
    DEFAULT(Style.GENERAL, Font.REGULAR, "general", false),
    TITLE(Style.AS_TEXT, Font.TITLE, "left", false),
    TEXT_HEADING(Style.AS_TEXT, Font.BOLD, "left", true),
    NUMBER_HEADING(Style.AS_TEXT, Font.BOLD, "right", true),
    TEXT(Style.AS_TEXT, Font.REGULAR, "left", true),
    STRONG_TEXT(Style.AS_TEXT, Font.BOLD, "left", true),
    /** Text among numbers. */
    TEXT_VALUE(Style.AS_TEXT, Font.REGULAR, "right", true),
    REMARK(Style.AS_TEXT, Font.REGULAR, "left", false),
    NUMBER(Style.GENERAL, Font.REGULAR, "right", true),
    SHARE(Style.PER_CENT, Font.REGULAR, "right", true),
    TIME(Style.OWN_FORMAT, Font.REGULAR, "right", true),
    LATE_TIME(Style.OWN_FORMAT, Font.RED, "right", true),
    DATE(Style.DATE_FORMAT, Font.REGULAR, "right", true);

    // Number formats. Under AS_TEXT, a name like =A1 or 007 stays text even when its cell is edited.
    private static final int GENERAL = 0;
    private static final int PER_CENT = 9;
    private static final int AS_TEXT = 49;
    private static final int OWN_FORMAT = 164;
    private static final int DATE_FORMAT = 165;

    /** The first two fills are reserved. The third shades headings, and the second border rules a table's rows. */
    private static final String FILLS_AND_BORDERS = """
            <fills count="3"><fill><patternFill patternType="none"/></fill>\
            <fill><patternFill patternType="gray125"/></fill>\
            <fill><patternFill patternType="solid"><fgColor rgb="FFDDE6F0"/></patternFill></fill></fills>\
            <borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>\
            <border><left/><right/><top/><bottom style="thin"><color rgb="FFC9CED4"/></bottom><diagonal/></border>\
            </borders>""";

    private enum Font {
        REGULAR("<sz val=\"11\"/>"),
        BOLD("<b/><sz val=\"11\"/>"),
        TITLE("<b/><sz val=\"16\"/>"),
        RED("<b/><sz val=\"11\"/><color rgb=\"FFC4001A\"/>");

        private final String xml;

        Font(String xml) {
            this.xml = xml;
        }
    }

    private final int numberFormat;
    private final Font font;
    private final String alignment;
    private final boolean isRuled;

    Style(int numberFormat, Font font, String alignment, boolean isRuled) {
        this.numberFormat = numberFormat;
        this.font = font;
        this.alignment = alignment;
        this.isRuled = isRuled;
    }

    /** By which a cell names this style. */
    int index() {
        return ordinal();
    }

    /** The content of the style sheet, in which times and dates have the given format codes. */
    static String definitions(String timeFormat, String dateFormat) {
        StringBuilder xml = new StringBuilder("<numFmts count=\"2\">" + numberFormat(OWN_FORMAT, timeFormat)
                + numberFormat(DATE_FORMAT, dateFormat) + "</numFmts><fonts count=\"" + Font.values().length + "\">");
        for (Font font : Font.values()) {
            xml.append("<font>" + font.xml + "<name val=\"Calibri\"/><family val=\"2\"/></font>");
        }
        xml.append("</fonts>" + FILLS_AND_BORDERS)
                .append("<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>")
                .append("</cellStyleXfs><cellXfs count=\"" + values().length + "\">");
        for (Style style : values()) {
            xml.append(style.definition());
        }
        return xml
                + "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";
    }

    private static String numberFormat(int id, String code) {
        return "<numFmt numFmtId=\"" + id + "\" formatCode=\"" + code + "\"/>";
    }

    /** A heading stands at the top of its cell, clear of the filter's button. */
    private String definition() {
        boolean isHeading = this == TEXT_HEADING || this == NUMBER_HEADING;
        String indent = isRuled && alignment.equals("left") ? " indent=\"1\"" : "";
        return "<xf numFmtId=\"" + numberFormat + "\" fontId=\"" + font.ordinal() + "\" fillId=\"" + (isHeading ? 2 : 0)
                + "\" borderId=\"" + (isRuled ? 1 : 0) + "\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\""
                + " applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\"><alignment horizontal=\"" + alignment + "\""
                + (isHeading ? " vertical=\"top\"" : "") + indent + "/></xf>";
    }
}

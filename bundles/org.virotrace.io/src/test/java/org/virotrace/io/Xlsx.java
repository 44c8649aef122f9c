package org.virotrace.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A minimal writer of workbooks. A cell is text, a number, or raw XML from {@link #raw}. */
public final class Xlsx {
  static final int DATE = 1;
  static final int PERCENT = 2;
  private static final String MAIN =
      "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  record Raw(String attributes, String content) {}

  private final Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
  private int paddingMb;

  /** A workbook of one sheet. */
  public static byte[] of(List<List<?>> rows) {
    return new Xlsx().sheet("Sheet1", rows).bytes();
  }

  static Raw raw(String attributes, String content) {
    return new Raw(attributes, content);
  }

  static Raw styled(int style, double value) {
    return raw("s='" + style + "'", "<v>" + value + "</v>");
  }

  Xlsx sheet(String name, List<List<?>> rows) {
    sheets.put(name, rows);
    return this;
  }

  /** Ends each sheet with so much white space. */
  Xlsx padded(int megabytes) {
    paddingMb = megabytes;
    return this;
  }

  byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(1);
      StringBuilder listed = new StringBuilder();
      StringBuilder links = new StringBuilder();
      int number = 0;
      for (Map.Entry<String, List<List<?>>> sheet : sheets.entrySet()) {
        number++;
        listed.append(
            "<sheet name='%s' sheetId='%s' r:id='rId%<s'/>".formatted(sheet.getKey(), number));
        links.append(
            "<Relationship Id='rId%s' Type='%s/worksheet' Target='worksheets/sheet%1$s.xml'/>"
                .formatted(number, OFFICE));
        put(
            zip,
            "xl/worksheets/sheet" + number + ".xml",
            "<worksheet "
                + MAIN
                + "><sheetData>"
                + rows(sheet.getValue())
                + "</sheetData></worksheet>");
        byte[] spaces = " ".repeat(paddingMb == 0 ? 0 : 1 << 20).getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < paddingMb; i++) {
          zip.write(spaces);
        }
      }
      put(
          zip,
          "[Content_Types].xml",
          "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
              + "<Override PartName='/xl/workbook.xml' ContentType='"
              + TYPE
              + "sheet.main+xml'/>"
              + "<Override PartName='/xl/styles.xml' ContentType='"
              + TYPE
              + "styles+xml'/></Types>");
      put(
          zip,
          "xl/workbook.xml",
          "<workbook "
              + MAIN
              + " xmlns:r='"
              + OFFICE
              + "'><sheets>"
              + listed
              + "</sheets></workbook>");
      put(
          zip,
          "xl/_rels/workbook.xml.rels",
          "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
              + links
              + "</Relationships>");
      put(
          zip,
          "xl/styles.xml",
          "<styleSheet "
              + MAIN
              + "><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='9'/></cellXfs></styleSheet>");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static String rows(List<List<?>> rows) {
    StringBuilder xml = new StringBuilder();
    for (int r = 1; r <= rows.size(); r++) {
      xml.append("<row r='").append(r).append("'>");
      char column = 'A';
      for (Object cell : rows.get(r - 1)) {
        Raw raw =
            cell instanceof Raw given
                ? given
                : cell instanceof Number
                    ? raw("", "<v>" + cell + "</v>")
                    : raw(
                        "t='inlineStr'",
                        "<is><t>"
                            + cell.toString().replace("&", "&amp;").replace("<", "&lt;")
                            + "</t></is>");
        if (!"".equals(cell)) {
          xml.append("<c r='")
              .append(column)
              .append(r)
              .append("' ")
              .append(raw.attributes())
              .append('>')
              .append(raw.content())
              .append("</c>");
        }
        column++;
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(StandardCharsets.UTF_8));
  }
}

package landmarkminer.io.points;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The same two specimens as other programs write them. */
final class Samples {
  static final Map<String, String> NAMED =
      new TreeMap<>(
          Map.of(
              "long",
                  "file,which,x,y\na.jpg,tip,20,30\na.jpg,base,150,80\nb.jpg,base,160,70\nb.jpg,tip,25,35\n",
              "wide",
                  "sex,y_tip,x_tip,photo,x_base,y_base\nf,30,20,a.jpg,150,80\nm,35,25,b.jpg,160,70\n",
              "sleap",
                  "track,frame_idx,instance.score,tip.x,tip.y,tip.score,base.x,base.y,base.score\n,0,,20,30,,150,80,\n,1,,25,35,,160,70,\n",
              "deeplabcut",
                  "scorer,,,me,me,me,me\nbodyparts,,,tip,tip,base,base\ncoords,,,x,y,x,y\nlabeled-data,v,a.jpg,20,30,150,80\nlabeled-data,v,b.jpg,25,35,160,70\n",
              "coco",
                  """
      {"images": [{"id": 7, "file_name": "b.jpg"}, {"id": 3, "file_name": "x/a.jpg", "width": 200, "height": 100}],
       "categories": [{"id": 1, "keypoints": ["tip", "base"]}],
       "annotations": [{"image_id": 3, "category_id": 1, "keypoints": [20, 30, 2, 150, 80, 1]},
                       {"image_id": 7, "category_id": 1, "keypoints": [25, 35, 2, 160.0, 70, 2]}]}""",
              "dlib",
                  """
      <?xml version='1.0' encoding='ISO-8859-1'?><?xml-stylesheet type='text/xsl' href='none.xsl'?>
      <dataset><images><image file='a.jpg'><box><part name='tip' x='20' y='30'/><part name='base' x='150' y='80'/></box>
      <box ignore='1'><part name='tip' x='2' y='3'/></box></image>
      <image file='b.jpg'><box><part name='base' x='160' y='70'/><part name='tip' x='25' y='35'/></box></image></images></dataset>""",
              "cvat",
                  """
      <annotations><image name="a.jpg" width="200" height="100"><points label="tip" points="20,30"/>
      <box label="b"/><polyline label="rim" points="1,2;3,4"/><points label="base" points="150.00,80.00"/></image>
      <image name="b.jpg"><skeleton label="wing"><points label="tip" outside="0" points="25,35"/>
      <points label="base" points="160,70"/></skeleton></image></annotations>""",
              "napari",
                  "index,axis-0,axis-1,axis-2,label\n0,0.0,30,20,tip\n1,0.0,80,150,base\n2,1.0,35,25,tip\n3,1.0,70,160,base\n"));

  static final Map<String, String> NUMBERED =
      new TreeMap<>(
          Map.of(
              "X1 Y1",
              "id,X1,Y1,X2,Y2\na.jpg,20,30,150,80\nb.jpg,25,35,160,70\nTotal,45,65,310,150\n",
              "all x first",
              "Specimen;x2;x1;y2;y1\na;150;20,0;80;30\nb;160;25;70;35\n",
              "pandas",
              ",image,x,y,x.1,y.1\n0,a.jpg,20,30,150,80\n1,b.jpg,25,35,160,70\n",
              "repeats",
              "label,x,y,x,y\na.jpg,20,30,150,80\nb.jpg,25,35,160,70\n",
              "R's row names",
              "\"X1.X\" \"X1.Y\" \"X2.X\" \"X2.Y\"\n\"a\" 20 30 150 80\n\"b\" 25 35 160 70\n",
              "R's long table",
              "\"image\" \"x\" \"y\"\n\"1\" \"a\" 20 30\n\"2\" \"a\" 150 80\n\"3\" \"b\" 25 35\n\"4\" \"b\" 160 70\n",
              "MorphoJ",
              "Id\tRawCoord1\tRawCoord2\tRawCoord3\tRawCoord4\na\t20\t30\t150\t80\nb\t25\t35\t160\t70\n",
              "MorphoJ bare",
              "Wings\t\t\t\t\na\t20\t30\t150\t80\nb\t25\t35\t160\t70\n",
              "NTS",
              "\"a comment\n1 2L 4 1 -5 DIM=2\na b\n20 30\n150 80\n25 35 1.6E+02 70\n",
              "other names",
              "picture,lm,pos_x,pos_y\na,2,150,80\na,1,20,30\nb,1,25,35\nb,2,160,70\n"));

  /** Those that hold a.jpg alone. */
  static final Map<String, String> SINGLE =
      new TreeMap<>(
          Map.of(
              "XY",
              "20\t30\t\n150.0\t80\t\n",
              "Results",
              " ,X,Y\n1,20,30\n2,150,80\n",
              "centres",
              " ,XM,YM,BX,BY\n1,20,30,1,2\n2,150,80,3,4\n",
              "napari",
              "index,axis-0,axis-1\n0,30,20\n1,80,150\n",
              "LabelMe",
              """
      {"imagePath": "..\\\\a.jpg", "imageData": null, "shapes": [{"label": "p", "shape_type": "point", "points": [[20, 30]]},
       {"label": "c", "shape_type": "circle", "points": [[1, 2], [3, 4]]}, {"label": "p", "shape_type": "point", "points": [[150, 80]]}]}""",
              "StereoMorph",
              """
      <shapes type=list>
      \t<scaling.units type=vector length=1 >cm</scaling.units>
      \t<scaling type=vector length=1 >0.25</scaling>
      \t<landmarks.pixel type=matrix nrow=2 ncol=2 >
      \t\t1\t20\t30
      \t\t2\t150\t80
      \t</landmarks.pixel>
      \t<ruler.points type=matrix >
      \t\tRuler point 1\t5\t6
      \t</ruler.points>
      \t<curves.pixel type=list>
      \t\t<rim type=matrix >
      \t\t\t1\t2
      \t\t\t3\t4
      \t\t</rim>
      \t</curves.pixel>
      </shapes>
      """));

  private Samples() {}

  /** A workbook with a sheet for each of these tables, which are given by name with commas. */
  static Map<String, String> workbookParts(Map<String, String> tables) {
    Map<String, String> parts = new TreeMap<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder links = new StringBuilder();
    new TreeMap<>(tables)
        .forEach(
            (name, table) -> {
              int id = parts.size() + 1;
              sheets.append("<sheet name='%s' sheetId='%d' r:id='r%d'/>".formatted(name, id, id));
              links.append(
                  "<Relationship Id='r%d' Target='worksheets/sheet%d.xml'/>".formatted(id, id));
              parts.put(
                  "xl/worksheets/sheet" + id + ".xml",
                  "<worksheet><sheetData>" + rows(table) + "</sheetData></worksheet>");
            });
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>"
            + sheets
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    return parts;
  }

  private static String rows(String table) {
    StringBuilder xml = new StringBuilder();
    String[] lines = table.split("\n");
    for (int row = 1; row <= lines.length; row++) {
      xml.append("<row r='" + row + "'>");
      char column = 'A';
      for (String cell : lines[row - 1].split(",")) {
        String form =
            cell.isEmpty()
                ? ""
                : cell.matches("[\\d.]+")
                    ? "<c r='%s'><v>%s</v></c>"
                    : "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
        xml.append(form.formatted("" + column++ + row, cell));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  static byte[] zipped(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}

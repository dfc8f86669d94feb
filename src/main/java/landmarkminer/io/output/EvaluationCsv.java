package landmarkminer.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import landmarkminer.analysis.evaluate.Errors;
import landmarkminer.analysis.evaluate.Evaluation;
import landmarkminer.io.table.TableWriter;

/**
 * {@code evaluation.csv}: a row for the whole result, one for each label and one for each image.
 */
public final class EvaluationCsv {
  public static final String NAME = "evaluation.csv";

  private static final String COLUMNS =
      "scope,image,label,count,missing,pck,mean_pixels,median_pixels,mean_relative,recall,precision";
  private static final int DECIMALS = 4;

  private EvaluationCsv() {}

  public static void write(Evaluation evaluation, OutputStream out) throws IOException {
    double threshold = evaluation.threshold();
    try (TableWriter table = new TableWriter(out, COLUMNS.split(",", -1))) {
      append(table.text("all").text("").text(""), evaluation.overall(), threshold);
      table.number(evaluation.recall(), DECIMALS).number(evaluation.precision(), DECIMALS).endRow();
      for (Map.Entry<String, Errors> label : evaluation.byLabel().entrySet()) {
        append(table.text("label").text("").text(label.getKey()), label.getValue(), threshold);
        table.text("").text("").endRow();
      }
      for (Map.Entry<String, Errors> image : evaluation.byImage().entrySet()) {
        append(table.text("image").text(image.getKey()).text(""), image.getValue(), threshold);
        table.text("").text("").endRow();
      }
    }
  }

  private static void append(TableWriter row, Errors errors, double threshold) {
    row.number(errors.count())
        .number(errors.missing())
        .number(errors.pck(threshold), DECIMALS)
        .number(errors.meanPixels(), DECIMALS)
        .number(errors.medianPixels(), DECIMALS)
        .number(errors.meanRelative(), DECIMALS);
  }
}

package org.loadfc.spark;

import static org.apache.spark.sql.functions.col;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.loadfc.runtime.data.cells.Separator;
import org.loadfc.runtime.report.SeriesScore;

/** Gives the texts of the series their types. The columns are those of the command's CSV files. */
final class Tables {
  private Tables() {}

  /** The rows of a column of CSV texts, each after its key. At least one text is not empty. */
  static Dataset<Row> ofCsv(Dataset<Row> results, String column) {
    Dataset<Row> texts = results.select("key", column).where(col(column).notEqual(""));
    String sample = texts.first().getString(1);
    StructType schema = new StructType().add("key", DataTypes.StringType);
    List<DataType> types = new ArrayList<>();
    List<String> headers = Cells.split(sample, Separator.COMMA);
    for (int index = 0; index < headers.size(); index++) {
      String header = headers.get(index);
      types.add(
          header.equals("issued") || header.equals("time")
              ? DataTypes.TimestampType
              : index == headers.size() - 1 && sample.endsWith(",true\n")
                  ? DataTypes.BooleanType
                  : DataTypes.DoubleType);
      schema = schema.add(header, types.get(index));
    }
    FlatMapFunction<Row, Row> rows =
        series ->
            series
                .getString(1)
                .lines()
                .skip(1)
                .map(line -> row(series.getString(0), line.split(",", -1), types))
                .iterator();
    return texts.flatMap(rows, Encoders.row(schema));
  }

  private static Row row(String key, String[] cells, List<DataType> types) {
    Object[] values = new Object[cells.length + 1];
    values[0] = key;
    for (int index = 0; index < cells.length; index++) {
      DataType type = types.get(index);
      if (type.equals(DataTypes.TimestampType)) {
        values[index + 1] = OffsetDateTime.parse(cells[index]).toInstant();
      } else if (type.equals(DataTypes.BooleanType)) {
        values[index + 1] = Boolean.valueOf(cells[index]);
      } else if (!cells[index].isEmpty()) {
        values[index + 1] = Double.valueOf(cells[index]);
      }
    }
    return RowFactory.create(values);
  }

  /** A row for each series. Any one that ran shows the columns. */
  static Dataset<Row> ofScores(Dataset<Row> results, SeriesScore sample) {
    StructType schema =
        StructType.fromDDL(
            "key STRING, status STRING, test STRING, message STRING, metrics STRING");
    int texts = schema.size();
    for (SeriesScore.Figure figure : sample.figures()) {
      schema = schema.add(figure.name(), DataTypes.DoubleType);
    }
    int width = schema.size();
    MapFunction<Row, Row> row =
        series -> {
          SeriesScore score = SeriesScore.parse(series.getString(0));
          Object[] values =
              Arrays.copyOf(
                  new Object[] {
                    score.key(), score.status(), score.test(), score.message(), series.getString(1)
                  },
                  width);
          List<SeriesScore.Figure> figures = score.figures();
          for (int index = 0; index < figures.size(); index++) {
            if (!Double.isNaN(figures.get(index).value())) {
              values[texts + index] = figures.get(index).value();
            }
          }
          return RowFactory.create(values);
        };
    return results.select("score", "metrics").map(row, Encoders.row(schema));
  }
}

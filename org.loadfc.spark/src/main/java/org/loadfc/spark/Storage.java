package org.loadfc.spark;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.loadfc.runtime.store.FileSet;

/** The folder of the outputs, on any file system that Hadoop knows. */
record Storage(SparkSession spark, String folder) {
  private static final String STAGE = "unfinished";

  /** Opens a file, and unpacks it as Spark would. */
  static InputStream open(SparkSession spark, Path file) throws IOException {
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file);
    InputStream bytes = file.getFileSystem(hadoop).open(file);
    return codec == null ? bytes : codec.createInputStream(bytes);
  }

  static String firstLine(SparkSession spark, String file) throws IOException {
    try (BufferedReader lines =
        new BufferedReader(
            new InputStreamReader(open(spark, new Path(file)), StandardCharsets.UTF_8))) {
      return Objects.requireNonNullElse(lines.readLine(), "");
    }
  }

  void table(String name, Dataset<Row> rows) {
    rows.write().mode(SaveMode.Overwrite).parquet(path(name).toString());
  }

  /** Writes what was costly and reads it back, so that no lost executor has it computed again. */
  Dataset<Row> staged(Dataset<Row> rows) {
    table(STAGE, rows);
    // A row is large, so few are read at once.
    spark.conf().set("spark.sql.parquet.columnarReaderBatchSize", 16);
    return spark.read().schema(rows.schema()).parquet(path(STAGE).toString());
  }

  void removeStage() throws IOException {
    system().delete(path(STAGE), true);
  }

  /** Writes a file beside its place, and then renames it. */
  void file(String name, FileSet.Content content) throws IOException {
    Path draft = new Path(path(STAGE), "_" + name);
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(system().create(draft, true), StandardCharsets.UTF_8))) {
      content.writeTo(out);
    }
    system().delete(path(name), false);
    if (!system().rename(draft, path(name))) {
      throw new IOException(
          "cannot rename " + draft + " to " + path(name) + "; check the folder's permissions");
    }
  }

  private Path path(String name) {
    return new Path(folder, name);
  }

  private FileSystem system() throws IOException {
    return new Path(folder).getFileSystem(spark.sparkContext().hadoopConfiguration());
  }
}

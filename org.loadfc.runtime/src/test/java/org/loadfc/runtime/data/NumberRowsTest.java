package org.loadfc.runtime.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadfc.runtime.problem.Refusal;

class NumberRowsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n1,2\n3,\n",
        "note;Y;x\na;2;1\nb;NA;3",
        "\n1\t2\n3\tnan\n",
        "\n  1   2 \n3 -\n",
        "y x\n2 1\nNA 3"
      })
  void columnsGoByNameOrByPosition(String text) throws IOException {
    NumberRows rows = read(text, "x", "y");
    assertThat(rows.size()).isEqualTo(2);
    assertThat(rows.row(0)).containsExactly(1, 2);
    assertThat(rows.row(1)).containsExactly(3, Double.NaN);
    assertThat(rows.line(1)).isEqualTo(3);
  }

  @Test
  void aLoneNameMayHoldASpace() throws IOException {
    assertThat(read("food quality\n7\n", "food quality").row(0)).containsExactly(7);
  }

  @Test
  void aRowOfEmptyCellsIsSkippedButKeepsItsLine() throws IOException {
    assertThat(read("x,y\n,\n1,2\n", "x", "y").line(0)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "food,servise/1,2 | :1: the header has no column 'service'; did you mean 'servise'?",
        "1,2,3            | :1: the row has 3 values for 2 inputs",
        "1,5;2,5          | :1: '1,5' in column 'food' is not a number",
        "1 2/3            | :2: the row has 1 cell",
        "1 2/3 high       | :2: 'high' in column 'service' is not a number"
      })
  void refusesWhatIsInDoubt(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n'), "food", "service"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  private NumberRows read(String text, String... inputs) throws IOException {
    return NumberRows.read(Files.writeString(folder.resolve("rows.csv"), text), List.of(inputs));
  }
}

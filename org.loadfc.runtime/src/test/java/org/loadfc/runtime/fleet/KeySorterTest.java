package org.loadfc.runtime.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loadfc.runtime.problem.Refusal;

class KeySorterTest {
  @TempDir Path folder;

  /** The smallest budget spills every piece, and so merges on two levels. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2000, 1 << 20})
  void givesWhatGroupingInMemoryGives(int budget) {
    Random random = new Random(budget);
    Map<String, ByteArrayOutputStream> expected = new TreeMap<>();
    try (KeySorter sorter = new KeySorter(folder, budget)) {
      for (int piece = 0; piece < 4300; piece++) {
        String key = "../ü\0" + random.nextInt(40);
        byte[] bytes = new byte[random.nextInt(30)];
        random.nextBytes(bytes);
        sorter.add(key, bytes);
        expected.computeIfAbsent(key, first -> new ByteArrayOutputStream()).writeBytes(bytes);
      }
      for (int pass = 0; pass < 2; pass++) {
        List<Keyed> found = new ArrayList<>();
        sorter.forEach(found::add);
        assertThat(found).extracting(Keyed::key).containsExactlyElementsOf(expected.keySet());
        assertThat(found)
            .allMatch(
                group -> Arrays.equals(group.bytes(), expected.get(group.key()).toByteArray()));
      }
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesAFolderThatCannotTakeTheRows() {
    try (KeySorter sorter = new KeySorter(folder.resolve("absent"), 0)) {
      assertThatThrownBy(() -> sorter.add("a", new byte[1]))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("cannot sort the rows here");
    }
  }
}

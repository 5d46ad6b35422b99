package org.loadfc.runtime.check;

import org.loadfc.runtime.series.Dependencies;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;
import org.loadfc.runtime.spec.ForecastSpec;
import org.loadfc.runtime.spec.Project;

/** The target says which series a fleet has. */
final class FleetChecks {
  private FleetChecks() {}

  static void check(DataSpec data, Findings findings) {
    String by = data.by();
    if (by != null && by.isBlank()) {
      findings.error(
          data, "'by' names no column; give the header of the one that tells the series apart");
    }
    for (ColumnSpec column : data.columns()) {
      if (column.header().equals(by)) {
        findings.error(
            column,
            "'"
                + by
                + "' tells the series apart, so it cannot also be a value; remove this column");
      }
    }
  }

  static void check(Project project, ForecastSpec forecast, Findings findings) {
    DataSpec main = Dependencies.mainData(project, forecast);
    for (DataSpec data :
        Dependencies.declarations(project, Dependencies.expressions(forecast), DataSpec.class)) {
      if (main.by() == null && data.by() != null) {
        findings.error(
            forecast.target(),
            "'%s' has a series for each '%s', but the target's '%s' has only one; add 'by' to it too, or choose one series with 'where'"
                .formatted(data.name(), data.by(), main.name()));
      }
    }
  }
}

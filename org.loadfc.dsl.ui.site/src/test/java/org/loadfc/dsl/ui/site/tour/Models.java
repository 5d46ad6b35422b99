package org.loadfc.dsl.ui.site.tour;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;

/** The texts that the tours work on. */
final class Models {
  static final String COOLING =
      """
      // How hard the fans work.

      fuzzy Cooling {
          input temperature in 10..40 {
              mild = trapezoid(0, 10, 20, 30)
              hot = trapezoid(20, 30, 40, 50)
          }
          output share in 0..1 { low, high = triangle }
          rules {
              if temperature is mild then share is low
              if temperature is hot then share is high
          }
      }
      """;

  static final String GRID =
      """
      calendar Local {
          zone "UTC"
          holidays public("DE")
      }

      data Grid from "grid.csv" {
          calendar Local
          step 1 hour
          measured load unit "MW"
      }

      series yesterday = lag(Grid.load, 1 day)
      """;

  static final String DAY_AHEAD =
      """
      package acme

      import "grid.fuzzy"

      fuzzy Base {
          input history = yesterday { 5 gauss }
          output load = Grid.load { 5 gauss }
          learn wang_mendel()
      }

      forecast DayAhead {
          predict Grid.load with Base
          issue daily at 00:00 for 1 day
      }
      """;

  private Models() {}

  /** A project with a forecast, the file that it imports, and their data. */
  static Project forecasting(String name) throws CoreException, IOException {
    Project project = Project.withBuilder(name);
    project.write("grid.csv", Project.data("time,load,temperature"));
    project.write("grid.fuzzy", GRID);
    project.write("day.fuzzy", DAY_AHEAD);
    return project;
  }
}

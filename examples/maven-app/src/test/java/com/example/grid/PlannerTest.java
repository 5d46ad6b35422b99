package com.example.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.loadfc.runtime.api.Source;

class PlannerTest {
  @Test
  void plansEachHourOfTomorrowFromRowsInMemory() {
    Instant tomorrow = OffsetDateTime.parse("2025-01-21T00:00+01:00").toInstant();
    List<DayAhead.GridRow> rows = new ArrayList<>();
    for (int hour = -14 * 24; hour < 24; hour++) {
      double load = hour < 0 ? 450 : Double.NaN;
      rows.add(new DayAhead.GridRow(tomorrow.plus(Duration.ofHours(hour)), load, 5, ""));
    }

    List<Planner.Hour> plan = new Planner().plan(Source.rows(rows));

    assertEquals(24, plan.size());
    assertEquals(tomorrow, plan.get(0).start().toInstant());
    assertTrue(plan.stream().allMatch(hour -> hour.reserve() >= 0.03 * hour.load()));
  }

  @Test
  void theReserveIsTheMeanOfTheRulesWhereAllFireAlike() {
    assertEquals((3 + 8 + 8 + 15) / 4.0, Reserve.evaluate(450, 0.1).share(), 1e-12);
  }
}

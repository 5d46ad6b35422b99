package org.loadfc.dsl.ide.symbol;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.loadfc.dsl.fuzzy.BandDef;
import org.loadfc.dsl.fuzzy.CalendarDef;
import org.loadfc.dsl.fuzzy.CalendarUse;
import org.loadfc.dsl.fuzzy.ForecastDef;
import org.loadfc.dsl.fuzzy.PredictClause;
import org.loadfc.dsl.fuzzy.Reference;
import org.loadfc.dsl.ide.source.Unit;

/** Finds the bands that a forecast can name: those of the calendar of its target's data. */
public final class Bands {
  private Bands() {}

  /** Those of all calendars while the target leads to none. */
  public static List<BandDef> of(Unit unit, EObject inForecast) {
    ForecastDef forecast = EcoreUtil2.getContainerOfType(inForecast, ForecastDef.class);
    Optional<CalendarDef> own = forecast == null ? Optional.empty() : calendar(forecast);
    return unit.clauses(BandDef.class).stream()
        .filter(band -> own.map(band.eContainer()::equals).orElse(true))
        .toList();
  }

  private static Optional<CalendarDef> calendar(ForecastDef forecast) {
    Deque<EObject> open = new ArrayDeque<>();
    EcoreUtil2.typeSelect(forecast.getClauses(), PredictClause.class)
        .forEach(predict -> open.add(predict.getTarget()));
    Set<EObject> seen = new HashSet<>();
    while (!open.isEmpty()) {
      EObject next = open.pop();
      if (next instanceof CalendarUse use && !use.getCalendar().eIsProxy()) {
        return Optional.of(use.getCalendar());
      } else if (seen.add(next)) {
        if (next instanceof Reference reference) {
          open.add(reference.getTarget());
        }
        open.addAll(next.eContents());
      }
    }
    return Optional.empty();
  }
}

package org.loadfc.runtime.catalogue;

import static org.loadfc.runtime.catalogue.Parameter.required;

import java.util.List;
import org.loadfc.runtime.spec.Expr;

/** The rules for holidays, the settings for reading files, and the policies for gaps. */
final class DataEntries {
  private static final String AUTO = "auto";
  private static final Parameter MONTH = required("month", new Type.Whole(1, 12), "the month");
  private static final Parameter DAYS = Parameter.whole("days", 1, 60, 1, "how many days it lasts");

  static final List<Entry> ALL =
      List.of(
          Entry.of(
              Role.HOLIDAY,
              "gregorian",
              "The same date in every year.",
              MONTH,
              required("day", new Type.Whole(1, 31), "the day of the month"),
              DAYS),
          Entry.of(
              Role.HOLIDAY,
              "hijri",
              "A date of the Islamic calendar (Umm al-Qura).",
              MONTH,
              required("day", new Type.Whole(1, 30), "the day of the month"),
              DAYS,
              new Parameter(
                  "sighted",
                  Type.Simple.DATES,
                  new Expr.Items(List.of()),
                  "first days as observed; each replaces the computed one within two days of it")),
          Entry.of(
              Role.HOLIDAY,
              "solar_hijri",
              "A date of the Iranian calendar.",
              MONTH,
              required("day", new Type.Whole(1, 31), "the day of the month"),
              DAYS),
          Entry.of(
              Role.HOLIDAY,
              "easter",
              "A day counted from Easter Sunday.",
              Parameter.whole("offset", -70, 70, 0, "days after Easter Sunday; -2 is Good Friday"),
              DAYS,
              Parameter.choice("church", "whose Easter it is", "western", "orthodox")),
          Entry.of(
              Role.HOLIDAY,
              "nth_weekday",
              "A day such as the fourth Thursday of November.",
              required(
                  "which",
                  new Type.Choice(List.of("first", "second", "third", "fourth", "last")),
                  "which of them in the month"),
              required(
                  "weekday",
                  new Type.Choice(List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun")),
                  "the day of the week"),
              MONTH,
              DAYS),
          Entry.of(
              Role.HOLIDAY,
              "public",
              "The public holidays of a country or region, under their English names.",
              required("country", Type.Simple.TEXT, "its ISO 3166 code of two letters"),
              new Parameter(
                  "region",
                  Type.Simple.TEXT,
                  new Expr.Text(""),
                  "the code of a state or province; without it, what the whole country shares")),
          Entry.of(
              Role.HOLIDAY,
              "listed",
              "The dates given.",
              required("dates", Type.Simple.DATES, "the dates")),
          Entry.of(
              Role.HOLIDAY,
              "column",
              "A column of the data file that holds 1 or a name on holidays, and 0 or nothing on"
                  + " other days.",
              required("header", Type.Simple.TEXT, "the column's header"),
              Parameter.flag("optional", false, "whether a file may lack the column")),
          Entry.of(
              Role.READER,
              "table",
              "How the file is written. What is left at auto is detected.",
              Parameter.either(
                  "encoding",
                  Type.Simple.TEXT,
                  AUTO,
                  "the code page of text that is not Unicode, such as \"windows-1254\""),
              Parameter.choice(
                  "separator",
                  "what stands between the cells",
                  AUTO,
                  "comma",
                  "semicolon",
                  "tab",
                  "bar",
                  "space"),
              Parameter.either(
                  "sheet",
                  Type.Simple.TEXT,
                  AUTO,
                  "the sheet of a workbook; * and ? match several"),
              Parameter.either(
                  "header",
                  new Type.Whole(0, 100_000),
                  AUTO,
                  "the line of the header; 0 if there is none"),
              Parameter.choice(
                  "decimal",
                  "the decimal mark; the other one groups thousands",
                  AUTO,
                  "point",
                  "comma"),
              new Parameter(
                  "missing",
                  Type.Simple.TEXT,
                  new Expr.Text(""),
                  "one more mark of a missing value, such as \"-9999\" or \"0\""),
              Parameter.choice(
                  "dates",
                  "how dates are written",
                  AUTO,
                  "day_first",
                  "month_first",
                  "year_first",
                  "solar_hijri",
                  "excel",
                  "excel_1904",
                  "epoch"),
              Parameter.choice(
                  "stamps", "which end of its interval a time marks", AUTO, "start", "end"),
              Parameter.either(
                  "period",
                  Type.Simple.DURATION,
                  AUTO,
                  "the length of the numbered periods of a day"),
              Parameter.either(
                  "clock",
                  Type.Simple.TEXT,
                  AUTO,
                  "the zone of times without an offset, if it is not the calendar's, such as"
                      + " \"UTC\"")),
          Entry.of(Role.GAPS, "leave", "Missing values stay missing. The default."),
          Entry.of(
              Role.GAPS,
              "refuse",
              "A missing value between a column's first and last is an error."),
          Entry.of(
              Role.GAPS,
              "interpolate",
              "Inputs bridge a short gap with a straight line, or hold the last value until the"
                  + " next is known.",
              required("up_to", Type.Simple.DURATION, "the longest gap that is bridged")));

  private DataEntries() {}
}

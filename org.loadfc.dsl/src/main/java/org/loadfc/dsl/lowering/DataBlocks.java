package org.loadfc.dsl.lowering;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.loadfc.dsl.finding.Finding;
import org.loadfc.dsl.fuzzy.ByClause;
import org.loadfc.dsl.fuzzy.CalendarUse;
import org.loadfc.dsl.fuzzy.ColumnDef;
import org.loadfc.dsl.fuzzy.DataDef;
import org.loadfc.dsl.fuzzy.DelayOption;
import org.loadfc.dsl.fuzzy.DuplicatesClause;
import org.loadfc.dsl.fuzzy.FuzzyPackage.Literals;
import org.loadfc.dsl.fuzzy.GapsClause;
import org.loadfc.dsl.fuzzy.HeaderOption;
import org.loadfc.dsl.fuzzy.ReadClause;
import org.loadfc.dsl.fuzzy.ResampleOption;
import org.loadfc.dsl.fuzzy.StepClause;
import org.loadfc.dsl.fuzzy.TimeClause;
import org.loadfc.dsl.fuzzy.UnitOption;
import org.loadfc.dsl.fuzzy.WhereClause;
import org.loadfc.dsl.syntax.FuzzyResource;
import org.loadfc.runtime.spec.ColumnSpec;
import org.loadfc.runtime.spec.DataSpec;

/** Lowers data blocks. */
record DataBlocks(Ledger ledger, Values values, Expressions expressions, FuzzyResource root) {
  private static final Pattern ABSOLUTE = Pattern.compile("/|[A-Za-z]:");

  // On JDK 17, NullAway does not see `Expr.@Nullable Call` in the classes of another module.
  @SuppressWarnings("NullAway")
  DataSpec lower(DataDef data) {
    Clauses clauses = new Clauses(data, ledger);
    return new DataSpec(
        data.getName(),
        file(data),
        clauses.optional(CalendarUse.class).map(use -> use.getCalendar().getName()).orElse(null),
        clauses
            .required(StepClause.class, "step 1 hour")
            .map(step -> values.positiveSpan(step.getSpan()))
            .orElse(Values.ANY_SPAN),
        clauses
            .optional(TimeClause.class)
            .<List<String>>map(TimeClause::getHeaders)
            .orElse(List.of()),
        clauses.all(ColumnDef.class).stream().map(this::column).toList(),
        clauses
            .optional(DuplicatesClause.class)
            .map(clause -> Values.choice(DataSpec.Duplicates.class, clause.getChoice()))
            .orElse(DataSpec.Duplicates.MEAN),
        clauses
            .optional(GapsClause.class)
            .map(gaps -> expressions.call(gaps.getCall()))
            .orElse(null),
        clauses.all(WhereClause.class).stream()
            .map(
                where -> ledger.from(where, new DataSpec.Filter(where.getHeader(), where.getKey())))
            .toList(),
        clauses
            .optional(ReadClause.class)
            .map(read -> expressions.call(read.getCall()))
            .orElse(null),
        null,
        clauses.optional(ByClause.class).map(ByClause::getHeader).orElse(null));
  }

  private ColumnSpec column(ColumnDef column) {
    Clauses options = new Clauses(column, ledger);
    Optional<DelayOption> delay = options.optional(DelayOption.class);
    if (delay.isPresent() && !column.isMeasured()) {
      ledger.error(
          Finding.error(
              delay.get(),
              "a column that is known ahead has no delay; remove it, or write 'measured'"));
    }
    return ledger.from(
        column,
        new ColumnSpec(
            column.getName(),
            options
                .optional(HeaderOption.class)
                .map(HeaderOption::getHeader)
                .orElse(column.getName()),
            column.isMeasured() ? ColumnSpec.Known.MEASURED : ColumnSpec.Known.AHEAD,
            delay.map(option -> values.span(option.getSpan())).orElse(null),
            options
                .optional(ResampleOption.class)
                .map(option -> Values.choice(ColumnSpec.Resample.class, option.getChoice()))
                .orElse(ColumnSpec.Resample.MEAN),
            options.optional(UnitOption.class).map(UnitOption::getUnit).orElse(null)));
  }

  // The name stays a string: it need not be a valid path on this system to be checked here.
  private String file(DataDef data) {
    String file = data.getFile().replace('\\', '/');
    if (file.isBlank()) {
      ledger.error(
          Finding.error(data, Literals.DATA_DEF__FILE, "the path is empty; name the data file"));
    }
    if (data.eResource().equals(root) || ABSOLUTE.matcher(file).lookingAt()) {
      return file;
    }
    Path base = folder(root);
    Path own = folder((FuzzyResource) data.eResource());
    while (file.startsWith("../") && own.getParent() != null) {
      own = own.getParent();
      file = file.substring("../".length());
    }
    Path way = Objects.equals(base.getRoot(), own.getRoot()) ? base.relativize(own) : own;
    String prefix = way.toString().replace(File.separatorChar, '/');
    return prefix.isEmpty() ? file : prefix + "/" + file;
  }

  private static Path folder(FuzzyResource file) {
    return file.path().map(Path::getParent).orElseThrow();
  }
}

package flowshop.io.read;

import flowshop.io.read.date.DateOptions;
import flowshop.io.read.label.ColumnRoles;
import flowshop.io.read.number.DecimalMark;
import flowshop.io.read.table.ProductTimes;
import flowshop.io.read.text.TextEncoding;
import flowshop.model.Objective;
import flowshop.model.UnitOfTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's answers to what a file may leave in doubt. Null, or an empty list, leaves an answer to the content and to
 * convention.
 *
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param machines the machines in their order
 * @param unit what numbers without a unit count, and what the others are converted to
 * @param times the times of each product, which makes the file a list of orders
 * @param needsDueDates whether an objective does, so that due dates that cannot be read may not be left out
 * @param dates the start, and the order of day and month
 * @param stages those that the instance will get after it is read; they tell which machines a table's wait follows
 * @param hasSetups whether the instance will get setups after it is read
 */
public record ReadOptions(
        @Nullable Layout layout,
        @Nullable FirstColumn firstColumn,
        @Nullable DecimalMark decimalMark,
        @Nullable String sheet,
        @Nullable TextEncoding encoding,
        List<String> machines,
        ColumnRoles roles,
        @Nullable UnitOfTime unit,
        @Nullable ProductTimes times,
        boolean needsDueDates,
        DateOptions dates,
        List<NamedStage> stages,
        boolean hasSetups) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, null);

    public ReadOptions(@Nullable Layout layout, @Nullable FirstColumn firstColumn, @Nullable DecimalMark decimalMark) {
        this(
                layout,
                firstColumn,
                decimalMark,
                null,
                null,
                List.of(),
                ColumnRoles.NONE,
                null,
                null,
                false,
                DateOptions.NONE,
                List.of(),
                false);
    }

    public ReadOptions withFirstColumn(FirstColumn column) {
        return new ReadOptions(
                layout,
                column,
                decimalMark,
                sheet,
                encoding,
                machines,
                roles,
                unit,
                times,
                needsDueDates,
                dates,
                stages,
                hasSetups);
    }

    public ReadOptions withLayout(Layout given) {
        return new ReadOptions(
                given,
                firstColumn,
                decimalMark,
                sheet,
                encoding,
                machines,
                roles,
                unit,
                times,
                needsDueDates,
                dates,
                stages,
                hasSetups);
    }

    public ReadOptions withRoles(ColumnRoles given) {
        return new ReadOptions(
                layout,
                firstColumn,
                decimalMark,
                sheet,
                encoding,
                machines,
                given,
                unit,
                times,
                needsDueDates,
                dates,
                stages,
                hasSetups);
    }

    public ReadOptions withTimes(ProductTimes products) {
        return new ReadOptions(
                layout,
                firstColumn,
                decimalMark,
                sheet,
                encoding,
                machines,
                roles,
                unit,
                products,
                needsDueDates,
                dates,
                stages,
                hasSetups);
    }

    public ReadOptions withUnit(UnitOfTime given) {
        return new ReadOptions(
                layout,
                firstColumn,
                decimalMark,
                sheet,
                encoding,
                machines,
                roles,
                given,
                times,
                needsDueDates,
                dates,
                stages,
                hasSetups);
    }

    public ReadOptions withDates(DateOptions given) {
        return new ReadOptions(
                layout,
                firstColumn,
                decimalMark,
                sheet,
                encoding,
                machines,
                roles,
                unit,
                times,
                needsDueDates,
                given,
                stages,
                hasSetups);
    }

    public ReadOptions withRules(List<NamedStage> given, boolean setupsGiven) {
        return new ReadOptions(
                layout,
                firstColumn,
                decimalMark,
                sheet,
                encoding,
                machines,
                roles,
                unit,
                times,
                needsDueDates,
                dates,
                given,
                setupsGiven);
    }

    public ReadOptions forObjective(Objective objective) {
        return forObjectives(List.of(objective));
    }

    public ReadOptions forObjectives(List<Objective> objectives) {
        return new ReadOptions(
                layout,
                firstColumn,
                decimalMark,
                sheet,
                encoding,
                machines,
                roles,
                unit,
                times,
                objectives.stream().anyMatch(Objective::needsDueDates),
                dates,
                stages,
                hasSetups);
    }
}

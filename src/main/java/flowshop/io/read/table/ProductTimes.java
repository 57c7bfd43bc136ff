package flowshop.io.read.table;

import flowshop.io.read.label.Label;
import flowshop.io.read.label.Spelling;
import flowshop.io.read.number.StatedUnits;
import flowshop.io.read.text.Findings;
import flowshop.io.read.text.Origin;
import flowshop.io.read.text.Words;
import flowshop.model.Break;
import flowshop.model.Calendar;
import flowshop.model.Clock;
import flowshop.model.Decimals;
import flowshop.model.Instance;
import flowshop.model.InvalidInputException;
import flowshop.model.Job;
import flowshop.model.Machine;
import flowshop.model.MachineRules;
import flowshop.model.UnitOfTime;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The times of each product, which become a job's when an order names the product and a quantity. */
public final class ProductTimes {
    /** An order, with the number of its product. Its quantity is null if there is none. */
    public record Order(Job job, int product, @Nullable BigDecimal quantity) {}

    /** A table with an entry for each product and machine. */
    private interface Entries {
        @Nullable
        BigDecimal of(int product, int machine);
    }

    /** Its jobs are the products, and its unit is one in which all their times are exact. */
    private final Instance products;

    private final List<Label> timeLabels;
    private final @Nullable UnitOfTime unit;
    private final List<String> labels;
    private final Map<String, Integer> byFoldedName = new HashMap<>();

    /** How the file of the times was read, with its name before each column. */
    private final Findings findings = new Findings();

    /** {@code unit} is that of the result. {@code labels} are all of the table's. */
    ProductTimes(Instance products, List<Label> timeLabels, @Nullable UnitOfTime unit, List<String> labels) {
        this.products = products;
        this.timeLabels = timeLabels;
        this.unit = unit;
        this.labels = labels;
        for (int product = 0; product < products.jobs().size(); product++) {
            byFoldedName.merge(loosely(products.jobs().get(product).name()), product, (_, _) -> -1);
        }
    }

    /** The jobs of an instance as products. */
    public static ProductTimes of(Instance products) {
        List<Label> labels = products.machines().stream()
                .map(machine -> Label.of(machine.name()))
                .toList();
        return new ProductTimes(products, labels, products.unit(), List.of());
    }

    /** These times, which will add how their file was read to the findings on any orders. */
    public ProductTimes withFindings(Findings ofFile, String source) {
        findings.addAll(ofFile, source + ", ");
        return this;
    }

    /** The unit that numbers beside the orders count in, if the times state one. */
    public @Nullable UnitOfTime unit() {
        return unit;
    }

    /** What the machines' ready times and breaks count from, if the times have a start. */
    Optional<LocalDateTime> start() {
        return Optional.ofNullable(products.unit() == null ? null : products.clock())
                .map(Clock::start);
    }

    List<String> labels() {
        return labels;
    }

    List<Label> timeLabels() {
        return timeLabels;
    }

    /** The number of the product with this name, whatever its case or leading zeros; or -1. */
    int find(String name) {
        int exact = products.jobNumber(name);
        return exact >= 0 ? exact : byFoldedName.getOrDefault(loosely(name), -1);
    }

    /** The number of the product with this name. A refusal has no place yet. */
    public int number(String name) {
        int product = find(name);
        if (product < 0) {
            List<String> names = products.jobs().stream().map(Job::name).toList();
            throw new InvalidInputException("there are no times for the product " + Words.quote(name)
                    + Words.didYouMean(name, names) + "add them to those of " + Words.list(names));
        }
        return product;
    }

    /** The product's family, which is the product itself unless its table gives another. */
    public String family(int product) {
        return products.jobs().get(product).family();
    }

    /** The instance of these orders. {@code units} are the orders', whose plain unit must be {@link #unit}. */
    public Instance instance(Origin origin, List<Order> orders, StatedUnits units) {
        int machines = products.machines().size();
        origin.checkSize(orders.size(), machines);
        Decimals times = new Decimals();
        UnaryOperator<BigDecimal> convert = time -> units.convert(time, products.unit());
        for (Order order : orders) {
            for (int machine = 0; machine < machines; machine++) {
                BigDecimal each = products.time(order.product(), machine);
                BigDecimal factor = order.quantity() == null
                        ? BigDecimal.ONE
                        : Quantities.factor(order.quantity(), timeLabels.get(machine));
                boolean isRate = timeLabels.get(machine).unit().isRate();
                origin.check(() -> {
                    BigDecimal time = each == null ? null : units.convert(each.multiply(factor), products.unit());
                    times.add(isRate && time != null ? units.rounded(time) : time);
                });
            }
        }
        if (orders.stream().allMatch(order -> order.quantity() == null)) {
            Quantities.noteMissing(origin, timeLabels);
        }
        findings.columns().forEach(origin.findings()::append);
        List<Job> jobs = orders.stream().map(Order::job).toList();
        return origin.checked(() -> Instance.of(origin.stem(), jobs, machines(convert), times)
                .withMachineRules(rules(convert))
                .withCalendar(calendar(products.calendar(), convert))
                .withJobSetups(products.hasJobSetups() ? ofOrders(orders, products::jobSetup, convert) : new Decimals())
                .withJobWaits(
                        ofOrders(orders, products::jobMinWait, convert),
                        ofOrders(orders, products::jobMaxWait, convert))
                .withStart(start().orElse(null))
                .withUnit(units.unit())
                .withSetups(products.setups())
                .withBuffers(products.buffers()));
    }

    /** Job by job, what each order's product has on each machine; empty if none has anything. */
    private Decimals ofOrders(List<Order> orders, Entries entries, UnaryOperator<BigDecimal> convert) {
        int machines = products.machines().size();
        Decimals all = new Decimals();
        if (orders.stream()
                .anyMatch(order -> IntStream.range(0, machines)
                        .anyMatch(machine -> entries.of(order.product(), machine) != null))) {
            for (Order order : orders) {
                for (int machine = 0; machine < machines; machine++) {
                    BigDecimal entry = entries.of(order.product(), machine);
                    all.add(entry == null ? null : convert.apply(entry));
                }
            }
        }
        return all;
    }

    private List<Machine> machines(UnaryOperator<BigDecimal> convert) {
        return products.machines().stream()
                .map(machine -> new Machine(machine.name(), convert.apply(machine.ready())))
                .toList();
    }

    private List<MachineRules> rules(UnaryOperator<BigDecimal> convert) {
        return products.machineRules().stream()
                .map(own -> own.withCalendar(calendar(own.calendar(), convert))
                        .withMinWait(convert.apply(own.minWait()))
                        .withMaxWait(own.maxWait() == null ? null : convert.apply(own.maxWait())))
                .toList();
    }

    private static Calendar calendar(Calendar calendar, UnaryOperator<BigDecimal> convert) {
        return new Calendar(
                calendar.shifts(),
                calendar.breaks().stream()
                        .map(span -> new Break(convert.apply(span.from()), convert.apply(span.to())))
                        .toList());
    }

    /** A spreadsheet drops the zeros before a number that another file keeps. */
    static String loosely(String name) {
        String folded = Spelling.fold(name);
        return Spelling.withoutNumber(folded).isEmpty() ? folded.replaceFirst("^0+(?=.)", "") : folded;
    }
}

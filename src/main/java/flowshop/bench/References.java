package flowshop.bench;

import flowshop.model.Buffers;
import flowshop.model.Instance;
import flowshop.model.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Best known values for one objective, by instance name. */
public final class References {
    public static final References NONE = new References(Map.of(), Map.of());

    /** The files of Vallada, Ruiz and Framinan carry this after the name that tables use. */
    private static final String VRF_SUFFIX = "_Gap";

    private final Map<String, BigDecimal> values;

    /** By the key of a file's name, the names that the table gives the instances in such files. */
    private final Map<String, List<String>> namesOfFiles;

    private References(Map<String, BigDecimal> values, Map<String, List<String>> namesOfFiles) {
        this.values = values;
        this.namesOfFiles = namesOfFiles;
    }

    /**
     * Takes the columns "name" and, for makespan, the first there is of "makespan_best", "best" and "value". Under
     * blocking the first of those is "blocking_makespan_best", and so on. A column "file" finds the row of an instance
     * whose file is not named as the table names it.
     */
    public static References of(CsvTable table, Objective objective, Buffers buffers) {
        int name = table.column("name", "instance");
        String rule = buffers == Buffers.UNLIMITED ? "" : buffers.name().toLowerCase(Locale.ROOT) + "_";
        int best = table.column(rule + objective + "_best", "best", "value");
        Map<String, BigDecimal> values = new HashMap<>();
        int file = table.find("file");
        Map<String, List<String>> namesOfFiles = new HashMap<>();
        for (CsvTable.Row row : table.rows()) {
            if (file >= 0) {
                namesOfFiles
                        .computeIfAbsent(key(stem(row.text(file))), _ -> new ArrayList<>())
                        .add(row.text(name));
            }
            BigDecimal value = table.number(row, best).orElse(null);
            if (value != null && values.put(key(row.text(name)), value) != null) {
                throw table.complaint(row, "\"" + row.text(name) + "\" has a second value; keep one row per instance");
            }
        }
        return new References(values, namesOfFiles);
    }

    /** The instance with its best known value, if there is one. */
    public Case caseOf(Instance instance) {
        List<String> byFile = namesOfFiles.getOrDefault(key(instance.name()), List.of());
        String name =
                byFile.size() == 1 && !values.containsKey(key(instance.name())) ? byFile.getFirst() : instance.name();
        return new Case(withoutSuffix(name), instance, values.get(key(name)));
    }

    private static String stem(String path) {
        String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
    }

    /** Two names with the same key are the same instance. */
    static String key(String name) {
        return withoutSuffix(name).toLowerCase(Locale.ROOT);
    }

    private static String withoutSuffix(String name) {
        return name.endsWith(VRF_SUFFIX) ? name.substring(0, name.length() - VRF_SUFFIX.length()) : name;
    }
}

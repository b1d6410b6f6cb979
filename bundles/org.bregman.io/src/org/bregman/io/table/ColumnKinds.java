package org.bregman.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.tables.MissingValue;

/** What a column holds, judged by its name and its values together. */
final class ColumnKinds {
    /** Names that say that a column tells the rows apart. */
    private static final Pattern KEY_NAME = Pattern.compile(
            "(?i)unnamed.*|#|(idx|index|rowid|rownames?)|(.*[ _.-])?(id|name|label)\\.?|(?-i:.*[a-z](Id|ID))");
    /** Names that may as well be those of a measurement, as NO and number are. */
    private static final Pattern COUNTER_NAME = Pattern.compile(
            "(?i)(.*[ _.-])?(idx|index|no|nr|num|number)\\.?|(row|point|sample|obs|observation|item|case|pt)s?[ #]*|(?-i:.*[a-z]Index)");

    private static final Pattern CLASS_NAME = Pattern.compile(
            "(?i)(.*[ _.-])?(class|target|label|species|category|group|cluster|variety|cultivar|outcome|diagnosis|type)([ _.-]?(id|code|no))?");
    private static final int MOST_CLASSES = 100;

    private final List<Line> data;
    private final List<String> names;
    /** The columns of periods or ranges. */
    final BitSet periods = new BitSet();

    ColumnKinds(List<Line> data, List<String> names) {
        this.data = data;
        this.names = names;
    }

    private static boolean matches(Pattern pattern, String name) {
        return name.length() < 100 && pattern.matcher(name).matches();
    }

    static boolean namesLabels(String name) {
        return matches(KEY_NAME, name) || matches(COUNTER_NAME, name);
    }

    boolean isEmpty(int j) {
        return data.stream().allMatch(line -> MissingValue.is(line.cell(j)));
    }

    /** Whether a column has no numbers, or is one of words of which a few happen to be numbers. */
    boolean isText(int j) {
        int numbers = 0;
        int words = 0;
        for (Line line : data) {
            if (line.isSurelyNumber(j)) {
                numbers++;
            } else if (!line.isNumber(j) && !MissingValue.is(line.cell(j))) {
                words++;
            }
            if (numbers > 50 + words) {
                break;
            }
        }
        return periods.get(j) || (numbers == 0 ? words > 0 || isEmpty(j) : words >= 4 * numbers);
    }

    /** Whether a column is named like labels, and its numbers could be ones. */
    boolean isKey(int j) {
        if (!namesLabels(names.get(j)) || !data.stream().allMatch(line -> line.isWhole(j) || !line.isNumber(j))) {
            return false;
        }
        return matches(KEY_NAME, names.get(j))
                || rises(j, step -> step == 1)
                || data.size() >= 8 && rises(j, step -> step > 0);
    }

    private boolean rises(int j, DoublePredicate step) {
        return IntStream.range(1, data.size())
                .allMatch(i -> step.test(data.get(i).value(j) - data.get(i - 1).value(j)));
    }

    /** Whether a column is named like classes, and has a few small whole numbers or ones that repeat. */
    boolean isClasses(int j) {
        if (!matches(CLASS_NAME, names.get(j)) || !data.stream().allMatch(line -> line.isWhole(j))) {
            return false;
        }
        double[] codes = data.stream()
                .mapToDouble(line -> line.value(j))
                .distinct()
                .limit(MOST_CLASSES + 1)
                .toArray();
        return codes.length <= MOST_CLASSES && (Vectors.maxAbs(codes) <= 20 || 2 * codes.length <= data.size());
    }

    boolean isWhole(int j) {
        return data.stream().allMatch(line -> line.cell(j).matches("\\d+"));
    }

    boolean isCounting(int j) {
        int start = data.get(0).cell(j).equals("0") ? 0 : 1;
        return data.size() > 1
                && IntStream.range(0, data.size())
                        .allMatch(i -> data.get(i).cell(j).equals(String.valueOf(start + i)));
    }
}

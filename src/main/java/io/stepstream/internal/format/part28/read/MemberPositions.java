package io.stepstream.internal.format.part28.read;

import io.stepstream.internal.base.finding.FindingCollector;
import io.stepstream.internal.base.finding.UnreadableInputException;
import io.stepstream.internal.base.limit.Limit;
import io.stepstream.internal.schema.dictionary.AggregateType;
import io.stepstream.internal.schema.dictionary.Type;
import io.stepstream.internal.store.instance.ValueBuffer;
import io.stepstream.internal.store.instance.ValueCursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts members in their places where the order of the elements does not say it all: they have {@code pos}, or are the
 * leaves of several dimensions in one flat run.
 */
final class MemberPositions {
    /** What a member takes here beside its value, with room to sort it. */
    private static final int MEMBER_SIZE = 32;

    private final XmlInput in;
    private final FindingCollector findings;
    private final List<AggregateType> levels = new ArrayList<>();
    private final int depth;
    private final int[] sizes;
    private final ValueCursor cursor = new ValueCursor();
    private int[] starts = new int[4];
    /** For each member, an index for each level. */
    private int[] places = {};

    private int count;
    /** How many indices each member's pos has. */
    private int indices;

    /**
     * Starts an aggregate.
     *
     * @param flat whether its members will be the leaves of all its levels
     */
    MemberPositions(
            XmlInput in, FindingCollector findings, AggregateType type, boolean flat, @Nullable String arraySize) {
        this.in = in;
        this.findings = findings;
        levels.add(type);
        while (flat && member().base() instanceof AggregateType row) {
            if (levels.size() >= in.limits().get(Limit.NESTING)) {
                throw in.limits().passed(Limit.NESTING);
            }
            levels.add(row);
        }
        this.depth = levels.size();
        this.sizes = arraySize == null ? new int[0] : integers(arraySize);
    }

    Type member() {
        return levels.get(levels.size() - 1).member();
    }

    /** Notes that a member's value will start there. */
    void add(int start, @Nullable String pos) {
        if (count > 0 && (indices > 0) != (pos != null)) {
            throw refusal("only some members have 'pos'");
        } else if (start + (count + 1L) * (MEMBER_SIZE + depth * Integer.BYTES)
                > in.limits().get(Limit.INSTANCE)) {
            throw in.limits().passed(Limit.INSTANCE);
        }
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
        }
        if (places.length < starts.length * depth) {
            places = Arrays.copyOf(places, starts.length * depth);
        }
        if (pos != null) {
            int[] place = integers(pos);
            indices = count == 0 ? place.length : indices;
            // A single index counts through the whole flat run.
            boolean running = place.length == 1 && (count == 0 || place[0] == places[0] + count);
            if (place.length != indices || (indices != depth && !running)) {
                throw in.misspelled(pos, "one index for each level of the aggregate as 'pos'");
            }
            System.arraycopy(place, 0, places, count * depth, place.length);
        }
        starts[count++] = start;
    }

    /** Adds the aggregate of the members, whose values are in {@code from}. */
    void write(ValueBuffer from, ValueBuffer to) {
        if (indices < depth) {
            cutIntoRows();
        }
        from.open(cursor);
        write(order(), 0, count, 0, to);
    }

    private void cutIntoRows() {
        long stride = 1;
        for (int level = depth - 1; level > 0; level--) {
            AggregateType row = levels.get(level);
            int size = sizes.length == depth ? sizes[level] : row.minSize() == row.maxSize() ? row.minSize() : 0;
            if (size <= 0) {
                throw refusal("neither 'pos', 'arraySize' nor the schema says where a row ends");
            } else if (count % (stride * size) != 0) {
                throw refusal(count + " members do not fill rows of " + size);
            }
            for (int i = 0; i < count; i++) {
                places[i * depth + level] = (int) (i / stride % size) + origin(level);
            }
            stride *= size;
        }
        if (sizes.length == depth && sizes[0] * stride != count) {
            throw refusal("'arraySize' is " + Arrays.toString(sizes) + ", but there are " + count + " members");
        }
        for (int i = 0; i < count; i++) {
            places[i * depth] = (int) (i / stride) + origin(0);
        }
    }

    private int origin(int level) {
        return levels.get(level).lowerBound().orElse(0);
    }

    /** The members by their places. Those of one place stay in the order of the document. */
    private int[] order() {
        boolean sorted = true;
        for (int i = 1; i < count; i++) {
            sorted &= compare(i - 1, i) <= 0;
        }
        AggregateType.Kind kind = levels.get(0).kind();
        boolean unordered = depth == 1 && (kind == AggregateType.Kind.SET || kind == AggregateType.Kind.BAG);
        IntStream all = IntStream.range(0, count);
        int[] order = sorted || unordered
                ? all.toArray()
                : all.boxed().sorted(this::compare).mapToInt(i -> i).toArray();
        for (int i = 1; i < count && !unordered; i++) {
            if (compare(order[i - 1], order[i]) == 0) {
                if (!sorted || depth > 1) {
                    throw refusal("two members have the same 'pos'");
                }
                lax("members with the same 'pos' are taken in the order of the document");
            }
        }
        return order;
    }

    private int compare(int a, int b) {
        return Arrays.compare(places, a * depth, (a + 1) * depth, places, b * depth, (b + 1) * depth);
    }

    private void write(int[] order, int from, int end, int level, ValueBuffer to) {
        AggregateType type = levels.get(level);
        boolean sparse = type.optionalMembers();
        boolean ordered = type.kind() == AggregateType.Kind.LIST || type.kind() == AggregateType.Kind.ARRAY;
        int size = type.minSize() == type.maxSize() ? type.minSize() : sizes.length == depth ? sizes[level] : 0;
        long first = sparse ? firstIndex(order, from, end, level, size) : place(order[from], level);
        int mark = to.beginAggregate();
        int written = 0;
        for (int i = from; i < end; written++) {
            int place = place(order[i], level);
            for (; sparse && written < place - first; written++) {
                to.unset();
            }
            if (ordered && place - first > written) {
                if (depth > 1) {
                    throw refusal("'pos' skips a place, which may be an empty row or a lost member");
                }
                lax("'pos' skips a place, but no member may be unset there; the members are closed up");
            }
            int next = i + 1;
            if (level == depth - 1) {
                cursor.moveTo(starts[order[i]]);
                to.copy(cursor);
            } else {
                while (next < end && place(order[next], level) == place) {
                    next++;
                }
                write(order, i, next, level + 1, to);
            }
            i = next;
        }
        for (; sparse && written < size; written++) {
            to.unset();
        }
        to.endAggregate(mark, written);
    }

    /** Writers count from 0 or from the array's lower bound. The places must show which. */
    private long firstIndex(int[] order, int from, int end, int level, int size) {
        long lowest = place(order[from], level);
        long highest = place(order[end - 1], level);
        long bound = origin(level);
        boolean fromZero = lowest >= 0 && highest < size;
        boolean fromBound = lowest >= bound && highest < bound + size;
        if (fromZero && fromBound && bound != 0) {
            throw refusal("'pos' may count from 0 or from the array's lower bound, " + bound);
        } else if (!fromZero && !fromBound) {
            throw refusal("'pos' lies outside the array");
        }
        return fromZero ? 0 : bound;
    }

    private int place(int member, int level) {
        return places[member * depth + level];
    }

    private int[] integers(String text) {
        StringTokenizer words = new StringTokenizer(text);
        int[] integers = new int[words.countTokens()];
        try {
            Arrays.setAll(integers, i -> Integer.parseInt(words.nextToken()));
        } catch (NumberFormatException e) {
            throw in.misspelled(text, "whole numbers");
        }
        return integers;
    }

    private void lax(String message) {
        findings.liberty("xml.pos", message, null, in.position());
    }

    private UnreadableInputException refusal(String cause) {
        return in.refusal("xml.aggregate", "the members at " + in.tag() + " cannot be put in their places: " + cause);
    }
}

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
 * Arranges an aggregate's members where the order of their elements is not enough: either they have a {@code pos}
 * attribute, or the innermost values of a nested aggregate come as one flat sequence.
 */
final class MemberPositions {
    /** The memory that a member takes besides its value, including room for sorting. */
    private static final int MEMBER_OVERHEAD_BYTES = 32;

    private final XmlInput in;
    private final FindingCollector findings;
    private final List<AggregateType> levels = new ArrayList<>();
    private final int depth;
    private final int[] sizes;
    private final ValueCursor cursor = new ValueCursor();
    private int[] starts = new int[4];
    /** Each member's position: one index for each level of the aggregate. */
    private int[] positions = {};

    private int count;
    /** The number of indices in each member's pos; 0 if the members have no pos. */
    private int indicesPerPos;

    /**
     * Starts an aggregate.
     *
     * @param flat whether the members will be the innermost values of all its levels, rather than rows
     */
    MemberPositions(
            XmlInput in, FindingCollector findings, AggregateType type, boolean flat, @Nullable String arraySize) {
        this.in = in;
        this.findings = findings;
        levels.add(type);
        while (flat && memberType().base() instanceof AggregateType row) {
            if (levels.size() >= in.limits().get(Limit.NESTING)) {
                throw in.limits().exceeded(Limit.NESTING);
            }
            levels.add(row);
        }
        this.depth = levels.size();
        this.sizes = arraySize == null ? new int[0] : parseIntegers(arraySize);
    }

    Type memberType() {
        return levels.get(levels.size() - 1).member();
    }

    /** Records the next member: the offset at which its value will start, and its pos if it has one. */
    void add(int start, @Nullable String pos) {
        if (count > 0 && (indicesPerPos > 0) != (pos != null)) {
            throw refusal("only some members have 'pos'");
        } else if (start + (count + 1L) * (MEMBER_OVERHEAD_BYTES + depth * Integer.BYTES)
                > in.limits().get(Limit.INSTANCE)) {
            throw in.limits().exceeded(Limit.INSTANCE);
        }
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
        }
        if (positions.length < starts.length * depth) {
            positions = Arrays.copyOf(positions, starts.length * depth);
        }
        if (pos != null) {
            int[] position = parseIntegers(pos);
            indicesPerPos = count == 0 ? position.length : indicesPerPos;
            // A single index may count through the entire flat sequence.
            boolean running = position.length == 1 && (count == 0 || position[0] == positions[0] + count);
            if (position.length != indicesPerPos || (indicesPerPos != depth && !running)) {
                throw in.invalidValue(pos, "one index for each level of the aggregate as 'pos'");
            }
            System.arraycopy(position, 0, positions, count * depth, position.length);
        }
        starts[count++] = start;
    }

    /** Writes the arranged aggregate into {@code to}. The members' values are in {@code from}. */
    void write(ValueBuffer from, ValueBuffer to) {
        if (indicesPerPos < depth) {
            splitIntoRows();
        }
        from.open(cursor);
        write(sortedMembers(), 0, count, 0, to);
    }

    private void splitIntoRows() {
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
                positions[i * depth + level] = (int) (i / stride % size) + lowerBound(level);
            }
            stride *= size;
        }
        if (sizes.length == depth && sizes[0] * stride != count) {
            throw refusal("'arraySize' is " + Arrays.toString(sizes) + ", but there are " + count + " members");
        }
        for (int i = 0; i < count; i++) {
            positions[i * depth] = (int) (i / stride) + lowerBound(0);
        }
    }

    private int lowerBound(int level) {
        return levels.get(level).lowerBound().orElse(0);
    }

    /** Returns the members sorted by position. Members with the same position stay in document order. */
    private int[] sortedMembers() {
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
                reportDeviation("members with the same 'pos' are taken in the order of the document");
            }
        }
        return order;
    }

    private int compare(int a, int b) {
        return Arrays.compare(positions, a * depth, (a + 1) * depth, positions, b * depth, (b + 1) * depth);
    }

    private void write(int[] order, int from, int end, int level, ValueBuffer to) {
        AggregateType type = levels.get(level);
        boolean sparse = type.optionalMembers();
        boolean ordered = type.kind() == AggregateType.Kind.LIST || type.kind() == AggregateType.Kind.ARRAY;
        int size = type.minSize() == type.maxSize() ? type.minSize() : sizes.length == depth ? sizes[level] : 0;
        long first = sparse ? firstIndex(order, from, end, level, size) : positionOf(order[from], level);
        int mark = to.beginAggregate();
        int written = 0;
        for (int i = from; i < end; written++) {
            int position = positionOf(order[i], level);
            for (; sparse && written < position - first; written++) {
                to.unset();
            }
            if (ordered && position - first > written) {
                if (depth > 1) {
                    throw refusal("'pos' skips a place, which may be an empty row or a lost member");
                }
                reportDeviation("'pos' skips a place, but no member may be unset there; the members are closed up");
            }
            int next = i + 1;
            if (level == depth - 1) {
                cursor.moveTo(starts[order[i]]);
                to.copy(cursor);
            } else {
                while (next < end && positionOf(order[next], level) == position) {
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

    /**
     * Returns the index of an array's first member. Writers count either from 0 or from the array's lower bound. If the
     * positions allow both or neither, the document is refused.
     */
    private long firstIndex(int[] order, int from, int end, int level, int size) {
        long lowest = positionOf(order[from], level);
        long highest = positionOf(order[end - 1], level);
        long bound = lowerBound(level);
        boolean fromZero = lowest >= 0 && highest < size;
        boolean fromBound = lowest >= bound && highest < bound + size;
        if (fromZero && fromBound && bound != 0) {
            throw refusal("'pos' may count from 0 or from the array's lower bound, " + bound);
        } else if (!fromZero && !fromBound) {
            throw refusal("'pos' lies outside the array");
        }
        return fromZero ? 0 : bound;
    }

    private int positionOf(int member, int level) {
        return positions[member * depth + level];
    }

    private int[] parseIntegers(String text) {
        StringTokenizer words = new StringTokenizer(text);
        int[] integers = new int[words.countTokens()];
        try {
            Arrays.setAll(integers, i -> Integer.parseInt(words.nextToken()));
        } catch (NumberFormatException e) {
            throw in.invalidValue(text, "whole numbers");
        }
        return integers;
    }

    private void reportDeviation(String message) {
        findings.addDeviation("xml.pos", message, null, in.position());
    }

    private UnreadableInputException refusal(String cause) {
        return in.refusal("xml.aggregate", "the members at " + in.tag() + " cannot be put in their places: " + cause);
    }
}

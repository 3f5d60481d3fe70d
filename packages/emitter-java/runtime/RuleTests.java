package packets;

import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parts of validation rules that take more than an operator. */
final class RuleTests {
    private RuleTests() {}

    static boolean isLonger(String text, long than) {
        return text.length() > than && Utf8.codePoints(text) > than;
    }

    /** A code point takes at most two units, so most text need not be counted. */
    static boolean isShorter(String text, long than) {
        return text.length() / 2 < than && Utf8.codePoints(text) < than;
    }

    static boolean isDeeper(Object value, int than) {
        Collection<?> items;
        if (value instanceof Map<?, ?> map) {
            items = map.values();
        } else if (value instanceof List<?> list) {
            items = list;
        } else {
            return false;
        }
        return than == 0 || items.stream().anyMatch(item -> isDeeper(item, than - 1));
    }

    static boolean hasDuplicates(List<?> items) {
        Set<Object> seen = new HashSet<>();
        for (Object item : items) {
            Object identity = identityOf(item);
            if (identity != null && !seen.add(identity)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns what to compare an element by, or null if it equals nothing. It is of a class that
     * {@code HashSet} can order, so that colliding hashes cost little.
     */
    private static Object identityOf(Object item) {
        if (item instanceof Double || item instanceof Float) {
            double value = ((Number) item).doubleValue();
            // Adding zero turns -0.0 into 0.0.
            return Double.isNaN(value) ? null : value + 0.0;
        }
        // packetsmith:if times
        if (item instanceof ZonedDateTime datetime) {
            return WireTime.micros(datetime);
        }
        if (item instanceof OffsetDateTime datetime) {
            return WireTime.micros(datetime);
        }
        if (item instanceof LocalTime time) {
            return WireTime.micros(time);
        }
        // packetsmith:end
        return item instanceof byte[] bytes ? new String(bytes, StandardCharsets.ISO_8859_1) : item;
    }
}

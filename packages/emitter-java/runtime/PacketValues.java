package packets;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Compares, hashes, orders and shows the values in packets, by what they mean on the wire. */
final class PacketValues {
    private PacketValues() {}

    static boolean equal(Object a, Object b) {
        if (a == b) {
            return true;
        }
        if (a instanceof List<?> left && b instanceof List<?> right) {
            Iterator<?> others = right.iterator();
            return left.size() == right.size()
                    && left.stream().allMatch(item -> equal(item, others.next()));
        }
        if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
            // A sorted map may throw when it is asked for another map's key.
            Map<?, ?> others = new HashMap<>(right);
            return left.size() == right.size()
                    && left.entrySet().stream()
                            .allMatch(
                                    entry ->
                                            others.containsKey(entry.getKey())
                                                    && equal(
                                                            entry.getValue(),
                                                            others.get(entry.getKey())));
        }
        return Objects.equals(comparable(a), comparable(b));
    }

    static int hash(Object value) {
        if (value instanceof List<?> list) {
            int hash = 1;
            for (Object item : list) {
                hash = 31 * hash + hash(item);
            }
            return hash;
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .mapToInt(entry -> Objects.hashCode(entry.getKey()) ^ hash(entry.getValue()))
                    .sum();
        }
        return Objects.hashCode(comparable(value));
    }

    static String show(Object value) {
        if (value instanceof List<?> list) {
            StringJoiner items = new StringJoiner(", ", "[", "]");
            list.forEach(item -> items.add(show(item)));
            return items.toString();
        }
        if (value instanceof Map<?, ?> map) {
            StringJoiner entries = new StringJoiner(", ", "{", "}");
            map.forEach((key, item) -> entries.add(show(key) + "=" + show(item)));
            return entries.toString();
        }
        if (value instanceof byte[] bytes) {
            int shown = Math.min(bytes.length, 32);
            String rest = shown < bytes.length ? "... (" + bytes.length + " bytes)" : "";
            return "0x" + HexFormat.of().formatHex(bytes, 0, shown) + rest;
        }
        return value instanceof String text ? Utf8.quote(text) : String.valueOf(value);
    }

    private static Object comparable(Object value) {
        if (value instanceof byte[] bytes) {
            return ByteBuffer.wrap(bytes);
        }
        if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        }
        return value instanceof ZonedDateTime datetime ? datetime.toInstant() : value;
    }

    // packetsmith:if map any
    /** Returns a map's entries in the order in which they are written and validated. */
    static <K, V> List<Map.Entry<K, V>> sortedEntries(Map<K, V> map) throws PacketException {
        List<Map.Entry<K, V>> entries = new ArrayList<>(map.size());
        for (Map.Entry<K, V> entry : map.entrySet()) {
            entries.add(entry);
        }
        try {
            entries.sort((a, b) -> compareKeys(a.getKey(), b.getKey()));
        } catch (ClassCastException mixed) {
            throw PacketFaults.wrongType("keys of the map's type", "null or another type");
        }
        return entries;
    }

    // packetsmith:if any
    /** Returns an {@code embedded_map} with the keys that its rules apply to. */
    static Map<String, Object> withKeysAsText(Map<Object, Object> map) {
        Map<String, Object> converted = new HashMap<>();
        map.forEach((key, value) -> converted.put(String.valueOf(key), value));
        return converted;
    }

    // packetsmith:end
    private static int compareKeys(Object a, Object b) {
        if (a == null || b == null) {
            throw new ClassCastException("null is no key");
        }
        if (a instanceof String text) {
            return Utf8.compare(text, (String) b);
        }
        if (a instanceof BigInteger wide) {
            return wide.compareTo((BigInteger) b);
        }
        return Long.compare(((Number) a).longValue(), ((Number) b).longValue());
    }
    // packetsmith:end
}

package packets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Gathers what validation finds. A method's {@code field} is null for the value in hand: an
 * element, or the packet itself.
 */
final class Violations {
    private final int maxDepth;
    private final int wanted;
    private List<PacketException> faults;
    private int count;
    private int gaps;
    private int depth;
    private boolean tooDeep;

    private Violations(SecurityLimits limits, int wanted) {
        this.maxDepth = limits.maxDepth();
        this.wanted = wanted;
    }

    static List<PacketException> findAll(DataPacket packet) {
        Violations found = new Violations(SecurityLimits.DEFAULT, Integer.MAX_VALUE);
        found.checkPacket(null, packet);
        return found.count == 0 ? List.of() : List.copyOf(found.faults);
    }

    static void throwFirst(DataPacket packet, SecurityLimits limits) throws PacketException {
        Violations found = new Violations(limits, 1);
        found.checkPacket(null, packet);
        if (found.count > 0) {
            throw found.faults.get(0);
        }
    }

    /** Counts the values that could not be checked. A packet's rules run only if it adds none. */
    int gaps() {
        return gaps;
    }

    void missing(FieldSpec field) {
        addGap(PacketFaults.missing().inField(field));
    }

    void invalid(FieldSpec field, String rule, String message) {
        add(new PacketException(ErrorCode.INVALID, message, rule).inField(field));
    }

    void invalid(FieldSpec field, String rule, String message, Object found) {
        invalid(field, rule, message + ", found " + found);
    }

    void checkPacket(FieldSpec field, DataPacket packet) {
        int mark = count;
        if (enter()) {
            packet.check(this);
        }
        leave(mark, field);
    }

    // packetsmith:if list
    <T> void checkElements(FieldSpec field, List<T> list, Consumer<T> check) {
        int mark = count;
        if (enter()) {
            int index = 0;
            for (T element : list) {
                int before = count;
                checkElement(element, check);
                if (count > before) {
                    placeInElement(before, index);
                }
                index++;
            }
        }
        leave(mark, field);
    }

    // packetsmith:end
    // packetsmith:if map
    /** Either check is null if there is nothing to do. */
    <K, V> void checkEntries(
            FieldSpec field, Map<K, V> map, Consumer<K> checkKey, Consumer<V> checkValue) {
        int mark = count;
        try {
            if (enter()) {
                for (Map.Entry<K, V> entry : PacketValues.sortedEntries(map)) {
                    int before = count;
                    if (checkKey != null) {
                        checkElement(entry.getKey(), checkKey);
                    }
                    if (checkValue != null) {
                        checkElement(entry.getValue(), checkValue);
                    }
                    placeInElement(before, entry.getKey());
                }
            }
        } catch (PacketException badKey) {
            addGap(badKey);
        }
        leave(mark, field);
    }

    // packetsmith:end
    // packetsmith:if list map
    private <T> void checkElement(T element, Consumer<T> check) {
        if (count == wanted) {
            return;
        }
        if (element == null) {
            addGap(PacketFaults.strayElement(null));
            return;
        }
        try {
            check.accept(element);
        } catch (ClassCastException stray) {
            addGap(PacketFaults.strayElement(element));
        }
    }

    private void placeInElement(int mark, Object key) {
        for (int i = mark; i < count; i++) {
            faults.get(i).inElement(key);
        }
    }

    // packetsmith:end
    /** Nothing is entered once the data has proved too deep: a cycle could branch without end. */
    private boolean enter() {
        if (++depth > maxDepth && !tooDeep) {
            add(PacketFaults.pastLimit(depth, maxDepth, "levels of nesting"));
            tooDeep = true;
        }
        if (tooDeep || count == wanted) {
            gaps++;
            return false;
        }
        return true;
    }

    private void leave(int mark, FieldSpec field) {
        depth--;
        for (int i = mark; i < count; i++) {
            faults.get(i).inField(field);
        }
    }

    private void addGap(PacketException fault) {
        gaps++;
        add(fault);
    }

    private void add(PacketException fault) {
        if (faults == null) {
            faults = new ArrayList<>();
        }
        if (count < wanted) {
            faults.add(fault);
            count++;
        }
    }
}

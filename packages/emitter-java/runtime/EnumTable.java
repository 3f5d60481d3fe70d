// packetsmith:file enum
package packets;

import java.util.HashMap;
import java.util.Map;

/** Finds an enum's members by name and by value. */
final class EnumTable<E extends WireEnum> {
    private final String name;
    private final E[] members;
    private final E fallback;
    private final Map<String, E> byName = new HashMap<>();
    private final Map<Integer, E> byValue = new HashMap<>();

    EnumTable(String name, E[] members, E fallback) {
        this.name = name;
        this.members = members;
        this.fallback = fallback;
        for (E member : members) {
            byName.put(member.wireName(), member);
            byValue.put(member.value(), member);
        }
    }

    E find(String wireName) throws PacketException {
        E member = byName.getOrDefault(wireName, fallback);
        if (member == null) {
            throw unknown(PacketFaults.show(wireName));
        }
        return member;
    }

    E find(int value) throws PacketException {
        if (value >= 0 && value < members.length && members[value].value() == value) {
            return members[value];
        }
        E member = byValue.getOrDefault(value, fallback);
        if (member == null) {
            throw unknown(value);
        }
        return member;
    }

    private PacketException unknown(Object found) {
        return PacketFaults.of(ErrorCode.UNKNOWN_ENUM, "a member of " + name, found);
    }
}

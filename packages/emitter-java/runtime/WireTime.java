// packetsmith:file times
package packets;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Converts between {@code java.time} and microseconds, within the ranges that the wire has. */
final class WireTime {
    static final long MICROS_PER_SECOND = 1_000_000;
    static final long MICROS_PER_MINUTE = 60 * MICROS_PER_SECOND;
    static final long MICROS_PER_DAY = 24 * 60 * MICROS_PER_MINUTE;

    static final OffsetDateTime OFFSET_EPOCH =
            OffsetDateTime.of(1970, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);
    static final ZonedDateTime EPOCH = OFFSET_EPOCH.toZonedDateTime();

    // 0001-01-01T00:00:00Z and 9999-12-31T23:59:59.999999Z.
    private static final long MIN_INSTANT = -62_135_596_800_000_000L;
    private static final long MAX_INSTANT = 253_402_300_799_999_999L;
    private static final int MAX_OFFSET_MINUTES = 14 * 60;

    /** Far outside the range, and still safe to multiply. */
    private static final long FAR_SECONDS = 1L << 42;

    private WireTime() {}

    static long micros(long seconds, long nanos) {
        return Math.max(-FAR_SECONDS, Math.min(seconds, FAR_SECONDS)) * MICROS_PER_SECOND
                + nanos / 1000;
    }

    static long micros(ZonedDateTime value) {
        return micros(value.toEpochSecond(), value.getNano());
    }

    static long micros(OffsetDateTime value) {
        return micros(value.toEpochSecond(), value.getNano());
    }

    static long micros(LocalTime value) {
        return value.toNanoOfDay() / 1000;
    }

    static int offsetMinutes(OffsetDateTime value) throws PacketException {
        int seconds = value.getOffset().getTotalSeconds();
        if (seconds % 60 != 0) {
            throw PacketFaults.of(
                    ErrorCode.OUT_OF_RANGE, "an offset of whole minutes", value.getOffset());
        }
        return seconds / 60;
    }

    /** Checks an instant, both in UTC and at its offset. */
    static void check(long micros, int minutes) throws PacketException {
        if (Math.abs(minutes) > MAX_OFFSET_MINUTES) {
            throw PacketFaults.of(
                    ErrorCode.OUT_OF_RANGE, "an offset within 14 hours", minutes + " minutes");
        }
        long local = micros + minutes * MICROS_PER_MINUTE;
        if (Math.min(micros, local) < MIN_INSTANT || Math.max(micros, local) > MAX_INSTANT) {
            throw PacketFaults.of(
                    ErrorCode.OUT_OF_RANGE, "a year from 0001 to 9999", micros + " microseconds");
        }
    }

    static ZonedDateTime datetime(long micros) throws PacketException {
        check(micros, 0);
        return ZonedDateTime.of(local(micros, ZoneOffset.UTC), ZoneOffset.UTC);
    }

    static OffsetDateTime offsetDatetime(long micros, int minutes) throws PacketException {
        check(micros, minutes);
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(minutes * 60);
        return OffsetDateTime.of(local(micros, offset), offset);
    }

    static LocalTime time(long micros) throws PacketException {
        if (micros < 0 || micros >= MICROS_PER_DAY) {
            throw PacketFaults.of(
                    ErrorCode.OUT_OF_RANGE, "a time of day", micros + " microseconds");
        }
        return LocalTime.ofNanoOfDay(micros * 1000);
    }

    private static LocalDateTime local(long micros, ZoneOffset offset) {
        int nanos = (int) Math.floorMod(micros, MICROS_PER_SECOND) * 1000;
        return LocalDateTime.ofEpochSecond(Math.floorDiv(micros, MICROS_PER_SECOND), nanos, offset);
    }
}

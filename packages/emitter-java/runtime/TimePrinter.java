// packetsmith:file time_text
package packets;

import java.time.LocalDate;

/** Writes times and datetimes as ASCII. Each method returns the place after what it wrote. */
final class TimePrinter {
    static final int MAX_LENGTH = 32;

    private TimePrinter() {}

    static int time(byte[] out, int from, long micros) {
        int seconds = (int) (micros / WireTime.MICROS_PER_SECOND);
        int fraction = (int) (micros % WireTime.MICROS_PER_SECOND);
        int at = hoursAndMinutes(out, from, seconds / 60);
        out[at] = ':';
        at = digits(out, at + 1, seconds % 60, 2);
        if (fraction == 0) {
            return at;
        }
        out[at++] = '.';
        return fraction % 1000 == 0
                ? digits(out, at, fraction / 1000, 3)
                : digits(out, at, fraction, 6);
    }

    static int datetime(byte[] out, int from, long micros, int minutes) {
        long local = micros + minutes * WireTime.MICROS_PER_MINUTE;
        LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(local, WireTime.MICROS_PER_DAY));
        int at = digits(out, from, date.getYear(), 4);
        out[at] = '-';
        at = digits(out, at + 1, date.getMonthValue(), 2);
        out[at] = '-';
        at = digits(out, at + 1, date.getDayOfMonth(), 2);
        out[at] = 'T';
        at = time(out, at + 1, Math.floorMod(local, WireTime.MICROS_PER_DAY));
        if (minutes == 0) {
            out[at] = 'Z';
            return at + 1;
        }
        out[at] = (byte) (minutes < 0 ? '-' : '+');
        return hoursAndMinutes(out, at + 1, Math.abs(minutes));
    }

    private static int hoursAndMinutes(byte[] out, int from, int minutes) {
        int at = digits(out, from, minutes / 60, 2);
        out[at] = ':';
        return digits(out, at + 1, minutes % 60, 2);
    }

    private static int digits(byte[] out, int from, int value, int count) {
        int rest = value;
        for (int i = count - 1; i >= 0; i--, rest /= 10) {
            out[from + i] = (byte) ('0' + rest % 10);
        }
        return from + count;
    }
}

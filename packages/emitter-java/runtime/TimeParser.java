// packetsmith:file time_text
package packets;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** Reads one time or datetime from ASCII. {@code java.time}'s parsers have another grammar. */
final class TimeParser {
    private final byte[] text;
    private final int from;
    private final int to;
    private int at;
    private boolean broken;
    private int offsetMinutes;

    TimeParser(byte[] text, int from, int to) {
        this.text = text;
        this.from = from;
        this.to = to;
        this.at = from;
    }

    /** Returns microseconds since midnight. */
    long parseTime() throws PacketException {
        long micros = clock();
        finish("a time such as 14:30:15");
        return micros;
    }

    /** Returns microseconds since 1970. */
    long parseDatetime() throws PacketException {
        int year = number(4, 0, 9999);
        expect('-');
        int month = number(2, 1, 12);
        expect('-');
        int day = number(2, 1, Month.of(month).length(Year.isLeap(year)));
        broken |= !accept('T') && !accept('t') && !accept(' ');
        long clock = clock();
        offset();
        zone();
        finish("a datetime such as 2024-03-15T14:30:15Z");
        long midnight = LocalDate.of(year, month, day).toEpochDay() * WireTime.MICROS_PER_DAY;
        return midnight + clock - offsetMinutes * WireTime.MICROS_PER_MINUTE;
    }

    /** Returns the offset of the datetime that was parsed. */
    int offsetMinutes() {
        return offsetMinutes;
    }

    private long clock() {
        long micros = hoursAndMinutes() * WireTime.MICROS_PER_MINUTE;
        if (accept(':')) {
            micros += number(2, 0, 59) * WireTime.MICROS_PER_SECOND;
            if (accept('.')) {
                int first = at;
                for (int unit = 100_000; isDigit(); unit /= 10) {
                    micros += (text[at++] - '0') * unit;
                }
                broken |= at == first || at - first > 9;
            }
        }
        return micros;
    }

    private int hoursAndMinutes() {
        int hours = number(2, 0, 23);
        expect(':');
        return hours * 60 + number(2, 0, 59);
    }

    private void offset() {
        if (accept('-')) {
            offsetMinutes = -hoursAndMinutes();
        } else if (accept('+')) {
            offsetMinutes = hoursAndMinutes();
        } else {
            broken |= !accept('Z') && !accept('z');
        }
    }

    private void zone() {
        if (accept('[')) {
            int first = at;
            while (at < to
                    && text[at] > ' '
                    && text[at] <= '~'
                    && text[at] != '['
                    && text[at] != ']') {
                at++;
            }
            broken |= at == first;
            expect(']');
        }
    }

    /** Always returns a value in the range, so that parsing can run on to {@link #finish}. */
    private int number(int digits, int min, int max) {
        int value = 0;
        int left = digits;
        for (; left > 0 && isDigit(); left--) {
            value = value * 10 + text[at++] - '0';
        }
        broken |= left > 0 || value < min || value > max;
        return broken ? min : value;
    }

    private boolean isDigit() {
        return at < to && text[at] >= '0' && text[at] <= '9';
    }

    private boolean accept(char wanted) {
        if (at == to || text[at] != wanted) {
            return false;
        }
        at++;
        return true;
    }

    private void expect(char wanted) {
        broken |= !accept(wanted);
    }

    private void finish(String expected) throws PacketException {
        if (broken || at != to) {
            throw PacketFaults.wrongType(expected, PacketFaults.show(Utf8.decode(text, from, to)));
        }
    }
}

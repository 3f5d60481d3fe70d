// packetsmith:file json
package packets;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/** Reads JSON, which carries wide integers, integer keys, NaN, infinities and bytes as strings. */
final class JsonReader extends JsonScanner {
    private static final int MAX_DECIMAL_LENGTH = 21;

    /** Integer keys are quoted. */
    private boolean inKey;

    JsonReader(byte[] buf, int from, int to, ReadOptions options) {
        super(buf, from, to, options);
    }

    @Override
    long readInteger(int bits, long min, long max) throws PacketException {
        return inKey ? readQuoted(min, max) : super.readInteger(bits, min, max);
    }

    @Override
    long readInt64() throws PacketException {
        return peekByte() == '"'
                ? readQuoted(Long.MIN_VALUE, Long.MAX_VALUE)
                : exactInteger(super.readDouble());
    }

    @Override
    BigInteger readUint64() throws PacketException {
        return WireNumbers.checkUint64(
                peekByte() == '"'
                        ? new BigInteger(readDecimal())
                        : BigInteger.valueOf(exactInteger(super.readDouble())));
    }

    private long readQuoted(long min, long max) throws PacketException {
        String decimal = readDecimal();
        try {
            return PacketFaults.inRange(Long.parseLong(decimal), min, max);
        } catch (NumberFormatException tooWide) {
            throw PacketFaults.outOfRange(min, max, decimal);
        }
    }

    /** Reads a string that is an integer in its one spelling, and short enough to parse quickly. */
    private String readDecimal() throws PacketException {
        String decimal = readName("an integer");
        int digitsFrom = decimal.startsWith("-") ? 1 : 0;
        boolean valid =
                decimal.length() > digitsFrom
                        && (decimal.charAt(digitsFrom) != '0' || decimal.length() == 1);
        for (int i = digitsFrom; valid && i < decimal.length(); i++) {
            valid = isDigit(decimal.charAt(i));
        }
        if (!valid) {
            throw PacketFaults.wrongType("a decimal integer", PacketFaults.show(decimal));
        }
        if (decimal.length() > MAX_DECIMAL_LENGTH) {
            throw PacketFaults.of(
                    ErrorCode.OUT_OF_RANGE, "at most 64 bits", PacketFaults.show(decimal));
        }
        return decimal;
    }

    @Override
    double readDouble() throws PacketException {
        if (peekByte() != '"') {
            return super.readDouble();
        }
        String name = readName("a number");
        return switch (name) {
            case "NaN" -> Double.NaN;
            case "Infinity" -> Double.POSITIVE_INFINITY;
            case "-Infinity" -> Double.NEGATIVE_INFINITY;
            default -> throw PacketFaults.wrongType("a number", PacketFaults.show(name));
        };
    }

    @Override
    byte[] readBytes(int ownLimit, int capacity) throws PacketException {
        scanString("base64");
        int digitsTo = textTo;
        while (digitsTo > textFrom && text[digitsTo - 1] == '=') {
            digitsTo--;
        }
        checkBytes((int) ((digitsTo - textFrom) * 3L / 4), ownLimit, capacity);
        byte[] base64 = Arrays.copyOfRange(text, textFrom, textTo);
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException notStandard) {
            return decodeUrlSafe(base64);
        }
    }

    /** The platform's decoders each take one alphabet, and the wire format lets them mix. */
    private static byte[] decodeUrlSafe(byte[] base64) throws PacketException {
        String digits = new String(base64, StandardCharsets.ISO_8859_1);
        try {
            return Base64.getDecoder().decode(digits.replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException broken) {
            throw PacketFaults.wrongType("base64", PacketFaults.show(digits));
        }
    }

    @Override
    <K> K readKey(ValueReader<K> key) throws PacketException {
        inKey = true;
        K found = key.read();
        inKey = false;
        endKey();
        return found;
    }

    @Override
    boolean acceptKey(FieldSpec field) {
        return accept(field.jsonKey());
    }

    @Override
    boolean acceptTypeEntry(PacketShape shape) {
        return accept(shape.jsonTypeEntry);
    }
}

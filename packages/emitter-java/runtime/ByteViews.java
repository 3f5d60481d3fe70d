package packets;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes little-endian words in byte arrays, and tests eight bytes at a time. */
final class ByteViews {
    static final long LOW_BITS = 0x0101010101010101L;
    static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle INTS =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ByteViews() {}

    static int getInt(byte[] bytes, int at) {
        return (int) INTS.get(bytes, at);
    }

    static long getLong(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    static void putInt(byte[] bytes, int at, int value) {
        INTS.set(bytes, at, value);
    }

    static void putLong(byte[] bytes, int at, long value) {
        LONGS.set(bytes, at, value);
    }

    /** Sets the high bit of the first byte that is below {@code bound}, and of none before it. */
    static long flagBelow(long word, int bound) {
        return (word - LOW_BITS * bound) & ~word & HIGH_BITS;
    }

    /** Sets the high bit of the first byte that is {@code value}, and of none before it. */
    static long flagEqual(long word, int value) {
        return flagBelow(word ^ LOW_BITS * value, 1);
    }
}

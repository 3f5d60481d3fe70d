// packetsmith:file json msgpack
package packets;

import java.util.Arrays;

/**
 * Bytes that never change, such as a key. The first sixteen are also held as two words, to be
 * written or matched without a loop. It is a record so that the JIT folds its parts into the code.
 */
record ConstantBytes(byte[] bytes, int length, long head, long tail, long headMask, long tailMask) {
    static final int INLINE = 16;

    static ConstantBytes of(byte[] bytes) {
        byte[] words = Arrays.copyOf(bytes, INLINE);
        byte[] masks = new byte[INLINE];
        Arrays.fill(masks, 0, Math.min(bytes.length, INLINE), (byte) -1);
        return new ConstantBytes(
                bytes,
                bytes.length,
                ByteViews.getLong(words, 0),
                ByteViews.getLong(words, 8),
                ByteViews.getLong(masks, 0),
                ByteViews.getLong(masks, 8));
    }

    boolean startsAt(byte[] input, int at, int end) {
        if (end - at < length) {
            return false;
        }
        if (length > INLINE || input.length - at < INLINE) {
            return Arrays.equals(input, at, at + length, bytes, 0, length);
        }
        return (ByteViews.getLong(input, at) & headMask) == head
                && (ByteViews.getLong(input, at + 8) & tailMask) == tail;
    }
}

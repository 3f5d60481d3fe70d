package bench;

import java.io.IOException;

/** A library's own object for a sample, and its calls between such objects and fresh arrays. */
record Codec<T>(T value, Encoder<T> encoder, Decoder<T> decoder) {
    interface Encoder<T> {
        byte[] encode(T value) throws IOException;
    }

    interface Decoder<T> {
        T decode(byte[] bytes) throws IOException;
    }
}

import java.io.IOException;
import java.util.Objects;
import packets.ErrorCode;
import packets.PacketException;

/** Assertions for the native tests. */
final class Expect {
    private Expect() {}

    interface Action {
        void run() throws IOException;
    }

    static void equal(Object expected, Object found) {
        if (!Objects.deepEquals(expected, found)) {
            throw new AssertionError("expected " + expected + ", found " + found);
        }
    }

    static PacketException fault(ErrorCode code, String path, Action action) throws IOException {
        PacketException fault = fault(code, action);
        equal(path, fault.getPath());
        return fault;
    }

    static PacketException fault(ErrorCode code, Action action) throws IOException {
        try {
            action.run();
        } catch (PacketException fault) {
            equal(code, fault.getCode());
            return fault;
        }
        throw new AssertionError("expected " + code + ", found no fault");
    }
}

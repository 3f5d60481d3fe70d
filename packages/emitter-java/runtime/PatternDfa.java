// packetsmith:file patterns
package packets;

import java.util.Arrays;

/**
 * A pattern as an automaton over code points. Its tables are strings, which class files store
 * compactly.
 */
final class PatternDfa {
    private static final int ASCII = 128;

    /** The states up to this one are final: no input leaves them. */
    private static final int MATCHED = 1;

    private final int classCount;
    private final int start;
    private final String accepting;
    private final char[] asciiClasses;
    private final int[] rangeStarts;
    private final String rangeClasses;

    /** A state is held as the index of its row here, which saves a multiplication for each step. */
    private final char[] transitions;

    /** Each range start takes two characters, the high half first. */
    PatternDfa(
            int start,
            int classCount,
            String accepting,
            String asciiClasses,
            String rangeStarts,
            String rangeClasses,
            String transitions) {
        this.classCount = classCount;
        this.start = start * classCount;
        this.accepting = accepting;
        this.asciiClasses = asciiClasses.toCharArray();
        this.rangeClasses = rangeClasses;
        this.rangeStarts = new int[rangeClasses.length()];
        Arrays.setAll(
                this.rangeStarts,
                i -> rangeStarts.charAt(2 * i) << 16 | rangeStarts.charAt(2 * i + 1));
        this.transitions = transitions.toCharArray();
        for (int i = 0; i < this.transitions.length; i++) {
            this.transitions[i] = (char) (this.transitions[i] * classCount);
        }
    }

    boolean matches(String text) {
        int row = start;
        int length = text.length();
        int at = 0;
        for (; at < length; at++) {
            char unit = text.charAt(at);
            if (unit >= ASCII) {
                break;
            }
            row = transitions[row + asciiClasses[unit]];
        }
        while (at < length && row > MATCHED * classCount) {
            int codePoint = text.codePointAt(at);
            row = transitions[row + classOf(codePoint)];
            at += Character.charCount(codePoint);
        }
        return accepting.charAt(row / classCount) != 0;
    }

    private int classOf(int codePoint) {
        if (codePoint < ASCII) {
            return asciiClasses[codePoint];
        }
        int found = Arrays.binarySearch(rangeStarts, codePoint);
        return rangeClasses.charAt(found >= 0 ? found : -found - 2);
    }
}

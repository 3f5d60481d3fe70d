// packetsmith:file patterns
using System;

namespace Packets.Runtime
{
    /// <summary>A pattern as a DFA over code points: linear time, and the same verdict in every language.</summary>
    internal sealed class PatternAutomaton
    {
        // No input leaves state 0, which has failed, or state 1, which has matched.
        private const int LastFinalState = 1;

        private readonly int start;
        private readonly int classCount;
        private readonly ushort[] asciiClasses;
        private readonly int[] rangeStarts;
        private readonly ushort[] rangeClasses;
        private readonly int[] nextRows;
        private readonly bool[] accepting;

        internal PatternAutomaton(
            int start,
            int classCount,
            ushort[] asciiClasses,
            int[] rangeStarts,
            ushort[] rangeClasses,
            ushort[] transitions,
            bool[] accepting)
        {
            this.start = start;
            this.classCount = classCount;
            this.asciiClasses = asciiClasses;
            this.rangeStarts = rangeStarts;
            this.rangeClasses = rangeClasses;
            this.accepting = accepting;
            nextRows = Array.ConvertAll(transitions, state => state * classCount);
        }

        internal bool Matches(string text)
        {
            ushort[] ascii = asciiClasses;
            int[] next = nextRows;
            int lastFinalRow = LastFinalState * classCount;
            int row = start * classCount;
            for (int index = 0; index < text.Length && row > lastFinalRow; index++)
            {
                int point = text[index];
                if (point < ascii.Length)
                {
                    row = next[row + ascii[point]];
                    continue;
                }

                if (char.IsSurrogatePair(text, index))
                {
                    point = char.ConvertToUtf32(text, index++);
                }

                int range = Array.BinarySearch(rangeStarts, point);
                row = next[row + rangeClasses[range >= 0 ? range : ~range - 1]];
            }

            return accepting[row / classCount];
        }
    }
}

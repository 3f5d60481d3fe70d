using System;

namespace Packets.Runtime
{
    /// <summary>Looks up a schema's names by their UTF-8, without making a string of the input.</summary>
    internal sealed class NameIndex
    {
        internal const int NotFound = -1;

        private readonly byte[][] names;
        private readonly int[] values;
        private readonly int mask;
        private int longest;

        internal NameIndex(int count)
        {
            int size = 4;
            while (size < 2 * count)
            {
                size *= 2;
            }

            names = new byte[size][];
            values = new int[size];
            mask = size - 1;
        }

        internal void Add(string name, int value)
        {
            byte[] utf8 = Utf8Text.Encode(name);
            int slot = SlotOf(utf8);
            names[slot] = utf8;
            values[slot] = value;
            longest = Math.Max(longest, utf8.Length);
        }

        internal int Find(ReadOnlySpan<byte> name)
        {
            if (name.Length > longest)
            {
                return NotFound;
            }

            int slot = SlotOf(name);
            return names[slot] == null ? NotFound : values[slot];
        }

        /// <summary>The slot that holds a name, or the free one where it would go.</summary>
        private int SlotOf(ReadOnlySpan<byte> name)
        {
            uint hash = 2166136261;
            for (int index = 0; index < name.Length; index++)
            {
                hash = (hash ^ name[index]) * 16777619;
            }

            int slot = (int)(hash ^ (hash >> 15)) & mask;
            while (names[slot] != null && !name.SequenceEqual(new ReadOnlySpan<byte>(names[slot])))
            {
                slot = (slot + 1) & mask;
            }

            return slot;
        }
    }
}

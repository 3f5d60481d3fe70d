// packetsmith:file json
using System.Collections.Generic;

namespace Packets.Runtime
{
    /// <summary>The little of a big integer that exact float conversion needs, without another assembly.</summary>
    internal sealed class BigNatural
    {
        // The least significant word is first, and the last is never zero.
        private readonly List<uint> words = new List<uint>();

        internal BigNatural(ulong value)
        {
            for (; value != 0; value >>= 32)
            {
                words.Add((uint)value);
            }
        }

        internal void MultiplyAdd(uint factor, uint addend)
        {
            ulong carry = addend;
            for (int index = 0; index < words.Count; index++)
            {
                carry += (ulong)words[index] * factor;
                words[index] = (uint)carry;
                carry >>= 32;
            }

            if (carry != 0)
            {
                words.Add((uint)carry);
            }
        }

        /// <summary>Multiplies by 2^twos and 10^tens. A negative power counts as 0.</summary>
        internal void Scale(int twos, int tens)
        {
            for (; twos > 0; twos -= 31)
            {
                MultiplyAdd(1u << (twos < 31 ? twos : 31), 0);
            }

            for (; tens > 0; tens -= tens >= 9 ? 9 : 1)
            {
                MultiplyAdd(tens >= 9 ? 1000000000u : 10, 0);
            }
        }

        /// <summary>Rounds down.</summary>
        internal void DivideByTen()
        {
            ulong rest = 0;
            for (int index = words.Count - 1; index >= 0; index--)
            {
                rest = (rest << 32) | words[index];
                words[index] = (uint)(rest / 10);
                rest %= 10;
            }

            if (words[words.Count - 1] == 0)
            {
                words.RemoveAt(words.Count - 1);
            }
        }

        /// <summary>The 64 bits that start that many words below the highest one that is set.</summary>
        internal ulong LeadingBits(int skippedWords)
        {
            int top = words.Count - 1 - skippedWords;
            int shift = PowersOfTen.LeadingZeros(words[words.Count - 1]) - 32;
            return (((WordAt(top) << 32) | WordAt(top - 1)) << shift) | (WordAt(top - 2) >> (32 - shift));
        }

        internal int CompareTo(BigNatural other)
        {
            int order = words.Count.CompareTo(other.words.Count);
            for (int index = words.Count - 1; order == 0 && index >= 0; index--)
            {
                order = words[index].CompareTo(other.words[index]);
            }

            return order;
        }

        private ulong WordAt(int index) => index >= 0 ? words[index] : 0;
    }
}

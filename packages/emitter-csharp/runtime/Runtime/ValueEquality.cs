using System;
using System.Collections;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>Compares bytes, collections, nested packets and <c>any</c> values by their content.</summary>
    internal static class ValueEquality
    {
        /// <summary>Datetimes compare by instant, and with <paramref name="withOffsets"/> by offset too.</summary>
        internal static bool Same(object left, object right, bool withOffsets = false)
        {
            if (ReferenceEquals(left, right))
            {
                return true;
            }

            // Cyclic data then throws, where it would otherwise end the process.
            RuntimeHelpers.EnsureSufficientExecutionStack();
            LooseKind kind = LooseValues.Classify(left, out long leftInteger, out double leftNumber);
            if (kind != LooseValues.Classify(right, out long rightInteger, out double rightNumber))
            {
                return false;
            }

            switch (kind)
            {
                case LooseKind.Integer:
                    return leftInteger == rightInteger;
                case LooseKind.Float:
                    return left is ulong && right is ulong ? left.Equals(right) : leftNumber.Equals(rightNumber);
                case LooseKind.Bytes:
                    return new ReadOnlySpan<byte>((byte[])left).SequenceEqual(new ReadOnlySpan<byte>((byte[])right));
                case LooseKind.List:
                    return SameElements((IList)left, (IList)right, withOffsets);
                case LooseKind.Map:
                    return SameEntries((IDictionary)left, (IDictionary)right, withOffsets);
                default:
                    return withOffsets && left is DateTimeOffset && right is DateTimeOffset
                        ? ((DateTimeOffset)left).EqualsExact((DateTimeOffset)right)
                        : left.Equals(right);
            }
        }

        private static bool SameElements(IList left, IList right, bool withOffsets)
        {
            bool same = left.Count == right.Count;
            for (int index = 0; same && index < left.Count; index++)
            {
                same = Same(left[index], right[index], withOffsets);
            }

            return same;
        }

        private static bool SameEntries(IDictionary left, IDictionary right, bool withOffsets)
        {
            if (left.Count != right.Count)
            {
                return false;
            }

            foreach (DictionaryEntry entry in left)
            {
                if (!right.Contains(entry.Key) || !Same(entry.Value, right[entry.Key], withOffsets))
                {
                    return false;
                }
            }

            return true;
        }
    }
}

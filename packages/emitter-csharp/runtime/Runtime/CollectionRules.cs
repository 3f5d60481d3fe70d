// packetsmith:file list map
using System;
using System.Collections;
using System.Collections.Generic;

namespace Packets.Runtime
{
    /// <summary>The <c>unique</c> and <c>max_depth</c> rules.</summary>
    internal static class CollectionRules
    {
        private static readonly IComparer<byte[]> BytesOrder = Comparer<byte[]>.Create(
            (left, right) => new ReadOnlySpan<byte>(left).SequenceCompareTo(new ReadOnlySpan<byte>(right)));

        internal static bool HasDuplicates<T>(List<T> list)
            where T : struct =>
            HasDuplicates(list, Comparer<T>.Default);

        internal static bool HasDuplicates(List<string> list) => HasDuplicates(list, StringComparer.Ordinal);

        internal static bool HasDuplicates(List<byte[]> list) => HasDuplicates(list, BytesOrder);

        internal static bool HasDuplicates(List<float> list) => HasDuplicates(list.ConvertAll(item => (double)item));

        internal static bool HasDuplicates(List<double> list) =>
            HasDuplicates(list.FindAll(item => !double.IsNaN(item)), Comparer<double>.Default);
        // packetsmith:if datetime datetime_offset time

        internal static bool HasDuplicates(List<DateTimeOffset> list) =>
            HasDuplicates(list.ConvertAll(item => Moments.Microseconds(item)));

        internal static bool HasDuplicates(List<TimeSpan> list) =>
            HasDuplicates(list.ConvertAll(item => Moments.Microseconds(item)));
        // packetsmith:end

        /// <summary>Whether lists and maps nest more than that deep. The value itself is level 1.</summary>
        internal static bool IsDeeper(object value, int than)
        {
            IEnumerable items = (value as IDictionary)?.Values ?? (LooseValues.IsBytes(value) ? null : value as IList);
            if (items == null || than == 0)
            {
                return items != null;
            }

            foreach (object item in items)
            {
                if (IsDeeper(item, than - 1))
                {
                    return true;
                }
            }

            return false;
        }

        // Sorting takes the same time whatever values a sender picks, which hashing does not.
        private static bool HasDuplicates<T>(List<T> list, IComparer<T> order)
        {
            T[] sorted = list.ToArray();
            Array.Sort(sorted, order);
            for (int index = 1; index < sorted.Length; index++)
            {
                if (order.Compare(sorted[index - 1], sorted[index]) == 0)
                {
                    return true;
                }
            }

            return false;
        }
    }
}

// packetsmith:file map any
using System;
using System.Buffers;
using System.Collections.Generic;

namespace Packets.Runtime
{
    /// <summary>Enumerates maps in wire order: strings by their UTF-8, and integers by value.</summary>
    internal static class SortedEntries
    {
        internal static SortedEntries<string, TValue> Of<TValue>(Dictionary<string, TValue> map) =>
            new SortedEntries<string, TValue>(map, MapKeys.Comparer);

        internal static SortedEntries<TKey, TValue> Of<TKey, TValue>(Dictionary<TKey, TValue> map)
            where TKey : struct =>
            new SortedEntries<TKey, TValue>(map, Comparer<TKey>.Default);
    }

    /// <summary>A sorted copy of a map in pooled arrays, for one <c>foreach</c>.</summary>
    internal struct SortedEntries<TKey, TValue> : IDisposable
    {
        // Up to here an insertion sort is quickest, and unlike Array.Sort it allocates no delegate.
        private const int FewEntries = 16;

        private readonly TKey[] keys;
        private readonly TValue[] values;
        private readonly int count;
        private int index;

        internal SortedEntries(Dictionary<TKey, TValue> map, IComparer<TKey> order)
        {
            keys = ArrayPool<TKey>.Shared.Rent(map.Count);
            values = ArrayPool<TValue>.Shared.Rent(map.Count);
            count = 0;
            index = -1;
            bool isFew = map.Count <= FewEntries;
            foreach (KeyValuePair<TKey, TValue> entry in map)
            {
                int at = count++;
                for (; isFew && at > 0 && order.Compare(keys[at - 1], entry.Key) > 0; at--)
                {
                    keys[at] = keys[at - 1];
                    values[at] = values[at - 1];
                }

                keys[at] = entry.Key;
                values[at] = entry.Value;
            }

            if (!isFew)
            {
                Array.Sort(keys, values, 0, count, order);
            }
        }

        public KeyValuePair<TKey, TValue> Current => new KeyValuePair<TKey, TValue>(keys[index], values[index]);

        public SortedEntries<TKey, TValue> GetEnumerator() => this;

        public bool MoveNext() => ++index < count;

        public void Dispose()
        {
            Array.Clear(keys, 0, count);
            Array.Clear(values, 0, count);
            ArrayPool<TKey>.Shared.Return(keys);
            ArrayPool<TValue>.Shared.Return(values);
        }
    }
}

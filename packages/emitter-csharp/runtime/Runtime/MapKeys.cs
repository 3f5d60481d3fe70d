// packetsmith:file map any
using System;
using System.Collections.Generic;

namespace Packets.Runtime
{
    /// <summary>
    /// Compares the keys of decoded maps. The default hashes of integers, and in Mono of strings, are predictable, so
    /// a sender could make every key collide. These start from a secret.
    /// </summary>
    internal sealed class MapKeys :
        IComparer<string>,
        IEqualityComparer<string>,
        IEqualityComparer<int>,
        IEqualityComparer<uint>,
        IEqualityComparer<long>,
        IEqualityComparer<ulong>
    {
        internal static readonly MapKeys Comparer = new MapKeys();

        private readonly ulong secret = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 8);

        public int Compare(string x, string y) => Utf8Text.Compare(x, y);

        public bool Equals(string x, string y) => x == y;

        public bool Equals(int x, int y) => x == y;

        public bool Equals(uint x, uint y) => x == y;

        public bool Equals(long x, long y) => x == y;

        public bool Equals(ulong x, ulong y) => x == y;

        public int GetHashCode(string obj)
        {
            ulong hash = secret;
            foreach (char unit in obj)
            {
                hash = Mix(hash ^ unit);
            }

            return (int)hash;
        }

        public int GetHashCode(int obj) => GetHashCode((ulong)obj);

        public int GetHashCode(uint obj) => GetHashCode((ulong)obj);

        public int GetHashCode(long obj) => GetHashCode((ulong)obj);

        public int GetHashCode(ulong obj) => (int)Mix(Mix(obj ^ secret) + secret);

        private static ulong Mix(ulong value)
        {
            value *= 0x9e3779b97f4a7c15;
            return value ^ (value >> 32);
        }
    }
}

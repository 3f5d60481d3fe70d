using System;
using Packets.Runtime;

namespace Packets
{
    /// <summary>The most that a reader accepts. A new instance holds the schema's limits.</summary>
    public sealed class SecurityLimits
    {
        // Readers recurse, so this bounds their use of the stack.
        private const int DeepestAllowed = 256;

        private int maxDepth = SchemaLimits.MaxDepth;

        /// <summary>A new copy of the schema's limits.</summary>
        public static SecurityLimits Default => new SecurityLimits();

        /// <summary>A new copy of the preset for untrusted peers. It is never looser than the schema.</summary>
        public static SecurityLimits Strict => SchemaLimits.CreateStrict();

        /// <summary>The smallest value of a schema <c>int</c>.</summary>
        public long MinInt { get; set; } = SchemaLimits.MinInt;

        /// <summary>The largest value of a schema <c>int</c>.</summary>
        public long MaxInt { get; set; } = SchemaLimits.MaxInt;

        /// <summary>The most elements in a list.</summary>
        public int MaxListSize { get; set; } = SchemaLimits.MaxListSize;

        /// <summary>The most entries in a map.</summary>
        public int MaxMapSize { get; set; } = SchemaLimits.MaxMapSize;

        /// <summary>The most code points in a string.</summary>
        public int MaxStringLength { get; set; } = SchemaLimits.MaxStringLength;

        /// <summary>The most bytes in a <c>bytes</c> value.</summary>
        public int MaxBytesLength { get; set; } = SchemaLimits.MaxBytesLength;

        /// <summary>The most bytes in a packet, without its frame or checksum.</summary>
        public int MaxPacketBytes { get; set; } = SchemaLimits.MaxPacketBytes;

        /// <summary>How deep packets, lists and maps nest: 1 to 256.</summary>
        public int MaxDepth
        {
            get => maxDepth;
            set
            {
                if (value < 1 || value > DeepestAllowed)
                {
                    throw new ArgumentOutOfRangeException(nameof(value), value, "The depth must be from 1 to 256.");
                }

                maxDepth = value;
            }
        }
    }
}

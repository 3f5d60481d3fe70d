// packetsmith:file checksums
using System;
using System.IO;
using Packets.Runtime;

namespace Packets
{
    /// <summary>Keeps a checksum of all that is read from or written to another stream.</summary>
    public sealed class ChecksumStream : ObservedStream
    {
        private readonly Checksum kind;

        /// <summary>Wraps a stream, and closes it when disposed unless told to leave it open.</summary>
        public ChecksumStream(Stream inner, Checksum kind, bool leaveOpen = false)
            : base(inner, leaveOpen)
        {
            this.kind = kind;
            Reset();
        }

        /// <summary>The checksum of the bytes so far.</summary>
        public uint Value { get; private set; }

        /// <summary>Forgets the bytes so far.</summary>
        public void Reset() => Value = Checksums.Compute(kind, ReadOnlySpan<byte>.Empty);

        internal override void Observe(ReadOnlySpan<byte> bytes) => Value = Checksums.Extend(kind, Value, bytes);
    }
}

// packetsmith:file checksums
using System;
using System.IO;

namespace Packets
{
    /// <summary>Counts the bytes that are read from or written to another stream.</summary>
    public sealed class CountingStream : ObservedStream
    {
        /// <summary>Wraps a stream, and closes it when disposed unless told to leave it open.</summary>
        public CountingStream(Stream inner, long offset = 0, bool leaveOpen = false)
            : base(inner, leaveOpen)
        {
            Offset = offset;
        }

        /// <summary>The starting offset, plus the bytes so far.</summary>
        public long Offset { get; private set; }

        internal override void Observe(ReadOnlySpan<byte> bytes) => Offset += bytes.Length;
    }
}

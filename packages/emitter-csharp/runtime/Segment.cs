// packetsmith:file frames
using System;

namespace Packets
{
    /// <summary>A stretch of a stream.</summary>
    public readonly struct Segment : IEquatable<Segment>
    {
        /// <summary>Creates a segment from an offset and a size that were stored.</summary>
        public Segment(long offset, long size)
        {
            Offset = offset >= 0 ? offset : throw new ArgumentOutOfRangeException(nameof(offset));
            Size = size >= 0 ? size : throw new ArgumentOutOfRangeException(nameof(size));
        }

        /// <summary>Where it starts.</summary>
        public long Offset { get; }

        /// <summary>How many bytes it covers.</summary>
        public long Size { get; }

        /// <summary>Whether both cover the same bytes.</summary>
        public static bool operator ==(Segment left, Segment right) => left.Equals(right);

        /// <summary>Whether they cover different bytes.</summary>
        public static bool operator !=(Segment left, Segment right) => !left.Equals(right);

        /// <inheritdoc/>
        public bool Equals(Segment other) => Offset == other.Offset && Size == other.Size;

        /// <inheritdoc/>
        public override bool Equals(object obj) => obj is Segment other && Equals(other);

        /// <inheritdoc/>
        public override int GetHashCode() => HashCode.Combine(Offset, Size);

        /// <inheritdoc/>
        public override string ToString() => $"{Size} bytes at {Offset}";
    }
}

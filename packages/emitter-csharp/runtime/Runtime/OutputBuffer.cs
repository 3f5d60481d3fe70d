using System;
using System.Buffers;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>Where a packet is put together. Each thread keeps one, and callers only ever get copies.</summary>
    internal sealed class OutputBuffer : IDisposable
    {
        internal byte[] Bytes = new byte[FirstSize];
        internal int Length;

        private const int FirstSize = 1024;
        private const int LargestKeptSize = 128 * 1024;
        private const int LargestArray = 0x7fffffc7;

        // Most keys are no longer, and in Mono a block copy is a call into native code.
        private const int ShortRun = 16;

        // More than any header or checksum takes.
        private const int Slack = 32;

        [ThreadStatic]
        private static OutputBuffer idle;

        // A large array serves later packets only until the collector wants its memory.
        private readonly WeakReference<byte[]> large = new WeakReference<byte[]>(null);
        private byte[] kept;
        private int depth;

        internal static OutputBuffer Rent()
        {
            OutputBuffer output = idle ?? new OutputBuffer();
            idle = null;
            return output;
        }

        public void Dispose()
        {
            Length = 0;
            depth = 0;
            if (Bytes.Length > LargestKeptSize)
            {
                large.SetTarget(Bytes);
                Bytes = kept;
            }

            idle = this;
        }

        /// <summary>Goes into a packet, list or map. The depth limit also stops cyclic data.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Enter()
        {
            if (++depth > SchemaLimits.MaxDepth)
            {
                throw Faults.TooDeep(SchemaLimits.MaxDepth);
            }
        }

        internal void EnterList(int count, int ownLimit, int capacity)
        {
            Bounds.AtMost(count, Bounds.Writing.ListLimit(ownLimit, capacity), "elements");
            Enter();
        }

        internal void EnterMap(int count, int ownLimit, int capacity)
        {
            Bounds.AtMost(count, Bounds.Writing.MapLimit(ownLimit, capacity), "elements");
            Enter();
        }

        internal void Leave() => depth--;

        /// <summary>Makes room past <see cref="Length"/>, and returns the array.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal byte[] Reserve(long count) => count <= Bytes.Length - Length ? Bytes : Grow(count);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void WriteByte(byte value) => Reserve(1)[Length++] = value;

        internal void Write(byte[] bytes)
        {
            byte[] target = Reserve(bytes.Length);
            int at = Length;
            Length = at + bytes.Length;
            if (bytes.Length > ShortRun)
            {
                Buffer.BlockCopy(bytes, 0, target, at, bytes.Length);
                return;
            }

            for (int index = 0; index < bytes.Length; index++)
            {
                target[at + index] = bytes[index];
            }
        }

        /// <summary>Checks the length of a <c>bytes</c> value that is about to be written, and returns it.</summary>
        internal static int Measure(byte[] value, int ownLimit, int capacity)
        {
            Bounds.Writing.CheckBytes((value ?? throw Faults.NullElement()).Length, ownLimit, capacity);
            return value.Length;
        }

        /// <summary>
        /// Encodes a string that far past the end, and returns its size. A header can then go before it without the
        /// buffer growing, which would lose it.
        /// </summary>
        internal int Stage(string text, int gap, int ownLimit, int capacity)
        {
            Bounds.Writing.CheckString(text, ownLimit);
            long room = text.Length <= 4096 ? 3 * text.Length : Utf8Text.SizeOf(text);
            return Bounds.AtMost(Utf8Text.Encode(text, Reserve(room + Slack), Length + gap), capacity, "bytes");
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal void Move(int from, int to, int count)
        {
            if (from != to)
            {
                Buffer.BlockCopy(Bytes, from, Bytes, to, count);
            }
        }

        internal ReadOnlySpan<byte> From(int start) => new ReadOnlySpan<byte>(Bytes, start, Length - start);

        internal byte[] ToArray()
        {
            var copy = new byte[Length];
            Buffer.BlockCopy(Bytes, 0, copy, 0, Length);
            return copy;
        }

        internal void CopyTo(IBufferWriter<byte> destination)
        {
            if (destination == null)
            {
                throw new ArgumentNullException(nameof(destination));
            }

            From(0).CopyTo(destination.GetSpan(Length));
            destination.Advance(Length);
        }

        internal bool TryCopyTo(Span<byte> destination, out int bytesWritten)
        {
            bool fits = From(0).TryCopyTo(destination);
            bytesWritten = fits ? Length : 0;
            return fits;
        }

        private byte[] Grow(long count)
        {
            // The exact size is checked at the end. This stops a packet that is far too large from filling memory.
            if (Length - Slack > SchemaLimits.MaxPacketBytes || Length + count > LargestArray)
            {
                throw Faults.TooLarge(SchemaLimits.MaxPacketBytes, "more");
            }

            long size = Math.Min(Math.Max(Length + count + Slack, 2L * Bytes.Length), LargestArray);
            if (!large.TryGetTarget(out byte[] next) || next.Length < Length + count)
            {
                next = new byte[size];
            }

            Buffer.BlockCopy(Bytes, 0, next, 0, Length);
            kept = Bytes.Length <= LargestKeptSize ? Bytes : kept;
            return Bytes = next;
        }
    }
}

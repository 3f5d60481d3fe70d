// packetsmith:file static
using System;
using System.Buffers.Binary;

namespace Packets.Runtime
{
    /// <summary>Writes values at fixed offsets, into room that has been zeroed. Scalars go as bit patterns.</summary>
    internal static class StaticWriter
    {
        /// <summary>
        /// Follows the header with zeros up to the packet's size, and returns where the header starts.
        /// </summary>
        internal static int Begin(OutputBuffer output, int size)
        {
            int start = output.Length - BinaryHeader.Size;
            Array.Clear(output.Reserve(size), output.Length, size - BinaryHeader.Size);
            output.Length = start + size;
            return start;
        }

        /// <summary>
        /// Writes the id of a nested packet, and returns its offset, which is the base of its fields.
        /// </summary>
        internal static int BeginPacket(OutputBuffer output, int at, Codec codec)
        {
            Write32(output, at, (uint)codec.Id);
            return at;
        }

        internal static void BeginList(
            OutputBuffer output, int at, int count, int capacity, int ownLimit = Bounds.Shared)
        {
            output.EnterList(count, ownLimit, capacity);
            Write32(output, at, (uint)count);
        }

        internal static void BeginMap(
            OutputBuffer output, int at, int count, int capacity, int ownLimit = Bounds.Shared)
        {
            output.EnterMap(count, ownLimit, capacity);
            Write32(output, at, (uint)count);
        }

        internal static void MarkPresent(OutputBuffer output, int at) => output.Bytes[at] = 1;

        internal static void Write8(OutputBuffer output, int at, byte bits) => output.Bytes[at] = bits;

        internal static void Write16(OutputBuffer output, int at, ushort bits) =>
            BinaryPrimitives.WriteUInt16LittleEndian(new Span<byte>(output.Bytes, at, 2), bits);

        internal static void Write32(OutputBuffer output, int at, uint bits) =>
            BinaryPrimitives.WriteUInt32LittleEndian(new Span<byte>(output.Bytes, at, 4), bits);

        internal static void Write64(OutputBuffer output, int at, ulong bits) =>
            BinaryPrimitives.WriteUInt64LittleEndian(new Span<byte>(output.Bytes, at, 8), bits);

        internal static void WriteString(
            OutputBuffer output, int at, string value, int capacity, int ownLimit = Bounds.Shared)
        {
            Bounds.Writing.CheckString(value, ownLimit);
            if (3L * value.Length > capacity)
            {
                Bounds.AtMost(Utf8Text.SizeOf(value), capacity, "bytes");
            }

            Write32(output, at, (uint)Utf8Text.Encode(value, output.Bytes, at + 4));
        }

        internal static void WriteBytes(
            OutputBuffer output, int at, byte[] value, int capacity, int ownLimit = Bounds.Shared)
        {
            Write32(output, at, (uint)OutputBuffer.Measure(value, ownLimit, capacity));
            Buffer.BlockCopy(value, 0, output.Bytes, at + 4, value.Length);
        }
        // packetsmith:if datetime_offset

        internal static void WriteDateTimeOffset(OutputBuffer output, int at, DateTimeOffset value)
        {
            Write64(output, at, (ulong)Moments.Microseconds(value));
            Write16(output, at + 8, (ushort)Moments.OffsetMinutes(value));
        }
        // packetsmith:end
    }
}

// packetsmith:file static
using System;
using System.Buffers.Binary;

namespace Packets.Runtime
{
    /// <summary>
    /// Reads values at fixed offsets, once the size is known to be right. Scalars come as bit patterns.
    /// </summary>
    internal ref struct StaticReader
    {
        internal Bounds Bounds;

        private ReadOnlySpan<byte> input;
        private int depth;

        internal StaticReader(ReadOnlySpan<byte> input, Bounds bounds)
        {
            Bounds = bounds;
            this.input = input;
            depth = 0;
        }

        internal void ExpectSize(int size)
        {
            if (input.Length != size)
            {
                throw Faults.Malformed(size + " bytes", input.Length);
            }
        }

        /// <summary>
        /// Checks the id of a nested packet, and returns its offset, which is the base of its fields.
        /// </summary>
        internal int ExpectPacket(int at, Codec codec) =>
            (int)Read32(at) == codec.Id ? at : throw Faults.WrongPacket(codec.Path, (int)Read32(at));

        internal void Enter() => depth = Bounds.Enter(depth);

        internal void Leave() => depth--;

        /// <summary>Returns the count.</summary>
        internal int BeginList(int at, int capacity, int ownLimit = Bounds.Shared)
        {
            Enter();
            return Bounds.AtMost(Read32(at), Bounds.ListLimit(ownLimit, capacity), "elements");
        }

        /// <summary>Returns the count.</summary>
        internal int BeginMap(int at, int capacity, int ownLimit = Bounds.Shared)
        {
            Enter();
            return Bounds.AtMost(Read32(at), Bounds.MapLimit(ownLimit, capacity), "elements");
        }

        internal bool ReadBool(int at)
        {
            byte bits = input[at];
            return bits <= 1 ? bits == 1 : throw Faults.Malformed("0 or 1", bits);
        }

        internal byte Read8(int at) => input[at];

        internal ushort Read16(int at) => BinaryPrimitives.ReadUInt16LittleEndian(input.Slice(at));

        internal uint Read32(int at) => BinaryPrimitives.ReadUInt32LittleEndian(input.Slice(at));

        internal ulong Read64(int at) => BinaryPrimitives.ReadUInt64LittleEndian(input.Slice(at));

        internal string ReadString(int at, int capacity, int ownLimit = Bounds.Shared) =>
            Bounds.DecodeString(ReadRun(at, capacity), ownLimit, capacity);

        internal byte[] ReadBytes(int at, int capacity, int ownLimit = Bounds.Shared) =>
            Bounds.CopyBytes(ReadRun(at, capacity), ownLimit, capacity);
        // packetsmith:if datetime_offset

        internal DateTimeOffset ReadDateTimeOffset(int at) =>
            Moments.ToDateTime((long)Read64(at), (short)Read16(at + 8));
        // packetsmith:end

        private ReadOnlySpan<byte> ReadRun(int at, int capacity) =>
            input.Slice(at + 4, Bounds.AtMost(Read32(at), capacity, "bytes"));
    }
}

// packetsmith:file msgpack
// packetsmith:file datetime datetime_offset time
using System;
using System.Buffers.Binary;

namespace Packets.Runtime
{
    /// <summary>MessagePack's timestamp extension, which readers take for a datetime.</summary>
    internal static class MsgPackTimestamp
    {
        private const int ExtensionType = -1;

        // Far outside the years 0001 to 9999, and small enough to count in microseconds.
        private const long FarthestSeconds = 1L << 40;

        internal static DateTimeOffset Parse(int type, ReadOnlySpan<byte> data)
        {
            long seconds;
            uint nanoseconds = 0;
            switch (type == ExtensionType ? data.Length : 0)
            {
                case 4:
                    seconds = BinaryPrimitives.ReadUInt32BigEndian(data);
                    break;
                case 8:
                    nanoseconds = BinaryPrimitives.ReadUInt32BigEndian(data) >> 2;
                    seconds = BinaryPrimitives.ReadInt64BigEndian(data) & ((1L << 34) - 1);
                    break;
                case 12:
                    nanoseconds = BinaryPrimitives.ReadUInt32BigEndian(data);
                    seconds = BinaryPrimitives.ReadInt64BigEndian(data.Slice(4));
                    break;
                default:
                    throw Faults.WrongType("a datetime", "another extension");
            }

            if (nanoseconds > 999999999)
            {
                throw Faults.WrongType("less than a second of nanoseconds", nanoseconds);
            }

            seconds = Math.Max(-FarthestSeconds, Math.Min(seconds, FarthestSeconds));
            return Moments.ToDateTime((seconds * Moments.MicrosecondsPerSecond) + (nanoseconds / 1000));
        }
    }
}

// packetsmith:file datetime datetime_offset time
using System;

namespace Packets.Runtime
{
    /// <summary>Converts between the platform's ticks and the wire's microseconds.</summary>
    internal static class Moments
    {
        internal const long TicksPerMicrosecond = 10;
        internal const long MicrosecondsPerSecond = 1000000;
        internal const long MicrosecondsPerMinute = 60 * MicrosecondsPerSecond;
        internal const long MicrosecondsPerDay = 24 * 60 * MicrosecondsPerMinute;

        /// <summary>0001-01-01, counted from 1970.</summary>
        internal const long FirstInstant = -62135596800000000;

        private const long LastInstant = 253402300799999999;
        private const int MostOffsetMinutes = 14 * 60;

        internal static long Microseconds(DateTimeOffset value) =>
            (value.UtcTicks / TicksPerMicrosecond) + FirstInstant;

        internal static long Microseconds(TimeSpan value) => value.Ticks / TicksPerMicrosecond;

        internal static short OffsetMinutes(DateTimeOffset value) =>
            (short)(value.Offset.Ticks / TimeSpan.TicksPerMinute);

        /// <summary>The microseconds since midnight, for a span that is a time of day.</summary>
        internal static long TimeOfDay(TimeSpan value) =>
            (ulong)value.Ticks < TimeSpan.TicksPerDay
                ? Microseconds(value)
                : throw Faults.OutOfRange("a time of day", value);

        internal static TimeSpan ToTime(long microseconds) =>
            (ulong)microseconds < MicrosecondsPerDay
                ? new TimeSpan(microseconds * TicksPerMicrosecond)
                : throw Faults.OutOfRange("the microseconds of a time of day", microseconds);

        internal static DateTimeOffset ToDateTime(long microseconds, int offsetMinutes = 0)
        {
            if (Math.Abs(offsetMinutes) > MostOffsetMinutes)
            {
                throw Faults.OutOfRange("an offset within 840 minutes", offsetMinutes);
            }

            long local = CheckInstant(CheckInstant(microseconds) + (offsetMinutes * MicrosecondsPerMinute));
            var offset = new TimeSpan(offsetMinutes * TimeSpan.TicksPerMinute);
            return new DateTimeOffset((local - FirstInstant) * TicksPerMicrosecond, offset);
        }

        private static long CheckInstant(long microseconds) =>
            microseconds >= FirstInstant && microseconds <= LastInstant
                ? microseconds
                : throw Faults.OutOfRange("a year from 0001 to 9999", microseconds < 0 ? "less" : "more");
    }
}

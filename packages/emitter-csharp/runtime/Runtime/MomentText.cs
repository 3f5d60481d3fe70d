// packetsmith:file datetime datetime_offset time
// packetsmith:file json msgpack
using System;

namespace Packets.Runtime
{
    /// <summary>Datetimes and times as JSON and MessagePack spell them.</summary>
    internal static class MomentText
    {
        /// <summary>The size of <c>2024-03-15T05:00:45.123456+05:30</c>.</summary>
        internal const int LongestSize = 32;

        private const int DaysIn400Years = 146097;

        /// <summary>Prints a datetime in UTC or in its own offset, and returns where it ends.</summary>
        internal static int Print(byte[] bytes, int at, DateTimeOffset value, bool keepOffset)
        {
            DateTime clock = keepOffset ? value.DateTime : value.UtcDateTime;
            at = PrintPair(bytes, PrintPair(bytes, at, clock.Year / 100), clock.Year % 100);
            at = PrintPair(bytes, at, '-', clock.Month);
            at = PrintPair(bytes, at, '-', clock.Day);
            bytes[at] = (byte)'T';
            at = Print(bytes, at + 1, clock.TimeOfDay);
            int minutes = keepOffset ? Moments.OffsetMinutes(value) : 0;
            if (minutes == 0)
            {
                bytes[at] = (byte)'Z';
                return at + 1;
            }

            at = PrintPair(bytes, at, minutes < 0 ? '-' : '+', Math.Abs(minutes) / 60);
            return PrintPair(bytes, at, ':', Math.Abs(minutes) % 60);
        }

        /// <summary>Prints a time of day, and returns where it ends.</summary>
        internal static int Print(byte[] bytes, int at, TimeSpan value)
        {
            long microseconds = Moments.TimeOfDay(value);
            int seconds = (int)(microseconds / Moments.MicrosecondsPerSecond);
            int fraction = (int)(microseconds - (seconds * Moments.MicrosecondsPerSecond));
            at = PrintPair(bytes, at, seconds / 3600);
            at = PrintPair(bytes, at, ':', seconds / 60 % 60);
            at = PrintPair(bytes, at, ':', seconds % 60);
            if (fraction == 0)
            {
                return at;
            }

            at = PrintPair(bytes, at, '.', fraction / 10000);
            at = PrintPair(bytes, PrintPair(bytes, at, fraction / 100 % 100), fraction % 100);
            return fraction % 1000 == 0 ? at - 3 : at;
        }

        internal static TimeSpan ParseTime(ReadOnlySpan<byte> text)
        {
            int at = 0;
            return TryParseClock(text, ref at, out long microseconds) && at == text.Length
                ? Moments.ToTime(microseconds)
                : throw Faults.WrongType("a time such as 14:30:15", Utf8Text.Excerpt(text));
        }

        internal static DateTimeOffset ParseDateTime(ReadOnlySpan<byte> text, bool keepOffset)
        {
            int at = 0;
            if (TryParseDate(text, ref at, out long days)
                && (Accept(text, ref at, 'T') || Accept(text, ref at, 't') || Accept(text, ref at, ' '))
                && TryParseClock(text, ref at, out long clock)
                && TryParseOffset(text, ref at, out int minutes)
                && (at == text.Length || IsZoneName(text.Slice(at))))
            {
                long local = Moments.FirstInstant + (days * Moments.MicrosecondsPerDay) + clock;
                return Moments.ToDateTime(local - (minutes * Moments.MicrosecondsPerMinute), keepOffset ? minutes : 0);
            }

            throw Faults.WrongType("a datetime such as 2024-03-15T05:00:45Z", Utf8Text.Excerpt(text));
        }

        /// <summary>Gives the days since 0001-01-01.</summary>
        private static bool TryParseDate(ReadOnlySpan<byte> text, ref int at, out long days)
        {
            days = 0;
            int century = ParsePair(text, ref at, 99);
            int yearOfCentury = ParsePair(text, ref at, 99);
            int month = Accept(text, ref at, '-') ? ParsePair(text, ref at, 12) : -1;
            int day = Accept(text, ref at, '-') ? ParsePair(text, ref at, 31) : -1;

            // DateTime has no year 0, which an offset can carry into year 1. The calendar repeats after 400 years.
            int cycles = century == 0 ? 1 : 0;
            int year = (century * 100) + yearOfCentury + (cycles * 400);
            if (century < 0 || yearOfCentury < 0 || month < 1 || day < 1 || day > DateTime.DaysInMonth(year, month))
            {
                return false;
            }

            days = (new DateTime(year, month, day).Ticks / TimeSpan.TicksPerDay) - (cycles * DaysIn400Years);
            return true;
        }

        private static bool TryParseClock(ReadOnlySpan<byte> text, ref int at, out long microseconds)
        {
            int minutes = ParseHoursAndMinutes(text, ref at);
            microseconds = minutes * Moments.MicrosecondsPerMinute;
            if (minutes < 0 || !Accept(text, ref at, ':'))
            {
                return minutes >= 0;
            }

            int seconds = ParsePair(text, ref at, 59);
            microseconds += seconds * Moments.MicrosecondsPerSecond;
            if (seconds < 0 || !Accept(text, ref at, '.'))
            {
                return seconds >= 0;
            }

            int start = at;
            for (int weight = 100000; at < text.Length && IsDigit(text[at]); weight /= 10)
            {
                microseconds += (text[at++] - '0') * weight;
            }

            return at > start && at - start <= 9;
        }

        private static bool TryParseOffset(ReadOnlySpan<byte> text, ref int at, out int minutes)
        {
            minutes = 0;
            int sign = Accept(text, ref at, '+') ? 1 : Accept(text, ref at, '-') ? -1 : 0;
            if (sign == 0)
            {
                return Accept(text, ref at, 'Z') || Accept(text, ref at, 'z');
            }

            int size = ParseHoursAndMinutes(text, ref at);
            minutes = sign * size;
            return size >= 0;
        }

        private static bool IsZoneName(ReadOnlySpan<byte> text)
        {
            bool isName = text.Length > 2 && text[0] == '[' && text[text.Length - 1] == ']';
            for (int at = 1; isName && at < text.Length - 1; at++)
            {
                isName = text[at] >= '!' && text[at] <= '~' && text[at] != '[' && text[at] != ']';
            }

            return isName;
        }

        /// <summary>The minutes in <c>hh:mm</c>, or -1.</summary>
        private static int ParseHoursAndMinutes(ReadOnlySpan<byte> text, ref int at)
        {
            int hours = ParsePair(text, ref at, 23);
            int minutes = Accept(text, ref at, ':') ? ParsePair(text, ref at, 59) : -1;
            return hours < 0 || minutes < 0 ? -1 : (hours * 60) + minutes;
        }

        /// <summary>The value of two digits, or -1.</summary>
        private static int ParsePair(ReadOnlySpan<byte> text, ref int at, int max)
        {
            if (at + 2 > text.Length || !IsDigit(text[at]) || !IsDigit(text[at + 1]))
            {
                return -1;
            }

            int value = ((text[at] - '0') * 10) + (text[at + 1] - '0');
            at += 2;
            return value <= max ? value : -1;
        }

        private static bool Accept(ReadOnlySpan<byte> text, ref int at, char symbol)
        {
            bool found = at < text.Length && text[at] == symbol;
            at += found ? 1 : 0;
            return found;
        }

        private static bool IsDigit(byte symbol) => (uint)(symbol - '0') <= 9;

        private static int PrintPair(byte[] bytes, int at, char lead, int value)
        {
            bytes[at] = (byte)lead;
            return PrintPair(bytes, at + 1, value);
        }

        private static int PrintPair(byte[] bytes, int at, int value)
        {
            bytes[at] = (byte)('0' + (value / 10));
            bytes[at + 1] = (byte)('0' + (value % 10));
            return at + 2;
        }
    }
}

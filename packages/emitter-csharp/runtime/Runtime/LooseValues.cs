using System.Collections;
// packetsmith:if any
using System.Collections.Generic;
using System.Globalization;
// packetsmith:end

namespace Packets.Runtime
{
    internal enum LooseKind
    {
        Null,
        Bool,
        Integer,
        Float,
        String,
        Bytes,
        List,
        Map,
        Other,
    }

    /// <summary>Tells what an <c>object</c> is on the wire.</summary>
    internal static class LooseValues
    {
        private static readonly string[] Descriptions =
        {
            "null", "a bool", "an integer", "a float", "a string", "bytes", "a list", "a map", "something else",
        };

        /// <summary>A number is an integer if it is whole and fits a long, whatever its type.</summary>
        internal static LooseKind Classify(object value, out long integer, out double number)
        {
            integer = 0;
            number = 0;
            if (value == null || value is string)
            {
                return value == null ? LooseKind.Null : LooseKind.String;
            }

            if (TryUnboxInteger(value, out integer))
            {
                number = integer;
                return LooseKind.Integer;
            }

            if (value is double || value is float || value is ulong)
            {
                number = value is double ? (double)value
                    : value is float ? (float)value
                    : Numbers.ToDouble((ulong)value);
                return Numbers.TryToInt64(number, out integer) ? LooseKind.Integer : LooseKind.Float;
            }

            return value is bool ? LooseKind.Bool
                : IsBytes(value) ? LooseKind.Bytes
                : value is IDictionary ? LooseKind.Map
                : value is IList ? LooseKind.List
                : LooseKind.Other;
        }

        // The runtime lets an sbyte[] pass for a byte[].
        internal static bool IsBytes(object value) => value != null && value.GetType() == typeof(byte[]);

        internal static string Describe(LooseKind kind) => Descriptions[(int)kind];

        internal static string TypeOf(object value) => value == null ? "null" : value.GetType().ToString();
        // packetsmith:if any

        internal static object Box(double number) =>
            Numbers.TryToInt64(number, out long whole) ? (object)whole : number;

        internal static PacketException Unsupported(object value) =>
            Faults.WrongType("null, a bool, number, string, byte[], list or dictionary", TypeOf(value));

        /// <summary>Any dictionary as one with string keys. An embedded map's keys may be integers too.</summary>
        internal static Dictionary<string, object> ToMap(object value, bool embedded)
        {
            if (value is Dictionary<string, object> ready)
            {
                return ready;
            }

            var map = new Dictionary<string, object>();
            foreach (DictionaryEntry entry in (IDictionary)value)
            {
                bool isInteger = entry.Key is ulong || TryUnboxInteger(entry.Key, out _);
                if (!(entry.Key is string || (embedded && isInteger)))
                {
                    throw Faults.WrongType("a string key", TypeOf(entry.Key));
                }

                map[string.Format(CultureInfo.InvariantCulture, "{0}", entry.Key)] = entry.Value;
            }

            return map;
        }
        // packetsmith:end

        private static bool TryUnboxInteger(object value, out long integer)
        {
            long? unboxed = value is long ? (long)value
                : value is int ? (int)value
                : value is uint ? (uint)value
                : value is short ? (short)value
                : value is ushort ? (ushort)value
                : value is sbyte ? (sbyte)value
                : value is byte ? (byte)value
                : value is ulong && (ulong)value <= long.MaxValue ? (long)(ulong)value
                : default(long?);
            integer = unboxed.GetValueOrDefault();
            return unboxed.HasValue;
        }
    }
}

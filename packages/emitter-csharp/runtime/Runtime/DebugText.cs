using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Packets.Runtime
{
    /// <summary>Shows values to people, in the manner of a record and the same in every culture.</summary>
    internal static class DebugText
    {
        private const int MostBytesShown = 16;

        /// <summary>Shows a packet, given each field's name and then its value.</summary>
        internal static string OfPacket(string name, params object[] fields)
        {
            var parts = new string[fields.Length / 2];
            for (int index = 0; index < parts.Length; index++)
            {
                parts[index] = fields[2 * index] + " = " + Of(fields[(2 * index) + 1]);
            }

            return name + " " + Braced(parts);
        }

        internal static string Of(object value)
        {
            // Cyclic data then throws, where it would otherwise end the process.
            RuntimeHelpers.EnsureSufficientExecutionStack();
            var parts = new List<string>();
            switch (LooseValues.Classify(value, out _, out _))
            {
                case LooseKind.Null:
                    return "null";
                case LooseKind.Bool:
                    return (bool)value ? "true" : "false";
                case LooseKind.String:
                    return Utf8Text.Quote((string)value);
                case LooseKind.Bytes:
                    return OfBytes((byte[])value);
                case LooseKind.List:
                    foreach (object item in (IList)value)
                    {
                        parts.Add(Of(item));
                    }

                    return "[" + string.Join(", ", parts) + "]";
                case LooseKind.Map:
                    foreach (DictionaryEntry entry in (IDictionary)value)
                    {
                        parts.Add("[" + Of(entry.Key) + "] = " + Of(entry.Value));
                    }

                    return Braced(parts);
                default:
                    string format = value is double || value is float ? "R" : value is DateTimeOffset ? "O" : null;
                    return (value as IFormattable)?.ToString(format, CultureInfo.InvariantCulture) ?? value.ToString();
            }
        }

        private static string OfBytes(byte[] bytes)
        {
            string start = bytes.Length == 0
                ? ""
                : BitConverter.ToString(bytes, 0, Math.Min(bytes.Length, MostBytesShown));
            return bytes.Length > MostBytesShown ? $"<{start}... {bytes.Length} bytes>" : $"<{start}>";
        }

        private static string Braced(IReadOnlyCollection<string> parts) =>
            parts.Count == 0 ? "{ }" : "{ " + string.Join(", ", parts) + " }";
    }
}

// packetsmith:file security_utils
using System.Collections;
using System.Collections.Generic;
using Packets.Runtime;
using static System.FormattableString;

namespace Packets
{
    /// <summary>
    /// Checks loose data before it goes into a packet. Each check returns the typed value, or throws a
    /// <see cref="ValidationException"/>. Null limits are the schema's, and a bound that is given replaces its limit.
    /// </summary>
    public static class PacketValidator
    {
        /// <summary>Checks an integer of any width, or a float with a whole value.</summary>
        public static long ValidateInt(
            object value, string fieldName, SecurityLimits limits = null, long? min = null, long? max = null)
        {
            LooseKind kind = LooseValues.Classify(value, out long integer, out double number);
            if (kind == LooseKind.Float && number % 1 == 0)
            {
                throw new ValidationException(PacketErrorCode.OutOfRange, fieldName, "expected a 64-bit integer");
            }

            RequireType(kind == LooseKind.Integer, value, fieldName, "an integer");
            limits = limits ?? Bounds.Defaults;
            if (integer < (min ?? limits.MinInt) || integer > (max ?? limits.MaxInt))
            {
                bool isLow = integer < (min ?? limits.MinInt);
                string detail =
                    Invariant($"expected {min ?? limits.MinInt} to {max ?? limits.MaxInt}, found {integer}");
                throw (isLow ? min : max) == null
                    ? new ValidationException(PacketErrorCode.OutOfRange, fieldName, detail)
                    : Invalid(fieldName, isLow ? "min" : "max", detail);
            }

            return integer;
        }

        /// <summary>Checks a number. No limit applies to floats, and NaN fails any bound.</summary>
        public static double ValidateFloat(
            object value,
            string fieldName,
            SecurityLimits limits = null,
            double? min = null,
            double? max = null,
            bool allowNaN = true,
            bool allowInfinity = true)
        {
            LooseKind kind = LooseValues.Classify(value, out _, out double number);
            RequireType(kind == LooseKind.Integer || kind == LooseKind.Float, value, fieldName, "a number");
            if (!allowNaN && double.IsNaN(number))
            {
                throw Invalid(fieldName, "allow_nan", "expected a number, found NaN");
            }

            if (!allowInfinity && double.IsInfinity(number))
            {
                throw Invalid(fieldName, "allow_infinity", "expected a finite number, found an infinity");
            }

            if (min != null && !(number >= min))
            {
                throw Invalid(fieldName, "min", Invariant($"expected at least {min}, found {number}"));
            }

            if (max != null && !(number <= max))
            {
                throw Invalid(fieldName, "max", Invariant($"expected at most {max}, found {number}"));
            }

            return number;
        }

        /// <summary>Checks a string, whose length is in code points.</summary>
        public static string ValidateString(
            object value, string fieldName, SecurityLimits limits = null, int minLength = 0, int? maxLength = null)
        {
            var text = value as string;
            RequireType(text != null, value, fieldName, "a string");
            int limit = (limits ?? Bounds.Defaults).MaxStringLength;
            RequireSize(Utf8Text.CountCodePoints(text), fieldName, minLength, maxLength, limit);
            return text;
        }

        /// <summary>Checks a list or an array and the type of its elements, and returns a copy.</summary>
        public static List<T> ValidateList<T>(
            object value, string fieldName, SecurityLimits limits = null, int minSize = 0, int? maxSize = null)
        {
            var list = value as IList;
            RequireType(list != null, value, fieldName, "a list");
            RequireSize(list.Count, fieldName, minSize, maxSize, (limits ?? Bounds.Defaults).MaxListSize);
            var copy = new List<T>(list.Count);
            foreach (object item in list)
            {
                copy.Add(Fits<T>(item) ? (T)item : throw Misfit<T>(item, Invariant($"{fieldName}[{copy.Count}]")));
            }

            return copy;
        }

        /// <summary>Checks a dictionary and the types of its entries, and returns a copy.</summary>
        public static Dictionary<TKey, TValue> ValidateMap<TKey, TValue>(
            object value, string fieldName, SecurityLimits limits = null, int minSize = 0, int? maxSize = null)
        {
            var map = value as IDictionary;
            RequireType(map != null, value, fieldName, "a map");
            RequireSize(map.Count, fieldName, minSize, maxSize, (limits ?? Bounds.Defaults).MaxMapSize);
            var copy = new Dictionary<TKey, TValue>(map.Count);
            foreach (DictionaryEntry entry in map)
            {
                TKey key = Fits<TKey>(entry.Key) ? (TKey)entry.Key : throw Misfit<TKey>(entry.Key, fieldName);
                copy[key] = Fits<TValue>(entry.Value)
                    ? (TValue)entry.Value
                    : throw Misfit<TValue>(entry.Value, fieldName + "[" + DebugText.Of(key) + "]");
            }

            return copy;
        }

        /// <summary>Checks that each of the fields is present and not null.</summary>
        public static void ValidateRequiredFields(
            IDictionary<string, object> data, IEnumerable<string> requiredFields, string packetName)
        {
            RequireType(data != null, data, packetName, "a map");
            foreach (string name in requiredFields)
            {
                if (!data.TryGetValue(name, out object value) || value == null)
                {
                    string detail = "expected a value in " + packetName + ", found none";
                    throw new ValidationException(PacketErrorCode.Missing, name, detail);
                }
            }
        }

        private static bool Fits<T>(object value) => value is T || (value == null && typeof(T) == typeof(object));

        private static ValidationException Misfit<T>(object value, string fieldName) =>
            WrongType(value, fieldName, typeof(T).ToString());

        private static void RequireType(bool holds, object value, string fieldName, string expected)
        {
            if (value == null)
            {
                throw new ValidationException(PacketErrorCode.Missing, fieldName, "expected a value, found none");
            }

            if (!holds)
            {
                throw WrongType(value, fieldName, expected);
            }
        }

        private static void RequireSize(int size, string fieldName, int min, int? max, int limit)
        {
            if (size < min)
            {
                throw Invalid(fieldName, "min", Invariant($"expected a size of at least {min}, found {size}"));
            }

            if (size > (max ?? limit))
            {
                string detail = Invariant($"expected a size of at most {max ?? limit}, found {size}");
                throw max == null
                    ? new ValidationException(PacketErrorCode.Limit, fieldName, detail)
                    : Invalid(fieldName, "max", detail);
            }
        }

        private static ValidationException WrongType(object value, string fieldName, string expected) =>
            new ValidationException(
                PacketErrorCode.WrongType, fieldName, $"expected {expected}, found {LooseValues.TypeOf(value)}");

        private static ValidationException Invalid(string fieldName, string rule, string detail) =>
            new ValidationException(PacketErrorCode.Invalid, fieldName, detail, rule);
    }

    /// <summary>A check of <see cref="PacketValidator"/> failed.</summary>
    public sealed class ValidationException : PacketException
    {
        internal ValidationException(PacketErrorCode code, string fieldName, string detail, string rule = "")
            : base(code, detail, rule)
        {
            InField(fieldName);
        }

        /// <summary>The name that the check was given.</summary>
        public string FieldName => Path;
    }
}

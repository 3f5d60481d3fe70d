// packetsmith:file enum
using System;
using System.Collections.Generic;
using System.Globalization;

namespace Packets.Runtime
{
    /// <summary>An enum's members, by their names and values on the wire.</summary>
    internal sealed class EnumTable
    {
        private readonly string enumName;
        private readonly string[] names;
        private readonly int[] values;
        private readonly int? fallback;
        private readonly NameIndex byName;
        private readonly Dictionary<int, int> byValue = new Dictionary<int, int>();

        internal EnumTable(string enumName, string[] names, int[] values, int? fallback = null)
        {
            this.enumName = enumName;
            this.names = names;
            this.values = values;
            this.fallback = fallback;
            byName = new NameIndex(names.Length);
            for (int index = 0; index < names.Length; index++)
            {
                byName.Add(names[index], index);
                byValue.Add(values[index], index);
            }
        }

        internal int Read(ReadOnlySpan<byte> name)
        {
            int index = byName.Find(name);
            if (index >= 0)
            {
                return values[index];
            }

            Utf8Text.Check(name);
            return fallback ?? throw NoSuchMember(Utf8Text.Excerpt(name));
        }

        internal int Read(int value) => IndexOf(value) >= 0 ? value : fallback ?? throw NoSuchMember(value);

        /// <summary>A C# enum can hold any number, and writers take only members.</summary>
        internal int Check(int value) => IndexOf(value) >= 0 ? value : throw NoSuchMember(value);

        internal string NameOf(int value)
        {
            int index = IndexOf(value);
            return index >= 0 ? names[index] : throw NoSuchMember(value);
        }

        /// <summary>The name for a rule to compare, which must not throw.</summary>
        internal string Describe(int value) =>
            IndexOf(value) >= 0 ? NameOf(value) : value.ToString(CultureInfo.InvariantCulture);

        private int IndexOf(int value)
        {
            // Most enums count from 0.
            if ((uint)value < (uint)values.Length && values[value] == value)
            {
                return value;
            }

            return byValue.TryGetValue(value, out int index) ? index : -1;
        }

        private PacketException NoSuchMember(object found) =>
            Faults.Mismatch(PacketErrorCode.UnknownEnum, "a member of " + enumName, found);
    }
}

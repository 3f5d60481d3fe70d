using System;
using System.Globalization;
using Packets.Runtime;

namespace Packets
{
    /// <summary>A packet could not be read or written, or breaks a rule.</summary>
    public class PacketException : FormatException
    {
        private bool pathStartsWithField;

        internal PacketException(PacketErrorCode code, string detail, string rule = "")
            : base(detail)
        {
            Code = code;
            Rule = rule;
        }

        /// <summary>The kind of fault.</summary>
        public PacketErrorCode Code { get; }

        /// <summary>Where the fault is, such as <c>items[2].name</c>. Empty for the packet itself.</summary>
        public string Path { get; private set; } = "";

        /// <summary>The rule that failed. Empty unless the code is <see cref="PacketErrorCode.Invalid"/>.</summary>
        public string Rule { get; }

        /// <summary>What was expected and what was found, without the path.</summary>
        public string Detail => base.Message;

        /// <inheritdoc/>
        public override string Message => Path.Length == 0 ? Detail : Path + ": " + Detail;

        /// <summary>For <see cref="PacketErrorCode.ChecksumMismatch"/>, the stored checksum.</summary>
        public uint? Expected { get; internal set; }

        /// <summary>For <see cref="PacketErrorCode.ChecksumMismatch"/>, the computed checksum.</summary>
        public uint? Actual { get; internal set; }

        /// <summary>For <see cref="PacketErrorCode.Truncated"/>, where the cut frame starts.</summary>
        public long? Offset { get; internal set; }

        /// <summary>The fault is the whole packet's, wherever it came to light.</summary>
        internal bool HasNoPath { get; set; }

        // Each enclosing value adds its step to the path from an exception filter. These return false, so the
        // exception flies on: success costs nothing, and failure costs one throw at any depth.

        internal bool InField(string name) => name != null && Prepend(name, isField: true);

        internal bool At(string key) => Prepend("[" + Utf8Text.Quote(key) + "]", isField: false);

        internal bool At(long key) => Prepend("[" + key.ToString(CultureInfo.InvariantCulture) + "]", isField: false);

        internal bool At(ulong key) => Prepend("[" + key.ToString(CultureInfo.InvariantCulture) + "]", isField: false);

        private bool Prepend(string step, bool isField)
        {
            if (!HasNoPath)
            {
                Path = pathStartsWithField ? step + "." + Path : step + Path;
                pathStartsWithField = isField;
            }

            return false;
        }
    }
}

using System;
using System.Collections.Generic;

namespace Packets.Runtime
{
    /// <summary>The packets that some input may be: a union's members, or all of the schema's.</summary>
    internal sealed class CodecSet
    {
        private readonly string description;
        private readonly Codec[] codecs;
        private readonly NameIndex byPath;
        private readonly Dictionary<int, Codec> byId = new Dictionary<int, Codec>();

        internal CodecSet(string description, params Codec[] codecs)
        {
            this.description = description;
            this.codecs = codecs;
            byPath = new NameIndex(codecs.Length);
            for (int index = 0; index < codecs.Length; index++)
            {
                byPath.Add(codecs[index].Path, index);
                byId.Add(codecs[index].Id, codecs[index]);
            }
        }

        /// <summary>
        /// A union's value as a packet. Other classes can implement its interface, but cannot be sent.
        /// </summary>
        internal static DataPacket Member(object value) =>
            value as DataPacket ?? throw Faults.WrongType("a member of the union", LooseValues.TypeOf(value));

        internal Codec Find(ReadOnlySpan<byte> path)
        {
            int index = byPath.Find(path);
            return index >= 0 ? codecs[index] : throw Faults.WrongPacket(description, Utf8Text.Excerpt(path));
        }

        internal Codec Find(int id) =>
            byId.TryGetValue(id, out Codec codec) ? codec : throw Faults.WrongPacket(description, id);

        internal PacketException Unnamed() => Faults.WrongPacket(description, "no path");

        internal bool Has(PacketFormat format)
        {
            foreach (Codec codec in codecs)
            {
                if (codec.Has(format))
                {
                    return true;
                }
            }

            return false;
        }
    }
}

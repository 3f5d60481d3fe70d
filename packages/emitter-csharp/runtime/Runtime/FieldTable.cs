// packetsmith:file json msgpack tlv
using System;
using System.Collections.Generic;

namespace Packets.Runtime
{
    /// <summary>Tells which of a packet's fields a key or a tag stands for. Fields count from 0, as declared.</summary>
    internal sealed class FieldTable
    {
        internal const int Unknown = NameIndex.NotFound;
        // packetsmith:if json msgpack
        internal const int TypeField = -2;

        internal static readonly byte[] TypeKey = Utf8Text.Encode(PacketSchema.TypeField);
        // packetsmith:end
        // packetsmith:if json

        /// <summary>Each field's key as writers spell it, up to the colon.</summary>
        internal readonly byte[][] JsonKeys;
        // packetsmith:end
        // packetsmith:if msgpack

        /// <summary>Each field's name in UTF-8.</summary>
        internal readonly byte[][] Names;
        // packetsmith:end
        // packetsmith:if tlv

        internal readonly uint[] Tags;

        private readonly Dictionary<ulong, int> byId = new Dictionary<ulong, int>();
        // packetsmith:end
        // packetsmith:if json msgpack

        private readonly byte[] path;
        private readonly NameIndex byKey;
        // packetsmith:end

        private readonly FieldKeys[] fields;

        internal FieldTable(string path, params FieldKeys[] fields)
        {
            this.fields = fields;
            // packetsmith:if json
            JsonKeys = Array.ConvertAll(fields, field => Utf8Text.Encode(Utf8Text.Quote(field.Keys[0]) + ":"));
            // packetsmith:end
            // packetsmith:if msgpack
            Names = Array.ConvertAll(fields, field => Utf8Text.Encode(field.Keys[0]));
            // packetsmith:end
            // packetsmith:if json msgpack
            this.path = Utf8Text.Encode(path);
            byKey = IndexKeys(fields);
            // packetsmith:end
            // packetsmith:if tlv
            Tags = Array.ConvertAll(fields, field => field.Tag);
            for (int field = 0; field < fields.Length; field++)
            {
                byId.Add(Tags[field] >> 3, field);
            }
            // packetsmith:end
        }

        /// <summary>The name of the field that a reader is in, or null between fields.</summary>
        internal string NameOf(int field) => field >= 0 ? fields[field].Keys[0] : null;
        // packetsmith:if tlv

        internal int Find(ulong id) => byId.TryGetValue(id, out int field) ? field : Unknown;
        // packetsmith:end
        // packetsmith:if json msgpack

        /// <summary>A field's number, <see cref="TypeField"/>, or <see cref="Unknown"/> for a key to skip.</summary>
        internal int Find(ReadOnlySpan<byte> key)
        {
            int field = key.SequenceEqual(new ReadOnlySpan<byte>(TypeKey)) ? TypeField : byKey.Find(key);
            if (field == Unknown)
            {
                Utf8Text.Check(key);
                if (PacketSchema.RejectsUnknownFields)
                {
                    throw Faults.UnknownField(Utf8Text.Decode(key));
                }
            }

            return field;
        }

        internal void CheckPath(ReadOnlySpan<byte> found)
        {
            if (!found.SequenceEqual(new ReadOnlySpan<byte>(path)))
            {
                throw WrongPath(Utf8Text.Excerpt(found));
            }
        }

        internal PacketException WrongPath(string found) => Faults.WrongPacket(Utf8Text.Decode(path), found);

        private static NameIndex IndexKeys(FieldKeys[] fields)
        {
            int count = 0;
            foreach (FieldKeys field in fields)
            {
                count += field.Keys.Length;
            }

            var index = new NameIndex(count);
            for (int field = 0; field < fields.Length; field++)
            {
                foreach (string key in fields[field].Keys)
                {
                    index.Add(key, field);
                }
            }

            return index;
        }
        // packetsmith:end
    }

    /// <summary>A field's tlv tag, its name, and the other keys that readers take for it.</summary>
    internal readonly struct FieldKeys
    {
        internal readonly uint Tag;
        internal readonly string[] Keys;

        internal FieldKeys(uint tag, params string[] keys)
        {
            Tag = tag;
            Keys = keys;
        }
    }
}

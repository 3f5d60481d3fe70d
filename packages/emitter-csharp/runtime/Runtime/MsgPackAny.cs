// packetsmith:file msgpack_values
// packetsmith:file any
using System.Collections;
using System.Collections.Generic;

namespace Packets.Runtime
{
    /// <summary>Reads and writes <c>any</c> values as MessagePack. In an embedded map, keys may be integers.</summary>
    internal static class MsgPackAny
    {
        internal static object Read(ref MsgPackReader reader, bool embedded = false)
        {
            switch (reader.PeekKind())
            {
                case LooseKind.Null:
                    reader.TryReadNull();
                    return null;
                case LooseKind.Bool:
                    return reader.ReadBool();
                case LooseKind.Integer:
                    return !reader.TryReadUInt64(out ulong wide) ? reader.ReadInt64()
                        : wide <= long.MaxValue ? (object)(long)wide
                        : Numbers.ToDouble(wide);
                case LooseKind.Float:
                    return LooseValues.Box(reader.ReadDouble());
                case LooseKind.String:
                    return reader.ReadString();
                case LooseKind.Bytes:
                    return reader.ReadBytes();
                case LooseKind.List:
                    return ReadList(ref reader, embedded);
                case LooseKind.Map:
                    return ReadMap(ref reader, embedded);
                default:
                    throw Faults.WrongType("a value that any can hold", "an extension");
            }
        }

        internal static void Write(OutputBuffer output, object value, bool embedded = false)
        {
            switch (LooseValues.Classify(value, out long integer, out double number))
            {
                case LooseKind.Null:
                    output.WriteByte(MsgPackTag.Nil);
                    break;
                case LooseKind.Bool:
                    MsgPackWriter.WriteBool(output, (bool)value);
                    break;
                case LooseKind.Integer:
                    MsgPackWriter.WriteInteger(output, integer);
                    break;
                case LooseKind.Float:
                    MsgPackWriter.WriteDouble(output, number);
                    break;
                case LooseKind.String:
                    MsgPackWriter.WriteString(output, (string)value);
                    break;
                case LooseKind.Bytes:
                    MsgPackWriter.WriteBytes(output, (byte[])value);
                    break;
                case LooseKind.List:
                    WriteList(output, (IList)value, embedded);
                    break;
                case LooseKind.Map:
                    WriteMap(output, LooseValues.ToMap(value, embedded), embedded);
                    break;
                default:
                    throw LooseValues.Unsupported(value);
            }
        }

        private static List<object> ReadList(ref MsgPackReader reader, bool embedded)
        {
            ItemCursor cursor = reader.BeginList();
            var list = new List<object>(cursor.Capacity);
            while (reader.NextItem(ref cursor))
            {
                try
                {
                    list.Add(Read(ref reader, embedded));
                }
                catch (PacketException error) when (error.At(list.Count))
                {
                    throw;
                }
            }

            return list;
        }

        private static Dictionary<string, object> ReadMap(ref MsgPackReader reader, bool embedded)
        {
            ItemCursor cursor = reader.BeginMap();
            var map = new Dictionary<string, object>(cursor.Capacity, MapKeys.Comparer);
            while (reader.NextItem(ref cursor))
            {
                string key = embedded ? reader.ReadEmbeddedKey() : reader.ReadString();
                try
                {
                    map[key] = Read(ref reader, embedded);
                }
                catch (PacketException error) when (error.At(key))
                {
                    throw;
                }
            }

            return map;
        }

        private static void WriteList(OutputBuffer output, IList list, bool embedded)
        {
            MsgPackWriter.BeginList(output, list.Count);
            for (int index = 0; index < list.Count; index++)
            {
                try
                {
                    Write(output, list[index], embedded);
                }
                catch (PacketException error) when (error.At(index))
                {
                    throw;
                }
            }

            output.Leave();
        }

        private static void WriteMap(OutputBuffer output, Dictionary<string, object> map, bool embedded)
        {
            MsgPackWriter.BeginMap(output, map.Count);
            foreach (KeyValuePair<string, object> entry in SortedEntries.Of(map))
            {
                MsgPackWriter.WriteString(output, entry.Key);
                try
                {
                    Write(output, entry.Value, embedded);
                }
                catch (PacketException error) when (error.At(entry.Key))
                {
                    throw;
                }
            }

            output.Leave();
        }
    }
}

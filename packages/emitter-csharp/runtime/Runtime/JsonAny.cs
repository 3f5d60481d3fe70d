// packetsmith:file json
// packetsmith:file any
using System.Collections;
using System.Collections.Generic;

namespace Packets.Runtime
{
    /// <summary>Reads and writes <c>any</c> values as JSON, which has no bytes and no NaN or infinity.</summary>
    internal static class JsonAny
    {
        internal static object Read(ref JsonReader reader)
        {
            switch (reader.PeekKind())
            {
                case LooseKind.Bool:
                    return reader.ReadBool();
                case LooseKind.String:
                    return reader.ReadString();
                case LooseKind.List:
                    return ReadList(ref reader);
                case LooseKind.Map:
                    return ReadMap(ref reader);
                default:
                    return reader.TryReadNull() ? null : reader.ReadBoxedNumber();
            }
        }

        /// <summary>In an embedded map, keys may be integers.</summary>
        internal static void Write(OutputBuffer output, object value, bool embedded = false)
        {
            switch (LooseValues.Classify(value, out long integer, out double number))
            {
                case LooseKind.Null:
                    JsonWriter.WriteNull(output);
                    break;
                case LooseKind.Bool:
                    JsonWriter.WriteBool(output, (bool)value);
                    break;
                case LooseKind.Integer:
                    JsonWriter.WriteInteger(output, integer);
                    break;
                case LooseKind.Float:
                    JsonWriter.WriteDouble(output, double.IsFinite(number) ? number : throw NotInJson(number));
                    break;
                case LooseKind.String:
                    JsonWriter.WriteString(output, (string)value);
                    break;
                case LooseKind.Bytes:
                    throw NotInJson("bytes");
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

        private static PacketException NotInJson(object found) => Faults.WrongType("a value that JSON can hold", found);

        private static List<object> ReadList(ref JsonReader reader)
        {
            ItemCursor cursor = reader.BeginList();
            var list = new List<object>();
            while (reader.NextItem(ref cursor))
            {
                try
                {
                    list.Add(Read(ref reader));
                }
                catch (PacketException error) when (error.At(list.Count))
                {
                    throw;
                }
            }

            return list;
        }

        private static Dictionary<string, object> ReadMap(ref JsonReader reader)
        {
            ItemCursor cursor = reader.BeginMap();
            var map = new Dictionary<string, object>(MapKeys.Comparer);
            while (reader.NextItem(ref cursor))
            {
                string key = reader.ReadString();
                reader.EndKey();
                try
                {
                    map[key] = Read(ref reader);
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
            JsonWriter.BeginList(output, list.Count);
            for (int index = 0; index < list.Count; index++)
            {
                JsonWriter.Separate(output);
                try
                {
                    Write(output, list[index], embedded);
                }
                catch (PacketException error) when (error.At(index))
                {
                    throw;
                }
            }

            JsonWriter.EndList(output);
        }

        private static void WriteMap(OutputBuffer output, Dictionary<string, object> map, bool embedded)
        {
            JsonWriter.BeginMap(output, map.Count);
            foreach (KeyValuePair<string, object> entry in SortedEntries.Of(map))
            {
                JsonWriter.Separate(output);
                JsonWriter.WriteString(output, entry.Key);
                JsonWriter.EndKey(output);
                try
                {
                    Write(output, entry.Value, embedded);
                }
                catch (PacketException error) when (error.At(entry.Key))
                {
                    throw;
                }
            }

            JsonWriter.EndMap(output);
        }
    }
}

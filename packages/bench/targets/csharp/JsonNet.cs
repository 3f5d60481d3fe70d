using System;
using System.IO;
using System.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Bson;

internal static partial class Program
{
    /// <summary>Measures Json.NET with one serializer, in JSON and in BSON, which is its binary keyed format.</summary>
    static partial void MeasureJsonNet<T>(string shape, T value)
    {
        var serializer =
            JsonSerializer.Create(new JsonSerializerSettings { DateParseHandling = DateParseHandling.None });
        var stream = new MemoryStream();
        var text = new StreamWriter(stream, new UTF8Encoding(false));
        Func<T, JsonWriter, byte[]> encode = (plain, writer) =>
        {
            stream.SetLength(0);
            serializer.Serialize(writer, plain);
            writer.Flush();
            return stream.ToArray();
        };
        Harness.Codec(
            shape + "/json/Json.NET",
            value,
            plain => encode(plain, new JsonTextWriter(text)),
            bytes => serializer.Deserialize<T>(new JsonTextReader(new StringReader(Encoding.UTF8.GetString(bytes)))));
        Harness.Codec(
            shape + "/msgpack/Json.NET-BSON",
            value,
            plain => encode(plain, new BsonWriter(stream)),
            bytes => serializer.Deserialize<T>(new BsonReader(new MemoryStream(bytes), false, DateTimeKind.Utc)));
    }
}

using System;
using System.IO;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;

/// <summary>
/// Relays packets through generated code. It names Packets in full, since a schema can take any name.
/// </summary>
internal static class Testee
{
    private const string NoSuchCall = "wrong_format::";

    internal static string Hex(byte[] bytes) => BitConverter.ToString(bytes).Replace("-", "").ToLowerInvariant();

    internal static string Word(byte[] bytes) => bytes.Length == 0 ? "-" : Hex(bytes);

    internal static string CodeOf(Packets.PacketException error) =>
        Regex.Replace(error.Code.ToString(), "(?<=.)[A-Z]", "_$0").ToLowerInvariant();

    private static void Main()
    {
        var input = new StreamReader(Console.OpenStandardInput());
        var output = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        for (string line = input.ReadLine(); line != null; line = input.ReadLine())
        {
            output.Write(Answer(new TesteeRequest(line)) + "\n");
        }
    }

    private static string Answer(TesteeRequest request)
    {
        // packetsmith:if frames
        if (request.Verb == "stream")
        {
            return TesteeStream.Relay(request);
        }

        // packetsmith:end
        string stage = "read";
        try
        {
            TesteeCalls calls = request.PacketIndex < 0
                ? TesteeCalls.Dispatching
                : TesteeTable.Rows[request.PacketIndex];
            Packets.DataPacket packet = calls.ReaderFor(request)?.Invoke(request);
            if (packet == null)
            {
                return "error read " + NoSuchCall;
            }

            if (request.Verb == "validate")
            {
                return "violations" + string.Concat(packet.Validate().Select(fault => " " + Describe(fault)));
            }

            stage = "write";
            calls = Array.Find(TesteeTable.Rows, row => row.Path == packet.Type);
            byte[] bytes = calls.WriterFor(request)?.Invoke(packet, request);
            return bytes == null ? "error write " + NoSuchCall : "ok " + Word(bytes);
        }
        catch (Packets.PacketException error)
        {
            return $"error {stage} {Describe(error)}";
        }
    }

    private static string Describe(Packets.PacketException error) =>
        $"{CodeOf(error)}:{Hex(Encoding.UTF8.GetBytes(error.Path))}:{Hex(Encoding.UTF8.GetBytes(error.Rule))}";
}

using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Threading;
using Packets;

internal static class EnvironmentTests
{
    private const string Json =
        "{\"packetType\":\"/t/Bag\",\"count\":-1234,\"at\":\"2024-03-15T05:00:00Z\","
        + "\"loose\":{\"I\":-1234.5,\"a\":1e+21,\"i\":{\"-7\":true}}}";

    public static void IgnoresTheCultureAndTheTimeZone()
    {
        Expect.Equal(new TimeSpan(5, 30, 0), TimeZoneInfo.Local.BaseUtcOffset);
        foreach (string name in new[] { "tr-TR", "de-DE", "th-TH" })
        {
            var culture = new CultureInfo(name);
            culture.NumberFormat.NegativeSign = "\u2212";
            CultureInfo.CurrentCulture = culture;
            Expect.Equal(Json, Sample().ToJson());
            Expect.Equal(Json, Bag.FromJson(Json).ToJson());
            PacketException fault = new Reading("a", -2.5f, Mode.Run).Validate()[0];
            Expect.Equal("level: expected at least -1.5, found -2.5", fault.Message);
            Expect.Fault(PacketErrorCode.WrongType, "by_id[-1]", () => Bag.FromJson("{\"by_id\":{\"-1\":0}}"));
        }
    }

    public static void WorksFromSeveralThreads()
    {
        int relayed = 0;
        List<Thread> threads = Enumerable.Range(0, 4).Select(number => new Thread(() =>
        {
            Bag bag = Sample();
            for (int round = 0; round < 1000; round++)
            {
                bag.Text = new string((char)('a' + number), round % 50);
                Expect.Equal(bag.ToJson(), Bag.FromFrame(bag.ToFrame(Expect.Formats[round % 3])).ToJson());
                Interlocked.Increment(ref relayed);
            }
        })).ToList();
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        Expect.Equal(4000, relayed);
    }

    private static Bag Sample() => new Bag
    {
        Count = -1234,
        At = new DateTimeOffset(2024, 3, 15, 5, 0, 0, TimeSpan.Zero).ToLocalTime(),
        Loose = new Dictionary<string, object>
        {
            ["i"] = new Dictionary<int, bool> { [-7] = true },
            ["a"] = 1e21,
            ["I"] = -1234.5,
        },
    };
}

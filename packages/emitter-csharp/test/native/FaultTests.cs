using System;
using System.Collections.Generic;
using System.Linq;
using Packets;
using static Packets.PacketErrorCode;

internal static class FaultTests
{
    public static void RefusesAnUnsetField()
    {
        Expect.Unwritable(Missing, "name", new Reading { Mode = Mode.Idle });
        Expect.Unwritable(Missing, "readings[\"k\"].name", new Node { Readings = { ["k"] = new Reading() } });
        Expect.Equal(0, new Node { Children = null }.Children.Count);
    }

    public static void RefusesNullElements()
    {
        Expect.Unwritable(WrongType, "words[1]", new Bag { Words = new List<string> { "a", null } });
        Expect.Unwritable(WrongType, "children[0]", new Node { Children = { null } });
    }

    public static void RefusesLoneSurrogates()
    {
        Expect.Unwritable(WrongType, "text", new Bag { Text = "a\ud800" });
        Expect.Unwritable(WrongType, "text", new Bag { Text = new string('x', 5000) + "\udc00" });
        Expect.Unwritable(WrongType, "loose", new Bag { Loose = new Dictionary<string, object> { ["\ud800"] = 1 } });
        Expect.Fault(WrongType, "name", () => new Reading("\ud800", 0, Mode.Run).ToBinary(BinaryLayout.Packed));
        Expect.Fault(Malformed, "", () => Bag.FromJson("{\"count\":1,\"text\":\"\ud800\"}"));
    }

    public static void RefusesWhatATypeCannotHold()
    {
        Expect.Unwritable(OutOfRange, "clock", new Bag { Clock = TimeSpan.FromDays(1) });
        Expect.Unwritable(OutOfRange, "clock", new Bag { Clock = new TimeSpan(-1) });
        Expect.Unwritable(OutOfRange, "count", new Bag { Count = 1L << 53 });
        Expect.Unwritable(UnknownEnum, "mode", new Reading { Name = "a" });
        Expect.Unwritable(Limit, "name", new Reading("ééééé", 0, Mode.Run));
        Expect.Fault(WrongFormat, "", () => new Bag().ToBinary(BinaryLayout.Packed));
    }

    public static void FloorsTimesToMicroseconds()
    {
        var bag = new Bag
        {
            At = DateTimeOffset.UnixEpoch.AddTicks(-1),
            Local = DateTimeOffset.MaxValue,
            Clock = new TimeSpan(19),
        };
        Expect.Equal(
            "{\"packetType\":\"/t/Bag\",\"count\":0,\"at\":\"1969-12-31T23:59:59.999999Z\","
            + "\"local\":\"9999-12-31T23:59:59.999999Z\",\"clock\":\"00:00:00.000001\"}",
            bag.ToJson());
    }

    public static void RefusesForeignValues()
    {
        Expect.Unwritable(WrongType, "extra[1]", new Bag { Extra = new object[] { 1, 2.5m } });
        Expect.Unwritable(WrongType, "extra", new Bag { Extra = Mode.Run });
        Expect.Unwritable(WrongType, "extra", new Bag { Extra = new Dictionary<int, int> { [1] = 2 } });
        Expect.Unwritable(WrongType, "left", new Node { Left = new Impostor() });
        Expect.Fault(WrongType, "extra", () => new Bag { Extra = double.NaN }.ToJson());
    }

    public static void TakesIntegerKeysInAnEmbeddedMap()
    {
        var inner = new Dictionary<int, sbyte[]> { [9] = new sbyte[] { -1 }, [10] = null };
        Expect.Equal(
            "{\"packetType\":\"/t/Bag\",\"count\":0,\"loose\":{\"a\":{\"10\":null,\"9\":[-1]}}}",
            new Bag { Loose = new Dictionary<string, object> { ["a"] = inner } }.ToJson());
    }

    public static void SurvivesCyclicData()
    {
        var node = new Node();
        node.Left = node;
        node.Children.Add(node);
        Expect.Unwritable(Limit, null, node);
        Expect.Equal(Limit, node.Validate().Single().Code);

        var list = new List<object>();
        list.Add(list);
        Expect.Unwritable(Limit, null, new Bag { Extra = list });
    }

    public static void ListsEveryViolationInOrder()
    {
        var node = new Node();
        node.Readings["b"] = new Reading("", -2, Mode.Run);
        node.Readings["a"] = new Reading { Level = -3 };
        Expect.Equal(
            "Missing readings[\"a\"].name |Invalid readings[\"a\"].level min|Invalid readings[\"b\"].level min|"
            + "Invalid readings[\"b\"] named",
            string.Join("|", node.Validate().Select(fault => $"{fault.Code} {fault.Path} {fault.Rule}")));
        Expect.Equal("readings[\"a\"].level: expected at least -1.5, found -3", node.Validate()[1].Message);
        Expect.Equal(0, Expect.Sample().Validate().Count);
    }

    public static void TakesTheCallersLimits()
    {
        string json = new Bag { Text = "four" }.ToJson();
        var options = new ReadOptions { Limits = new SecurityLimits { MaxStringLength = 3 } };
        Expect.Fault(Limit, "text", () => Bag.FromJson(json, options));
        SecurityLimits.Default.MaxStringLength = 3;
        Expect.Equal("four", Bag.FromJson(json, new ReadOptions { Limits = SecurityLimits.Default }).Text);
        Expect.Throws<ArgumentOutOfRangeException>(() => options.Limits.MaxDepth = 257);
        Expect.Throws<FormatException>(() => Bag.FromJson("{"));
    }

    public static void SpreadsKeysThatWouldCollide()
    {
        // The platform hashes a long as the XOR of its halves, so all of these would share one bucket.
        var keys = Enumerable.Range(1, 100).Select(half => ((long)half << 32) + half).ToList();
        Bag bag = Bag.FromMsgPack(new Bag { ById = keys.ToDictionary(key => key, key => true) }.ToMsgPack());
        Expect.Equal(true, keys.Select(bag.ById.Comparer.GetHashCode).Distinct().Count() > 90);
    }

    private sealed class Impostor : IShape
    {
        public TResult AcceptVisitor<TResult>(IShapeVisitor<TResult> visitor) => default(TResult);
    }
}

using System;
using System.Collections.Generic;
using Packets;
using static Packets.PacketErrorCode;
using static Packets.PacketValidator;

internal static class ValidatorTests
{
    public static void ChecksNumbers()
    {
        Expect.Equal(5, ValidateInt((byte)5, "n"));
        Expect.Equal(5, ValidateInt(5.0, "n"));
        Refuses(WrongType, "n", () => ValidateInt("5", "n"));
        Refuses(WrongType, "n", () => ValidateInt(5.5, "n"));
        Refuses(Missing, "n", () => ValidateInt(null, "n"));
        Refuses(OutOfRange, "n", () => ValidateInt(ulong.MaxValue, "n"));
        Refuses(OutOfRange, "n", () => ValidateInt(1L << 31, "n", SecurityLimits.Strict));
        Refuses(Invalid, "n", () => ValidateInt(5, "n", min: 6));
        Expect.Equal(5.0, ValidateFloat(5, "x"));
        Refuses(Invalid, "x", () => ValidateFloat(double.NaN, "x", max: 1));
        Refuses(Invalid, "x", () => ValidateFloat(double.NaN, "x", allowNaN: false));
        Refuses(Invalid, "x", () => ValidateFloat(float.NegativeInfinity, "x", allowInfinity: false));
    }

    public static void ChecksSizesAndElements()
    {
        Expect.Equal("\ud83d\ude80", ValidateString("\ud83d\ude80", "s", maxLength: 1));
        Refuses(Invalid, "s", () => ValidateString("", "s", SecurityLimits.Strict, minLength: 1));
        Refuses(Limit, "l", () => ValidateList<int>(new int[1001], "l", SecurityLimits.Strict));
        Refuses(WrongType, "l[1]", () => ValidateList<string>(new object[] { "a", 1 }, "l"));
        Expect.Equal(2, ValidateList<object>(new object[] { "a", null }, "l").Count);

        var data = new Dictionary<string, object> { ["a"] = 1, ["b"] = null };
        Expect.Equal(1, ValidateMap<string, object>(data, "m")["a"]);
        Refuses(WrongType, "m[\"b\"]", () => ValidateMap<string, int>(data, "m"));
        ValidateRequiredFields(data, new[] { "a" }, "Order");
        Refuses(Missing, "b", () => ValidateRequiredFields(data, new[] { "a", "b" }, "Order"));
    }

    private static void Refuses(PacketErrorCode code, string field, Action check) =>
        Expect.Equal(field, ((ValidationException)Expect.Fault(code, field, check)).FieldName);
}

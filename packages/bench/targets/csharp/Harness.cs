using System;
using System.Diagnostics;
using System.Globalization;

/// <summary>Times operations, and prints the lines that the driver gathers.</summary>
internal static class Harness
{
    private const int Rounds = 5;

    private static readonly string Filter = Environment.GetEnvironmentVariable("BENCH_FILTER") ?? "";

    private static readonly double Seconds =
        double.Parse(Environment.GetEnvironmentVariable("BENCH_SECONDS") ?? "0.3", CultureInfo.InvariantCulture);

    /// <summary>Measures a codec both ways, after checking that a value comes back as the same bytes.</summary>
    internal static void Codec<T>(string name, T value, Func<T, byte[]> encode, Func<byte[], T> decode)
    {
        if (!IsWanted(name + "/encode") && !IsWanted(name + "/decode"))
        {
            return;
        }

        byte[] bytes = encode(value);
        if (!encode(decode(bytes)).AsSpan().SequenceEqual(bytes))
        {
            throw new InvalidOperationException(name + " does not round-trip");
        }

        Measure(name + "/encode", bytes.Length, () => encode(value));
        Measure(name + "/decode", bytes.Length, () => decode(bytes));
    }

    internal static void Measure(string name, int wireBytes, Action operation)
    {
        if (!IsWanted(name))
        {
            return;
        }

        // Doubling up to a round's length also warms up the JIT, the pools and the caches.
        operation();
        long count = 1;
        while (Time(operation, count) < Seconds / Rounds / 1.5)
        {
            count *= 2;
        }

        var rounds = new double[Rounds];
        GC.Collect();
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        for (int round = 0; round < Rounds; round++)
        {
            rounds[round] = Time(operation, count) * 1e9 / count;
        }

        allocated = (GC.GetAllocatedBytesForCurrentThread() - allocated) / (Rounds * count);
        Array.Sort(rounds);
        Console.WriteLine(FormattableString.Invariant(
            $"result {name.Replace('/', ' ')} {rounds[Rounds / 2]:F1} {wireBytes} {allocated} B"));
    }

    private static bool IsWanted(string name) => name.Contains(Filter);

    private static double Time(Action operation, long count)
    {
        long start = Stopwatch.GetTimestamp();
        for (long index = 0; index < count; index++)
        {
            operation();
        }

        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
    }
}

using System;
using Packets;

/// <summary>Runs the group of tests that the argument names. A failure is an exception.</summary>
internal static class Program
{
    private static void Main(string[] arguments)
    {
        if (arguments[0] == "RelayFloats")
        {
            Console.Write(Floats.FromJson(Console.In.ReadToEnd()).ToJson());
            return;
        }

        foreach (var test in Type.GetType(arguments[0], throwOnError: true).GetMethods())
        {
            if (test.IsStatic)
            {
                test.Invoke(null, null);
                Console.WriteLine(test.Name);
            }
        }
    }
}

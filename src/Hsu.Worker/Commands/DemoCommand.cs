using System.CommandLine;

namespace Hsu.Worker.Commands;

internal static class DemoCommand
{
    public static Command Create() =>
        new HsuCommand("demo", "Not built yet.", (_, _) => throw new NotSupportedException("Not built yet."));
}

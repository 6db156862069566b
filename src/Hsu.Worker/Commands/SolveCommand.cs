using System.CommandLine;

namespace Hsu.Worker.Commands;

internal static class SolveCommand
{
    public static Command Create() =>
        new HsuCommand("solve", "Not built yet.", (_, _) => throw new NotSupportedException("Not built yet."));
}

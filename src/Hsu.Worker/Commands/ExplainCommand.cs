using System.CommandLine;

namespace Hsu.Worker.Commands;

internal static class ExplainCommand
{
    public static Command Create() =>
        new HsuCommand("explain", "Not built yet.", (_, _) => throw new NotSupportedException("Not built yet."));
}

using System.CommandLine;

namespace Hsu.Worker.Commands;

internal static class ImportCommand
{
    public static Command Create() =>
        new HsuCommand("import", "Not built yet.", (_, _) => throw new NotSupportedException("Not built yet."));
}

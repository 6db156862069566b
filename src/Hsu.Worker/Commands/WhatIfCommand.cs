using System.CommandLine;

namespace Hsu.Worker.Commands;

internal static class WhatIfCommand
{
    public static Command Create() =>
        new HsuCommand("what-if", "Not built yet.", (_, _) => throw new NotSupportedException("Not built yet."));
}

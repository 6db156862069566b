using System.Runtime.CompilerServices;
using System.Text;
using Hsu.Worker.Commands;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Tests;

/// <summary>Runs commands inside the tests' process, which saves each of them a second of compiling.</summary>
internal static class InProcessCommands
{
    private static readonly AsyncLocal<Stream> Output = new();
    private static readonly AsyncLocal<Stream> Errors = new();

    [ModuleInitializer]
    internal static void Install()
    {
        Console.SetOut(new Diverted(Output, Console.Out));
        Console.SetError(new Diverted(Errors, Console.Error));
        HsuCli.InProcess = (cli, input, arguments) =>
            Task.Run(() => RunAsync(cli, input, arguments)).WaitAsync(Wait.Deadline);
    }

    private static async Task<Outcome> RunAsync(HsuCli cli, byte[] input, string[] arguments)
    {
        using Kept output = new(), errors = new();
        (Output.Value, Errors.Value) = (output, errors);
        Shell.Current = new Shell(
            () => new MemoryStream(input), () => output, cli.Folder.Path,
            cli.Environment.Where(variable => variable.Value is not null)
                .ToDictionary(variable => variable.Key.Replace("__", ":"), variable => variable.Value));
        int exitCode = await Cli.RunAsync(arguments);
        return new Outcome(exitCode, output.Text, errors.Text);
    }

    /// <summary>Stays open when a command closes it, as a standard stream does.</summary>
    private sealed class Kept : MemoryStream
    {
        public string Text => Encoding.UTF8.GetString(ToArray());

        [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "CA2215", Justification = "It holds only memory.")]
        protected override void Dispose(bool disposing)
        {
        }
    }

    /// <summary>Sends the console's text to the stream of the command that writes it, and all other text on.</summary>
    private sealed class Diverted(AsyncLocal<Stream> ofCommand, TextWriter console) : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void Write(string? value)
        {
            if (ofCommand.Value is { } stream)
            {
                stream.Write(Encoding.GetBytes(value ?? ""));
            }
            else
            {
                console.Write(value);
            }
        }
    }
}

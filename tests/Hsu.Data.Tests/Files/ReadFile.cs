using System.IO.Compression;
using System.Text;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using Hsu.Worker.Terminal;

namespace Hsu.Data.Tests.Files;

/// <summary>Everything that the reader makes of a file.</summary>
internal sealed record ReadFile(List<object?[]> Rows, IReadOnlyList<string> Notices, IReadOnlyList<string> Warnings)
{
    public const string PairKeys = "product;vendor;buyer";
    public const string LotKeys = "product;vendor;buyer;lot_ref";

    static ReadFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The last column of each row.</summary>
    public IEnumerable<object?> Last => Rows.Select(row => row[^1]);

    /// <summary>The findings as the terminal prints them.</summary>
    public static string[] Said(IEnumerable<Finding> findings) => [.. findings.Select(TerminalWording.Instance.Say)];

    public static byte[] Encoded(string text, string encoding) => Encoding.GetEncoding(encoding).GetBytes(text);

    public static byte[] Gzipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            packer.Write(bytes);
        }

        return packed.ToArray();
    }

    public static Task<ReadFile> OfAsync(string text, Layout? layout = null, ReadOptions? options = null) =>
        OfAsync(Encoding.UTF8.GetBytes(text), layout, options);

    public static async Task<ReadFile> OfAsync(byte[] bytes, Layout? layout = null, ReadOptions? options = null)
    {
        using var file =
            await TableFile.OpenAsync(new MemoryStream(bytes), "file", layout ?? InputTables.Pairs, options);
        var faults = new FaultList(file.Name);
        List<object?[]> rows = [.. file.Records(faults, null, default).Select(record => record.Values)];
        file.Accept(faults);
        return new ReadFile(rows, Said(file.Notices), Said(file.Warnings));
    }

    /// <summary>Reads pairs that have one column beside their keys.</summary>
    public static Task<ReadFile> ColumnAsync(string title, string[] cells, ReadOptions? options = null) => OfAsync(
        $"{PairKeys};{title}\n{string.Concat(cells.Select((cell, i) => $"P{i};V;B;{cell}\n"))}",
        InputTables.Pairs, options);

    public static Task<ReadFile> DatesAsync(string[] cells, ReadOptions? options = null) => OfAsync(
        $"{LotKeys};inspected_on\n{string.Concat(cells.Select((cell, i) => $"P;V;B;L{i};{cell}\n"))}",
        InputTables.Inspections,
        options);

    /// <summary>Asserts that the work is refused with a message that holds every part.</summary>
    public static async Task<string> RefusedAsync(Task work, params string[] parts)
    {
        var fault = await Assert.ThrowsAnyAsync<UsageException>(() => work);
        string message =
            fault is RefusalException refusal
                ? string.Join('\n', TerminalWording.Instance.Lines(refusal))
                : fault.Message;
        Assert.True(parts.All(message.Contains), $"Expected [{string.Join("] [", parts)}] in: {message}");
        return message;
    }
}

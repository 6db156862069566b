using System.IO.Compression;
using Hsu.Data.Files;
using Hsu.Data.Inputs;
using static Hsu.Data.Tests.Files.ReadFile;

namespace Hsu.Data.Tests.Files;

public class TextFileTests
{
    private const string Header = $"{PairKeys};annual_demand";
    private const string Clean = $"{Header}\n00417;Müller Söhne;B;1200\nTotal;V;B;5\n";

    private static readonly object?[][] Expected = [["00417", "Müller Söhne", "B", 1200d], ["Total", "V", "B", 5d]];

    public static TheoryData<string> Shapes =>
    [
        Clean,
        Clean.TrimEnd(),
        Clean.Replace("\n", "\r\n"),
        Clean.Replace("\n", "\r"),
        Clean.Replace(';', ','),
        Clean.Replace(';', '\t'),
        Clean.Replace(';', '|'),
        Clean.Replace(";", " ; "),
        Clean.Replace("\n", ";\n"),
        Clean.Replace("1200\n", "1200;\n").Replace("5\n", "5;\n"),
        Clean.Replace("demand\n", "demand;\n"),
        Clean.Replace("\n", "\n\n  \n;;;\n"),
        Clean.Replace(";", ";;"),
        Clean.Replace("00417", "=\"00417\""),
        Clean.Replace("00417", "\"00417\0\0\""),
        Clean.Replace("Müller ", "Mu\u0308ller\u00a0"),
        Clean.Replace("annual_demand", "\"Annual\nDemand (units/year)\""),
        Clean.Replace("\n00417", "\n;;;units a year\n00417"),
        Clean.Replace("\nTotal", $"\n\ufeff{Header}\nTotal"),
        $"sep=;\n{Clean}",
        $"\"Q1\" plan, by product, vendor, and more\nVendor;All\n\n{Clean}\u001a",
        "ANNUAL DEMAND;Buyer;Vendor;Product\n1200;B;Müller Söhne;00417\n5;B;V;Total",
    ];

    [Theory]
    [MemberData(nameof(Shapes))]
    public async Task An_ordinary_file_reads_like_a_clean_one(string text)
    {
        var file = await OfAsync(text);
        Assert.Equal(Expected, file.Rows);
        Assert.Empty(file.Notices);
    }

    [Theory]
    [InlineData("utf-8", "\ufeff")]
    [InlineData("utf-16", "\ufeff")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16BE", "\ufeff")]
    [InlineData("utf-32", "\ufeff")]
    [InlineData("windows-1252", "")]
    public async Task The_encoding_is_detected(string encoding, string mark) =>
        Assert.Equal(Expected, (await OfAsync(Encoded(mark + Clean, encoding))).Rows);

    [Fact]
    public async Task One_accent_at_the_end_of_a_long_file_decides_its_encoding()
    {
        string text = $"{Header}\n{string.Concat(Enumerable.Repeat("P;V;B;1\n", 20_000))}Café;V;B;1";
        var file = await OfAsync(Encoded(text, "windows-1252"));
        Assert.Equal("Café", file.Rows[^1][0]);
        Assert.Contains("line 20002", Assert.Single(file.Notices));
    }

    [Theory]
    [InlineData("windows-1251", "Подшипник")]
    [InlineData("shift_jis", "ベアリング")]
    public async Task Another_code_page_needs_the_option(string encoding, string product)
    {
        byte[] bytes = Encoded($"{Header}\n{product};V;B;1", encoding);
        await RefusedAsync(OfAsync(bytes), "line 2", "--encoding");
        Assert.Equal(product, (await OfAsync(bytes, options: new() { Encoding = encoding })).Rows[0][0]);
    }

    [Fact]
    public Task Mixed_encodings_are_refused() => RefusedAsync(
        OfAsync([.. Encoded(Clean, "utf-8"), .. Encoded("Café;V;B;1", "windows-1252")]), "partly UTF-8", "line 4");

    [Theory]
    [InlineData("Total;;;1205")]
    [InlineData(";Grand total:;;1.205")]
    [InlineData("Summe;;;#REF!")]
    [InlineData("TOTAL;-;-;1205")]
    [InlineData(";;;1205")]
    [InlineData("(2 rows)")]
    public async Task A_totals_row_is_skipped_with_a_notice(string totals)
    {
        var file = await OfAsync($"{Clean}{totals}\n;;;\n");
        Assert.Equal(Expected, file.Rows);
        Assert.Equal(["Line 4 is a totals row, and is skipped."], file.Notices);
    }

    [Theory]
    [InlineData("Oil;Total;;5\n", "line 4, buyer: the cell is empty")]
    [InlineData(";;;5\nP;V;B;1", "line 4, product: the cell is empty")]
    [InlineData("P;V", "line 4: the row has 2 cells")]
    [InlineData("P;V;B;1;5\n", "line 4: the row has 5 cells")]
    [InlineData("\"P;V;B;1\nQ;V;B;2\n", "line 4: a quote in")]
    [InlineData("\"P;V;B;1\n\"Q\";V;B;2\n", "line 4: the quotes in")]
    [InlineData("\"two\nlines\";V;B;1\n\nQ;V;B;x", "line 7, annual_demand")]
    [InlineData("P\0Q;V;B;1", "\"P\\u0000Q\" holds a control character")]
    [InlineData("\u001b[31mP;V;B;1", "\"\\u001b[31mP\" holds a control character")]
    [InlineData("4,00638E+12;V;B;1", "a spreadsheet has rounded")]
    [InlineData("#N/A;V;B;1", "spreadsheet's error")]
    public Task A_broken_row_is_refused(string rest, string fault) => RefusedAsync(OfAsync(Clean + rest), fault);

    [Fact]
    public Task An_unquoted_thousands_comma_cannot_shift_cells_into_an_empty_column() => RefusedAsync(
        OfAsync("product,vendor,buyer,annual_demand,pack_size\nP,V,B,1,500,\nQ,V,B,900,"), "line 2: the row has 6");

    [Fact]
    public async Task An_inch_mark_is_text() =>
        Assert.Equal("Pipe 5\" long", (await OfAsync($"{Header}\nPipe 5\" long;V;B;1\nQ;V;B;2")).Rows[0][0]);

    [Fact]
    public async Task Faults_are_listed_up_to_a_stated_number()
    {
        string message = await RefusedAsync(
            ColumnAsync("setup_cost", [.. Enumerable.Repeat("x", 1500)]), "1,500 faults", "first 20", "line 21,");
        Assert.Equal(21, message.Split('\n').Length);
    }

    [Fact]
    public async Task The_limits_refuse()
    {
        await RefusedAsync(OfAsync($"{Header}\n{new string('é', 401)};V;B;1"), "802 bytes", "limit is 800");
        await RefusedAsync(OfAsync($"{Header};note\nP;V;B;1;{new string('x', 40_000)}"), "limit is 32,767");
        await RefusedAsync(OfAsync($"{Clean}\"{new string('x', 3 << 20)}"), "line 4", "limit of 1 MB");
        await RefusedAsync(OfAsync(Header + string.Concat(Enumerable.Repeat(";x", 2000))), "limit is 1,000");
    }

    [Fact]
    public async Task What_is_no_table_is_refused()
    {
        await RefusedAsync(OfAsync(" \n"), "is empty");
        await RefusedAsync(OfAsync([0x89, 0x50, 8, 0, 1, 2, 0xFF]), "neither text nor");
        await RefusedAsync(OfAsync([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1]), "ordinary .xlsx");
        await RefusedAsync(OfAsync("<html><table><tr><td>product</td></tr></table></html>"), "a web page");
    }

    [Fact]
    public async Task A_stream_that_cannot_seek_is_read_like_a_file()
    {
        using var packed = new MemoryStream(Gzipped(Encoded(Clean, "windows-1252")));
        using var pipe = new GZipStream(packed, CompressionMode.Decompress);
        using var file = await TableFile.OpenAsync(pipe, "pipe", InputTables.Pairs);
        Assert.Equal(Expected, file.Records(new FaultList("pipe"), null, default).Select(record => record.Values));
    }

    [Fact]
    public async Task Gzip_is_unpacked_unless_it_is_cut_short_or_swells()
    {
        byte[] packed = Gzipped(Encoded(Clean, "utf-8"));
        Assert.Equal(Expected, (await OfAsync(packed)).Rows);
        Assert.Equal([.. Expected, .. Expected], (await OfAsync([.. packed, .. packed])).Rows);

        await Assert.AllAsync(
            Enumerable.Range(2, packed.Length - 2), cut => RefusedAsync(OfAsync(packed[..cut]), "cut short"));
        await RefusedAsync(OfAsync(Gzipped(new byte[30 << 20])), "limit of 1,024 MB or 200 times its size");
    }
}

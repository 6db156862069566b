namespace Hsu.Worker.Tests.Files;

public sealed class SolveSharesTests
{
    [Fact]
    public async Task The_active_vendors_of_an_item_divide_its_demand_as_in_a_run()
    {
        using var hsu = new HsuCli();
        string[] paper =
            [.. File.ReadLines(Repository.PathOf("samples/paper.csv")).Select(line => line.Split(',', 4)[3])];
        string[] pairs =
            ["bolt,A,X,70,true", "nut,A,X,,true", "bolt,B,X,30,true", "bolt,C,X,,true", "bolt,D,X,9,false"];
        string file = hsu.Folder.Write(
            "pairs.csv",
            $"product,vendor,buyer,demand_share,active,{paper[0]}\n"
            + string.Concat(pairs.Select(pair => $"{pair},{paper[1]}\n")));

        var rows = (await hsu.RunAsync("solve", file, "--format", "json")).Json();

        Assert.Equal(
            [715.0656, 790.9983, 517.3029],
            rows[..3].Select(row => Math.Round(row.GetProperty("delivery_qty").GetDouble(), 4)));
        Assert.Equal("no_demand", rows[3].GetProperty("code").GetString());
    }
}

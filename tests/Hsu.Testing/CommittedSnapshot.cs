using Xunit;

namespace Hsu.Testing;

/// <summary>Holds a public surface to a committed file, so that no change to it passes unseen.</summary>
public static class CommittedSnapshot
{
    /// <summary>
    /// With <c>HSU_UPDATE_SNAPSHOTS=1</c> it adds new lines to the file, and still fails, so that CI cannot pass that
    /// way. It never drops or changes a line.
    /// </summary>
    public static void Verify(string file, string actual) => Verify(
        file, actual, mayAdd: Environment.GetEnvironmentVariable("HSU_UPDATE_SNAPSHOTS") == "1");

    public static void Verify(string file, string actual, bool mayAdd)
    {
        string path = Repository.PathOf(file);
        string committed = File.Exists(path) ? File.ReadAllText(path) : "";
        actual = actual.ReplaceLineEndings("\n").TrimEnd() + "\n";
        if (actual == committed)
        {
            return;
        }

        string[] before = committed.Split('\n'), after = actual.Split('\n');
        if (FirstLost(before, after) is { } lost)
        {
            Assert.Fail(
                $"{file} would lose this line, and what is released must keep working:\n{lost}\n" +
                "If the line was added since the last release, delete it from the file by hand.");
        }

        if (mayAdd)
        {
            File.WriteAllText(path, actual);
        }

        Assert.Fail(
            $"{file} lacks these lines. Run the tests with HSU_UPDATE_SNAPSHOTS=1, and commit the file.\n" +
            string.Join('\n', after.Except(before).Take(40)));
    }

    /// <summary>The first line that does not come again in its place, whatever was added in between.</summary>
    private static string? FirstLost(string[] before, string[] after)
    {
        int next = 0;
        return before.Where(line => line.Length > 0)
            .FirstOrDefault(line => (next = Array.IndexOf(after, line, next) + 1) == 0);
    }
}

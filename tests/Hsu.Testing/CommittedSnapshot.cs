using Xunit;

namespace Hsu.Testing;

/// <summary>Holds a public surface to a committed file, so that no change to it passes unseen.</summary>
public static class CommittedSnapshot
{
    /// <summary>
    /// With <c>HSU_UPDATE_SNAPSHOTS=1</c> it rewrites the file, and still fails, so that CI cannot pass that way.
    /// </summary>
    public static void Verify(string file, string actual)
    {
        string path = Repository.PathOf(file);
        string committed = File.Exists(path) ? File.ReadAllText(path) : "";
        actual = actual.ReplaceLineEndings("\n").TrimEnd() + "\n";
        if (actual == committed)
        {
            return;
        }

        if (Environment.GetEnvironmentVariable("HSU_UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(path, actual);
        }

        string[] before = committed.Split('\n'), after = actual.Split('\n');
        Assert.Fail(
            $"{file} no longer matches. Released names must keep working. If the change only adds, run the tests " +
            "with HSU_UPDATE_SNAPSHOTS=1 and commit the file.\n" +
            string.Join('\n', before.Except(after).Select(line => $"- {line}")
                .Concat(after.Except(before).Select(line => $"+ {line}")).Take(40)));
    }
}

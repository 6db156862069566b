using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Hsu.Data.PrivateServer;

/// <summary>Finds the folder that holds PostgreSQL's server programs.</summary>
internal static partial class Binaries
{
    private const string Install =
        "Install the server (Debian or Ubuntu: \"sudo apt-get install postgresql\"; Fedora: \"sudo dnf install " +
        "postgresql-server\"; macOS: \"brew install postgresql@17\"), set Hsu:PostgresBinDirectory to its folder, or " +
        "set ConnectionStrings:Hsu to a server of your own.";

    /// <summary>Where distributions keep one folder for each major version.</summary>
    private static readonly (string Parent, string Pattern)[] Homes =
    [
        ("/usr/lib/postgresql", "*"),
        ("/usr", "pgsql-*"),
        ("/opt/homebrew/opt", "postgresql*"),
        ("/usr/local/opt", "postgresql*"),
    ];

    /// <param name="configured">The only folder to look in, where the user named one.</param>
    /// <param name="major">The version that existing data needs. Null takes the newest.</param>
    public static string Find(string? configured, int? major)
    {
        var found = (configured is null ? Candidates() : [Path.GetFullPath(configured)])
            .Where(folder => File.Exists(Path.Combine(folder, "initdb")) && File.Exists(Path.Combine(folder, "pg_ctl")))
            .Select(folder => (Folder: folder, Major: MajorVersion(folder)))
            .Where(binaries => major is null || binaries.Major == major)
            .OrderByDescending(binaries => binaries.Major);

        string where = configured is null ? "on this machine" : $"in Hsu:PostgresBinDirectory \"{configured}\"";
        return found.Select(binaries => binaries.Folder).FirstOrDefault() ?? throw new HsuException(major is null
            ? $"Hsu needs PostgreSQL's initdb and pg_ctl for its private server, and they are not {where}. {Install}"
            : $"The private server's data was made by PostgreSQL {major}, which is not {where}. Install that version " +
                "again, or set Hsu:PostgresBinDirectory to its folder.");
    }

    private static IEnumerable<string> Candidates() => Homes
        .Where(home => Directory.Exists(home.Parent))
        .SelectMany(home => Directory.EnumerateDirectories(home.Parent, home.Pattern))
        .Select(folder => Path.Combine(folder, "bin"))
        .Concat((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathRooted));

    private static int MajorVersion(string folder)
    {
        using var process = Process.Start(
            new ProcessStartInfo(Path.Combine(folder, "pg_ctl"), "--version") { RedirectStandardOutput = true })!;
        return int.TryParse(FirstNumber().Match(process.StandardOutput.ReadToEnd()).Value, out int major) ? major : 0;
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex FirstNumber();
}

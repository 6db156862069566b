using System.Text.RegularExpressions;

namespace Hsu.Worker.Tests.Upgrades;

/// <summary>A database as a released Hsu left it, restored from a dump that <c>scripts/dump-release</c> made.</summary>
internal sealed partial class Release(TestDatabase database, string[] roles) : IAsyncDisposable
{
    public const string Writer = "hsu_writer";
    public const string Reader = "hsu_reader";
    public const string Operator = "hsu_operator";
    public const string Planner = "hsu_planner";

    private static readonly string Folder = Repository.PathOf("tests/Hsu.Worker.Tests/Upgrades");

    public static TheoryData<string> Dumps =>
        [.. Directory.GetFiles(Folder, "format-*.sql").Select(file => Path.GetFileName(file))];

    public string[] Roles => roles;

    public TestDatabase Db => database;

    public static async Task<Release> RestoreAsync(string dump, TestServer? server = null)
    {
        string text = await File.ReadAllTextAsync(Path.Combine(Folder, dump));
        var db = await (server ?? await TestServer.Shared).CreateDatabaseAsync(migrated: false);
        var release = new Release(db, [.. CreatedRole().Matches(text).Select(role => role.Value)]);
        text = Regex.Replace(text, $@"\b({string.Join('|', release.Roles)})\b", role => release.Role(role.Value));
        var logins = release.Roles.Select(release.Role);
        await db.Server.AdministerAsync(
            text + string.Concat(logins.Select(role => $"alter role {role} login password '{db.Server.Password}';")) +
            $"grant usage on schema analysis to {TestServer.Owner};" +
            $"grant select on all tables in schema analysis to {TestServer.Owner}",
            db.Name);
        return release;
    }

    /// <summary>Roles belong to the whole server, so each restored database has them under names of its own.</summary>
    public string Role(string name) => $"{name}_{database.Name}";

    public string ConnectionAs(string role) => database.Server.ConnectionTo(database.Name, Role(role));

    public ValueTask DisposeAsync() => database.DisposeAsync();

    [GeneratedRegex(@"(?<=CREATE ROLE )\w+")]
    private static partial Regex CreatedRole();
}

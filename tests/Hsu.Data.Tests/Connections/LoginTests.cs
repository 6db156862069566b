using Npgsql;

namespace Hsu.Data.Tests.Connections;

/// <summary>The test server asks for SCRAM.</summary>
public sealed class LoginTests : DatabaseTest
{
    [Theory]
    [InlineData("scram-sha-256", true)]
    [InlineData("md5,scram-sha-256", true)]
    [InlineData("!password", true)]
    [InlineData("!password,!none", true)]
    [InlineData("none", false)]
    [InlineData("!scram-sha-256", false)]
    public async Task The_server_must_ask_for_a_login_that_require_auth_allows(string methods, bool isAllowed)
    {
        await using var database = new Database(Db.Url($"require_auth={methods}"));

        var fault = await Record.ExceptionAsync(() => database.RequireWritableAsync(CancellationToken.None));

        Assert.Equal(isAllowed ? null : typeof(NpgsqlException), fault?.GetType());
    }

    [Fact]
    public async Task A_password_is_normalised_as_the_server_does_it()
    {
        await Db.Server.AdministerAsync($"create role {Db.Name} login password 'pa²ß'");
        await using var database = new Database($"{Db.Server.ConnectionTo(Db.Name, Db.Name)};Password=pa²ß");

        Assert.Equal(Db.Name, await database.QueryFirstAsync<string>("select session_user::text", null, default));
    }
}

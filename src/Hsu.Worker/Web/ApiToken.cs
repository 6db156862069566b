using System.Security.Cryptography;
using System.Text;
using Hsu.Worker.Configuration;

namespace Hsu.Worker.Web;

internal static class ApiToken
{
    /// <summary>Compares hashes, in constant time, so that not even the token's length shows.</summary>
    public static bool Matches(Settings settings, string? offered) =>
        settings.ApiToken is { } token && CryptographicOperations.FixedTimeEquals(Hash(token), Hash(offered ?? ""));

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}

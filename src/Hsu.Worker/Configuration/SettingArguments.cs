using System.Text.RegularExpressions;
using Hsu.Data;

namespace Hsu.Worker.Configuration;

/// <summary>Parts settings, in any form that .NET takes on a command line, from the command's own arguments.</summary>
internal static partial class SettingArguments
{
    /// <summary>Each setting comes back as <c>Key=Value</c>.</summary>
    public static (string[] Own, string[] Settings) Split(string[] arguments)
    {
        List<string> own = [], settings = [];
        for (int i = 0; i < arguments.Length; i++)
        {
            if (own.Contains("--") || Setting().Match(arguments[i]) is not { Success: true } match)
            {
                own.Add(arguments[i]);
                continue;
            }

            string setting = match.Groups["setting"].Value;
            settings.Add(
                setting.Contains('=') ? setting
                : ++i < arguments.Length ? $"{setting}={arguments[i]}"
                : throw new UsageException($"{setting} has no value. Write --{setting}=VALUE."));
        }

        return ([.. own], [.. settings]);
    }

    [GeneratedRegex(
        "^(--|/|(?=.*=))(?<setting>(Hsu|ConnectionStrings|Logging|Kestrel):.*)$",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Setting();
}

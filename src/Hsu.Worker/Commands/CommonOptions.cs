using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Hsu.Worker.Terminal;

namespace Hsu.Worker.Commands;

/// <summary>The options that several commands share.</summary>
internal static class CommonOptions
{
    public static Option<string> Connection { get; } = new("--connection")
    {
        Description = "The database, as Npgsql keywords or a postgres:// URL. Default: ConnectionStrings:Hsu, or " +
            "else a private PostgreSQL that hsu starts and stops.",
        Recursive = true,
    };

    public static Option<OutputFormat?> Format { get; } = Choice<OutputFormat>(
        "--format", "table (the default) rounds figures and shows the main columns; csv and json give everything.");

    public static Option<string> Product { get; } = new("--product") { Description = "Only this product, exactly." };

    public static Option<string> Vendor { get; } = new("--vendor") { Description = "Only this vendor, exactly." };

    public static Option<string> Buyer { get; } = new("--buyer") { Description = "Only this buyer, exactly." };

    public static Option<DateOnly?> AsOf { get; } = new("--as-of")
    {
        Description = "The last day whose inspections count. Default: today in Hsu:Schedule:TimeZone.",
        HelpName = "YYYY-MM-DD",
        CustomParser = ParseDate,
    };

    /// <summary>An option that takes one of an enum's names, in any letter case.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] choices = Array.ConvertAll(Enum.GetNames<T>(), choice => choice.ToLowerInvariant());
        return new Option<T?>(name)
        {
            Description = description,
            HelpName = string.Join('|', choices),
            CustomParser = argument =>
            {
                string text = argument.Tokens[0].Value;
                if (choices.Contains(text, StringComparer.OrdinalIgnoreCase))
                {
                    return Enum.Parse<T>(text, ignoreCase: true);
                }

                argument.AddError(
                    $"{name} is \"{text}\", and it must be {string.Join(", ", choices[..^1])} or {choices[^1]}.");
                return null;
            },
        };
    }

    private static DateOnly? ParseDate(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        if (!DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            argument.AddError($"--as-of is \"{text}\", and it must be a date with the year first, such as 2026-03-31.");
        }

        return date;
    }
}

using System.CommandLine;
using System.CommandLine.Parsing;
using Hsu.Data;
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

    public static Option<DateOnly?> AsOf { get; } = Parsed<DateOnly>(
        "--as-of", "YYYY-MM-DD", "The last day whose inspections count. Default: today in Hsu:Schedule:TimeZone.",
        TypedDate.Form, TypedDate.Read);

    /// <summary>An option that takes one of an enum's names, in any letter case.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] choices = Array.ConvertAll(Enum.GetNames<T>(), choice => choice.ToLowerInvariant());
        return Parsed<T>(
            name, string.Join('|', choices), description, WordList.Or(choices),
            text => choices.Contains(text, StringComparer.OrdinalIgnoreCase)
                ? Enum.Parse<T>(text, ignoreCase: true)
                : null);
    }

    /// <summary>An option that names the right form where <paramref name="read"/> gives null.</summary>
    public static Option<T?> Parsed<T>(string name, string help, string description, string form, Func<string, T?> read)
        where T : struct
    {
        return new Option<T?>(name) { Description = description, HelpName = help, CustomParser = Parse };

        T? Parse(ArgumentResult argument)
        {
            var value = read(argument.Tokens[0].Value);
            if (value is null)
            {
                argument.AddError($"{name} is \"{argument.Tokens[0].Value}\", and it must be {form}.");
            }

            return value;
        }
    }
}

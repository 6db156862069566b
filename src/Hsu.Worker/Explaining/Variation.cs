using Hsu.Data;
using Hsu.Data.Editing;

namespace Hsu.Worker.Explaining;

/// <summary>One lever and the values to try for it.</summary>
internal sealed record Variation(Lever Lever, IReadOnlyList<double?> Values)
{
    /// <summary>Reads the <c>COLUMN=V1,V2</c> that was given for an option.</summary>
    /// <exception cref="UsageException">It is not that.</exception>
    public static Variation FromOption(string option, string text) => text.Split('=', 2) is [var name, var values]
        ? Parse(Lever.Named(name), values)
        : throw new UsageException(
            $"{option} is \"{text}\", and it must be a column, an equals sign and the values. " +
            $"Write, for example, {option} freight_cost={(option == "--set" ? "50" : "5,15,25")}.");

    private static Variation Parse(Lever lever, string values) =>
        new(lever, [.. values.Split(',').Select(value => Number(lever, value.Trim()))]);

    private static double? Number(Lever lever, string text)
    {
        // The tail of 50,000 would otherwise be tried as a value of its own.
        if (text is ['0', >= '0' and <= '9', >= '0' and <= '9', ..])
        {
            throw new UsageException(
                $"{lever} has the value \"{text}\", which looks like the end of a larger number. Commas part the " +
                "values, so write 50000 for 50,000.");
        }

        return text == ""
            ? throw new UsageException(
                $"{lever} has the value \"\". Give a number, or null to leave the column empty, between the commas.")
            : TypedValue.Read(lever.Name, text, lever.Kind, currency: null);
    }
}

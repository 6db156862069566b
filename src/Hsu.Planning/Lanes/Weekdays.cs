using System.Diagnostics.CodeAnalysis;

namespace Hsu.Planning;

/// <summary>
/// The days of the week on which a vendor can deliver, in the order that they were listed. The order counts, since a
/// truck that comes once a week or less comes on the first.
/// </summary>
public sealed record Weekdays
{
    private static readonly DayOfWeek[] Week = Enum.GetValues<DayOfWeek>();

    private readonly DayOfWeek[] days;

    private Weekdays(IEnumerable<DayOfWeek> days) => this.days = [.. days.Distinct()];

    /// <summary>The days of a lane that lists none.</summary>
    public static Weekdays MondayToFriday { get; } = Parse("Mon-Fri");

    /// <summary>From one to seven days, each once.</summary>
    public IReadOnlyList<DayOfWeek> Days => days;

    /// <summary>Reads a list that is known to be good, such as a stored one.</summary>
    /// <exception cref="FormatException">The text is no list of weekdays.</exception>
    public static Weekdays Parse(string text) => TryParse(text, out var weekdays)
        ? weekdays
        : throw new FormatException($"\"{text}\" is no list of weekdays. Write it as Mon,Thu or Mon-Fri.");

    /// <summary>
    /// Reads English names, whole or cut to two letters or more: "Mon,Thu", "tues friday", "Mon-Fri".
    /// </summary>
    public static bool TryParse(string text, [NotNullWhen(true)] out Weekdays? weekdays)
    {
        weekdays = null;
        List<DayOfWeek> listed = [];
        string tight = string.Join('-', text.Split(['-', '–'], StringSplitOptions.TrimEntries));
        foreach (string part in tight.Split([',', ';', '/', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            string[] ends = part.Split('-');
            if (ends.Length > 2 || Named(ends[0]) is not { } first || Named(ends[^1]) is not { } last)
            {
                return false;
            }

            listed.AddRange(Enumerable.Range((int)first, ((last - first + 7) % 7) + 1).Select(day => Week[day % 7]));
        }

        weekdays = listed.Count > 0 ? new Weekdays(listed) : null;
        return weekdays is not null;
    }

    /// <summary>The list as it is stored: "Mon,Thu".</summary>
    public override string ToString() => string.Join(',', days.Select(day => day.ToString()[..3]));

    /// <inheritdoc/>
    public bool Equals(Weekdays? other) => other is not null && days.SequenceEqual(other.days);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(days[0], days.Length);

    private static DayOfWeek? Named(string name) => Week.Cast<DayOfWeek?>().FirstOrDefault(
        day => name.Length >= 2 && $"{day}".StartsWith(name, StringComparison.OrdinalIgnoreCase));
}

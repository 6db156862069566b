using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files.Values;

/// <summary>Gathers what the cells of a whole file say about one convention, such as the decimal mark.</summary>
/// <param name="settle">Gives the remedy with which the user states a convention.</param>
/// <param name="describe">Gives a convention in words.</param>
internal sealed class Evidence<TConvention, TValue>(
    Func<TConvention, Remedy> settle, Func<TConvention, string> describe)
    where TConvention : struct, Enum
    where TValue : struct, IEquatable<TValue>
{
    private static readonly TConvention[] Conventions = Enum.GetValues<TConvention>();

    /// <summary>
    /// The first cell for each set of conventions that fit a cell, and again if they differ about it.
    /// </summary>
    private readonly OrderedDictionary<(int Fitting, bool Differ), Witness> witnesses = [];

    /// <param name="readings">The cell's value under each convention, in their order. Null where it has none.</param>
    public void Add(long line, Field field, string text, params ReadOnlySpan<TValue?> readings)
    {
        (int fitting, bool differ, TValue? first) = (0, false, null);
        for (int i = 0; i < readings.Length; i++)
        {
            if (readings[i] is { } value)
            {
                fitting |= 1 << i;
                differ |= !value.Equals(first ??= value);
            }
        }

        if (fitting != 0 && !witnesses.ContainsKey((fitting, differ)))
        {
            witnesses.Add((fitting, differ), new Witness(line, field, text, [.. readings]));
        }
    }

    /// <summary>
    /// The convention that fits every cell. It is a fault if none does, or several that give other values.
    /// </summary>
    /// <param name="customary">Is taken where it fits, even if others do too.</param>
    public TConvention Decide(FaultList faults, TConvention? customary = null)
    {
        int[] left = [.. Enumerable.Range(0, Conventions.Length)];
        Witness? decisive = null;
        foreach (var witness in witnesses.Values)
        {
            int[] fitting = Array.FindAll(left, i => witness.Readings[i] is not null);
            if (fitting.Length == 0)
            {
                witness.Refuse(faults, CellFindings.MixedConventions(
                    Needs(witness), decisive!.Text, decisive.Line, decisive.Field, Needs(decisive),
                    settle(Conventions[left[0]])));
                return default;
            }

            (decisive, left) = (fitting.Length < left.Length ? witness : decisive, fitting);
        }

        if (customary is { } usual && left.Contains(Array.IndexOf(Conventions, usual)))
        {
            return usual;
        }

        if (witnesses.Values.FirstOrDefault(cell => left.DistinctBy(i => cell.Readings[i]).Count() > 1) is { } open)
        {
            open.Refuse(faults, CellFindings.Ambiguous(
                left.Select(i => (settle(Conventions[i]), (object?)open.Readings[i]))));
        }

        return Conventions[left[0]];
    }

    private string Needs(Witness witness) =>
        string.Join(" or ", Conventions.Where((_, i) => witness.Readings[i] is not null).Select(describe));

    /// <summary>A cell that rules out some conventions, or reads differently under them.</summary>
    private sealed record Witness(long Line, Field Field, string Text, TValue?[] Readings)
    {
        public void Refuse(FaultList faults, Finding problem) =>
            faults.Add(Line, Field, problem.About(Excerpt.Quoted(Text)));
    }
}

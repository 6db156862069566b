using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>Which inputs a pair must have, once its defaults are filled in.</summary>
internal static class PresenceRules
{
    private static readonly ulong Required = InputColumn.BitsOf(InputColumn.All.Where(column => column.IsRequired));
    private static readonly ulong ForTargets = InputColumn.LeadTimeDays.Bit | InputColumn.DailyDemandSd.Bit;

    /// <summary>Names the inputs that are missing, or gives null.</summary>
    public static Problem? Check(in PairInputs inputs, in PairDefaults defaults)
    {
        if ((Required & ~inputs.Stated) is not 0 and var missing)
        {
            return Missing(
                missing, "every rate and cost is required", "use 0 for a cost that does not apply", defaults);
        }

        var target = inputs.ServiceLevel is > 0 and < 1 ? InputColumn.ServiceLevel : InputColumn.FillRate;
        return inputs[target] is > 0 and < 1 and var value
            && (ForTargets & ~inputs.Stated) is not 0 and var needed
            ? Missing(
                needed,
                $"{target} {Exact(value)} needs both the lead time and the spread of demand",
                "daily_demand_sd may be 0 where demand is truly steady",
                defaults)
            : null;
    }

    private static Problem Missing(ulong bits, string rule, string hint, in PairDefaults given)
    {
        var defaults = given;
        InputColumn[] columns = [.. InputColumn.All.Where(column => (bits & column.Bit) != 0)];
        var bases = columns.GroupBy(column => defaults.RuleFor(column)?.Times).Where(group => group.Key is not null)
            .Select(group => " The default for " +
                (columns.Length > 1 && group.Count() == columns.Length ? "each" : string.Join(", ", group)) +
                $" is a multiple of {group.Key}, which is null too: give the pair its {group.Key}.");
        return Problem.Of(
            ProblemCode.MissingValue,
            $"{string.Join(", ", columns.AsEnumerable())} {(columns.Length == 1 ? "is" : "are")} null, and {rule}." +
            $"{string.Concat(bases)} Enter a value, or add a default to hsu.defaults; {hint}.",
            columns);
    }
}

using static Hsu.Planning.MessageFormat;

namespace Hsu.Planning;

/// <summary>The rules that the quality behind a plan must meet, whether stated or estimated.</summary>
internal static class QualityRules
{
    /// <summary>
    /// The first rule that the quality breaks, or null. An estimate may have a false accept rate of 1.
    /// </summary>
    public static Problem? Check(in Quality quality)
    {
        if (quality is { DefectRate: >= 0 and < 1, FalseRejectRate: >= 0 and < 1, FalseAcceptRate: >= 0 and <= 1 })
        {
            return CheckDeviations(quality);
        }

        string rates = $"defect_rate {Rounded(quality.DefectRate)}, false_reject_rate " +
            $"{Rounded(quality.FalseRejectRate)} and false_accept_rate {Rounded(quality.FalseAcceptRate)}";
        return Problem.Invalid(quality.Source == QualitySource.Inspections
            ? $"The inspection records give {rates}: every unit was rejected or returned, and a plan needs some to " +
                "be good. Check rejected_qty and returned_qty of this pair's lots in hsu.inspections."
            : $"The quality has {rates}, and each must be from 0 to below 1. Write rates as fractions: 2% is 0.02.",
            InputColumn.DefectRate, InputColumn.FalseRejectRate, InputColumn.FalseAcceptRate);
    }

    /// <summary>Refuses a standard deviation that no rate between 0 and 1 can have.</summary>
    public static Problem? CheckDeviations(in Quality quality) =>
        CheckDeviation(InputColumn.DefectRate, quality.DefectRate, quality.DefectRateSd)
        ?? CheckDeviation(InputColumn.FalseRejectRate, quality.FalseRejectRate, quality.FalseRejectRateSd);

    private static Problem? CheckDeviation(InputColumn rate, double mean, double deviation)
    {
        double most = Quality.MaxDeviation(mean);
        return deviation >= 0 && deviation <= most * (1 + 1e-12)
            ? null
            : Problem.Invalid(
                $"{rate}_sd is {Exact(deviation)}, and with a {rate} of {Exact(mean)} it must be from 0 to " +
                $"{RoundedDown(most)}. Correct the deviation or the rate.",
                InputColumn.Find($"{rate}_sd")!, rate);
    }
}

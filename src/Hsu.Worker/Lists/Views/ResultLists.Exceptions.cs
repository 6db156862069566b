using Hsu.Data.Results;
using Hsu.Planning;
using Hsu.Worker.Explaining;

namespace Hsu.Worker.Lists;

internal static partial class ResultLists
{
    public static ResultList Exceptions { get; } = new()
    {
        View = Views.Exceptions,
        Name = "exceptions",
        Noun = "exception",
        Summary = "the pairs that cannot be planned, and why",
        Brief = ["product", "vendor", "buyer", "since", "code", "message"],
        Fields =
        [
            .. ListField.Names,
            new("since", "Since", FieldKind.Date),
            new("code", "Cause and remedy", FieldKind.Group) { Sentence = "message" },
        ],
        Options =
        [
            new("code", Views.Exceptions.Group!, "Cause", "Only the exceptions with this code.")
            {
                Choices =
                {
                    [ProblemCode.MissingValue] = "Missing value",
                    [ProblemCode.InvalidValue] = "Invalid value",
                    [ProblemCode.ProductionTooSlow] = "Production too slow",
                    [ProblemCode.ScreeningTooSlow] = "Screening too slow",
                    [ProblemCode.ConflictingLimits] = "Conflicting limits",
                    [ProblemCode.UnboundedDeliveries] = "No best count of deliveries",
                    [ProblemCode.NoDemand] = "No demand",
                },
                Tone = code => code == ProblemCode.NoDemand ? "quiet" : "failed",
            },
        ],
        Remark = async (database, names, _, cancel) =>
            CurrencyWording.Of(await CurrencyGap.FindAsync(database, names, cancel)),
        Empty = "There are no exceptions: every pair that a run has seen could be planned.",
    };
}

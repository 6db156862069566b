using Hsu.Data.Editing;
using Hsu.Planning;
using Hsu.Worker.Explaining;
using static Hsu.Data.Editing.StoredValues;

namespace Hsu.Worker.Pages.Editing;

/// <summary>Sets or changes the pin of a pair.</summary>
internal sealed class PinModel(PairServices services) : PairFormPage(services)
{
    public PinQuote? Quote { get; private set; }

    protected override FormField[] MakeFields() =>
    [
        new(PinDeliveries, Lever.Deliveries.Label, InputKind.Count),
        new(PinDeliveryQty, Lever.DeliveryQty.Label, InputKind.Quantity, "units"),
        new(PinUntil, "Until") { IsDate = true },
        new(PinReason, "Reason"),
    ];

    protected override Task<Scenario> ProposeAsync(CancellationToken cancel)
    {
        var pin = new Pin(
            (int?)Field(PinDeliveries).Number(Stored, Currency), Field(PinDeliveryQty).Number(Stored, Currency));
        Quote = PinQuote.Of(Pair, pin, Field(PinUntil).Date(Stored));
        return Task.FromResult(Pair.Scenario with { Pin = pin });
    }

    protected override Task<bool> WriteAsync(PairEditor editor, CancellationToken cancel) => editor.PinAsync(
        Proposed!.Value.Pin!.Value, Field(PinUntil).Date(Stored), Field(PinReason).Typed ?? Stored[PinReason], cancel);
}

namespace Hsu.Worker.Pages.Lanes;

/// <summary>One field of a <see cref="LaneForm"/>.</summary>
/// <param name="Name">Its column in <c>hsu.lanes</c>.</param>
internal sealed record LaneField(string Name, string Label, string Unit, string Hint)
{
    public string Text { get; set; } = "";

    public string? Error { get; set; }

    /// <summary>How a number was read that may well have been meant otherwise.</summary>
    public string? Doubt { get; set; }
}

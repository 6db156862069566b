namespace Hsu.Data.Runs;

/// <summary>What has happened since the guard held a run.</summary>
/// <param name="OvertakenBy">The latest later run of the same pairs, or of more, that has not failed.</param>
/// <param name="ForcedBy">The run that forces it, if there is one.</param>
/// <param name="InputsChanged">A run now would publish changes that the held one did not show.</param>
public sealed record HeldRunState(long? OvertakenBy, long? ForcedBy, bool InputsChanged)
{
    public bool CanBeForced => OvertakenBy is null && !InputsChanged;
}

using Hsu.Data.Files.Headers;

namespace Hsu.Data.Files;

/// <summary>Counts what is wrong with a file, and keeps the faults that are nearest its top.</summary>
internal sealed class FaultList(string fileName)
{
    private readonly List<Finding> listed = [];

    public long Count { get; private set; }

    public IReadOnlyList<Finding> Listed => listed;

    /// <summary>Adds a fault of the whole row.</summary>
    public void Add(long line, Finding fault) => Add(new Place(line, []), fault);

    public void Add(long line, Column column, Finding fault) => Add(new Place(line, [column]), fault);

    public void Add(long line, Field field, Finding fault) => Add(field.At(line), fault);

    public void Add(Place place, Finding fault)
    {
        Count++;
        int index = listed.FindLastIndex(other => other.Place!.Line <= place.Line) + 1;
        if (index < FileLimits.ListedFaults)
        {
            listed.Insert(index, fault with { Place = place });
        }

        if (listed.Count > FileLimits.ListedFaults)
        {
            listed.RemoveAt(FileLimits.ListedFaults);
        }
    }

    /// <summary>Counts faults that lie below a full list of others.</summary>
    public void AddUnlisted(long count) => Count += count;

    /// <param name="notices">They follow the faults, which they may explain.</param>
    /// <exception cref="RefusalException">There is a fault.</exception>
    public void ThrowIfAny(Notices notices)
    {
        if (Count > 0)
        {
            throw new RefusalException(FileFindings.HasFaults(fileName, Count, listed.Count))
            {
                Faults = listed,
                Warnings = notices.Warnings,
                Notices = notices.Plain,
            };
        }
    }
}

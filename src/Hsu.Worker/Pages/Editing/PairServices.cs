using Hsu.Data;
using Hsu.Data.Results;
using Hsu.Data.Runs;
using Hsu.Worker.Configuration;

namespace Hsu.Worker.Pages.Editing;

/// <summary>The services that every page of one pair is given.</summary>
internal sealed record PairServices(
    Database Database,
    Settings Settings,
    TimeProvider Clock,
    PairFinder Finder,
    PairHistory History,
    RunNotices Notices,
    RunRequests Requests);

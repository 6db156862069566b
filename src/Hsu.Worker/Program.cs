using System.Globalization;

// Figures read the same on every machine. Invariant globalization would do that too, but then .NET could neither
// normalise a password for SCRAM nor find an IANA time zone on Windows.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

// Returning would wait for Quartz's threads, which do not end while its database is down.
Environment.Exit(await Hsu.Worker.Commands.Cli.RunAsync(args));

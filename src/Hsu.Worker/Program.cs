// Returning would wait for Quartz's threads, which do not end while its database is down.
Environment.Exit(await Hsu.Worker.Commands.Cli.RunAsync(args));

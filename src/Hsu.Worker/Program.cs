return await Hsu.Worker.Commands.Cli.RunAsync(args);

return PlainHost.Run(args);

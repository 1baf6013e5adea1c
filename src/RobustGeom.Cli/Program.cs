using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;

return (int)Tool.Run(
    args,
    new CertifyCommand(),
    new FuzzCommand(),
    new ReplayCommand(),
    new ExportCommand(),
    new AcceptCommand(),
    new MergeCommand(),
    new UlpGridCommand(),
    new AdaptersCommand(),
    new ServeCommand(),
    new CheckCommand(),
    new BooleanCommand(),
    new OverlayCommand(),
    new OuterHullCommand(),
    new HullCommand(),
    new DelaunayCommand(),
    new MinkowskiCommand(),
    new OffsetCommand(),
    new CsgCommand(),
    new RoundCommand(),
    new JudgeCommand(),
    new ConvertCommand(),
    new ArrangeCommand(),
    new NefCommand());

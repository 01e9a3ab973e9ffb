package org.strobe.cli.options;

import org.strobe.jobs.Settings;
import org.strobe.strategy.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options that limit a job and choose its engine. */
public final class JobOptions {
  private JobOptions() {}

  /** Adds the limits, where {@code unit} is what one time-out covers. */
  public static CommandSpec withLimits(CommandSpec command, String unit, Settings defaults) {
    String usualTime =
        defaults.timeout().map(time -> " (default " + time.toSeconds() + ")").orElse("");
    return command
        .addOption(
            Command.option(
                    "--timeout",
                    "SECONDS",
                    "Give up on " + unit + " after this long" + usualTime + ".")
                .build())
        .addOption(
            Command.option(
                    "--max-states",
                    "COUNT",
                    "Give up past this many states (default " + defaults.maxStates() + ").")
                .build());
  }

  public static OptionSpec engine() {
    return Command.option("--engine", "ENGINE", "auto (the default), summaries or acceleration.")
        .build();
  }

  public static Settings read(ParseResult arguments, Settings defaults) {
    return new Settings(
        OptionValues.seconds(arguments, "--timeout").or(defaults::timeout),
        OptionValues.number(arguments, "--max-states", 1, Long.MAX_VALUE)
            .orElse(defaults.maxStates()),
        OptionValues.choice(arguments, "--engine", Engine.values()).orElse(defaults.engine()));
  }
}

package org.strobe.cli.options;

import java.util.stream.Stream;
import org.strobe.cli.io.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One subcommand. Models are built in code, as reading annotations would double the start-up. */
public interface Command {
  CommandSpec spec();

  /** Returns the exit code. */
  int run(ParseResult arguments, Terminal terminal);

  /** A model with its help: what the command does, and one or more lines of example. */
  static CommandSpec describe(String name, String summary, String... examples) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .description(summary)
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .footerHeading("%nExample:%n")
        .footer(
            Stream.of(examples).map(line -> "  " + line.replace("%", "%%")).toArray(String[]::new))
        .sortOptions(false)
        .sortSynopsis(false)
        .width(100);
    return spec.addOption(flag("Show this help.", "-h", "--help").usageHelp(true).build());
  }

  static OptionSpec.Builder flag(String description, String... names) {
    return OptionSpec.builder(names).type(boolean.class).description(description);
  }

  static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(description);
  }

  static OptionSpec repeatable(String name, String label, String description) {
    return option(name, label, description + " May be repeated.").type(String[].class).build();
  }

  static PositionalParamSpec positional(
      String index, String arity, Class<?> type, String label, String description) {
    return PositionalParamSpec.builder()
        .index(index)
        .arity(arity)
        .type(type)
        .paramLabel(label)
        .description(description)
        .build();
  }

  static PositionalParamSpec parameter(int index, String label, String description) {
    return PositionalParamSpec.builder()
        .index(Integer.toString(index))
        .required(true)
        .type(String.class)
        .paramLabel(label)
        .description(description)
        .build();
  }
}

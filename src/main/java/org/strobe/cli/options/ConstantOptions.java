package org.strobe.cli.options;

import java.util.HashMap;
import java.util.Map;
import org.strobe.cli.io.UsageException;
import org.strobe.jobs.Workspace;
import org.strobe.source.Unicode;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The option {@code -D NAME=VALUE}, which replaces a constant of the spec. */
public final class ConstantOptions {
  private ConstantOptions() {}

  public static OptionSpec option() {
    return Command.repeatable("-D", "NAME=VALUE", "Replace a const of the spec.");
  }

  /**
   * A value may be any constant expression without names. Of two for one name, the later counts.
   */
  public static Map<String, Long> read(ParseResult arguments) {
    Map<String, Long> constants = new HashMap<>();
    for (String definition : OptionValues.all(arguments, "-D")) {
      String[] parts = definition.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new UsageException("-D takes NAME=VALUE, such as MAX=2^16, not '" + definition + "'");
      }
      String name = Unicode.normalize(parts[0].strip());
      constants.put(name, Workspace.parse("<spec>", "").constant("<-D " + name + ">", parts[1]));
    }
    return constants;
  }
}

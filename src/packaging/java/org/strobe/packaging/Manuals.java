package org.strobe.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.strobe.cli.Main;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the man page and the shell completion from the model that parses the command line. */
public final class Manuals {
  private final StringBuilder page = new StringBuilder();

  private Manuals() {}

  /** Takes the folder to fill and the version. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    CommandLine strobe = Main.commandLine();
    write(share.resolve("man/man1/strobe.1"), new Manuals().manPage(strobe, arguments[1]));
    write(share.resolve("bash-completion/completions/strobe"), AutoComplete.bash("strobe", strobe));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private String manPage(CommandLine strobe, String version) {
    page.append(".TH STROBE 1 \"\" \"Strobe " + version + "\"\n.nh\n.ad l\n.SH NAME\n");
    text("strobe - " + String.join(" ", strobe.getCommandSpec().usageMessage().description()));
    page.append(".SH SYNOPSIS\n");
    for (CommandLine command : strobe.getSubcommands().values()) {
      page.append(".HP\n");
      text(command.getHelp().synopsis(0));
    }
    page.append(".SH OPTIONS\n");
    strobe.getCommandSpec().options().forEach(this::argument);
    strobe.getSubcommands().values().forEach(command -> section(command.getCommandSpec()));
    page.append(".SH EXIT STATUS\n");
    item("0", "All holds.");
    item("1", "A check fails, or a log breaks its spec.");
    item("2", "Bad input or usage.");
    item("3", "Nothing fails, but a limit left something unknown.");
    item("4", "A bug in Strobe.");
    page.append(".SH ENVIRONMENT\n");
    item("STROBE_OPTS", "Options for the JVM, such as -Xmx8g.");
    item("JAVA_HOME", "The Java to use, 17 or later.");
    item("NO_COLOR", "Turns colour off.");
    page.append(".SH SEE ALSO\n");
    text("The folders docs and specs of the installation.");
    return page.toString();
  }

  private void section(CommandSpec command) {
    page.append(".SH " + command.qualifiedName().toUpperCase(Locale.ROOT) + "\n");
    text(String.join(" ", command.usageMessage().description()));
    command.positionalParameters().forEach(this::argument);
    command.options().stream().filter(option -> !option.usageHelp()).forEach(this::argument);
    page.append(".PP\nExample:\n.RS\n.nf\n");
    for (String example : command.usageMessage().footer()) {
      text(example.formatted());
    }
    page.append(".fi\n.RE\n");
  }

  private void argument(ArgSpec argument) {
    String label = argument.paramLabel();
    if (argument instanceof OptionSpec option) {
      label = String.join(", ", option.names()) + (option.arity().max() == 0 ? "" : " " + label);
    }
    item(label, String.join(" ", argument.description()));
  }

  private void item(String label, String description) {
    page.append(".TP\n.B\n");
    text(label);
    text(description);
  }

  private void text(String line) {
    String escaped =
        line.strip()
            .replaceAll("\\s+", " ")
            .replace("\\", "\\e")
            .replace("-", "\\-")
            .replace("'", "\\(aq")
            .replace("^", "\\(ha");
    page.append(escaped.startsWith(".") ? "\\&" : "").append(escaped).append('\n');
  }
}

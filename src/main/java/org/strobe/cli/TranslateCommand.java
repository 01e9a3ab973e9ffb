package org.strobe.cli;

import java.util.Optional;
import org.strobe.Language;
import org.strobe.Spec;
import org.strobe.cli.io.Output;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.OptionValues;
import org.strobe.jobs.TranslationName;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe translate}: writes a language in another form. */
final class TranslateCommand implements Command {
  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "translate",
                "Print a spec of the same language, in another form.",
                "strobe translate specs/production.strobe Machine --to strong --as Described")
            .addPositional(Command.parameter(0, "FILE", "A spec."))
            .addPositional(
                Command.parameter(1, "EXPRESSION", "A language of it, such as 'A & !B'."))
            .addOption(
                Command.option("--to", "FORM", "strong, mso, eoca, oca or doca.")
                    .required(true)
                    .build())
            .addOption(Command.option("--as", "NAME", "The name of the result.").build())
            .addOption(
                Command.option("-o", "OUTPUT", "Write to this file; - is standard output.")
                    .build());
    return Watcher.withOptions(command, "the translation");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    Language.Form form =
        OptionValues.choice(arguments, "--to", Language.Form.values()).orElseThrow();
    Optional<String> chosenName = OptionValues.name(arguments, "--as");
    String file = arguments.matchedPositionalValue(0, "");
    Watcher watcher = new Watcher(arguments, terminal);
    Spec spec = watcher.load(Optional.of(file));
    Output output =
        Output.of(OptionValues.text(arguments, "-o"), terminal).sparingSpec(spec.files());
    Language language = spec.language(arguments.matchedPositionalValue(1, ""));
    String name =
        chosenName.orElseGet(
            () -> TranslationName.of(language.toString(), form.name(), spec.languageNames()));
    output.write(watcher.watch("translating", () -> language.translate(form, name)));
    return ExitCode.OK;
  }
}

package org.strobe.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import org.strobe.Language;
import org.strobe.Spec;
import org.strobe.report.TranslationName;
import org.strobe.spec.SpecText;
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
            .addOption(Command.option("-o", "OUTPUT", "Write to this file.").build());
    return Work.withOptions(command, "the translation");
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    Language.Form form = Values.choice(arguments, "--to", Language.Form.values()).orElseThrow();
    Optional<String> chosenName = Values.text(arguments, "--as");
    if (chosenName.isPresent() && !SpecText.isName(chosenName.get())) {
      throw new UsageException("--as takes a name such as Result, not '" + chosenName.get() + "'");
    }
    String file = arguments.matchedPositionalValue(0, "");
    Work work = new Work(arguments, terminal);
    Spec spec = work.load(Optional.of(file));
    Optional<OutputFile> output =
        Values.text(arguments, "-o").map(path -> new OutputFile(Path.of(path), Path.of(file)));
    Language language = spec.language(arguments.matchedPositionalValue(1, ""));
    String name =
        chosenName.orElseGet(
            () ->
                TranslationName.of(
                    language.toString(), form.name(), new HashSet<>(spec.languageNames())));
    String text = work.watch("translating", () -> language.translate(form, name));
    output.ifPresentOrElse(target -> target.write(text), () -> terminal.out().print(text));
    return ExitCode.OK;
  }
}

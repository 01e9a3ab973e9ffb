package org.strobe.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.JobOptions;
import org.strobe.lsp.StrobeServer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe lsp}: serves an editor on standard input and output. */
final class LspCommand implements Command {
  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
            "lsp",
            "Be an editor's language server, on standard input and output.",
            "strobe lsp --timeout 30");
    return JobOptions.withLimits(command, "a check", StrobeServer.DEFAULT)
        .addOption(Command.flag("Has no effect; some editors pass it.", "--stdio").build());
  }

  /**
   * The protocol counts bytes, so it takes the process's own output, and not the terminal's
   * characters.
   */
  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    return StrobeServer.serve(terminal.in(), out, JobOptions.read(arguments, StrobeServer.DEFAULT))
        ? ExitCode.OK
        : ExitCode.FAILS;
  }
}

package org.strobe.cli;

import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.strobe.cli.io.Terminal;
import org.strobe.cli.io.UsageException;
import org.strobe.cli.options.Command;
import org.strobe.cli.options.JobOptions;
import org.strobe.cli.options.OptionValues;
import org.strobe.jobs.Settings;
import org.strobe.web.Playground;
import org.strobe.web.RequestLimits;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code strobe serve}: runs the playground until the process is stopped. */
final class ServeCommand implements Command {
  private static final long DEFAULT_PORT = 7870;

  @Override
  public CommandSpec spec() {
    CommandSpec command =
        Command.describe(
                "serve", "Open the playground, on this computer only.", "strobe serve --port 8000")
            .addOption(
                Command.option(
                        "--port",
                        "N",
                        "The port (default " + DEFAULT_PORT + "); 0 takes a free one.")
                    .build());
    return JobOptions.withLimits(command, "a request", RequestLimits.DEFAULT)
        .addOption(JobOptions.engine())
        .addOption(Command.flag("Only print the address.", "--no-browser").build());
  }

  @Override
  public int run(ParseResult arguments, Terminal terminal) {
    int port = OptionValues.number(arguments, "--port", 0, 65_535).orElse(DEFAULT_PORT).intValue();
    Settings settings = JobOptions.read(arguments, RequestLimits.DEFAULT);
    try (Playground playground = Playground.start(port, settings)) {
      terminal.result(playground.address());
      terminal.note("strobe: the playground is at the address above; Ctrl+C stops it");
      if (terminal.outIsScreen() && !OptionValues.flag(arguments, "--no-browser")) {
        openBrowser(playground.address(), terminal);
      }
      new CountDownLatch(1).await();
    } catch (IOException refused) {
      String reason = String.valueOf(refused.getMessage());
      boolean inUse = refused instanceof BindException && !reason.contains("denied");
      throw new UsageException(
          (inUse
                  ? "port " + port + " is already in use"
                  : "cannot listen on port " + port + ": " + reason)
              + "\n  help: --port N takes another, and --port 0 any free one");
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.OK;
  }

  private static void openBrowser(String address, Terminal terminal) {
    String system = System.getProperty("os.name", "");
    List<String> command;
    if (system.startsWith("Windows")) {
      command = List.of("rundll32", "url.dll,FileProtocolHandler", address);
    } else if (system.startsWith("Mac")) {
      command = List.of("open", address);
    } else if (System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null) {
      command = List.of("xdg-open", address);
    } else {
      return;
    }
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException noOpener) {
      terminal.note("strobe: no browser could be started; open the address yourself");
    }
  }
}

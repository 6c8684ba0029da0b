package org.armistice.app;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.armistice.app.dashboard.Preview;
import org.armistice.app.dashboard.Replay;
import org.armistice.app.http.HttpServer;
import org.armistice.app.http.Route;
import org.armistice.transport.tcp.Credential;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Identity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Serves the dashboard with no cell running. */
@Command(
    name = "view",
    description = "Replays a finished run in the browser, or shows a cell file as it is edited.")
final class ViewCommand implements Callable<Integer> {
  private static final long POLL_MILLIS = 200;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "RUN|CELL", description = "A run's folder, or a cell file.")
  private Path path;

  @Mixin private CellOptions cellOptions;

  @Option(
      names = "--http",
      paramLabel = "HOST:PORT",
      description = "Where the dashboard is served (default: a free loopback port).")
  private Endpoint http = Endpoint.loopback(0);

  @Option(
      names = "--credential",
      paramLabel = "DIR",
      description = "A cell's TLS credentials. Needed for --http off loopback.")
  private Optional<Path> credentials = Optional.empty();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    if (!Replay.isRun(path)) {
      Preview preview = new Preview(path, cellOptions.overrides());
      serve(preview.routes(), () -> preview.refresh().ifPresent(this::report));
    } else if (cellOptions.overrides().isEmpty()) {
      serve(Replay.routes(path), () -> {});
    } else {
      throw new BadInputException("--set changes a cell file, and " + path + " is a finished run.");
    }
    return ExitStatus.DONE;
  }

  private void serve(List<Route> routes, Runnable chore) throws IOException, InterruptedException {
    Optional<Credential> credential =
        credentials.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Credential.read(Credential.fileIn(credentials.get(), Identity.COORDINATOR)));
    CompletableFuture<Void> signal = Termination.requested();
    try (HttpServer server = new HttpServer(http, credential, routes)) {
      say("The dashboard is at " + server.url());
      say("Ctrl-C ends it.");
      while (!signal.isDone()) {
        chore.run();
        MILLISECONDS.sleep(POLL_MILLIS);
      }
    }
  }

  private void report(List<String> problems) {
    say(problems.isEmpty() ? path + " is in order." : String.join("\n", problems));
  }

  private void say(String line) {
    PrintWriter console = command.commandLine().getOut();
    console.println(line);
    console.flush();
  }
}

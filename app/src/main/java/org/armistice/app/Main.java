package org.armistice.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.armistice.transport.tcp.Endpoint;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Each command has a class of its own, and returns an {@link ExitStatus}. */
@Command(
    name = "armistice",
    description = "Lets several robots with separate jobs work in one space at once.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    usageHelpAutoWidth = true,
    subcommands = {
      RunCommand.class,
      CoordinatorCommand.class,
      AgentCommand.class,
      PlantCommand.class,
      EmulateCommand.class,
      CredentialsCommand.class,
      SimulateCommand.class,
      ViewCommand.class,
      CheckCommand.class,
      InitCommand.class,
      SchemaCommand.class,
      ImportCommand.class,
      HelpCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    int status = commandLine().execute(arguments);
    Logging.finish();
    Termination.exit(status);
  }

  /** The parser, which answers bad input with a message and never with a stack trace. */
  public static CommandLine commandLine() {
    return new CommandLine(new Main())
        .registerConverter(Endpoint.class, Main::endpoint)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, arguments) -> explainUsage(mistake))
        .setExecutionExceptionHandler(Main::explainFailure);
  }

  private static Endpoint endpoint(String text) {
    try {
      return Endpoint.parse(text);
    } catch (IllegalArgumentException mistake) {
      throw new TypeConversionException(mistake.getMessage());
    }
  }

  private static int explainUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    err.println(mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    }
    return ExitStatus.BAD_INPUT;
  }

  private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed) {
    PrintWriter err = command.getErr();
    Throwable cause = failure instanceof UncheckedIOException io ? io.getCause() : failure;
    if (cause instanceof BadInputException) {
      err.println(cause.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (cause instanceof IOException io) {
      err.println(describe(io));
      return ExitStatus.BAD_INPUT;
    }
    err.println("Armistice has a fault. Please report it with this text:");
    failure.printStackTrace(err);
    return ExitStatus.FAULT;
  }

  /** The JDK's messages for the commonest failures name the file and leave out the cause. */
  private static String describe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or directory.";
    }
    if (failure instanceof AccessDeniedException) {
      return message + ": permission denied.";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return message + ": a file of that name is in the way.";
    }
    return message;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"Armistice " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}

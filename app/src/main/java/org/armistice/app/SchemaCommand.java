package org.armistice.app;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.armistice.cell.CellSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints what an editor needs to complete and check cell files. */
@Command(name = "schema", description = "Prints the JSON Schema of the cell file, for editors.")
final class SchemaCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    out.print(CellSchema.json());
    out.flush();
    return ExitStatus.DONE;
  }
}

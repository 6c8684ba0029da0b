package org.armistice.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of(
          "kinematics",
          "collision",
          "urdf",
          "cell",
          "transport",
          "coordinator",
          "agent",
          "mpc",
          "planners",
          "drivers",
          "app");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.matches(Pattern.compile(".*/test(-classes)?/.*")))
          .importPackages("org.armistice");

  private static String[] packages(List<String> modules) {
    return modules.stream().map(module -> "org.armistice." + module + "..").toArray(String[]::new);
  }

  private static void forbid(List<String> users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  @Test
  void eachModuleDependsOnlyOnThoseBeforeIt() {
    for (int i = 1; i < MODULES.size(); i++) {
      forbid(MODULES.subList(i - 1, i), packages(MODULES.subList(i, MODULES.size())));
    }
  }

  @Test
  void agentsNeverImportTheCoordinator() {
    forbid(List.of("agent", "mpc", "planners", "drivers"), "org.armistice.coordinator..");
  }

  @Test
  void stateMachinesOpenNoSocketReadNoClockAndStartNoThread() {
    List<String> machines = List.of("coordinator", "agent", "mpc", "planners");
    forbid(
        machines,
        "java.net..",
        "java.nio.channels..",
        "java.nio.file..",
        "java.time..",
        "io.netty..",
        "org.armistice.transport.tcp..");
    noClasses()
        .that()
        .resideInAnyPackage(packages(machines))
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java.lang.Thread|.*Executor.*|.*ForkJoin.*")
        .check(CLASSES);
  }
}

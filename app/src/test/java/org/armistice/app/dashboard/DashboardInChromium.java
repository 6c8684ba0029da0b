package org.armistice.app.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard as an operator uses it. Not one of the unit tests: .ci/dashboard runs it. */
class DashboardInChromium {
  private static final int PATIENCE_MILLIS = 90_000;
  private static final String MARKUP = "<img src=x onerror=alert(1)><b>bold</b>";
  private static final Color LEFT = new Color(0x5ab0ff);
  private static final Color RIGHT = new Color(0xff9d5c);

  @TempDir static Path folder;
  private static Playwright playwright;
  private static Browser browser;
  private static Path simulated;

  private final List<String> complaints = new ArrayList<>();
  private Page page;

  @BeforeAll
  static void launch() throws IOException {
    Path cell = Files.writeString(folder.resolve("simulated.yaml"), Pair.YAML);
    assertThat(new Launched("simulate", cell, "--out", folder).exitStatus()).isZero();
    simulated = folder.resolve("simulated");
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(
                new BrowserType.LaunchOptions()
                    .setExecutablePath(Path.of(System.getProperty("chromium", "/usr/bin/chromium")))
                    .setArgs(List.of("--enable-unsafe-swiftshader")));
    PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
  }

  @AfterAll
  static void quit() {
    playwright.close();
  }

  /** No script has failed, and the page has asked nothing of any other server. */
  @AfterEach
  void closePage() {
    page.close();
    assertThat(complaints).isEmpty();
  }

  private void open(String url) {
    page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1100, 700));
    page.setDefaultTimeout(PATIENCE_MILLIS);
    page.onPageError(complaints::add);
    page.onRequest(request -> complainIf(!request.url().startsWith(url), request.url()));
    page.onResponse(response -> complainIf(response.status() >= 400, response.url()));
    page.navigate(url);
    expect("#robots > li").hasCount(2);
  }

  private void complainIf(boolean wrong, String what) {
    if (wrong) {
      complaints.add(what);
    }
  }

  private LocatorAssertions expect(String selector) {
    return PlaywrightAssertions.assertThat(page.locator(selector));
  }

  private static String card(int robot, String part) {
    return "#robots > li:nth-child(" + (robot + 1) + ") " + part;
  }

  /** How many pixels of an element, right of its first fifth, are as wanted. */
  private long pixels(String selector, Predicate<Color> wanted) {
    try {
      byte[] png = page.locator(selector).screenshot();
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
      int width = image.getWidth();
      return IntStream.range(0, width * image.getHeight())
          .filter(
              i ->
                  i % width > width / 5
                      && wanted.test(new Color(image.getRGB(i % width, i / width))))
          .count();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Predicate<Color> hueOf(Color paint) {
    return pixel ->
        Math.abs(hsb(pixel)[0] - hsb(paint)[0]) < 0.015
            && hsb(pixel)[1] > 0.45
            && hsb(pixel)[2] > 0.4;
  }

  private static float[] hsb(Color colour) {
    return Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null);
  }

  private long deadlockMarks() {
    return pixels("#timeline", new Color(0xe6eaf0)::equals);
  }

  @Test
  void anOperatorWatchesPausesAndResumesARunAndThenReplaysIt() throws IOException {
    String swing = "{move: {joints: [1, -1.2, 1.2, -1.57, -1.57, 0]}}, {move: home}, ";
    String tasks = "[" + swing.repeat(200) + "{move: home}]";
    Path cell = Files.writeString(folder.resolve("live.yaml"), Pair.YAML);
    try (Launched run =
        new Launched(
            "run",
            cell,
            "--serve",
            "--out",
            folder,
            "--set",
            "robots.left.tasks=" + tasks,
            "--set",
            "robots.right.tasks=" + tasks)) {
      open(run.url());
      expect("#state").hasText("Running");
      for (String daemon : List.of("coordinator", "plant", "agent-left", "agent-right")) {
        expect("#log").containsText(daemon + "linked to");
      }
      expect(card(0, ".link")).hasText("up");
      expect(card(0, ".solve")).containsText("ms");

      page.click(card(0, ".hold"));
      expect(card(0, ".chip")).hasText("Paused");
      String resting = awaitRest(run.url());
      String othersCount = page.textContent(card(1, ".count"));
      expect(card(1, ".count")).not().hasText(othersCount);
      assertThat(leftJoints(run.url())).isEqualTo(resting);

      page.click("#pause-all");
      expect("#state").hasText("Paused");
      run.killDaemon("coordinator");
      expect("#state").hasText("No connection");
      expect("#log").containsText("resuming the run");
      expect("#state").hasText("Paused");
      String count = page.textContent(card(0, ".count"));
      page.click("#resume-all");
      expect(card(0, ".count")).not().hasText(count);

      run.terminate();
      expect("#state").hasText("No connection");
      expect("#notice").containsText("not the present state");
    }
    page.close();
    try (Launched view = new Launched("view", folder.resolve("live"))) {
      open(view.url());
      page.locator("#scrubber").press("End");
      expect("#log").containsText("left did task 1 of");
    }
  }

  private String leftJoints(String url) throws IOException {
    return Entries.of(page.request().get(url + "api/state").text())
        .get(0)
        .at("/robots/left/joints")
        .toString();
  }

  private String awaitRest(String url) throws IOException {
    String before = "";
    for (int second = 0; second < 20; second++) {
      String now = leftJoints(url);
      if (now.equals(before)) {
        return now;
      }
      before = now;
      page.waitForTimeout(1000);
    }
    throw new AssertionError("The paused robot did not come to rest.");
  }

  @Test
  void aReplayDrawsTheCellAndFollowsItsScrubberAndFilters() throws IOException {
    try (Launched view = new Launched("view", simulated)) {
      open(view.url());
      long left = pixels("#stage", hueOf(LEFT));
      assertThat(List.of(left, pixels("#stage", hueOf(RIGHT)))).allMatch(count -> count > 200);
      for (String chart : List.of("#solve-chart", "#gap-chart")) {
        assertThat(pixels(chart, hueOf(RIGHT))).isPositive();
      }
      assertThat(pixels("#timeline", hueOf(new Color(0x35b37e)))).isGreaterThan(1000);

      page.locator("#scrubber").fill("0.5");
      expect("#robots").containsText(Pattern.compile("Waits for (left|right)"));
      expect("#census").containsText("1 yielding");
      expect("#log").not().containsText("did task");
      page.locator("#scrubber").press("End");
      expect("#totals").containsText("6 of 6");

      page.selectOption("#log-source", "agent-right");
      page.fill("#log-text", "PICK");
      expect("#log .text").hasText(new String[] {"right did task 1 of 3: pick dice"});
      page.selectOption("#log-level", "ERROR");
      expect("#log li").hasCount(0);

      Predicate<Color> tinted = pixel -> pixel.getRed() > pixel.getBlue() + 10;
      for (String layer : List.of("capsules", "ellipsoids")) {
        long before = pixels("#stage", tinted);
        page.click("[data-layer=" + layer + "]");
        page.waitForCondition(() -> pixels("#stage", tinted) > 1.3 * before);
      }

      page.click("#play");
      expect("#play").hasText("Stop");
      expect("#totals").not().containsText("6 of 6");
      expect("#play").hasText("Play");
      for (int[] size : new int[][] {{820, 1180}, {1180, 820}}) {
        page.setViewportSize(size[0], size[1]);
        assertThat(
                page.evaluate(
                    "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]"))
            .isEqualTo(List.of(size[0], size[1]));
      }
    }
  }

  /** The cell file allows no such names, but a recording may come from anywhere. */
  @Test
  void namesAndLogTextStayTextAndDeadlocksAreMarked() throws IOException {
    List<String> lines = Files.readAllLines(simulated.resolve(RecordingFile.NAME));
    StringBuilder edited = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      edited
          .append(
              lines
                  .get(i)
                  .replaceAll("\"(pair|right|coordinator)\"", "\"" + MARKUP + "\"")
                  .replaceAll("\"(task|text)\":\"", "$0" + MARKUP)
                  .replaceAll("\"deadlocks\":\\d+", "\"deadlocks\":" + 2 * i / lines.size()))
          .append('\n');
    }
    Path recording = Files.writeString(folder.resolve("edited.jsonl"), edited + "{\"type\":\"fra");
    try (Launched view = new Launched("view", recording)) {
      open(view.url());
      for (String place :
          List.of(
              "#name",
              card(1, ".name"),
              card(0, ".task"),
              "#labels",
              "#log-source",
              "#log li:first-child .daemon",
              "#log li:first-child .text")) {
        expect(place).containsText(MARKUP);
      }
      assertThat(deadlockMarks()).isGreaterThan(10);
      page.hover("#timeline");
      expect("#tip").containsText(MARKUP);
      expect("#notice").containsText("Damaged lines of the recording are left out: 1");
      expect("img[src=x], b").hasCount(0);
    }
  }

  @Test
  void aCellFileIsFollowedThroughAnErrorAndItsRepair() throws IOException {
    Path cell = Files.writeString(folder.resolve("edited.yaml"), Pair.YAML);
    try (Launched view = new Launched("view", cell)) {
      open(view.url());
      expect(card(0, ".todo")).containsText("pick cube");
      expect("#labels").containsText("ball");

      Files.writeString(cell, Pair.YAML.replace("name: right", "name: <b>bold</b>"));
      expect("#notice").containsText(Pattern.compile("edited.yaml:\\d+: .*<b>bold</b>"));
      expect("#robots > li").hasCount(2);
      expect("b").hasCount(0);

      Files.writeString(
          cell,
          Pair.YAML
              + "- {name: third, model: panda, base: {xyz: [0, 2, 0]}, home: [0, -0.8, 0, -2.4, 0, 1.6, 0.8]}\n");
      expect(card(2, ".name")).hasText("third");
      expect("#notice").isHidden();
      assertThat(view.terminate()).isZero();
    }
  }
}

package org.longhaul.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longhaul.cli.internal.terminal.Text;
import org.longhaul.instances.PlanFiles;
import org.longhaul.model.Plan;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Opens the page in Chromium. The screenshots stay in {@code target/pages} to be looked at. */
class PageInBrowserTest {
  private static final Path PAGES = Path.of("target/pages");

  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeEach
  void startBrowser() throws IOException {
    File chromium = onPath("chromium");
    File driver = onPath("chromedriver");
    if (chromium == null || driver == null) {
      System.err.println("SKIPPED: the page's test needs chromium and chromedriver on the PATH");
    }
    assumeTrue(chromium != null && driver != null, "chromium and chromedriver are not on the PATH");
    if (browser == null) {
      Files.createDirectories(PAGES);
      ChromeOptions options = new ChromeOptions().setBinary(chromium);
      options.addArguments(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-dev-shm-usage",
          "--window-size=1180,1900");
      if ("root".equals(System.getProperty("user.name"))) {
        options.addArguments("--no-sandbox");
      }
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void theExampleShowsItsFiguresAndPrintsADriverAPage() throws IOException {
    Plan plan = open("week", Run.WEEK);
    assertThat(browser.findElement(By.id("profit")).getText().replaceAll("[^0-9.]", ""))
        .isEqualTo(Text.number(plan.profit()));
    assertThat(browser.findElement(By.id("unserved")).getText()).contains("steel", "weight");
    for (String part :
        List.of(
            ".map .route",
            ".fleet .rest",
            ".timeline .break",
            ".timeline .window",
            ".timeline .load",
            ".convergence path.bound")) {
      assertThat(browser.findElement(By.cssSelector(part)).getSize().getWidth())
          .as(part)
          .isPositive();
    }
    assertThat(printedPages("week")).isEqualTo(1 + plan.vehicles());
  }

  @Test
  void fiftyTrucksFitTheWindowAndThePaper() throws IOException {
    String name = "1D250R50V24-48T10-20W";
    assertThat(Run.of("generate", "pdtdsp", name, "-o", folder).status()).isZero();
    Plan plan =
        open("fifty", folder.resolve(name + ".json"), "--method", "alns", "--iterations", 200);
    assertThat(browser.findElements(By.className("driver")))
        .hasSize(plan.vehicles())
        .hasSizeGreaterThan(45);
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    assertThat(printedPages("fifty") - plan.vehicles()).isBetween(1L, 6L);
  }

  @Test
  void markupInAnIdStaysText() throws IOException {
    String id = "</title></svg><script>document.title='run'</script><img src=x>";
    String json = Files.readString(Run.EXAMPLE).replaceAll("norway|truck-1|paper|Oslo|weight", id);
    open("markup", Files.writeString(folder.resolve("markup.json"), json));
    assertThat(browser.getTitle()).isEqualTo(id + ": plan");
    assertThat(browser.findElements(By.cssSelector("script, img, link"))).isEmpty();
    assertThat(browser.findElement(By.cssSelector(".driver h2")).getText()).contains(id);
  }

  private Plan open(String name, Path instance, Object... options) throws IOException {
    Path page = PAGES.resolve(name + ".html").toAbsolutePath();
    Path plan = folder.resolve("plan.json");
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("solve", instance, "--html", page, "-o", plan), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    browser.get(page.toUri().toString());
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
    Files.write(PAGES.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    return PlanFiles.read(plan);
  }

  private static long printedPages(String name) throws IOException {
    Map<String, Object> a4 = Map.of("paperWidth", 8.27, "paperHeight", 11.69);
    byte[] pdf =
        Base64.getDecoder()
            .decode((String) browser.executeCdpCommand("Page.printToPDF", a4).get("data"));
    Files.write(PAGES.resolve(name + ".pdf"), pdf);
    return Pattern.compile("/Type /Page\\b")
        .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
        .results()
        .count();
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(path -> new File(path, program))
        .filter(File::canExecute)
        .findFirst()
        .orElse(null);
  }
}

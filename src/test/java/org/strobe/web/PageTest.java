package org.strobe.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogEntry;
import org.strobe.jobs.Settings;

/** Drives the page in a browser. Each test has a server of its own, and so an empty storage. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PageTest {
  private static final String SELECT_ALL =
      Keys.chord(
          System.getProperty("os.name").startsWith("Mac") ? Keys.COMMAND : Keys.CONTROL, "a");

  private Browser browser;
  private Playground playground;

  @BeforeEach
  void openThePage() throws IOException {
    if (browser == null) {
      browser = Browser.open();
    }
    playground =
        Playground.start(
            0, Settings.DEFAULT.withTimeout(Duration.ofMinutes(1)).withMaxStates(100_000));
    browser.driver().manage().window().setSize(new Dimension(1400, 900));
    browser.driver().get(playground.address());
    browser.await("#editor .badge", "holds");
  }

  @AfterEach
  void theConsoleShowsNoErrorAndNoBreachOfThePolicy() {
    if (playground != null) {
      List<LogEntry> log = browser.driver().manage().logs().get("browser").getAll();
      browser.driver().get("about:blank");
      playground.close();
      assertEquals(
          List.of(),
          log.stream()
              .map(LogEntry::getMessage)
              .filter(message -> !message.contains("status of 409"))
              .toList());
    }
  }

  @AfterAll
  void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  private void replaceText(String text) {
    browser.await(".CodeMirror", "").click();
    browser.type(SELECT_ALL);
    browser.type(text);
  }

  @Test
  void aPastedLogIsCheckedAndLearntFrom() {
    browser.await("#log-tab", "").click();
    browser
        .await("#log textarea", "")
        .sendKeys("who,letter,value\n<b>,req,2\n<b>,prod,0\nB,req,1\nB,prod,0");
    browser.await("#log [name=key]", "").sendKeys("who", Keys.ENTER);
    browser.await("#findings .fails", "Machine: 4 events in 2 traces, 1 violation");
    browser
        .await(
            "#findings button",
            "log:3: violation for key \"<b>\": prod(0) cannot follow the value 2")
        .click();
    assertEquals(
        "<b>,prod,0",
        browser
            .driver()
            .executeScript(
                "const log = document.activeElement; return log.value.slice(log.selectionStart, log.selectionEnd)"));

    browser.await("#learn", "").click();
    browser.await("#findings pre", "Learnt from 4 events in 2 traces");
    browser.await("#findings button", "Add to the spec").click();
    browser.await("#editor", "Learnt");
    browser.await("#status", "checks hold");
    browser.await("#log button", "Check").click();
    browser.await("#findings .holds", "Learnt: 4 events in 2 traces, no violations");
  }

  @Test
  void aLinkCarriesItsTextAndKeepsTheUsersOwn() {
    replaceText("check valid x % 2 < 2 and x + 1 > x // <é> & #100%");
    browser.await("#editor .badge", "holds");
    browser
        .driver()
        .executeScript("navigator.clipboard.writeText = async (link) => { window.copied = link; }");
    browser.await("#share", "").click();
    browser.await("#share", "Copied");
    String link = (String) browser.driver().executeScript("return window.copied");
    replaceText("check valid false");
    browser.await("#editor .badge", "fails");

    browser.driver().get("about:blank");
    browser.driver().get(link);
    browser.await("#editor", "x + 1 > x");
    browser.await("#editor .cm-comment", "// <é> & #100%");
    browser.driver().navigate().refresh();
    browser.await("#editor", "x + 1 > x");
    browser.await("#gallery", "Your text").sendKeys("Your");
    browser.await("#editor", "check valid false");
  }

  @Test
  void aSpecIsTypedMendedCheckedTranslatedAndKept() {
    replaceText(
        "pattern Up { a[x' > x] }\noca One { initial p; final q; p -> q inc on a }\ncheck Up <= Onee");
    browser.await("#problems .error", "did you mean One");
    assertEquals("Onee", browser.await(".underlined.error", "").getText());
    assertEquals(List.of(), browser.all("#editor .badge"));

    browser.type(Keys.BACK_SPACE);
    browser.await("#editor .badge", "fails");
    browser.await("#checks .reason", "Up accepts, One rejects:  [a(2)]");
    browser.await("#checks svg .stuck", "a(2)");
    assertEquals(List.of(), browser.all(".underlined"));

    browser.type(Keys.UP);
    browser.await("#drawing svg", "inc on a");
    browser.await("#translate", "").click();
    browser.await("#output pre", "strong OneStrong {");
    browser.await("#output button", "Add to the spec").click();
    browser.await("#status", "1 check holds, 1 fails");

    browser.driver().navigate().refresh();
    browser.await("#checks code", "OneStrong == One");
  }

  @Test
  void theKeyboardLeadsFromAGuardToItsStagesAndToSamples() {
    replaceText("pattern P { a[x' = x + 2] }");
    browser.await("#status", "No errors");
    browser.type(Keys.TAB);
    assertEquals("expression", browser.driver().switchTo().activeElement().getDomAttribute("id"));
    browser.type(Keys.TAB, Keys.TAB, Keys.ENTER);
    browser.await("#output pre", "[a(2)]");
    browser.await("#output-tab", "").sendKeys(Keys.LEFT);
    browser.await("#automata svg", "□");
    browser.await("#progressions svg", "x' = x + 2");
    browser.await("#marker svg", "$2");
  }

  @Test
  void namesStayTextAndAnExampleDoesNotLoseThem() {
    replaceText("strong A { initial \"<img>\" } check A accepts [\"<img>\"(1)]");
    browser.await("#checks .reason", "<img>");
    browser.await("#drawing svg", "<img>");
    assertEquals(List.of(), browser.all("main img"));

    browser.all("#gallery").get(0).sendKeys("production");
    browser.await("#checks code", "Machine == Spec");
    browser.driver().navigate().refresh();
    browser.await("#checks code", "Machine == Spec");
    browser.all("#gallery").get(0).sendKeys("Your");
    browser.await("#checks code", "<img>");
  }

  @Test
  void thePageTurnsDarkAndFitsANarrowWindow() {
    Supplier<String> paper = () -> browser.await("#drawing svg > rect", "").getCssValue("fill");
    String before = paper.get();
    browser.await("#theme", "").click();
    assertNotEquals(before, paper.get());

    browser.driver().manage().window().setSize(new Dimension(500, 800));
    assertEquals(
        true,
        browser
            .driver()
            .executeScript(
                "const page = document.documentElement; return innerWidth <= 500 && page.scrollWidth <= page.clientWidth"));
  }
}

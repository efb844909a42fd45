package io.stepstream.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stepstream.Documents;
import io.stepstream.Format;
import io.stepstream.internal.pipeline.kafka.TestBroker;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Tests the page in Debian's Chromium. Screenshots go to target/screenshots. */
@Tag("browser")
@Timeout(120)
class PageTest {
    private static final String MARKUP = "<img src=x onerror=document.title=1>";

    @TempDir
    Path temp;

    private ChromeDriver browser;

    @BeforeEach
    void openBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1280,2300")
                .setExperimentalOption("prefs", Map.of("download.default_directory", temp.toString()));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File("/usr/bin/chromedriver"))
                        .build(),
                options);
    }

    @AfterEach
    void closeBrowser() {
        browser.quit();
    }

    @Test
    void fileIsShownDownloadedAndSentByKeyboard() throws Exception {
        try (TestServer site =
                new TestServer(temp.resolve("data"), TestBroker.sharedAndEmpty().address(), null, 4)) {
            browser.get(site.url.toString());
            tabTo("file");
            chooseFile(Documents.SAMPLES.resolve("bracket.stp"), "Done with bracket.stp.");

            assertThat(text("facts")).contains("Valid: 0 errors", "everything was checked", "AP242_MANAGED");
            assertThat(text("products")).containsIgnoringCase("bracket");
            assertThat(runInPmiFrame(
                            "return [...page.querySelectorAll('.frame')].map(each => each.textContent).join()"))
                    .asString()
                    .contains("0.75");
            assertThat(runInPmiFrame("return page.querySelectorAll('.band').length > 3"))
                    .isEqualTo(true);

            browser.switchTo().activeElement().sendKeys(Keys.TAB);
            browser.switchTo().activeElement().sendKeys(Keys.ENTER);
            Path saved = temp.resolve("bracket.stp.json");
            TestServer.await(() -> saved.toFile().length() > 0);
            assertThat(saved)
                    .hasBinaryContent(Documents.convert(Documents.STEPSTREAM, TestServer.BRACKET, Format.JSON));

            tabTo("submit");
            browser.switchTo().activeElement().sendKeys(Keys.SPACE);
            site.post("/documents?name=cut.stp", TestServer.TRUNCATED);
            TestServer.await(() -> text("documents").contains("bracket.stp converted")
                    && text("errors").contains("cut.stp"));
            assertThat(
                            browser.executeScript(
                                    "return performance.getEntriesByType('resource').every(each => each.name.startsWith(origin))"))
                    .isEqualTo(true);
            saveScreenshot("bracket");

            chooseFile(Documents.SAMPLES.resolve("truncated.stp"), "");
            TestServer.await(() -> text("findings").contains("syntax.truncated"));
            assertThat(text("findings")).contains("12 error");
            assertThat(text("result")).contains("Refused").doesNotContain("Inspection plan", "Products");
            saveScreenshot("truncated");
        }
    }

    @Test
    void pageAsksForTheTokenAndShowsMarkupFromAFileAsText() throws Exception {
        String text = new String(TestServer.BRACKET, UTF_8)
                .replaceFirst("=\\s*PRODUCT\\('[^']*','[^']*'", "=PRODUCT('" + MARKUP + "','" + MARKUP + "'")
                .replace("DATA;", "DATA;#99999=VERTEX_POINT('','" + MARKUP + "');");
        Path file = Files.writeString(temp.resolve(MARKUP + ".stp"), text);
        try (TestServer site =
                new TestServer(temp.resolve("data"), TestBroker.sharedAndEmpty().address(), "secret", 4)) {
            browser.get(site.url.toString());
            TestServer.await(() -> browser.findElement(By.id("token")).isDisplayed());
            browser.switchTo().activeElement().sendKeys("secret", Keys.ENTER);
            chooseFile(file, "Done with");
            browser.findElement(By.id("submit")).click();
            TestServer.await(() -> text("errors").contains(MARKUP + ".stp"));

            assertThat(text("name")).contains(MARKUP);
            assertThat(text("products")).contains(MARKUP);
            assertThat(text("findings")).contains(MARKUP);
            assertThat(runInPmiFrame("return page.images.length + document.images.length"))
                    .isEqualTo(0L);
            assertThat(browser.getTitle()).isEqualTo("stepstream");
        }
    }

    private void chooseFile(Path file, String status) throws Exception {
        browser.findElement(By.id("file")).sendKeys(file.toAbsolutePath().toString());
        TestServer.await(() -> text("status").startsWith(status)
                && runInPmiFrame("return !!page.querySelector('main')").equals(true));
    }

    private void tabTo(String id) {
        for (int presses = 0; !id.equals(browser.switchTo().activeElement().getDomAttribute("id")); presses++) {
            assertThat(presses).isLessThan(10);
            browser.switchTo().activeElement().sendKeys(Keys.TAB);
        }
    }

    private String text(String id) {
        return browser.findElement(By.id(id)).getText();
    }

    private Object runInPmiFrame(String script) {
        return browser.executeScript("const page = document.querySelector('iframe').contentDocument; " + script);
    }

    private void saveScreenshot(String name) throws Exception {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }
}

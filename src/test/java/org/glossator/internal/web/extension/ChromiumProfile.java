package org.glossator.internal.web.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.web.Browser;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** WebDriver cannot reach Chromium's own prompts and menus, so this stands in for them. */
final class ChromiumProfile extends Profile {
    private static final Pattern WORKER = Pattern.compile("chrome-extension://([a-p]+)/extension/background\\.js");

    private String id;

    ChromiumProfile(Path folder) {
        super(folder);
    }

    @Override
    RemoteWebDriver launch() {
        return Browser.launch(new ChromeOptions()
                .addArguments("--load-extension=" + unpacked, "--user-data-dir=" + data)
                .setExperimentalOption("enableExtensionTargets", true)
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString())));
    }

    /** With the extension's tabs, chromedriver lists its worker too. */
    @Override
    List<String> tabs() {
        List<Object> pages = targets().stream()
                .filter(target -> target.get("type").equals("page"))
                .map(target -> target.get("targetId"))
                .toList();
        return super.tabs().stream().filter(pages::contains).toList();
    }

    @SuppressWarnings("unchecked")
    private List<Map<String, Object>> targets() {
        return (List<Map<String, Object>>) ((ChromeDriver) driver())
                .executeCdpCommand("Target.getTargets", Map.of())
                .get("targetInfos");
    }

    private String id() {
        await("the extension's worker", () -> {
            if (id == null) {
                Matcher worker = WORKER.matcher(targets().toString());
                id = worker.find() ? worker.group(1) : null;
            }
            return id != null;
        });
        return id;
    }

    @Override
    String extensionAddress() {
        return "chrome-extension://" + id() + "/extension/";
    }

    /** Chromium does not ask again about a site that was allowed on its page of extensions. */
    @Override
    void willAllow(String... patterns) {
        String page = driver().getWindowHandle();
        driver().switchTo().newWindow(WindowType.TAB).get("chrome://extensions");
        for (String pattern : patterns) {
            evaluate("chrome.developerPrivate.addHostPermission(...arguments)", id(), pattern);
        }
        driver().close();
        driver().switchTo().window(page);
    }

    /** The event goes to a second copy of the worker, in the settings. */
    @Override
    void useContextMenu(WebElement selected) {
        String address = driver().getCurrentUrl();
        String page = driver().getWindowHandle();
        driver().switchTo().newWindow(WindowType.TAB);
        openSettings();
        evaluate(
                """
                import('./background.js')
                    .then(() => chrome.contextMenus.update('explain', {}))
                    .then(() => chrome.tabs.query({}))
                    .then(tabs => chrome.contextMenus.onClicked.dispatch(
                        {frameId: 0, selectionText: ''}, tabs.find(tab => tab.url === arguments[0])))""",
                address);
        driver().switchTo().window(page);
    }
}

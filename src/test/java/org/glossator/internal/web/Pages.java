package org.glossator.internal.web;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Finding and awaiting things on the current page, in any browser. */
public abstract class Pages {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    public abstract RemoteWebDriver driver();

    public void open(URI address) {
        driver().get(address.toString());
    }

    /** The first element that a CSS selector finds, once there is one. */
    public WebElement find(String selector) {
        await(selector, () -> !all(selector).isEmpty());
        return driver().findElement(By.cssSelector(selector));
    }

    /** As {@link #find}, for one that is hidden until the page has read its storage. */
    public WebElement shown(String selector) {
        await(selector + " to be shown", () -> find(selector).isDisplayed());
        return find(selector);
    }

    public List<WebElement> all(String selector) {
        return driver().findElements(By.cssSelector(selector));
    }

    public List<String> texts(String selector) {
        return all(selector).stream().map(WebElement::getText).toList();
    }

    /** Waits until an element that the selector finds shows the text. */
    public void awaitText(String selector, String text) {
        await("'" + text + "' in " + selector, () -> texts(selector).stream().anyMatch(shown -> shown.contains(text)));
    }

    public void await(String what, BooleanSupplier condition) {
        new WebDriverWait(driver(), PATIENCE, Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class)
                .withMessage(() -> what + ", on a page that shows " + texts("body"))
                .until(ignored -> condition.getAsBoolean());
    }
}

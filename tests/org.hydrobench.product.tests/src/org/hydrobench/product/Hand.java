package org.hydrobench.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Works the built workbench with the mouse, and counts its clicks. The keys only type, and move between fields. */
final class Hand {
    /** From the button under which a menu opens to its first entry, in pixels. */
    private static final int FIRST_ENTRY = 32;

    /** The file chooser is typed at. With a mouse it takes about this many clicks, and they are counted. */
    private static final int FILE_CLICKS = 2;

    private final Desktop desktop;
    private final Probe probe;
    private int clicks;

    Hand(Probe probe) {
        this.probe = probe;
        desktop = probe.desktop();
    }

    int clicks() {
        return clicks;
    }

    /** Waits for the next look at the window. */
    private void look() throws Exception {
        int before = looks();
        desktop.await("the next look", () -> looks() > before);
    }

    private int looks() throws IOException {
        return Integer.parseInt(
                probe.seen().lines().findFirst().orElse("look 0").substring("look ".length()));
    }

    /** Clicks the last control of that name, which is the one in the editor or in a dialog, after scrolling down to it and once it is at rest. */
    void click(String name) throws Exception {
        Pattern line = Pattern.compile("(?m)^(at|beyond) (\\d+) (\\d+) " + Pattern.quote(name) + "$");
        String before = "";
        while (true) {
            look();
            probe.await(" " + name + "\n");
            MatchResult target = line.matcher(probe.seen())
                    .results()
                    .reduce((first, second) -> second)
                    .orElseThrow(() -> new AssertionError(name + " cannot be clicked"));
            if (target.group(1).equals("beyond")) {
                desktop.xdotool(
                        "mousemove", target.group(2), target.group(3), "click", "--repeat", "3", "--delay", "5", "5");
            } else if (target.group().equals(before)) {
                desktop.xdotool("mousemove", target.group(2), target.group(3), "click", "1");
                clicks++;
                return;
            }
            before = target.group();
        }
    }

    /** Makes a new element with the button beside a chooser. */
    void addNew(String field) throws Exception {
        click(field + ": Add one that is not listed");
        probe.await(field + ": null\n");
        look();
        desktop.xdotool("mousemove_relative", "20", Integer.toString(FIRST_ENTRY), "sleep", "0.3", "click", "1");
        clicks++;
    }

    /** Types over the field that has the focus, once that shows the given text, and presses Enter. A tab leads on. */
    void typeOver(String shown, String text) throws Exception {
        probe.await("focus: " + shown + "\n");
        desktop.enter(text);
    }

    /** A form may shift between the look and the click. A click that misses is repeated once, and counts. */
    void fill(String field, String text) throws Exception {
        String ready = "typing in " + field + "\n";
        click(field);
        look();
        look();
        if (!probe.seen().contains(ready)) {
            click(field);
        }
        probe.await(ready);
        desktop.key("ctrl+a");
        desktop.enter(text);
    }

    void chooseFile(String title, Path file) throws Exception {
        desktop.awaitFocus(title);
        // The chooser completes a path as it is typed, so it gets time for that.
        desktop.xdotool("sleep", "0.3", "type", "--delay", "20", file.toString());
        desktop.xdotool("sleep", "0.2", "key", "Return");
        clicks += FILE_CLICKS;
    }
}

package org.hydrobench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.hydrobench.testing.Command;
import org.hydrobench.testing.VirtualDisplay;

/** A private display with a window manager, on which the built workbench is started and typed at. */
final class Desktop implements AutoCloseable {
    /** Ends a hang. It is no measure of speed. */
    private static final int PATIENCE_SECONDS = 90;

    private static final int ASK_AGAIN_SECONDS = 10;

    private final VirtualDisplay display = new VirtualDisplay(1366, 768);
    private final Path home;
    private final String javaOptions;
    private final Path console;
    private final Process windowManager;
    private Process workbench;

    /** After one hang, the tests that share the window do not each wait for their own. */
    private boolean stuck;

    /** Java's optimising compiler would take more time than it saves a test. */
    Desktop(Path home) throws IOException {
        this(home, "-XX:TieredStopAtLevel=1");
    }

    Desktop(Path home, String javaOptions) throws IOException {
        this.javaOptions = javaOptions;
        this.home = home;
        console = Files.createTempFile("hydrobench", ".console");
        windowManager = spawn(List.of("openbox"));
    }

    private Process spawn(List<String> line) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(console.toFile());
        builder.environment()
                .putAll(Map.of("DISPLAY", display.name(), "HOME", home.toString(), "HYDROBENCH_HOME", home.toString()));
        builder.environment().put("HYDROBENCH_JAVA_OPTIONS", javaOptions);
        return builder.start();
    }

    /** Starts the workbench and waits for its window. */
    void start(List<String> line) throws Exception {
        workbench = spawn(line);
        awaitWindow("Hydrobench");
    }

    void awaitWindow(String title) throws Exception {
        await(
                "the window " + title,
                () -> xdotool("search", "--onlyvisible", "--name", title).exitCode() == 0);
    }

    void awaitFocus(String title) throws Exception {
        await(
                "the keyboard focus in " + title,
                () -> xdotool("getactivewindow", "getwindowname").out().contains(title));
    }

    Command xdotool(String... words) {
        List<String> line = new ArrayList<>(List.of("xdotool"));
        line.addAll(List.of(words));
        return Command.run(home, Map.of("DISPLAY", display.name()), line);
    }

    void key(String keys) {
        assertEquals(0, xdotool(("key --delay 60 " + keys).split(" ")).exitCode());
    }

    void type(String text) {
        assertEquals(0, xdotool("type", "--delay", "4", text).exitCode());
    }

    void enter(String text) {
        type(text);
        key("Return");
    }

    void await(String what, Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            if (System.nanoTime() > end || stuck || !workbench.isAlive()) {
                stuck = true;
                fail("Waited in vain for " + what + "\n" + Files.readString(console) + log());
            }
            Thread.sleep(30);
        }
    }

    private String log() throws IOException {
        Path log = home.resolve("workspace/.metadata/.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }

    /** Quits as a user would, and asserts a clean exit and an empty error log. */
    void quit() throws Exception {
        awaitFocus("Hydrobench");
        key("alt+F4");
        // A window that is still opening drops the request, so it is made once more.
        if (!workbench.waitFor(ASK_AGAIN_SECONDS, TimeUnit.SECONDS)) {
            key("alt+F4");
        }
        assertTrue(workbench.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), "The workbench did not close");
        assertEquals(0, workbench.exitValue(), Files.readString(console));
        assertEquals("", log());
    }

    @Override
    public void close() throws IOException {
        if (workbench != null) {
            workbench.descendants().forEach(ProcessHandle::destroyForcibly);
            workbench.destroyForcibly().onExit().join();
        }
        windowManager.destroy();
        display.close();
        Files.delete(console);
    }
}

package org.zcics.tests.web;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven through the DevTools protocol. Its keys and clicks are real input events. */
final class Chromium implements AutoCloseable {
    static final int ALT = 1;
    static final int CTRL = 2;
    static final int SHIFT = 8;

    /** What pages have thrown, and what the browser has logged about them, such as a breach of their policy. */
    final List<String> errors = new CopyOnWriteArrayList<>();

    private final Process process;
    private final BlockingQueue<Tree> replies = new LinkedBlockingQueue<>();
    private WebSocket socket;
    private String session = "";
    private int calls;

    private Chromium(Process process) {
        this.process = process;
    }

    /** Skips the test if there is no Chromium, except under CI. */
    static Chromium start(Path profile) throws Exception {
        Optional<Path> program = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(program.isPresent() || "true".equals(System.getenv("CI")), "chromium is not installed");
        List<String> command = new ArrayList<>(List.of(
                program.orElseThrow(() -> new AssertionError("chromium is not installed"))
                        .toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        Chromium browser = new Chromium(new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target", "chromium.log").toFile())
                .start());
        try {
            browser.attach(profile.resolve("DevToolsActivePort"));
            return browser;
        } catch (Exception | AssertionError failure) {
            browser.close();
            throw failure;
        }
    }

    private void attach(Path portFile) throws Exception {
        Served.await(
                "Chromium's port; see target/chromium.log",
                () -> Files.exists(portFile) && Files.readAllLines(portFile).size() == 2);
        URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(address, new Listener())
                .get(30, SECONDS);
        String tab = call("Target.createTarget", "'url':'about:blank'").text("targetId");
        session = call("Target.attachToTarget", "'flatten':true,'targetId':%s", tab)
                .text("sessionId");
        call("Runtime.enable", "");
        call("Log.enable", "");
        call("Emulation.setFocusEmulationEnabled", "'enabled':true");
    }

    /** {@code parameters} are JSON members with single quotes. Each value that is text is quoted. */
    Tree call(String method, String parameters, Object... values) throws Exception {
        Object[] quoted = Stream.of(values)
                .map(value -> value instanceof String text ? Tree.quote(text) : value)
                .toArray();
        String message = "{\"id\":%d,\"method\":\"%s\",%s\"params\":{%s}}"
                .formatted(
                        ++calls,
                        method,
                        session.isEmpty() ? "" : "\"sessionId\":\"" + session + "\",",
                        parameters.replace('\'', '"').formatted(quoted));
        socket.sendText(message, true).get(30, SECONDS);
        Tree reply = Objects.requireNonNull(replies.poll(30, SECONDS), method);
        assertThat(reply.text("error")).as(message).isEmpty();
        return reply.at("result");
    }

    void open(String url) throws Exception {
        call("Page.navigate", "'url':%s", url);
        await("document.readyState == 'complete' && location.href != 'about:blank'");
    }

    void resize(int width, int height) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                "'width':%s,'height':%s,'deviceScaleFactor':1,'mobile':false",
                width,
                height);
    }

    String evaluate(String expression) throws Exception {
        Tree result = call(
                "Runtime.evaluate",
                "'awaitPromise':true,'userGesture':true,'returnByValue':true,'expression':%s",
                expression);
        assertThat(result.text("exceptionDetails")).as(expression).isEmpty();
        return result.text("result/value");
    }

    void await(String condition) throws Exception {
        try {
            Served.await(condition, () -> evaluate(condition).equals("true"));
        } catch (AssertionError never) {
            throw new AssertionError(
                    condition + " never held of\n" + evaluate("document.body.innerText") + errors, never);
        }
    }

    void awaitText(String text) throws Exception {
        await("document.body?.innerText.includes(" + Tree.quote(text) + ")");
    }

    void type(String text) throws Exception {
        for (int at = 0; at < text.length(); at++) {
            press(text.substring(at, at + 1), 0);
        }
    }

    void press(String... keys) throws Exception {
        for (String key : keys) {
            press(key, 0);
        }
    }

    /** {@code key} is as KeyboardEvent names it. Of the keys with names, the browser acts on Tab alone. */
    void press(String key, int modifiers) throws Exception {
        call(
                "Input.dispatchKeyEvent",
                "'type':'keyDown','key':%s,'modifiers':%s,'text':%s,'windowsVirtualKeyCode':%s",
                key,
                modifiers,
                key.length() == 1 && modifiers == 0 ? key : "",
                key.equals("Tab") ? 9 : 0);
    }

    /** Through the clipboard. */
    void paste(String text) throws Exception {
        evaluate("document.addEventListener('copy', e => { e.clipboardData.setData('text/plain', " + Tree.quote(text)
                + "); e.preventDefault() }, {once: true}); document.execCommand('copy')");
        call("Input.dispatchKeyEvent", "'type':'keyDown','key':'v','modifiers':%s,'commands':['paste']", CTRL);
    }

    /** In the middle of the first match. */
    void click(String selector) throws Exception {
        Tree box = Tree.parse(evaluate(
                "JSON.stringify(document.querySelector(" + Tree.quote(selector) + ").getBoundingClientRect())"));
        double x = Double.parseDouble(box.text("x")) + Double.parseDouble(box.text("width")) / 2;
        double y = Double.parseDouble(box.text("y")) + Double.parseDouble(box.text("height")) / 2;
        for (String type : List.of("mousePressed", "mouseReleased")) {
            call("Input.dispatchMouseEvent", "'type':%s,'x':%s,'y':%s,'button':'left','clickCount':1", type, x, y);
        }
    }

    /** To {@code target/NAME.png}. */
    void screenshot(String name) throws Exception {
        Files.write(
                Path.of("target", name + ".png"),
                Base64.getDecoder().decode(call("Page.captureScreenshot", "").text("data")));
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                Tree message = Tree.parse(text.toString());
                if (!message.text("id").isEmpty()) {
                    replies.add(message);
                } else if (message.text("method").matches("Runtime.exceptionThrown|Log.entryAdded")) {
                    errors.add(text.toString());
                }
                text.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
        }
    }
}

package org.zcics.tests.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zcics.tests.fixture.Invocation.zcics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zcics.tests.fixture.Invocation;

class TutorialTest {
    private static final Pattern FILE = Pattern.compile("`hello/([\\w.]+)`:\\s+```\\R(.*?)```", Pattern.DOTALL);

    @Test
    void itsFilesPassItsScript(@TempDir Path hello, @TempDir Path data) throws IOException {
        Matcher file = FILE.matcher(Files.readString(Path.of("../docs/tutorial.md")));
        while (file.find()) {
            Files.writeString(hello.resolve(file.group(1)), file.group(2));
        }
        Invocation run = zcics("run", hello, "--data", data, "--script", hello.resolve("hello.script"));
        assertThat(run.succeeds().out()).contains("Hello, Ada");
    }
}

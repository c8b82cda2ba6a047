package org.zcics.runtime.machine;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JVM classes that a program was translated to. Each is loaded when control first reaches it. */
public final class Translation {
    /** Changes with anything that translated classes rely on. Classes of another version must not be loaded. */
    public static final int VERSION = 5;

    /** Leaves the whole program to the interpreter. */
    public static final Translation NONE = new Translation("", new BlockMap(0, List.of()), path -> null);

    private final String program;
    private final BlockMap blocks;
    // Each loads the same classes, which take less for granted in the second and third.
    private final Loader trusting;
    private final Loader plain;
    private final Loader careful;

    private volatile boolean constantsHaveHeld = true;

    private Translation(String program, BlockMap blocks, Function<String, byte @Nullable []> files) {
        this.program = program;
        this.blocks = blocks;
        trusting = new Loader(files, blocks, true, false);
        plain = new Loader(files, blocks, false, false);
        careful = new Loader(files, blocks, false, true);
    }

    /**
     * Opens the translator's output for a program. {@code files} gives each file by its path, or null, and must stay
     * usable from any thread while the program can run. If the program has no files, the result is {@link #NONE}.
     */
    public static Translation load(String program, Function<String, byte @Nullable []> files) {
        byte[] blocks = files.apply(blockMapPath(program));
        return blocks == null ? NONE : new Translation(program, BlockMap.parse(blocks), files);
    }

    public static String blockMapPath(String program) {
        return prefix(program) + ".blocks";
    }

    /** The internal name of a segment's class. A profiler shows it, so it holds the program's name. */
    public static String className(String program, int segment, int variant) {
        return prefix(program) + "$" + segment + "$" + variant;
    }

    private static String prefix(String program) {
        StringBuilder prefix = new StringBuilder("org/zcics/translated/");
        for (int at = 0; at < program.length(); at++) {
            char character = program.charAt(at);
            if (character < 128 && Character.isLetterOrDigit(character)) {
                prefix.append(character);
            } else {
                prefix.append('_').append(Integer.toHexString(character)).append('_');
            }
        }
        return prefix.toString();
    }

    BlockMap blocks() {
        return blocks;
    }

    /** Whether no task has yet stored into what the translator took for a constant. Once one has, others will too. */
    boolean haveConstantsHeld() {
        return constantsHaveHeld;
    }

    void distrustConstants() {
        constantsHaveHeld = false;
    }

    /** Only a segment that is {@code dropping} heeds dropped blocks. */
    Segment segment(int number, int variant, boolean constantsHold, boolean dropping) {
        Loader loader = dropping ? careful : constantsHold ? trusting : plain;
        Segment segment = loader.segments[number * Variant.COUNT + variant];
        return segment != null ? segment : loadSegment(loader, number, variant);
    }

    static boolean trustsConstants(Class<?> segment) {
        return segment.getClassLoader() instanceof Loader loader && loader.trustsConstants;
    }

    static boolean heedsDrops(Class<?> segment) {
        return segment.getClassLoader() instanceof Loader loader && loader.heedsDrops;
    }

    private Segment loadSegment(Loader loader, int number, int variant) {
        String name = className(program, number, variant).replace('/', '.');
        try {
            Segment segment = (Segment)
                    Class.forName(name, true, loader).getField(Segment.INSTANCE).get(null);
            loader.segments[number * Variant.COUNT + variant] = segment;
            return segment;
        } catch (ReflectiveOperationException | LinkageError failure) {
            throw damaged(failure);
        }
    }

    private IllegalStateException damaged(Throwable cause) {
        return new IllegalStateException("the translation of " + program + " is damaged; compile it again", cause);
    }

    /** Defines the program's classes itself, even if the class path has a program of the same name. */
    private final class Loader extends ClassLoader {
        private final Function<String, byte @Nullable []> files;

        private final boolean trustsConstants;
        private final boolean heedsDrops;

        /** By segment and variant. */
        private final @Nullable Segment[] segments;

        Loader(
                Function<String, byte @Nullable []> files,
                BlockMap blocks,
                boolean trustsConstants,
                boolean heedsDrops) {
            super(Segment.class.getClassLoader());
            this.files = files;
            this.trustsConstants = trustsConstants;
            this.heedsDrops = heedsDrops;
            segments = new Segment[blocks.segments() * Variant.COUNT];
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.zcics.translated.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            byte[] bytes = files.apply(name.replace('.', '/') + ".class");
            // Not as a class that is not found, which a segment that calls this one would meet as an Error.
            if (bytes == null) {
                throw damaged(new ClassNotFoundException(name));
            }
            try {
                return defineClass(name, bytes, 0, bytes.length);
            } catch (LinkageError failure) {
                throw damaged(failure);
            }
        }
    }
}

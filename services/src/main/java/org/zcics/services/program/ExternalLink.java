package org.zcics.services.program;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zcics.services.channel.Channels;
import org.zcics.services.region.AbendRecord;
import org.zcics.services.region.Attach;
import org.zcics.services.region.Channel;
import org.zcics.services.region.InstalledProgram;
import org.zcics.services.region.Level;
import org.zcics.services.region.Outcome;
import org.zcics.services.region.Region;
import org.zcics.services.region.Task;
import org.zcics.services.region.Transfer;

/**
 * One LINK from outside the region. As in CICS, a mirror task without a terminal issues it, so the program runs one
 * link level down, and the end of that task commits. Only the application's programs can be reached, not supplied ones.
 */
public final class ExternalLink {
    public static final int LONGEST_COMMAREA = ProgramControl.LONGEST_COMMAREA;

    private static final String MIRROR_TRANSACTION = "CSMI";
    private static final int LONGEST_NAME = 16;

    public sealed interface Result {}

    /** What the program left, now committed. The COMMAREA has the length that was passed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Returned(byte[] commarea, List<Channel.Container> containers) implements Result {}

    /** The work since the last syncpoint is backed out. There is no {@code detail} if the task could not start. */
    public record Abended(
            String code, String program, @Nullable AbendRecord detail) implements Result {}

    public enum Refused implements Result {
        UNKNOWN_PROGRAM,
        DISABLED,
        SHUTTING_DOWN
    }

    private final String programName;
    private final Attach attach = new Attach(MIRROR_TRANSACTION).startCode(Attach.StartCode.U);
    private @Nullable Task mirror;
    private @Nullable Returned returned;

    private ExternalLink(String programName) {
        this.programName = programName;
    }

    /** An empty array passes no COMMAREA. Throws {@link IllegalArgumentException} if it is too long. */
    public static ExternalLink withCommarea(String program, byte[] commarea) {
        if (commarea.length > LONGEST_COMMAREA) {
            throw new IllegalArgumentException(
                    "a COMMAREA holds at most " + LONGEST_COMMAREA + " bytes, and this has " + commarea.length);
        }
        ExternalLink link = new ExternalLink(program);
        link.attach.commarea(commarea);
        return link;
    }

    /** Throws {@link IllegalArgumentException} for a name that CICS would refuse, or that is given twice. */
    public static ExternalLink withChannel(String program, Channel channel) {
        requireName("channel", channel.name());
        Set<String> names = new HashSet<>();
        for (Channel.Container container : channel.containers()) {
            requireName("container", container.name());
            if (!names.add(container.name())) {
                throw new IllegalArgumentException("container " + container.name() + " is given twice");
            }
        }
        ExternalLink link = new ExternalLink(program);
        link.attach.channel(channel);
        return link;
    }

    private static void requireName(String kind, String name) {
        if (name.length() > LONGEST_NAME || !Channels.isName(name)) {
            throw new IllegalArgumentException("a " + kind + "'s name is 1 to " + LONGEST_NAME
                    + " letters, digits and punctuation marks, without blanks, and \"" + name + "\" is not");
        }
    }

    /** For ASSIGN USERID. */
    public ExternalLink user(String id) {
        attach.user(id);
        return this;
    }

    /** Runs the task on the calling thread, and returns after its commit or backout. Call it once. */
    public Result run(Region region) {
        InstalledProgram program = region.programs().find(programName);
        if (program == null) {
            return Refused.UNKNOWN_PROGRAM;
        }
        if (!program.isEnabled()) {
            return Refused.DISABLED;
        }
        Outcome outcome = region.run(attach.running(task -> link(task, program)));
        if (outcome instanceof Outcome.Abended abend) {
            return new Abended(abend.code(), abend.program(), mirror == null ? null : mirror.lastAbend());
        }
        return returned == null ? Refused.SHUTTING_DOWN : returned;
    }

    private void link(Task task, InstalledProgram program) {
        mirror = task;
        Level own = task.levels().current();
        task.levels().link(new Transfer(program, own.commarea(), own.commareaLength(), own.channel()));
        returned = new Returned(
                task.storage().bytes().read(own.commarea(), own.commareaLength()), Channels.firstContainers(task));
    }
}

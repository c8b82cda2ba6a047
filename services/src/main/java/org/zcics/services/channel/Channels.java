package org.zcics.services.channel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Option;
import org.zcics.runtime.command.TctteField;
import org.zcics.services.region.Call;
import org.zcics.services.region.Channel;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Level;
import org.zcics.services.region.Task;
import org.zcics.services.region.TaskKey;
import org.zcics.services.region.TaskState;

/** A task's channels, and what other domains do with a CHANNEL option. */
public final class Channels implements TaskState {
    static final TaskKey<Channels> KEY = new TaskKey<>(Channels.class, Channels::new);

    /** This channel lasts as long as the task, and every link level sees it. */
    private static final String TRANSACTION_CHANNEL = "DFHTRANSACTION";

    private static final String NAME_PUNCTUATION = "$@#/%&?!:|\"=\u00AC,;<>.-_";
    private static final int MOST_CHANNELS = 1000;

    private final Task task;
    private final Chain<ChannelBlock> chain;
    private int count;

    private Channels(Task task) {
        this.task = task;
        chain = new Chain<>(task.storage().bytes(), task.storage().tctte().address(TctteField.TCTTECAQ));
    }

    /** For LINK: the name that CHANNEL gives, of a channel that is made now if need be; null without that option. */
    public static @Nullable String pass(Call call) {
        return call.has(Option.CHANNEL) ? opened(call).name : null;
    }

    /** For XCTL: as {@link #pass}. In IBM's dialect the program's other channels end with it. */
    public static @Nullable String handOver(Call call) {
        String passed = pass(call);
        Channels channels = call.task().stateIfAny(KEY);
        if (channels != null && call.dialect() == Dialect.IBM) {
            channels.endOwnedBy(call.level(), passed);
        }
        return passed;
    }

    /** For START and RETURN: a copy of the channel that CHANNEL names; null without that option. */
    public static @Nullable Channel copy(Call call) {
        return call.has(Option.CHANNEL) ? opened(call).copy() : null;
    }

    /** A copy of what the channel that started the task holds now; nothing if there was none. */
    public static List<Channel.Container> firstContainers(Task task) {
        ChannelBlock first =
                task.firstChannel() == null ? null : task.state(KEY).chain.first();
        return first == null ? List.of() : first.copy().containers();
    }

    private static ChannelBlock opened(Call call) {
        return call.task().state(KEY).open(call, call.name(Option.CHANNEL));
    }

    public static boolean isName(String name) {
        for (int at = 0; at < name.length(); at++) {
            char next = name.charAt(at);
            if (!(next < 0x80 && Character.isLetterOrDigit(next)) && NAME_PUNCTUATION.indexOf(next) < 0) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    void receive(Channel channel) {
        ChannelBlock block = add(channel.name(), 1);
        for (Channel.Container container : channel.containers()) {
            block.put(container.name(), container.data(), container.isText());
        }
    }

    /** Finds or makes a channel. */
    ChannelBlock open(Call call, String name) {
        if (!isName(name)) {
            throw new ConditionException(Condition.CHANNELERR, 1);
        }
        ChannelBlock channel = find(call, name);
        return channel != null
                ? channel
                : add(name, name.equals(TRANSACTION_CHANNEL) ? 1 : call.level().depth());
    }

    /** In zCICS a program sees every channel of its task; in IBM's CICS, its own and the one that it was passed. */
    @Nullable
    ChannelBlock find(Call call, String name) {
        Level level = call.level();
        boolean anyOwner =
                call.dialect() == Dialect.ZCICS || name.equals(level.channel()) || name.equals(TRANSACTION_CHANNEL);
        ChannelBlock innermost = null;
        for (ChannelBlock channel = chain.first(); channel != null; channel = channel.next) {
            if (channel.name.equals(name) && (anyOwner || channel.owner == level.depth())) {
                innermost = channel;
            }
        }
        return innermost;
    }

    private ChannelBlock add(String name, int owner) {
        if (count == MOST_CHANNELS) {
            throw new ConditionException(Condition.NOSTG, 2);
        }
        ChannelBlock channel = new ChannelBlock(task, name, owner);
        chain.add(channel);
        count++;
        return channel;
    }

    @Override
    public void levelEnded(Level level) {
        endOwnedBy(level, null);
    }

    private void endOwnedBy(Level level, @Nullable String kept) {
        for (ChannelBlock channel : chain.toList()) {
            if (channel.owner == level.depth()
                    && !channel.name.equals(kept)
                    && !channel.name.equals(TRANSACTION_CHANNEL)) {
                chain.remove(channel);
                channel.free();
                count--;
            }
        }
    }
}

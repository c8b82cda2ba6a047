package org.zcics.services.channel;

import static org.zcics.runtime.command.Option.APPEND;
import static org.zcics.runtime.command.Option.AS;
import static org.zcics.runtime.command.Option.BIT;
import static org.zcics.runtime.command.Option.BROWSETOKEN;
import static org.zcics.runtime.command.Option.BYTEOFFSET;
import static org.zcics.runtime.command.Option.CHANNEL;
import static org.zcics.runtime.command.Option.CHAR;
import static org.zcics.runtime.command.Option.CONTAINER;
import static org.zcics.runtime.command.Option.DATATYPE;
import static org.zcics.runtime.command.Option.FLENGTH;
import static org.zcics.runtime.command.Option.FROM;
import static org.zcics.runtime.command.Option.INTO;
import static org.zcics.runtime.command.Option.SET;
import static org.zcics.runtime.command.Option.TOCHANNEL;

import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.zcics.runtime.application.Dialect;
import org.zcics.runtime.command.ChannelCommands;
import org.zcics.runtime.command.Condition;
import org.zcics.runtime.command.Cvda;
import org.zcics.runtime.command.Option;
import org.zcics.services.region.Call;
import org.zcics.services.region.Channel;
import org.zcics.services.region.ConditionException;
import org.zcics.services.region.Domain;
import org.zcics.services.region.Installation;
import org.zcics.services.region.Task;

/** The commands that work on containers. */
public final class ChannelControl implements Domain {
    @Override
    public void install(Installation installation) {
        installation.atTaskStart(ChannelControl::taskStarted);
        installation.command(ChannelCommands.PUT_CONTAINER, ChannelControl::put);
        installation.command(ChannelCommands.GET_CONTAINER, ChannelControl::get);
        installation.command(ChannelCommands.DELETE_CONTAINER, ChannelControl::delete);
        installation.command(ChannelCommands.MOVE_CONTAINER, ChannelControl::move);
        installation.command(ChannelCommands.STARTBROWSE_CONTAINER, ChannelControl::startBrowse);
        installation.command(
                ChannelCommands.GETNEXT_CONTAINER,
                call -> call.setText(CONTAINER, browses(call).next(call.number(BROWSETOKEN))));
        installation.command(
                ChannelCommands.ENDBROWSE_CONTAINER, call -> browses(call).end(call.number(BROWSETOKEN)));
    }

    private static void taskStarted(Task task) {
        Channel channel = task.firstChannel();
        if (channel != null) {
            task.state(Channels.KEY).receive(channel);
        }
    }

    private static void put(Call call) {
        String channelName = channelName(call, CHANNEL);
        String name = newName(call, CONTAINER);
        int length = call.length(FROM, FLENGTH);
        if (length < 0) {
            throw new ConditionException(Condition.LENGERR, 1);
        }
        byte[] data = call.read(FROM, length);
        ChannelBlock channel = call.task().state(Channels.KEY).open(call, channelName);
        ContainerBlock old = channel.find(name);
        boolean isText = isText(call, old);
        channel.put(name, old != null && call.has(APPEND) ? ArrayUtils.addAll(old.data(), data) : data, isText);
    }

    /** A container keeps the type that it was made with. */
    private static boolean isText(Call call, @Nullable ContainerBlock old) {
        boolean wasText = old != null && old.isText;
        Cvda implied = call.has(CHAR) || (wasText && !call.has(BIT)) ? Cvda.CHAR : Cvda.BIT;
        int type = call.number(DATATYPE, implied.value());
        boolean isText = type == Cvda.CHAR.value();
        if (!isText && type != Cvda.BIT.value()) {
            throw new ConditionException(Condition.INVREQ, 32);
        }
        if (old != null && isText != wasText) {
            throw new ConditionException(Condition.INVREQ, 33);
        }
        return isText;
    }

    private static void get(Call call) {
        ContainerBlock container = container(call, channel(call));
        int offset = Math.max(0, call.number(BYTEOFFSET, 0));
        if (offset > 0 && offset >= container.length()) {
            throw new ConditionException(Condition.LENGERR, 12);
        }
        int length = container.length() - offset;
        int taken = length;
        if (call.has(INTO)) {
            taken = Math.max(0, Math.min(length, call.length(INTO, FLENGTH)));
            call.task().storage().bytes().copy(call.address(INTO), container.dataAddress() + offset, taken);
        }
        call.setNumber(FLENGTH, length);
        if (call.has(SET)) {
            call.setPointer(SET, container.copyFrom(offset));
        }
        if (taken < length) {
            throw new ConditionException(Condition.LENGERR, 11);
        }
    }

    private static void delete(Call call) {
        ChannelBlock channel = channel(call);
        channel.delete(container(call, channel));
    }

    private static void move(Call call) {
        ChannelBlock source = channel(call);
        String targetName = channelName(call, TOCHANNEL);
        String name = newName(call, AS);
        ContainerBlock container = container(call, source);
        ChannelBlock target = call.task().state(Channels.KEY).open(call, targetName);
        if (target != source || !name.equals(container.name)) {
            target.put(name, container.data(), container.isText).takeCopyOf(container);
            source.delete(container);
        }
    }

    private static void startBrowse(Call call) {
        if (!call.has(CHANNEL) && call.level().channel() == null) {
            throw new ConditionException(Condition.ACTIVITYERR, 2);
        }
        ChannelBlock channel = channel(call);
        call.setNumber(
                BROWSETOKEN,
                browses(call)
                        .start(
                                call.dialect() == Dialect.IBM
                                        ? ContainerBrowses.ofNames(channel)
                                        : new ContainerBrowses.FromLastName(channel)));
    }

    private static ContainerBrowses browses(Call call) {
        return call.task().state(ContainerBrowses.KEY);
    }

    private static String channelName(Call call, Option option) {
        String name = call.has(option) ? call.name(option) : call.level().channel();
        if (name == null) {
            throw new ConditionException(Condition.INVREQ, 4);
        }
        return name;
    }

    private static ChannelBlock channel(Call call) {
        ChannelBlock channel = call.task().state(Channels.KEY).find(call, channelName(call, CHANNEL));
        if (channel == null) {
            throw new ConditionException(Condition.CHANNELERR, 2);
        }
        return channel;
    }

    private static ContainerBlock container(Call call, ChannelBlock channel) {
        ContainerBlock container = channel.find(call.name(CONTAINER));
        if (container == null) {
            throw new ConditionException(Condition.CONTAINERERR, 10);
        }
        return container;
    }

    private static String newName(Call call, Option option) {
        String name = call.name(option);
        if (!Channels.isName(name)) {
            throw new ConditionException(Condition.CONTAINERERR, 18);
        }
        return name;
    }
}

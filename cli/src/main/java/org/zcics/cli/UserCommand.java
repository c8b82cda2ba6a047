package org.zcics.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.zcics.services.access.User;
import org.zcics.services.access.UserList;
import org.zcics.services.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "user",
        description = "Manage who may sign on. A running region follows within a second.",
        subcommands = {
            UserCommand.ListUsers.class,
            UserCommand.Add.class,
            UserCommand.SetPassword.class,
            UserCommand.SetRole.class,
            UserCommand.Remove.class
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class UserCommand {
    private static final String PASSWORD_SOURCE = " The password is asked for, or is the first line of standard input.";

    private UserCommand() {}

    private enum Role {
        USER,
        OPERATOR
    }

    private abstract static class OnUsers implements Callable<Integer> {
        @Spec
        CommandSpec command;

        @Mixin
        StoreOptions stores;

        @Override
        public Integer call() throws IOException {
            try (Store store = open()) {
                run(new UserList(store), command.commandLine().getOut());
            }
            return Launcher.GOOD;
        }

        Store open() throws IOException {
            return stores.openBesideRegion(false);
        }

        abstract void run(UserList users, PrintWriter out) throws IOException;
    }

    private abstract static class OnOneUser extends OnUsers {
        @Parameters(index = "0", paramLabel = "NAME", description = "Up to 8 letters, digits, #, $ or @.")
        String name;
    }

    @Command(name = "list", description = "List the users and their roles.")
    static final class ListUsers extends OnUsers {
        @Override
        Store open() {
            return stores.openForReading();
        }

        @Override
        void run(UserList users, PrintWriter out) {
            List<User> all = users.all();
            out.println(all.isEmpty() ? "There are no users" : "USER      ROLE");
            all.forEach(user -> out.println("%-8s  %s".formatted(user.name(), role(user))));
        }
    }

    @Command(name = "add", description = "Add a user." + PASSWORD_SOURCE)
    static final class Add extends OnOneUser {
        @Option(names = "--operator", description = "Allow CEMT, CEDF, CEBR and the status page.")
        private boolean operator;

        @Override
        Store open() throws IOException {
            return stores.openBesideRegion(true);
        }

        @Override
        void run(UserList users, PrintWriter out) throws IOException {
            users.requireFree(name);
            User user = users.add(name, readPassword(), operator);
            out.println("Added the " + role(user) + " " + user);
        }
    }

    @Command(name = "passwd", description = "Set a user's password, which signs them off." + PASSWORD_SOURCE)
    static final class SetPassword extends OnOneUser {
        @Override
        void run(UserList users, PrintWriter out) throws IOException {
            users.require(name);
            out.println("Set the password of " + users.setPassword(name, readPassword()));
        }
    }

    @Command(name = "role", description = "Make a user an operator, or not. A change signs them off.")
    static final class SetRole extends OnOneUser {
        @Parameters(index = "1", paramLabel = "user|operator", description = "The new role.")
        private Role role;

        @Override
        void run(UserList users, PrintWriter out) throws IOException {
            User user = users.setOperator(name, role == Role.OPERATOR);
            out.println("The role of " + user + " is " + role(user));
        }
    }

    @Command(name = "remove", description = "Remove a user, which signs them off.")
    static final class Remove extends OnUsers {
        @Parameters(arity = "0..1", paramLabel = "NAME", description = "The user.")
        private @Nullable String name;

        @Option(names = "--all", description = "Remove every user, even from a damaged list.")
        private boolean all;

        @Override
        void run(UserList users, PrintWriter out) throws IOException {
            if (all == (name != null)) {
                throw new ParameterException(command.commandLine(), "give either a NAME or --all");
            }
            if (name == null) {
                users.removeAll();
            } else {
                out.println("Removed " + users.remove(name));
            }
            if (users.all().isEmpty()) {
                out.println("No user is left: a running region admits nobody, and one started now needs no sign-on");
            }
        }
    }

    private static String role(User user) {
        return user.isOperator() ? "operator" : "user";
    }

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    private static String readPassword() throws IOException {
        Console console = System.console();
        if (console == null || !isTerminal(console)) {
            return firstLineOfInput();
        }
        char[] password = console.readPassword("Password: ");
        if (password == null || !Arrays.equals(password, console.readPassword("Once more: "))) {
            throw new InputException("the two passwords differ; nothing was changed");
        }
        return new String(password);
    }

    /** Java 22 to 24 have a console even for a pipe, and only they and later ones have this method. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException earlierJava) {
            return true;
        }
    }

    private static String firstLineOfInput() throws IOException {
        String line = FirstLine.of(System.in, "standard input");
        if (line.isEmpty()) {
            throw new InputException(
                    "give the password as the first line of standard input, or run this at a terminal");
        }
        return line;
    }
}

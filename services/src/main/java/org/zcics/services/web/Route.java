package org.zcics.services.web;

import java.util.concurrent.CompletableFuture;

/** What a request's head has asked for. */
sealed interface Route {
    /** Who may ask, once the region has users. */
    enum Audience {
        ANYONE,
        USERS,
        OPERATORS
    }

    /** Called on an event loop, so it hands whatever may wait to another thread. */
    interface Handler {
        CompletableFuture<Response> answer(String user, byte[] body) throws Refusal;
    }

    Audience audience();

    default int longestBody() {
        return 0;
    }

    record Exchange(Audience audience, int longestBody, Handler handler) implements Route {}

    /** A WebSocket. Like any other terminal, it asks for a sign-on on its screen. */
    record BrowserTerminal() implements Route {
        @Override
        public Audience audience() {
            return Audience.ANYONE;
        }
    }
}
